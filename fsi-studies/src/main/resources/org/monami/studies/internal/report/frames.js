// Reads the film: the inverse of the classes QuantisedImage, QuantisedPoints and QuantisedVortices.
"use strict";

async function inflated(data) {
  const stream = new Blob([fromBase64(data)]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Int8Array(await new Response(stream).arrayBuffer());
}

/** The frame's points, as x, y, z arrays; the codes of its pictures; and each set of tracers, as a list of points. */
async function unpackFrame(frame) {
  const bytes = await inflated(frame.data);
  const points = AXES.map(axis => unpackCoordinates(frame.poses, axis, bytes));
  let at = 6 * frame.poses.count;
  const codes = {};
  for (const [name, {width, height}] of Object.entries(frame.pictures)) {
    const own = (codes[name] = bytes.subarray(at, (at += width * height)));
    for (let i = width; i < own.length; i++) own[i] += own[i - width];
  }
  return {points, codes, tracers: frame.tracers ? unpackTracers(frame.tracers, await inflated(frame.tracers.data)) : []};
}

function unpackTracers(header, bytes) {
  const [x, y, z] = AXES.map(axis => unpackCoordinates(header, axis, bytes));
  const all = Array.from(x, (_, i) => [x[i], y[i], z[i]]);
  return header.sets.map(size => all.splice(0, size));
}

/** Q in each voxel, and zero where it is below the floor. */
async function unpackVortices({data, floor}) {
  const values = Float32Array.from({length: 128}, (_, code) => code && floor * 2 ** ((code - 1) / 6));
  return new Float32Array(await inflated(data)).map(code => values[code]);
}

/** One level of Q for all frames, from the later half of the run. */
function typicalVortexLevel(frames) {
  const levels = frames.slice(frames.length >> 1).filter(frame => frame.vortices).map(frame => frame.vortices.level).sort((a, b) => a - b);
  return levels.length ? Number(levels[levels.length >> 1].toPrecision(2)) : undefined;
}

const pictureName = (name, slice) => (slice.index ? `${name} ${slice.index}` : name);

/** A slice's coordinate on the grid, in m. */
const placeOf = (slice, frame) => frame.slices?.[slice.index] ?? frame.slice;

function unpackCoordinates({count, low, high}, axis, bytes) {
  const first = 2 * count * axis;
  let code = 0;
  return Float64Array.from({length: count}, (_, i) => {
    code = (code + (bytes[first + i] << 8) + (bytes[first + count + i] & 0xff)) & 0xffff;
    return low[axis] + (code / 0xffff) * (high[axis] - low[axis]);
  });
}

/** The value of each code, at the index code + 128. */
function codeValues({centre, scale, low, high}) {
  return Float64Array.from({length: 256}, (_, index) => {
    const share = (index - 128) / 127;
    return index === 0 ? NaN : Math.min(high, Math.max(low, centre + (scale * share) / (1 - Math.abs(share))));
  });
}

/** The whole run, and those close-ups of its end that have enough frames: {frames, interval}. */
function sequencesOf(frames) {
  const sequences = [];
  for (let sequence = 0; sequence <= largest(frames.map(frame => frame.sparsest)); sequence++) {
    const first = frames.findLastIndex(frame => frame.densest < sequence) + 1;
    const own = frames.slice(first).filter(frame => frame.sparsest <= sequence || frame === frames.at(-1));
    const gaps = own.slice(1).map((frame, i) => frame.time - own[i].time).sort((a, b) => a - b);
    if (sequence === 0 || own.length >= 12) sequences.push({frames: own, interval: gaps[gaps.length >> 1] || 1});
  }
  return sequences;
}
