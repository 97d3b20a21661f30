// Reads the film: the inverse of the classes QuantisedImage and QuantisedPoints.
"use strict";

/** The frame's points, as x, y, z arrays, and the codes of its pictures. */
async function unpackFrame(frame) {
  const stream = new Blob([fromBase64(frame.data)]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Int8Array(await new Response(stream).arrayBuffer());
  const points = [0, 1, 2].map(axis => unpackCoordinates(frame.poses, axis, bytes));
  let at = 6 * frame.poses.count;
  const codes = {};
  for (const [name, {width, height}] of Object.entries(frame.pictures)) {
    const own = (codes[name] = bytes.subarray(at, (at += width * height)));
    for (let i = width; i < own.length; i++) own[i] += own[i - width];
  }
  return {points, codes};
}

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
    const own = frames.slice(first).filter(frame => frame.sparsest <= sequence);
    const gaps = own.slice(1).map((frame, i) => frame.time - own[i].time).sort((a, b) => a - b);
    if (sequence === 0 || own.length >= 12) sequences.push({frames: own, interval: gaps[gaps.length >> 1] || 1});
  }
  return sequences;
}
