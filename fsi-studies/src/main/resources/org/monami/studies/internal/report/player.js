// The animation, with its controls.
"use strict";

const FRAMES_PER_SECOND = 20;
const SHORTEST_PLAY = 4;
const GHOSTS = 16;

/** In pixels: that of a projector. */
const SAVED_WIDTH = 1920;

/** With fewer frames in a cycle an oscillation cannot be followed. With less than twice as many, a close-up shows it better. */
const FRAMES_PER_CYCLE = 6;

const numberField = properties => Object.assign(make("input"), {type: "number", step: "any", ...properties});

class Player {
  #scene;
  #frequency;
  #sequences;
  #flat;
  #space;
  #stage;
  #view;
  #slice;
  #sequence;
  #field;
  #choices = {};
  #ghosts = [];
  #times = [-Infinity, Infinity];
  #timer;
  #wanted;
  #screen = make("div");
  #slider = Object.assign(make("input"), {type: "range", min: 0, ariaLabel: "Frame"});
  #button = make("button.play");
  #clock = make("output");
  #legend = make("div.legend");
  #caption = note();
  #camera = make("span");
  #ends = ["Lowest value of the colours", "Highest value of the colours"].map(ariaLabel => numberField({ariaLabel}));
  #rate = numberField({min: 1, max: 50, placeholder: "auto"});
  #edges = Object.assign(make("input"), {type: "checkbox", checked: true, onchange: () => (this.#space.edges = this.#edges.checked)});
  #up;
  #level = numberField({min: 0, placeholder: "none"});

