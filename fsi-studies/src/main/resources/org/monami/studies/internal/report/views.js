// What the animation can be looked at from. A flat view is {axes: [across, up, normal], x: [from, to], y: [from, to]}, in m.
"use strict";

const AXES = [0, 1, 2];
const planeAxes = normal => [...AXES.filter(axis => axis !== normal), normal];
const spanOf = ({origin, length}) => [origin, origin + length];

/** The flat view for each normal, from the range along each axis. */
const flatView = range => normal => {
  const axes = planeAxes(normal);
  return {axes, x: range(axes[0]), y: range(axes[1])};
};

/** For each axis: the range that the structures ever take up, and how far they move along it. */
function motionOf(frames) {
  const poses = frames.filter(frame => frame.poses.count > 0 && !frame.failed).map(frame => frame.poses);
  const box = AXES.map(axis => [smallest(poses.map(one => one.low[axis])), largest(poses.map(one => one.high[axis]))]);
  const extent = box.map(([low, high]) => high - low);
  const travel = AXES.map(axis => ["low", "high"].reduce((sum, end) => sum + largest(poses.map(one => Math.abs(one[end][axis] - poses[0][end][axis]))), 0));
  return poses.length ? {box, extent, travel, size: largest(extent) || 1} : null;
}

/**
 * The stored slices, {index, normal}, the most telling first. Unless the case gives their order, those come last that have little
 * vorticity, and before them those that look along the structures' motion. Release 0.1.0 stored one.
 */
function slicesOf(scene, frames, motion) {
  const slices = (scene.normals ?? [scene.view[2]]).map((normal, index) => ({index, normal}));
  if (scene.ordered || slices.length < 2) return slices;
  const hides = ({normal}) => Boolean(motion) && motion.travel[normal] > Math.max(0.6 * largest(motion.travel), 0.02 * motion.size);
  const {pictures} = frames.findLast(frame => !frame.failed) ?? frames[0];
  const vorticity = slices.map(slice => pictures[pictureName("vorticity", slice)]).map(({centre, scale}) => Math.abs(centre) + scale);
  const rank = slice => hides(slice) + 2 * (vorticity[slice.index] < 0.25 * largest(vorticity));
  return slices.toSorted((a, b) => rank(a) - rank(b));
}

/** The views of a run with a fluid: {key, label, of}, where of(normal) is the flat view of a slice. */
function viewsOfFlow(scene, motion, firstNormal) {
  const whole = axis => spanOf(scene.axes[axis]);
  const domain = flatView(whole);
  const area = ({x, y}) => Math.max(0, x[1] - x[0]) * Math.max(0, y[1] - y[0]);
  const around = normal => {
    const {box, extent} = motion;
    const [across, up] = planeAxes(normal);
    const near = (axis, margin) => [Math.max(whole(axis)[0], box[axis][0] - margin), Math.min(whole(axis)[1], box[axis][1] + margin)];
    const span = Math.max(extent[across], extent[up], 16 * finestCell(scene.axes[0]));
    const view = {axes: planeAxes(normal), x: near(across, Math.max(0.7 * span, 3 * extent[up] - span)), y: near(up, 0.5 * span)};
    return area(view) > 0 ? view : domain(normal);
  };
  const fine = axis => {
    const {faces} = scene.axes[axis];
    const widest = 3 * finestCell(scene.axes[axis]);
    const near = faces?.filter((face, i) => face - faces[i - 1] < widest || faces[i + 1] - face < widest) ?? whole(axis);
    return [near[0], near.at(-1)];
  };
  const core = flatView(fine);
  const share = view => area(view(firstNormal)) / area(domain(firstNormal));
  return [
    scene.cast.length > 0 && share(core) < 0.3 && {key: "core", label: "Core", of: core},
    {key: "domain", label: "Domain", of: domain},
    scene.cast.length > 0 && motion && share(around) < 0.6 && {key: "structures", label: "Structures", of: around},
  ].filter(Boolean);
}

/** The same in vacuum. The plane in which the structures move most comes first. */
function viewsInVacuum({box, extent, travel, size}) {
  const padded = (axis, least) => {
    const margin = Math.max(0.08 * size, (least * size - extent[axis]) / 2);
    return [box[axis][0] - margin, box[axis][1] + margin];
  };
  const flatness = normal => (travel[normal] + 1e-6 * extent[normal]) * 1e3 + extent[normal] ** 2 / size;
  return [2, 1, 0].sort((a, b) => flatness(a) - flatness(b)).map(planeAxes).map(axes => {
    const [across, up] = axes.map(axis => "xyz"[axis]);
    return {key: across + up, label: `${across}–${up}`, normal: axes[2], of: () => ({axes, x: padded(axes[0], 1.8), y: padded(axes[1], 0.6)})};
  });
}

/** Resolves to the box that the 3D view opens on: the structures, and the vortices of the last frame. */
async function focusOf(scene, frames, motion) {
  const boxes = motion ? [motion.box.map(([low, high]) => [low - 0.1 * motion.size, high + 0.1 * motion.size])] : [];
  const vortices = frames.findLast(frame => !frame.failed)?.vortices;
  if (vortices) {
    const {positions} = vortexSurface(scene.axes, vortices, await unpackVortices(vortices), Math.max(vortices.floor, typicalVortexLevel(frames)));
    if (positions.length) boxes.push(AXES.map(axis => [smallest, largest].map(end => end(positions.filter((_, i) => i % 3 === axis)))));
  }
  return boxes.length ? AXES.map(axis => [smallest(boxes.map(box => box[axis][0])), largest(boxes.map(box => box[axis][1]))]) : scene.axes.map(spanOf);
}
