// Line charts, drawn by uPlot.
"use strict";

const FONT = '12px Inter, system-ui, "Segoe UI", sans-serif';
const AXIS_WIDTH = 44;
const AXIS_HEIGHT = 26;
const LABEL_SIZE = 20;
const PADDING = [10, 14, 0, 0];

/** Calls draw with the element's width, whenever that changes. */
function onWidth(element, draw) {
  let width = 0;
  new ResizeObserver(([entry]) => {
    const now = Math.floor(entry.contentRect.width);
    if (now > 0 && now !== width) requestAnimationFrame(() => draw(width = now));
  }).observe(element);
}

/** An axis whose ticks are in a unit that suits its present range. */
function linearAxis(key, label, unit) {
  const shown = plot => scaledUnit(unit, Math.max(Math.abs(plot.scales[key].min), Math.abs(plot.scales[key].max)));
  return {...plainAxis(key), title: plot => withUnit(label, shown(plot).name),
    values: (plot, ticks) => ticks.map(tick => figure(tick / shown(plot).factor, 9))};
}

/** Two to five round numbers in a range. */
function evenTicks(low, high) {
  const power = 10 ** Math.floor(Math.log10((high - low) / 2));
  const step = power * [5, 2, 1].find(factor => factor * power <= (high - low) / 2);
  const first = Math.ceil(low / step);
  return Array.from({length: Math.floor(high / step) - first + 1}, (_, i) => (first + i) * step);
}

/** Ticks at powers of ten, and at twice and five times those where there is room. */
function logAxis(key, label, unit) {
  const splits = (plot, axis, low, high) => {
    const decades = Math.log10(high / low);
    const ticks = [];
    for (let exponent = Math.floor(Math.log10(low)); 10 ** exponent <= 1.001 * high; exponent++) {
      if (exponent % Math.ceil(decades / 6) === 0) ticks.push(...(decades < 1.7 ? [1, 2, 5] : [1]).map(m => m * 10 ** exponent));
    }
    const shown = ticks.filter(tick => tick >= 0.999 * low && tick <= 1.001 * high);
    return shown.length > 1 ? shown : evenTicks(low, high);
  };
  const values = (plot, ticks) => {
    const plain = ticks.every(tick => tick > 0.9e-3 && tick < 1.1e4) || ticks.at(-1) < 1.99 * ticks[0] || ticks.some(tick => Number(tick.toExponential(0)) !== Number(tick.toExponential(8)));
    return ticks.map(tick => {
      const [mantissa, exponent] = tick.toExponential(0).split("e").map(Number);
      return plain ? figure(tick, 9) : (mantissa === 1 ? "" : `${mantissa}×`) + powerOfTen(exponent);
    });
  };
  return {...plainAxis(key), title: () => withUnit(label, unit), splits, values, filter: (plot, ticks) => ticks};
}

function plainAxis(key) {
  const fitted = (plot, labels) => Math.max(AXIS_WIDTH, 14 + 7 * largest((labels ?? []).map(text => text.length)));
  return {
    font: FONT, stroke: "#626c7a", label: "", labelSize: LABEL_SIZE, gap: 3,
    size: key === "x" ? AXIS_HEIGHT : fitted, space: key === "x" ? 64 : 34,
    grid: {stroke: "#edeff2", width: 1}, ticks: {stroke: "#c9ced6", width: 1, size: 4},
  };
}

/** uPlot's own axis labels are fixed, but our units follow the zoom. */
function drawAxisTitles(plot) {
  const {ctx, bbox} = plot;
  const ratio = uPlot.pxRatio;
  ctx.save();
  Object.assign(ctx, {font: FONT.replace("12", 12 * ratio), fillStyle: "#626c7a", textAlign: "center", textBaseline: "middle"});
  ctx.fillText(plot.axes[0].title(plot), bbox.left + bbox.width / 2, bbox.top + bbox.height + (AXIS_HEIGHT + 9) * ratio);
  ctx.rotate(-Math.PI / 2);
  ctx.fillText(plot.axes[1].title(plot), -bbox.top - bbox.height / 2, 8 * ratio);
  ctx.restore();
}

/** An impulsive start must not flatten all that follows: its peak may leave the chart. */
function rangeAfterStart(plot, low, high) {
  if (low == null) return [0, 1];
  const [x, ...lines] = plot.data;
  const [min, max] = plot.series[0].idxs.map(index => x[index]);
  const start = x.at(-1) * 0.02;
  const later = lines.filter((_, i) => plot.series[i + 1].show).flatMap(line => line.filter((v, i) => v != null && x[i] >= Math.max(min, start) && x[i] <= max));
  const [least, most] = later.length && max > 5 * start ? [smallest(later), largest(later)] : [low, high];
  const room = 0.75 * (most - least) || Infinity;
  const [from, to] = [Math.max(low, least - room), Math.min(high, most + room)];
  const margin = Math.max(0.06 * (to - from), 1e-6 * Math.abs(to), to === from ? 0.1 * Math.abs(to) || 1 : 0);
  return [from >= 0 && from < margin ? 0 : from - margin, to + margin];
}

