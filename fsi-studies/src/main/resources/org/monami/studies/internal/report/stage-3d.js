// The picture of the animation in 3D, with a camera that turns and zooms.
"use strict";

/** Two angles in degrees, about the upright axis and above the horizon, and a magnification. */
const FIRST_CAMERA = [-35, 25, 1];
const FIELD_OF_VIEW = 24;

class Stage3D {
  /** The rendered picture is copied here, where the axes are added and from where it can be saved. */
  canvas = Object.assign(make("canvas"), {tabIndex: 0, role: "img", ariaLabel: "The 3D view. The arrow keys turn it, plus and minus zoom, and Escape goes back."});
  element = make("div.stage", this.canvas);
  onCamera = () => {};
  #THREE;
  #scene;
  #renderer;
  #materials;
  #world;
  #models;
  #camera;
  #controls;
  #focus;
  #upright;
  #edges;
  #sky;
  #size = [1, 1];

  /** The camera's distance at a magnification of one. */
  #fitted;

  /** The focus is the box to look at, and up the axis that points upwards. */
  constructor(THREE, scene, focus, up) {
    this.#THREE = THREE;
    this.#scene = scene;
    this.#renderer = new THREE.WebGLRenderer({antialias: true});
    this.#materials = materialsOf(THREE);
    this.#focus = boxOf(THREE, focus);
    this.#camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW);
    this.#models = new THREE.Group();
    this.#edges = scene.axes.length ? new THREE.Box3Helper(boxOf(THREE, scene.axes.map(spanOf)), "#b4bac4") : new THREE.Group();
    this.#sky = new THREE.HemisphereLight("#fff", "#8a8f99", 1.6);
    const lamp = new THREE.DirectionalLight("#fff", 1.7);
    lamp.position.set(-0.5, 0.8, 1);
    this.#camera.add(lamp, lamp.target);
    this.#world = Object.assign(new THREE.Scene(), {background: new THREE.Color("#fff")}).add(this.#models, this.#camera, this.#sky, this.#edges);
    this.up = up;
    this.#listen();
    onWidth(this.element, width => this.#resize(width));
  }

  get up() {
    return this.#camera.up.toArray().indexOf(1);
  }

  /** The controls keep the upward direction that they start with, so they are made anew. */
  set up(axis) {
    const THREE = this.#THREE;
    this.#sky.position.copy(this.#camera.up.set(0, 0, 0).setComponent(axis, 1));
    this.#upright = new THREE.Quaternion().setFromUnitVectors(new THREE.Vector3(0, 1, 0), this.#camera.up);
    this.#controls?.dispose();
    this.#controls = new THREE.OrbitControls(this.#camera, this.canvas);
    this.#controls.addEventListener("change", () => this.#render());
    this.#fitted = this.#distanceThatFits();
    this.reset();
  }

  /** Whether those of the domain are drawn. */
  set edges(shown) {
    this.#edges.visible = shown;
    this.#render();
  }

  /** As FIRST_CAMERA; and then the point that it looks at, if that has been moved. */
  get camera() {
    const {target} = this.#controls;
    const {radius, phi, theta} = new this.#THREE.Spherical().setFromVector3(this.#camera.position.clone().sub(target).applyQuaternion(this.#upright.clone().invert()));
    const moved = target.distanceTo(this.#focus.getCenter(target.clone())) > 1e-6 * radius;
    return [(theta * 180) / Math.PI, 90 - (phi * 180) / Math.PI, this.#fitted / radius, ...(moved ? target.toArray() : [])];
  }

  set camera([azimuth, elevation, zoom, ...point]) {
    const target = point.length ? this.#controls.target.fromArray(point) : this.#focus.getCenter(this.#controls.target);
    this.#camera.position.copy(this.#direction(azimuth, elevation).multiplyScalar(this.#fitted / zoom).add(target));
    this.#controls.update();
  }

  /** Calls use(ratio) while the canvas is at least so many pixels wide, with ratio pixels for each of the page's. */
  enlarged(leastWidth, use) {
    const ratio = Math.max(devicePixelRatio, leastWidth / this.#size[0]);
    if (ratio === this.#renderer.getPixelRatio()) return use(ratio);
    this.#setPixelRatio(ratio);
    const result = use(ratio);
    this.#setPixelRatio(devicePixelRatio);
    return result;
  }

  reset() {
    this.camera = FIRST_CAMERA;
  }

  /** Shows what the flat stage does, and the vortices: {values, level}. */
  show({frame, points, codes, tracers, slice, field, vortices}) {
    const [THREE, materials, domain] = [this.#THREE, this.#materials, this.#scene.axes];
    const bodies = bodiesOf(this.#scene, frame, points, AXES).flatMap(body => periodicImages(body, domain, AXES));
    this.#models.children.forEach(model => model.geometry.dispose());
    const [surface, ...thin] = structureModels(THREE, materials, bodies, this.#focus.min.distanceTo(this.#focus.max));
    this.#models.clear().add(surface, ...thin, ...shiningThrough(THREE, materials, surface), ...tracerModels(THREE, materials, tracers));
    if (field) this.#models.add(sliceModel(THREE, materials, domain, slice, frame.pictures[field.picture], codes[field.picture], field));
    if (vortices) this.#models.add(vortexModel(THREE, materials, vortexSurface(domain, frame.vortices, vortices.values, vortices.level)));
    this.#render();
  }

  #listen() {
    // Until the view is clicked, the wheel scrolls the page.
    this.element.addEventListener("wheel", event => document.activeElement !== this.canvas && event.stopPropagation(), {capture: true, passive: true});
    this.canvas.addEventListener("pointerdown", () => this.canvas.focus({preventScroll: true}));
    const move = (turn, raise, factor) => () => {
      const [azimuth, elevation, zoom, ...point] = this.camera;
      this.camera = [azimuth + turn, elevation + raise, zoom * factor, ...point];
    };
    onKeys(this.canvas, {
      "ArrowLeft": move(10, 0, 1), "ArrowRight": move(-10, 0, 1), "ArrowUp": move(0, -10, 1), "ArrowDown": move(0, 10, 1),
      "+": move(0, 0, 1.25), "=": move(0, 0, 1.25), "-": move(0, 0, 0.8), "Escape": () => this.reset(),
    });
  }

  #direction(azimuth, elevation) {
    const polar = 90 - Math.max(-89.9, Math.min(89.9, elevation));
    return new this.#THREE.Vector3().setFromSphericalCoords(1, (polar * Math.PI) / 180, (azimuth * Math.PI) / 180).applyQuaternion(this.#upright);
  }

  #resize(width) {
    const height = Math.round(Math.min((width * 3) / 4, tallestStage()));
    const camera = this.camera;
    this.#size = [width, height];
    styled(this.canvas, {width: `${width}px`, height: `${height}px`});
    this.#camera.aspect = width / height;
    this.#fitted = this.#distanceThatFits();
    this.camera = camera;
    this.#setPixelRatio(devicePixelRatio);
  }

  #setPixelRatio(ratio) {
    this.#renderer.setDrawingBufferSize(...this.#size, ratio);
    Object.assign(this.canvas, {width: this.#renderer.domElement.width, height: this.#renderer.domElement.height});
    this.#render();
  }

  /** From which the first camera just sees all corners of the focus. */
  #distanceThatFits() {
    const THREE = this.#THREE;
    const toCamera = new THREE.Matrix4().lookAt(this.#direction(...FIRST_CAMERA), new THREE.Vector3(), this.#camera.up).invert();
    const half = this.#focus.getSize(new THREE.Vector3()).multiplyScalar(0.5);
    const slope = Math.tan((FIELD_OF_VIEW * Math.PI) / 360);
    return largest(Array.from({length: 8}, (_, c) => {
      const {x, y, z} = half.clone().multiply(new THREE.Vector3(...AXES.map(axis => (c >> axis & 1 ? 1 : -1)))).applyMatrix4(toCamera);
      return z + (1.02 * Math.max(Math.abs(x) / this.#camera.aspect, Math.abs(y))) / slope;
    }));
  }

  #render() {
    const distance = this.#camera.position.distanceTo(this.#controls.target);
    Object.assign(this.#camera, {near: distance / 20, far: 10 * distance + 2 * largest([0, ...this.#scene.axes.map(axis => axis.length)])}).updateProjectionMatrix();
    this.#renderer.render(this.#world, this.#camera);
    const ctx = this.canvas.getContext("2d");
    ctx.drawImage(this.#renderer.domElement, 0, 0);
    this.#drawAxes(ctx);
    this.onCamera(this.camera);
  }

  #drawAxes(ctx) {
    ctx.save();
    const ratio = this.#renderer.getPixelRatio();
    ctx.setTransform(ratio, 0, 0, ratio, this.canvas.width - 44 * ratio, this.canvas.height - 44 * ratio);
    Object.assign(ctx, {fillStyle: "#ffffffc0"}).fill(new Path2D("M-43 0a43 43 0 1 0 86 0a43 43 0 1 0 -86 0"));
    Object.assign(ctx, {font: FONT, strokeStyle: "#626c7a", fillStyle: "#626c7a", textAlign: "center", textBaseline: "middle"});
    for (const axis of AXES) {
      const {x, y} = new this.#THREE.Vector3().setComponent(axis, 1).transformDirection(this.#camera.matrixWorldInverse);
      ctx.stroke(new Path2D(`M0 0L${26 * x} ${-26 * y}`));
      ctx.fillText("xyz"[axis], 35 * x, -35 * y);
    }
    ctx.restore();
  }
}

function boxOf(THREE, ranges) {
  return new THREE.Box3(...[0, 1].map(end => new THREE.Vector3(...ranges.map(range => range[end]))));
}

/** Only the page of a run in 3D holds three.js. */
const offers3D = () => Boolean(document.querySelector("script[type=importmap]") && make("canvas").getContext("webgl2"));