  /**
   * Shows the pictures of these names in the flat views, and on a Stage3D if there is one. The frequency, in Hz, is that of the
   * main oscillation, or zero.
   */
  constructor({scene, frames, names, slices, views, space, frequency}) {
    this.#scene = scene;
    this.#frequency = frequency;
    this.#sequences = sequencesOf(frames);
    this.#flat = new Stage(scene);
    this.#space = space;
    [this.#sequence, this.#slice, this.#view] = [this.#sequences[0], slices[0], views[0]];
    this.#level.value = typicalVortexLevel(frames) ?? "";
    this.#addChoices(frames, names, slices, views);
    if (!names.length) this.#loadGhosts(this.#sequences[0].frames.filter(frame => !frame.failed));
    if (space) space.onCamera = ([azimuth, elevation, ...rest]) => (this.#camera.textContent = `Camera ${[Math.round(azimuth), Math.round(elevation), ...rest.map(one => Number(one.toPrecision(3)))]} `);
    this.#button.addEventListener("click", () => this.play(!this.#timer));
    this.#slider.addEventListener("input", () => this.play(false));
    this.#level.addEventListener("change", () => this.#show());
    this.#ends.forEach(end => end.addEventListener("change", () => this.#recolour(this.#ends.map(one => one.valueAsNumber))));
    const only3D = part => space && make("span.only-3d", part);
    const settings = make("div.settings",
      names.length > 0 && make("span", "Colours from ", this.#ends[0], " to ", this.#ends[1]),
      frames.some(frame => frame.vortices) && only3D(make("label", "Vortices at Q = ", this.#level, " 1/s²")),
      make("label", "Frames a second ", this.#rate),
      only3D(space && ["Upwards ", (this.#up = choice([..."xyz"], axis => (space.up = axis), space.up))]),
      scene.axes.length > 0 && only3D(make("label", this.#edges, " Edges")),
      only3D([this.#camera, action("Reset", () => space.reset())]),
      make("span.tools", action("Frame as PNG", async () => save(this.#clock.textContent, "png", await asPng(this.picture(SAVED_WIDTH)))), videoButton(this)));
    this.parts = [make("div.toolbar", Object.values(this.#choices), this.#legend), make("div.transport", this.#button, this.#slider, this.#clock), this.#screen, this.#caption, settings];
    this.play(!frames.at(-1).failed && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  #addChoices(frames, names, slices, views) {
    const add = (name, options, choose, first) => (this.#choices[name] = choice(options.map(one => one.label), i => choose(options[i]), first, options.map(one => one.key)));
    add("view", views, view => this.#look(view));
    if (names.length) {
      const vorticity = frames.map(frame => frame.pictures[pictureName("vorticity", this.#slice)]);
      const first = names.length < 2 || vorticity.some(({low, high}) => high - low > 1e-9) ? 0 : 1;
      const fields = [...names.map(key => ({key, label: FIELDS[key].title})), ...(this.#space ? [{key: "none", label: "No slice"}] : [])];
      add("field", fields, ({key}) => this.#colour(key), first);
      const label = slice => `${"xyz"[slice.normal]} = ${figure(placeOf(slice, frames[0]), 3)}`;
      add("slice", slices.map((slice, i) => ({...slice, key: i + 1, label: label(slice)})), slice => this.#cut(slice));
    }
    const span = ({frames: own}) => `Last ${measure(own.at(-1).time - own[0].time, "s", 2)}`;
    const parts = this.#sequences.map((sequence, i) => ({sequence, key: i, label: i ? span(sequence) : "Whole run"}));
    const perCycle = ({interval}) => 1 / (interval * this.#frequency);
    const smooth = this.#sequences.findIndex(sequence => perCycle(sequence) >= (sequence === this.#sequences[0] ? 2 : 1) * FRAMES_PER_CYCLE);
    add("close-up", parts, ({sequence}) => this.#load(sequence), smooth < 0 ? parts.length - 1 : smooth);
  }

  /** As `monami report` asks. Throws a message for a setting that this run does not have. */
  configure(given) {
    // The page may open on a close-up, which lacks the earlier times.
    const settings = given.times ? {"close-up": 0, ...given} : given;
    for (const name of ["view", "slice", "field", "close-up", "up"].filter(one => one in settings)) {
      const buttons = [...({...this.#choices, up: this.#up}[name]?.children ?? [])];
      const wanted = buttons.find(button => button.value === String(settings[name]) || button.textContent.startsWith(`${settings[name]} =`));
      if (!wanted) throw `--${name} ${settings[name]}: this run offers ${buttons.length ? `only ${buttons.map(button => button.value).join(", ")}` : "no such choice"}`;
      wanted.click();
    }
    for (const name of ["camera", "vortices", "up", "no-edges"].filter(one => one in settings && this.#stage !== this.#space)) throw `--${name} needs the 3D view`;
    if (settings.colours && !this.#field) throw "--colours: no field is shown";
    this.#times = settings.times ?? this.#times;
    const {frames} = this.#sequence;
    if (!frames.some(frame => this.#isSaved(frame))) throw `--times: no frame lies in that range; this part has ${frames.length}, from ${figure(frames[0].time)} to ${figure(frames.at(-1).time)} s`;
    if (settings.colours) this.#recolour(settings.colours);
    if (settings.camera) this.#space.camera = settings.camera;
    if (settings["no-edges"]) this.#edges.click();
    this.#level.value = settings.vortices ?? this.#level.value;
    this.#rate.value = settings["frame-rate"] ?? "";
  }

  #look(view) {
    this.#view = view;
    this.#stage = view.of ? this.#flat : this.#space;
    if (view.of) this.#flat.look(view.of(this.#slice.normal));
    this.#screen.className = view.of ? "flat" : "";
    this.#screen.replaceChildren(this.#stage.element);
    this.#show();
  }

  #cut(slice) {
    this.#slice = slice;
    this.#colour(this.#field?.name);
    this.#look(this.#view);
  }

  #load(sequence) {
    this.#sequence = sequence;
    this.#slider.value = this.#slider.max = sequence.frames.length - 1;
    this.#show();
  }

  #colour(name) {
    const {frames} = this.#sequences[0];
    const about = name === "vorticity" && this.#scene.axes.length === 3 ? ` about ${"xyz"[this.#slice.normal]}` : "";
    const picture = pictureName(name, this.#slice);
    this.#field = FIELDS[name] && {name, picture, title: FIELDS[name].title + about, shades: shadesOf(FIELDS[name].ramp)};
    this.#legend.hidden = !this.#field;
    if (this.#field) this.#recolour(name === "tips" ? tipRange(frames) : colourRange(this.#field, frames));
    else this.#show();
  }

  /** A range that does not rise is not taken. */
  #recolour([low, high]) {
    if (!this.#field) return;
    if (low < high) this.#field = {...this.#field, range: [low, high]};
    const {name, title, range} = this.#field;
    this.#ends.forEach((end, i) => (end.value = Number(range[i].toPrecision(6))));
    this.#legend.replaceChildren(...colourLegend(title, FIELDS[name], range));
    this.#show();
  }

  /** The frame that is shown, with its time and its legend. In 3D it is at least so many pixels wide. */
  picture(leastWidth = 0) {
    const field = this.#field;
    const title = [this.#clock.textContent, ...frameFacts(this.#state(this.#wanted))].join("    ");
    const titled = ratio => titledPicture(title, this.#stage.canvas, field ? 32 : 0, ctx => field && drawColourLegend(ctx, field.title, FIELDS[field.name], field.range), ratio);
    return this.#stage === this.#space ? this.#space.enlarged(leastWidth, titled) : titled();
  }

  /** Each frame of the chosen part in turn: {picture, seconds}. */
  async *pictures(leastWidth) {
    this.play(false);
    for (let i = 0; i < this.#sequence.frames.length; i++) {
      if (!this.#isSaved(this.#sequence.frames[i])) continue;
      this.#slider.value = i;
      await this.#show();
      yield {picture: this.picture(leastWidth), seconds: this.#duration(i)};
    }
  }

  /** A frame's time is a sum of steps, so it may miss a round limit by round-off. */
  #isSaved({time}) {
    return time * (1 + 1e-9) >= this.#times[0] && time * (1 - 1e-9) <= this.#times[1];
  }

  async #loadGhosts(frames) {
    const some = frames.filter((_, i) => i % Math.ceil(frames.length / GHOSTS) === 0);
    this.#ghosts = await Promise.all(some.map(async frame => ({frame, ...(await unpackFrame(frame))})));
    this.#show();
  }

  /** Of a frame, in s. Simulated time passes evenly, also where frames do not follow each other evenly. */
  #duration(index) {
    const {frames, interval} = this.#sequence;
    const [now, next] = frames.slice(index);
    const chosen = this.#rate.validity.valid && 1 / this.#rate.valueAsNumber;
    const each = chosen || Math.min(0.3, Math.max(1 / FRAMES_PER_SECOND, SHORTEST_PLAY / frames.length));
    return each * (next ? Math.min(4, (next.time - now.time) / interval) : 1);
  }

  play(playing) {
    clearTimeout(this.#timer);
    this.#button.ariaLabel = playing ? "Pause" : "Play";
    const last = () => this.#slider.value === this.#slider.max;
    const wait = () => setTimeout(advance, 1000 * (last() ? 1 : this.#duration(this.#slider.valueAsNumber)));
    const advance = () => {
      this.#slider.value = last() ? 0 : this.#slider.valueAsNumber + 1;
      this.#timer = wait();
      if (!document.hidden) this.#show();
    };
    this.#timer = playing ? wait() : undefined;
    this.#show();
  }

  /** The level of Q in 1/s², if the frame's vortices are shown. Nothing below the frame's floor is stored. */
  #vortexLevel(frame) {
    return this.#stage === this.#space && frame.vortices && this.#level.valueAsNumber > 0 && Math.max(this.#level.valueAsNumber, frame.vortices.floor);
  }

  async #show() {
    const frame = (this.#wanted = this.#sequence.frames[this.#slider.valueAsNumber] ?? this.#sequence.frames[0]);
    const [contents, values] = await Promise.all([unpackFrame(frame), this.#vortexLevel(frame) && unpackVortices(frame.vortices)]);
    if (frame.time < this.#wanted.time - 4 * this.#sequence.interval || (frame !== this.#wanted && !this.#timer)) return;
    const level = this.#vortexLevel(frame);
    this.#stage.show({
      frame, ...contents, field: this.#field, slice: {normal: this.#slice.normal, place: placeOf(this.#slice, frame)},
      vortices: values && level && {values, level}, ghosts: this.#ghosts.filter(ghost => ghost.frame.time < frame.time),
    });
    const decimals = Math.min(12, Math.max(0, Math.ceil(0.7 - Math.log10(this.#sequence.interval))));
    this.#clock.textContent = `t = ${frame.time.toFixed(decimals)} s`;
    this.#caption.textContent = caption(this.#state(frame), contents.codes);
    if (this.#field?.name !== "tips") document.dispatchEvent(new CustomEvent("frame", {detail: frame.time}));
  }

  /** What the captions need to know. */
  #state(frame) {
    return {
      scene: this.#scene, frame, slice: this.#slice, field: this.#field, flat: this.#stage === this.#flat,
      level: this.#vortexLevel(frame), wantedLevel: this.#level.valueAsNumber,
      missedFrequency: this.#sequence.interval * this.#frequency * FRAMES_PER_CYCLE > 1 && this.#frequency,
    };
  }
}

/** Resolves when the animation is there. Its section then has the player. */
async function addFilm(scene, frames, frequency) {
  const motion = motionOf(frames);
  if (!scene?.axes || !frames.length || !(scene.axes.length || motion)) return;
  const section = addSection("film", "");
  const slices = slicesOf(scene, frames, motion);
  const views = scene.axes.length ? viewsOfFlow(scene, motion, slices[0].normal) : viewsInVacuum(motion);
  const normal = views[0].normal ?? slices[0].normal;
  const space = offers3D() && new Stage3D(await loadThree(), scene, await focusOf(scene, frames, motion), planeAxes(normal)[1]);
  // In vacuum, a motion in a plane is best seen in that plane.
  const planar = !scene.axes.length && motion.travel[normal] < 0.02 * largest(motion.travel);
  if (space) views.splice(planar ? views.length : 0, 0, {key: "3d", label: "3D"});
  const names = ["vorticity", "speed", "pressure"].filter(name => name in frames[0].pictures);
  section.player = new Player({scene, frames, names, slices, views, space, frequency});
  section.append(...section.player.parts);
  if (!space && scene.axes.length === 3) section.append(note("The 3D view needs WebGL, which this browser does not offer."));
}

function addCanopy(scene, frames) {
  if (!scene?.canopy || !frames.length) return;
  const lattice = {...scene.canopy, cast: [], structures: 0};
  const slices = slicesOf(lattice, frames, null);
  const player = new Player({scene: lattice, frames, names: ["tips"], slices, views: viewsOfFlow(lattice, null, slices[0].normal), frequency: 0});
  Object.assign(addSection("canopy", `From above: ${lattice.name}`, player.parts), {player});
}