/** The first row comes after a step, but time starts at zero. */
const fromZero = (plot, low, high) => [low > plot.data[0][0] ? low : 0, high];
const withMargins = (plot, low, high) => [low - 0.04 * (high - low), high + 0.04 * (high - low)];

function logRange(decades, margin) {
  return (plot, low, high) => (high > 0 ? [Math.max(low, high / 10 ** decades) / margin, high * margin] : [0.1, 10]);
}

/** Ranges around all lines, in which a unit is as long on both axes. */
function sameScales(lines) {
  const ends = key => [smallest, largest].map(end => end(lines.flatMap(line => line[key].filter(value => value != null))));
  const [x, y] = [ends("x"), ends("y")];
  const range = (own, axis) => plot => {
    const pixels = [plot.width - AXIS_WIDTH - LABEL_SIZE - PADDING[1], plot.height - AXIS_HEIGHT - LABEL_SIZE - PADDING[0]];
    const half = 0.54 * pixels[axis] * (Math.max((x[1] - x[0]) / pixels[0], (y[1] - y[0]) / pixels[1]) || 1);
    return [(own[0] + own[1]) / 2 - half, (own[0] + own[1]) / 2 + half];
  };
  return {x: {time: false, range: range(x, 0)}, y: {range: range(y, 1)}};
}

/** A triangle on the border, with the value, where a line leaves the chart. */
function markClippedPeaks(plot, unit) {
  const {ctx, bbox, data: [x, ...lines], scales} = plot;
  const ratio = uPlot.pxRatio;
  const points = lines.filter((_, n) => plot.series[n + 1].show)
    .flatMap(line => line.flatMap((y, i) => (y != null && x[i] >= scales.x.min && x[i] <= scales.x.max && (y > scales.y.max || y < scales.y.min) ? [[x[i], y]] : [])));
  for (const [sign, limit, edge] of [[1, scales.y.max, bbox.top], [-1, scales.y.min, bbox.top + bbox.height]]) {
    const peak = best(points, ([, y]) => sign * y);
    if (!peak || sign * (peak[1] - limit) <= 0) continue;
    const at = plot.valToPos(peak[0], "x", true);
    const side = at < bbox.left + bbox.width / 2 ? 1 : -1;
    ctx.save();
    Object.assign(ctx, {font: FONT.replace("12", 12 * ratio), fillStyle: "#1c2430", textAlign: side > 0 ? "left" : "right", textBaseline: "middle"});
    ctx.fill(new Path2D(`M${at} ${edge}l${4 * ratio} ${7 * sign * ratio}h${-8 * ratio}z`));
    ctx.fillText(`reaches ${measure(peak[1], unit, 3)}`, at + 8 * side * ratio, edge + 8 * sign * ratio);
    ctx.restore();
  }
}

/** A line's value at x, between its samples if it joins them. */
function valueAt({x, y, dots, dashed}, at) {
  // The page holds times in single precision, so equal ones may differ in the seventh digit.
  const exact = x.findIndex(own => Math.abs(own - at) <= 2e-7 * Math.abs(dots ? at : x.at(-1) - x[0]));
  if (dashed || exact >= 0 || dots) return dashed ? null : y[exact];
  const after = x.findIndex((next, i) => i > 0 && (x[i - 1] - at) * (next - at) < 0);
  if (after < 0 || y[after - 1] == null || y[after] == null) return null;
  return y[after - 1] + ((y[after] - y[after - 1]) * (at - x[after - 1])) / (x[after] - x[after - 1]);
}

/** All lines' values at x, with as many digits as tell them apart, up to the seven that the page holds. */
function readoutParts(x, y, lines, at) {
  const found = lines.map(line => ({line, value: valueAt(line, at)})).filter(({value}) => value != null);
  const distinct = digits => new Set(found.map(({value}) => value.toPrecision(digits))).size;
  const digits = [4, 5, 6, 7].find(some => distinct(some) === distinct(7));
  const place = x.ticks?.find(tick => tick.at === at)?.label ?? measure(at, x.unit);
  return [make("span", place), ...found.map(({line, value}) => make("span", swatch(line.colour), line.label && `${line.label}: `, measure(value, y.unit, digits)))];
}

