// Paints one frame in a flat view.
"use strict";

const INK = "#1c2430";
const TRACER_PALETTE = {green: "#0b7a3b", purple: "#a21caf", black: INK, teal: "#0e7490"};
const TRACER_COLOURS = Object.values(TRACER_PALETTE);
const TRACER_HUES = Object.keys(TRACER_PALETTE);
const MOST_PIXELS = 700000;

/** A coordinate as a number of cells from the axis's start. A stretched axis lists its faces. */
function inCells(metres, {origin, length, cells, faces}) {
  if (!faces) return ((metres - origin) / length) * cells;
  const cell = Math.min(cells - 1, Math.max(0, faces.findLastIndex(face => face <= metres)));
  return cell + (metres - faces[cell]) / (faces[cell + 1] - faces[cell]);
}

/** The inverse. */
function inMetres(place, {origin, length, cells, faces}) {
  const cell = Math.min(cells - 1, Math.floor(place));
  return faces ? faces[cell] + (place - cell) * (faces[cell + 1] - faces[cell]) : origin + (place / cells) * length;
}

function finestCell({length, cells, faces}) {
  return faces ? smallest(faces.slice(1).map((face, i) => face - faces[i])) : length / cells;
}

/** For each of so many pixels: four neighbours among the samples, and their Catmull-Rom weights. */
function cubicTaps(pixels, [from, to], axis, samples, block) {
  const index = new Int32Array(4 * pixels);
  const weight = new Float32Array(4 * pixels);
  for (let pixel = 0; pixel < pixels; pixel++) {
    const place = inCells(from + ((pixel + 0.5) / pixels) * (to - from), axis) / block - 0.5;
    const t = place - Math.floor(place);
    weight.set([t * (t * (2 - t) - 1), t * t * (3 * t - 5) + 2, t * (t * (4 - 3 * t) + 1), t * t * (t - 1)].map(w => w / 2), 4 * pixel);
    for (let tap = 0; tap < 4; tap++) {
      const sample = Math.floor(place) - 1 + tap;
      index[4 * pixel + tap] = axis.periodic ? (sample + 2 * samples) % samples : Math.min(samples - 1, Math.max(0, sample));
    }
  }
  return {index, weight};
}

/** The picture's values are interpolated, not its colours, which would smear across zero. */
function fieldImage(width, height, view, axes, picture, codes, [low, high], shades) {
  const levels = codeValues(picture).map(value => (Math.min(1.5, Math.max(-0.5, (value - low) / (high - low)))) * (SHADES - 1));
  const across = cubicTaps(width, view.x, axes[view.axes[0]], picture.width, picture.block);
  const up = cubicTaps(height, view.y.toReversed(), axes[view.axes[1]], picture.height, picture.block);
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const row = new Float32Array(picture.width);
  for (let y = 0; y < height; y++) {
    row.fill(0);
    for (let tap = 4 * y; tap < 4 * y + 4; tap++) {
      const first = up.index[tap] * picture.width;
      for (let i = 0; i < row.length; i++) row[i] += up.weight[tap] * levels[codes[first + i] + 128];
    }
    for (let x = 0; x < width; x++) {
      let level = 0.5;
      for (let tap = 4 * x; tap < 4 * x + 4; tap++) level += across.weight[tap] * row[across.index[tap]];
      pixels[y * width + x] = Number.isNaN(level) ? NOT_A_NUMBER_COLOUR : shades[Math.min(SHADES - 1, Math.max(0, level)) | 0];
    }
  }
  return image;
}

/** The structures of a frame: {cells, points}, each point as [across, up, normal]. */
function bodiesOf(scene, frame, points, axes) {
  let first = 0;
  return scene.cast.filter((_, i) => !frame.poses.hidden.includes(i)).map(member => {
    const own = member.points.map((_, i) => axes.map(axis => points[axis][first + i]));
    first += own.length;
    return {cells: member.cells, points: own};
  });
}

/** The body and, where it hangs over a periodic side, its images on the opposite one. */
function periodicImages(body, domain, axes) {
  return axes.reduce((images, axis, c) => {
    const {periodic, origin, length} = domain[axis] ?? {};
    const places = body.points.map(point => point[c]);
    const shifts = periodic ? [smallest(places) < origin && length, largest(places) > origin + length && -length].filter(Boolean) : [];
    return [...images, ...shifts.flatMap(shift => images.map(({cells, points}) => ({cells, points: points.map(point => point.with(c, point[c] + shift))})))];
  }, [body]);
}

/** Adds the body as seen along the normal. All polygons turn the same way, so that they fill as one. */
function traceSilhouette({cells, points}, toPixels, path) {
  const pixels = points.map(toPixels);
  for (const cell of cells) {
    const corners = cell.map(n => pixels[n]);
    const area = corners.reduce((sum, [x, y], i) => sum + x * corners.at(i - 1)[1] - y * corners.at(i - 1)[0], 0);
    if (area < 0) corners.reverse();
    path.moveTo(...corners.at(-1));
    corners.forEach(corner => path.lineTo(corner[0] + 1e-3, corner[1]));
  }
}

/** Adds the lines in which the plane at this depth cuts the body, and its lines and dots near that. */
function traceCut({cells, points}, depth, reach, toPixels, path) {
  const depths = points.map(point => point[2]);
  const [near, far] = [smallest(depths), largest(depths)];
  if (depth < near - reach || depth > far + reach) return;
  const plane = depth > near && depth < far ? depth : (near + far) / 2;
  for (const cell of cells.filter(one => one.length > 2)) {
    const crossings = cell.flatMap((n, i) => {
      const [a, b] = [points[n], points[cell.at(i - 1)]];
      const share = (plane - a[2]) / (b[2] - a[2]);
      return a[2] < plane === b[2] < plane ? [] : [toPixels(a.map((value, c) => value + share * (b[c] - value)))];
    });
    crossings.forEach((corner, i) => (i % 2 ? path.lineTo(...corner) : path.moveTo(...corner)));
  }
  const thin = cells.filter(cell => cell.length < 3 && Math.abs(depths[cell[0]] - depth) < reach);
  traceSilhouette({cells: thin, points}, toPixels, path);
}

/** Fills and outlines a path, so that lines and dots show too. */
function paintPath(ctx, path, colour, width, filled = true) {
  Object.assign(ctx, {strokeStyle: colour, fillStyle: colour, lineWidth: width * uPlot.pxRatio, lineCap: "round", lineJoin: "round"});
  if (filled) ctx.fill(path);
  ctx.stroke(path);
}

/** With a light edge, which keeps a structure clear of a dark flow. */
function paintInk(ctx, path, filled) {
  paintPath(ctx, path, "#ffffffb0", 3.4, false);
  paintPath(ctx, path, INK, 1.6, filled);
}
