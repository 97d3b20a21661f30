// The flat picture of the animation: the flow and the structures between axes of equal scale.
"use strict";

class Stage {
  element = make("div.stage");
  #scene;
  #plot;
  #width = 0;
  #view;
  #shown;
  #scratch = document.createElement("canvas");

  constructor(scene) {
    this.#scene = scene;
    onWidth(this.element, width => {
      this.#width = width;
      this.#layOut();
    });
  }

  get canvas() {
    return this.#plot.ctx.canvas;
  }

  look(view) {
    this.#view = view;
    this.#shown = undefined;
    this.#layOut();
  }

  /** Shows {frame, points, codes, tracers, slice: {normal, place}, field: {picture, range, shades}, ghosts}; ghosts are earlier poses. */
  show(shown) {
    this.#shown = shown;
    if (!this.#plot) return;
    const ranges = ["x", "y"].map(key => [key, this.#range(key)]).filter(([key, [min]]) => min !== this.#plot.scales[key].min);
    if (ranges.length) this.#plot.batch(() => ranges.forEach(([key, [min, max]]) => this.#plot.setScale(key, {min, max})));
    else this.#plot.redraw(false);
  }

  /** The view is fixed to the grid. Its axes show the laboratory, in which the grid may have travelled. */
  #range(key) {
    const offset = this.#shown?.frame.offset?.[this.#view.axes[key === "x" ? 0 : 1]] ?? 0;
    return this.#view[key].map(end => end + offset);
  }

  #layOut() {
    if (!this.#width) return;
    const {axes, x, y} = this.#view;
    const [left, bottom, edge] = [AXIS_WIDTH + LABEL_SIZE, AXIS_HEIGHT + LABEL_SIZE, 10];
    const perMetre = Math.min((this.#width - left - edge) / (x[1] - x[0]), tallestStage() / (y[1] - y[0]));
    const unit = scaledUnit("m", largest([...x, ...y].map(Math.abs)));
    const axis = (key, index) => ({
      ...plainAxis(key), size: key === "x" ? AXIS_HEIGHT : AXIS_WIDTH, space: 56,
      title: () => withUnit("xyz"[index], unit.name),
      values: (plot, ticks) => ticks.map(tick => figure(tick / unit.factor, 6)),
    });
    this.#plot?.destroy();
    this.#plot = new uPlot({
      width: Math.max(2, Math.round(perMetre * (x[1] - x[0]))) + left + edge,
      height: Math.max(2, Math.round(perMetre * (y[1] - y[0]))) + bottom + edge,
      padding: [edge, edge, 0, 0],
      legend: {show: false},
      cursor: {show: false},
      scales: {x: {time: false, range: () => this.#range("x")}, y: {range: () => this.#range("y")}},
      axes: [axis("x", axes[0]), axis("y", axes[1])],
      series: [{}, {paths: () => null, points: {show: false}}],
      hooks: {draw: [drawAxisTitles, plot => this.#shown && this.#paint(plot.ctx, plot.bbox)]},
    }, [x, y], this.element);
  }

  #paint(ctx, {left, top, width, height}) {
    const {x, y} = this.#view;
    const toPixels = ([a, b]) => [left + ((a - x[0]) / (x[1] - x[0])) * width, top + ((y[1] - b) / (y[1] - y[0])) * height];
    const frame = new Path2D();
    frame.rect(left, top, width, height);
    ctx.save();
    paintPath(ctx, frame, "#c9ced6", 2, false);
    ctx.clip(frame);
    if (this.#shown.field) {
      this.#renderField(width, height);
      ctx.drawImage(this.#scratch, left, top, width, height);
    }
    this.#paintTracers(ctx, toPixels);
    this.#paintStructures(ctx, toPixels);
    ctx.restore();
  }

  #renderField(fullWidth, fullHeight) {
    const {frame, codes, field: {picture, range, shades}} = this.#shown;
    const share = Math.min(1, Math.sqrt(MOST_PIXELS / (fullWidth * fullHeight)));
    const [width, height] = [fullWidth, fullHeight].map(size => Math.ceil(size * share));
    const image = fieldImage(width, height, this.#view, this.#scene.axes, frame.pictures[picture], codes[picture], range, shades);
    Object.assign(this.#scratch, {width, height}).getContext("2d").putImageData(image, 0, 0);
  }

  #paintTracers(ctx, toPixels) {
    this.#shown.tracers.forEach((set, i) => {
      const path = new Path2D();
      const points = set.map(point => this.#view.axes.map(axis => point[axis]));
      traceSilhouette({cells: set.map((_, n) => [n]), points}, toPixels, path);
      paintPath(ctx, path, TRACER_COLOURS[i % TRACER_COLOURS.length], 3, false);
    });
  }

  #paintStructures(ctx, toPixels) {
    const {axes} = this.#view;
    const domain = this.#scene.axes;
    const bodies = ({frame, points}) => bodiesOf(this.#scene, frame, points, axes).flatMap(body => periodicImages(body, domain, axes));
    const traced = (some, trace) => some.reduce((path, body) => (trace(body, path), path), new Path2D());
    const silhouette = some => traced(some, (body, path) => traceSilhouette(body, toPixels, path));
    const present = bodies(this.#shown);
    this.#paintVeil(ctx, silhouette(this.#shown.ghosts.flatMap(bodies)), 0.14);
    if (domain.length < 3) return paintInk(ctx, silhouette(present), true);
    const reach = 2 * finestCell(domain[axes[2]]);
    this.#paintVeil(ctx, silhouette(present), 0.22);
    paintInk(ctx, traced(present, (body, path) => traceCut(body, this.#shown.slice.place, reach, toPixels, path)), false);
  }

  /** Translucent, and no darker where polygons overlap. */
  #paintVeil(ctx, path, opacity) {
    if (this.#scene.axes.length === 2) return;
    const {width, height} = ctx.canvas;
    paintPath(Object.assign(this.#scratch, {width, height}).getContext("2d"), path, INK, 1.2);
    ctx.globalAlpha = opacity;
    ctx.drawImage(this.#scratch, 0, 0);
    ctx.globalAlpha = 1;
  }
}

/** In pixels, so that the controls above it stay on the screen. */
function tallestStage() {
  return Math.max(320, Math.min(700, window.innerHeight - 260));
}