/**
 * A figure with a chart. An axis is {label, unit, log}, and x may have ticks: [{at, label}], or
 * sameScale as y. A line is {label, x, y, colour, dots, unjoined, dashed}.
 */
function chart(title, x, y, lines) {
  const holder = Object.assign(make("div.plot"), {tabIndex: 0, role: "group",
    ariaLabel: `${title}: ${withUnit(y.label, y.unit)} against ${withUnit(x.label, x.unit)}. The arrow keys read values, plus and minus zoom, and Escape goes back.`});
  const readout = Object.assign(make("div.readout"), {ariaLive: "polite"});
  let plot;
  const keys = lines.map((line, i) => {
    const key = Object.assign(make("button.key", swatch(line.colour, line.unjoined), line.label), {ariaPressed: true});
    key.addEventListener("click", () => {
      plot.setSeries(i + 1, {show: !plot.series[i + 1].show});
      key.ariaPressed = plot.series[i + 1].show;
    });
    return line.label && key;
  });
  const shownLines = () => lines.filter((_, i) => plot.series[i + 1].show);
  const reset = Object.assign(action("Reset zoom", () => showAll(plot)), {hidden: true});
  const saved = {title, picture: () => keyedPicture(title, plot.ctx.canvas, shownLines()), csv: () => linesAsCsv(title, x, y, lines)};
  onWidth(holder, width => {
    const size = {width, height: y.height ?? 230};
    if (plot) return plot.batch(() => [plot.setSize(size), x.sameScale && showAll(plot)]);
    const drawn = line => (y.log ? line.y.map(value => (value > 0 ? value : null)) : line.y);
    const options = chartOptions(x, y, lines);
    options.hooks.setCursor = [({cursor: {idx}, data}) => readout.replaceChildren(...(idx == null ? [] : readoutParts(x, y, shownLines(), data[0][idx])))];
    options.hooks.setScale = [({data: [all], scales}) => (reset.hidden = !(scales.x.min > all[0] || scales.x.max < all.at(-1)))];
    plot = holder.plot = new uPlot({...size, ...options}, uPlot.join(lines.map(line => [line.x, drawn(line)])), holder);
    listenToKeysAndTouch(holder, plot);
    if (x === TIME) followFilm(plot);
  });
  const below = make("div.below", readout, make("span.tools", reset, saveButtons(saved)));
  return Object.assign(make("figure", make("figcaption", make("h3", title), keys), holder, below), {saved});
}

const TIME = {label: "Time", unit: "s"};

function chartOptions(x, y, lines) {
  const axis = (key, {label, unit, log}) => (log ? logAxis : linearAxis)(key, label, unit);
  const ownTicks = x.ticks && {splits: () => x.ticks.map(tick => tick.at), values: () => x.ticks.map(tick => tick.label)};
  const series = line => ({
    stroke: line.colour, width: line.unjoined ? 0 : line.dashed ? 1 : 1.5, dash: line.dashed ? [5, 4] : [], spanGaps: true,
    points: {show: Boolean(line.dots) || line.x.length < 12 && !line.dashed, size: line.dots ? 7 : 4, fill: line.colour},
  });
  return {
    padding: PADDING,
    legend: {show: false},
    cursor: {y: false, points: {size: 5}},
    scales: x.sameScale ? sameScales(lines) : {
      x: x.log ? {time: false, distr: 3, range: logRange(Infinity, x.ticks ? 1.25 : 1)} : {time: false, range: x.anyStart ? withMargins : fromZero},
      y: y.log ? {distr: 3, range: logRange(y.decades ?? 20, 2)} : x.anyStart ? {} : {range: rangeAfterStart},
    },
    axes: [{...axis("x", x), ...ownTicks}, {...axis("y", y), ...(x.sameScale && {size: AXIS_WIDTH})}],
    series: [{}, ...lines.map(series)],
    hooks: {draw: [drawAxisTitles, plot => !y.log && markClippedPeaks(plot, y.unit)]},
  };
}

/** That of the animation's frame, in s. */
let filmTime = NaN;
document.addEventListener("frame", ({detail}) => (filmTime = detail));

/** A thin line marks it. */
function followFilm(plot) {
  const line = Object.assign(make("div.now"), {hidden: true});
  plot.over.append(line);
  const move = () => {
    if (!line.isConnected) return document.removeEventListener("frame", move);
    line.hidden = !(filmTime > plot.scales.x.min && filmTime < plot.scales.x.max);
    line.style.left = `${plot.valToPos(filmTime, "x")}px`;
  };
  document.addEventListener("frame", move);
  plot.hooks.draw.push(move);
}
