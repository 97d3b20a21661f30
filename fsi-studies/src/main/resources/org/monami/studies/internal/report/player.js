// The animation, with its controls.
"use strict";

const FRAMES_PER_SECOND = 20;
const SHORTEST_PLAY = 4;
const FRAMES_PER_CYCLE = 6;
const GHOSTS = 16;

const numberField = properties => Object.assign(make("input"), {type: "number", step: "any", ...properties});

class Player {
  #scene;
  #stage;
  #sequence;
  #field;
  #ghosts = [];
  #timer;
  #wanted;
  #missedFrequency;
  #slider = Object.assign(make("input"), {type: "range", min: 0, ariaLabel: "Frame"});
  #button = make("button.play");
  #clock = make("output");
  #legend = make("div.legend");
  #caption = note();
  #ends = ["Lowest value of the colours", "Highest value of the colours"].map(ariaLabel => numberField({ariaLabel}));
  #rate = numberField({min: 1, max: 60, placeholder: "auto"});

  /** Shows the pictures of these names. The frequency, in Hz, is that of the main oscillation, or zero. */
  constructor(scene, frames, names, frequency) {
    this.#scene = scene;
    this.#stage = new Stage(scene);
    const sequences = sequencesOf(frames);
    const follows = sequence => sequence.interval * frequency * FRAMES_PER_CYCLE <= 1;
    const views = viewsOf(scene, frames);
    const span = ({frames: own}) => `Last ${measure(own.at(-1).time - own[0].time, "s", 2)}`;
    const choices = [
      choice(sequences.map((sequence, i) => (i ? span(sequence) : "Whole run")), i => this.#load(sequences[i], follows(sequences[i]) ? 0 : frequency),
        sequences.some(follows) ? sequences.findIndex(follows) : sequences.length - 1),
      choice(views.map(view => view.label), i => this.#stage.look(views[i])),
    ];
    if (names.length) {
      const first = names.length < 2 || frames.some(frame => frame.pictures.vorticity.high - frame.pictures.vorticity.low > 1e-9) ? 0 : 1;
      choices.unshift(choice(names.map(name => FIELDS[name].title), i => this.#colour(names[i], sequences[0].frames), first));
    } else {
      this.#loadGhosts(sequences[0].frames.filter(frame => !frame.failed));
    }
    this.#button.addEventListener("click", () => this.#play(!this.#timer));
    this.#slider.addEventListener("input", () => this.#play(false));
    this.#ends.forEach(end => end.addEventListener("change", () => this.#recolour(this.#ends.map(one => one.valueAsNumber))));
    const settings = make("div.settings", names.length > 0 && make("span", "Colours from ", this.#ends[0], " to ", this.#ends[1]),
      make("label", "Frames a second ", this.#rate), action("Frame as PNG", () => this.picture().toBlob(blob => save(this.#clock.textContent, "png", blob))));
    this.parts = [make("div.toolbar", choices, this.#legend), make("div.transport", this.#button, this.#slider, this.#clock), this.#stage.element, this.#caption, settings];
    this.#play(!frames.at(-1).failed && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  #load(sequence, missedFrequency) {
    this.#sequence = sequence;
    this.#missedFrequency = missedFrequency;
    this.#slider.value = this.#slider.max = sequence.frames.length - 1;
    this.#show();
  }

  #colour(name, frames) {
    const field = FIELDS[name];
        const about = name === "vorticity" && this.#scene.axes.length === 3 ? ` about ${"xyz"[this.#scene.view[2]]}` : "";
    this.#field = {name, title: field.title + about, shades: shadesOf(field.ramp)};
    this.#recolour(name === "tips" ? tipRange(frames) : colourRange(name, frames));
  }

  /** A range that does not rise is not taken. */
  #recolour([low, high]) {
    if (low < high) this.#field = {...this.#field, range: [low, high]};
    const {name, title, range} = this.#field;
    this.#ends.forEach((end, i) => (end.value = Number(range[i].toPrecision(6))));
    this.#legend.replaceChildren(...colourLegend(title, FIELDS[name], range));
    this.#show();
  }

  /** The frame that is shown, with its time and its colours' legend. */
  picture() {
    const field = this.#field;
    return titledPicture(this.#clock.textContent, this.#stage.canvas, field ? 32 : 0, ctx => field && drawColourLegend(ctx, field.title, FIELDS[field.name], field.range));
  }

  async #loadGhosts(frames) {
    const some = frames.filter((_, i) => i % Math.ceil(frames.length / GHOSTS) === 0);
    this.#ghosts = await Promise.all(some.map(async frame => ({frame, ...(await unpackFrame(frame))})));
    this.#show();
  }

  /** Simulated time passes evenly, also where frames do not follow each other evenly. */
  #play(playing) {
    clearTimeout(this.#timer);
    this.#button.ariaLabel = playing ? "Pause" : "Play";
    const wait = () => {
      const {frames, interval} = this.#sequence;
      const [now, next] = frames.slice(this.#slider.valueAsNumber);
      const chosen = this.#rate.validity.valid && 1 / this.#rate.valueAsNumber;
      const each = chosen || Math.min(0.3, Math.max(1 / FRAMES_PER_SECOND, SHORTEST_PLAY / frames.length));
      return setTimeout(advance, 1000 * (next ? each * Math.min(4, (next.time - now.time) / interval) : 1));
    };
    const advance = () => {
      this.#slider.value = (this.#slider.valueAsNumber + 1) % this.#sequence.frames.length;
      this.#timer = wait();
      if (!document.hidden) this.#show();
    };
    this.#timer = playing ? wait() : undefined;
    this.#show();
  }

  async #show() {
    const frame = (this.#wanted = this.#sequence.frames[this.#slider.valueAsNumber]);
    const contents = await unpackFrame(frame);
    if (frame.time < this.#wanted.time - 4 * this.#sequence.interval || (frame !== this.#wanted && !this.#timer)) return;
    this.#stage.show({frame, ...contents, field: this.#field, ghosts: this.#ghosts.filter(ghost => ghost.frame.time < frame.time)});
    const decimals = Math.min(12, Math.max(0, Math.ceil(0.7 - Math.log10(this.#sequence.interval))));
    this.#clock.textContent = `t = ${frame.time.toFixed(decimals)} s`;
    this.#caption.textContent = this.#describe(frame, contents).filter(Boolean).join(" ");
    if (this.#field?.name !== "tips") document.dispatchEvent(new CustomEvent("frame", {detail: frame.time}));
  }

  #describe(frame, {codes}) {
    const {axes, view, cast, structures} = this.#scene;
    const block = frame.pictures[this.#field?.name]?.block;
    const above = this.#field?.name === "tips";
    return [
      above && `The coordinate ${"xyz"[view[2]]} of each tip, drawn at the rod's own place and blended with its neighbours.`,
      frame.failed && "The state in which the run failed.",
      frame.failed && codes[this.#field?.name]?.includes(-128) && "Yellow marks values that are not numbers.",
      axes.length === 3 && !above && `Slice at ${"xyz"[view[2]]} = ${measure(frame.slice, "m", 3)}.`,
      axes.length === 3 && cast.length > 0 && "Structures are dark where it cuts them, and grey elsewhere.",
      axes.length === 0 && "Earlier poses are grey.",
      block > 1 && `Shown at one value for ${block} × ${block} cells.`,
      cast.length < structures && `${cast.length} of ${count(structures)} structures are drawn.`,
      this.#missedFrequency > 0 && `These frames are too far apart to follow the oscillation at ${measure(this.#missedFrequency, "Hz", 3)}.`,
    ];
  }
}

function addFilm(scene, frames, frequency) {
  if (!scene?.axes || !frames.length || !viewsOf(scene, frames).length) return;
  addSection("film", "", new Player(scene, frames, Object.keys(frames[0].pictures).filter(name => name !== "tips"), frequency).parts);
}

function addCanopy(scene, frames) {
  if (!scene?.canopy || !frames.length) return;
  const lattice = {...scene.canopy, cast: [], structures: 0};
  addSection("canopy", `From above: ${lattice.name}`, new Player(lattice, frames, ["tips"], 0).parts);
}
