// What the 3D view shows of a frame, as objects of three.js. Lengths are in m.
"use strict";

const STRUCTURE_COLOUR = "#e09a1e";
const VORTEX_COLOUR = "#b7c1cb";

/** Faces that meet at more than this angle, in rad, keep their edge. */
const CREASE = 0.7;

/** The pixels along the longer side of a slice's texture. */
const TEXTURE_SIZE = 900;

/** Resolves to three.js with the add-ons that are used. */
async function loadThree() {
  return Object.assign({}, ...(await Promise.all(["three", "OrbitControls.js", "BufferGeometryUtils.js"].map(name => import(name)))));
}

function geometryOf(THREE, coordinates) {
  return new THREE.BufferGeometry().setAttribute("position", new THREE.Float32BufferAttribute(coordinates, 3));
}

/** Each material compiles a shader, so all frames share them. */
function materialsOf(THREE) {
  const disc = Object.assign(make("canvas"), {width: 32, height: 32});
  Object.assign(disc.getContext("2d"), {fillStyle: "#fff"}).fill(new Path2D("M0 16a16 16 0 1 0 32 0a16 16 0 1 0 -32 0"));
  const dots = (color, size) => new THREE.PointsMaterial({color, size, sizeAttenuation: false, map: new THREE.CanvasTexture(disc), alphaTest: 0.5, alphaToCoverage: true});
  const surface = {color: STRUCTURE_COLOUR, side: THREE.DoubleSide, shininess: 40};
  return {
    surface: new THREE.MeshPhongMaterial(surface),
    depthOnly: new THREE.MeshBasicMaterial({side: THREE.DoubleSide, transparent: true, colorWrite: false}),
    overlay: new THREE.MeshPhongMaterial({...surface, transparent: true, opacity: 0.4, forceSinglePass: true}),
    line: new THREE.LineBasicMaterial({color: INK}),
    dot: dots(INK, 4),
    tracers: TRACER_COLOURS.map(colour => dots(colour, 4)),
    vortex: new THREE.MeshPhongMaterial({color: VORTEX_COLOUR, shininess: 60, transparent: true, opacity: 0.6}),
    slice: new THREE.MeshBasicMaterial({side: THREE.DoubleSide, transparent: true, depthWrite: false}),
  };
}

/** Polygons, lines and dots. The size is that of the view, in m. */
function structureModels(THREE, materials, bodies, size) {
  const coordinates = corners => bodies.flatMap(({cells, points}) => cells.flatMap(corners).flatMap(n => points[n]));
  const fan = cell => cell.slice(2).flatMap((n, i) => [cell[0], cell[i + 1], n]);
  // toCreasedNormals takes points within 0.01 for one.
  const scale = 1000 / size;
  const surface = THREE.toCreasedNormals(geometryOf(THREE, coordinates(fan)).scale(scale, scale, scale), CREASE);
  return [
    new THREE.Mesh(surface.scale(1 / scale, 1 / scale, 1 / scale), materials.surface),
    new THREE.LineSegments(geometryOf(THREE, coordinates(cell => (cell.length === 2 ? cell : []))), materials.line),
    new THREE.Points(geometryOf(THREE, coordinates(cell => (cell.length === 1 ? cell : []))), materials.dot),
  ];
}

/** Vortices often wrap a structure whole. So its nearest faces are drawn once more, translucent, over all else. */
function shiningThrough(THREE, materials, {geometry}) {
  return [
    Object.assign(new THREE.Mesh(geometry, materials.depthOnly), {renderOrder: 3, onBeforeRender: renderer => renderer.clearDepth()}),
    Object.assign(new THREE.Mesh(geometry, materials.overlay), {renderOrder: 4}),
  ];
}

function tracerModels(THREE, materials, sets) {
  return sets.map((points, i) => new THREE.Points(geometryOf(THREE, points.flat()), materials.tracers[i % TRACER_COLOURS.length]));
}

/** Makes each pixel as transparent as it can be with the same colour against white. So a slice hides little, and matches its legend. */
function withoutWhite(image) {
  const {data} = image;
  for (let i = 0; i < data.length; i += 4) {
    const white = Math.min(data[i], data[i + 1], data[i + 2]);
    for (let c = i; c < i + 3; c++) data[c] = (255 * (data[c] - white)) / (255 - white);
    data[i + 3] = 255 - white;
  }
  return image;
}

/** The texture is even in cells, and the mesh stretches it as the grid is. */
function sliceModel(THREE, materials, domain, {normal, place}, picture, codes, {range, shades}) {
  const axes = planeAxes(normal);
  const [across, up] = axes.map(axis => domain[axis]);
  const even = domain.map(({cells, periodic}) => ({origin: 0, length: cells, cells, periodic}));
  const [width, height] = [across, up].map(({cells}) => Math.ceil((TEXTURE_SIZE * cells) / Math.max(across.cells, up.cells)));
  const image = fieldImage(width, height, {axes, x: [0, across.cells], y: [0, up.cells]}, even, picture, codes, range, shades);
  materials.slice.map?.dispose();
  materials.slice.map = Object.assign(new THREE.Texture(withoutWhite(image)), {colorSpace: THREE.SRGBColorSpace, needsUpdate: true});
  const [xs, ys] = [across, up].map(axis => axis.faces ?? spanOf(axis));
  const plane = new THREE.PlaneGeometry(1, 1, xs.length - 1, ys.length - 1);
  plane.attributes.position.copyArray(ys.toReversed().flatMap(y => xs.flatMap(x => AXES.map(axis => [x, y, place][axes.indexOf(axis)]))));
  return Object.assign(new THREE.Mesh(plane, materials.slice), {renderOrder: 1});
}

/** The isosurface on which Q has this level. Each voxel's value lies in the middle of its block of cells. */
function vortexSurface(domain, {sizes, blocks}, values, level) {
  const middle = (axis, block, i) => inMetres((i * block + Math.min(axis.cells, (i + 1) * block)) / 2, axis);
  return isosurface(values, domain.map((axis, n) => Array.from({length: sizes[n]}, (_, i) => middle(axis, blocks[n], i))), level);
}

function vortexModel(THREE, materials, {positions, triangles}) {
  const geometry = geometryOf(THREE, positions).setIndex(triangles);
  geometry.computeVertexNormals();
  return Object.assign(new THREE.Mesh(geometry, materials.vortex), {renderOrder: 2});
}
