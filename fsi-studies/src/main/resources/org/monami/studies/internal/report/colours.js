// What the animation can show, and in which colours.
"use strict";

// The signed ramps are lightest at zero and darken alike on both sides. No ramp sets red against green.
const FIELDS = {
  vorticity: {title: "Vorticity", unit: "1/s", signed: true, ramp: ["#12386e", "#2569b0", "#5a9fd0", "#aed2e8", "#f9f8f5", "#f8c9a8", "#ea8a5e", "#c8432f", "#7d1420"]},
  speed: {title: "Speed", unit: "m/s", signed: false, ramp: ["#fbfaf0", "#dcefc8", "#a3d8bb", "#62bbbb", "#3595b8", "#2a6aa6", "#263f85", "#191f52"]},
  pressure: {title: "Pressure", unit: "Pa", signed: true, ramp: ["#3d2470", "#6a52a3", "#9d90c8", "#cfcae5", "#f9f8f5", "#f8dca6", "#eeac4e", "#c9761a", "#85450c"]},
  tips: {title: "Height of the tips", unit: "m", signed: false, ramp: ["#10301f", "#1d5c38", "#3f8a46", "#7fb356", "#c3d87c", "#f7f7c8"]},
};
const NOT_A_NUMBER_COLOUR = 0xff00e6ff;
const SHADES = 512;

/** The ramp as pixels of an ImageData. */
function shadesOf(ramp) {
  const channel = (stop, shift) => (parseInt(ramp[stop].slice(1), 16) >> shift) & 0xff;
  const bytes = new Uint8ClampedArray(4 * SHADES).fill(255);
  for (let shade = 0; shade < SHADES; shade++) {
    const place = (shade / (SHADES - 1)) * (ramp.length - 1);
    const [below, above] = [Math.floor(place), Math.ceil(place)];
    [16, 8, 0].forEach((shift, c) => {
      bytes[4 * shade + c] = channel(below, shift) + (place - below) * (channel(above, shift) - channel(below, shift));
    });
  }
  return new Uint32Array(bytes.buffer);
}

/**
 * One range for all frames, so that colours can be compared: [low, high]. Thin boundary layers,
 * an impulsive start or a blow-up may exceed it, or they would leave the rest blank.
 */
function colourRange({name, picture}, frames) {
  const {signed} = FIELDS[name];
  const reach = ({centre, scale, low, high}) => Math.min(Math.max(-low, high), signed ? Math.abs(centre) + 3 * scale : centre + 2.5 * scale);
  const reaches = frames.map(frame => reach(frame.pictures[picture])).filter(one => one > 0).sort((a, b) => a - b);
  const typical = reaches[Math.floor((frames.at(-1).failed ? 0.4 : 0.75) * reaches.length)] ?? 1;
  const power = 10 ** Math.floor(Math.log10(typical));
  const high = power * best([1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10], round => -Math.abs(Math.log((round * power) / typical)));
  return [signed ? -high : 0, high];
}

/** The range of the tips' heights once the rods have bent, which is where the waves are. */
function tipRange(frames) {
  const later = frames.slice(frames.length >> 2).filter(frame => !frame.failed).map(frame => frame.pictures.tips);
  const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)] ?? 0;
  const [low, high] = [quantile(later.map(tips => tips.low), 0.2), quantile(later.map(tips => tips.high), 0.8)];
  const half = Math.max((high - low) / 2, 1e-3 * Math.abs(high), 1e-12);
  const unit = 10 ** Math.floor(Math.log10(half));
  return [unit * Math.floor(((low + high) / 2 - half) / unit), unit * Math.ceil(((low + high) / 2 + half) / unit)];
}

function colourLegend(title, {unit, ramp}, [low, high]) {
  const ends = make("div.ends", make("span", low !== 0 && "≤ ", figure(low)), make("span", withUnit(title, unit)), make("span", "≥ ", figure(high)));
  return [styled(make("div.ramp"), {background: `linear-gradient(90deg, ${ramp})`}), ends];
}

/** The same on a canvas, 32 pixels high. */
function drawColourLegend(ctx, title, {unit, ramp}, [low, high]) {
  const width = 340;
  ctx.fillStyle = ctx.createLinearGradient(0, 0, width, 0);
  ramp.forEach((colour, i) => ctx.fillStyle.addColorStop(i / (ramp.length - 1), colour));
  ctx.fillRect(0, 0, width, 8);
  ctx.fillStyle = "#626c7a";
  const labels = {left: `${low === 0 ? "" : "≤ "}${figure(low)}`, center: withUnit(title, unit), right: `≥ ${figure(high)}`};
  Object.entries(labels).forEach(([textAlign, text], i) => Object.assign(ctx, {textAlign}).fillText(text, (i * width) / 2, 20));
}
