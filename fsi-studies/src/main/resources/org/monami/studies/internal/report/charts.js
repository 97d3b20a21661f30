// Line charts, drawn by uPlot.
"use strict";

const FONT = '12px Inter, system-ui, "Segoe UI", sans-serif';
const AXIS_WIDTH = 44;
const AXIS_HEIGHT = 26;
const LABEL_SIZE = 20;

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

/** Ticks at powers of ten, and at twice and five times those where there is room. */
function logAxis(key, label, unit) {
  const splits = (plot, axis, low, high) => {
    const decades = Math.log10(high / low);
    const ticks = [];
    for (let exponent = Math.floor(Math.log10(low)); 10 ** exponent <= 1.001 * high; exponent++) {
      if (exponent % Math.ceil(decades / 6) === 0) ticks.push(...(decades < 1.7 ? [1, 2, 5] : [1]).map(m => m * 10 ** exponent));
    }
    return ticks.filter(tick => tick >= 0.999 * low && tick <= 1.001 * high);
  };
  const values = (plot, ticks) => {
    const plain = ticks.every(tick => tick > 0.9e-3 && tick < 1.1e4);
    return ticks.map(tick => {
      const [mantissa, exponent] = tick.toExponential(0).split("e").map(Number);
      return plain ? figure(tick) : (mantissa === 1 ? "" : `${mantissa}×`) + powerOfTen(exponent);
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

/**
 * A figure with a chart. An axis is {label, unit, log}, and x may have ticks: [{at, label}].
 * A line is {label, x, y, colour, dots, unjoined, dashed}. Dragging zooms, and a double click goes back.
 */
function chart(title, x, y, lines) {
  const holder = make("div.plot");
  const readout = make("div.readout");
  let plot;
  const keys = lines.map((line, i) => {
    const key = make("button.key", swatch(line.colour), line.label);
    key.addEventListener("click", () => {
      plot.setSeries(i + 1, {show: !plot.series[i + 1].show});
      key.setAttribute("aria-pressed", plot.series[i + 1].show);
    });
    return line.label && key;
  });
  onWidth(holder, width => {
    const size = {width, height: y.height ?? 230};
    if (plot) return plot.setSize(size);
    const drawn = line => (y.log ? line.y.map(value => (value > 0 ? value : null)) : line.y);
    plot = new uPlot({...size, ...chartOptions(x, y, lines, readout)}, uPlot.join(lines.map(line => [line.x, drawn(line)])), holder);
    holder.append(readout);
    if (x === TIME) followFilm(plot);
  });
  return make("figure", make("figcaption", make("h3", title), keys), holder);
}

const TIME = {label: "Time", unit: "s"};

function chartOptions(x, y, lines, readout) {
  const axis = (key, {label, unit, log}) => (log ? logAxis : linearAxis)(key, label, unit);
  const ownTicks = x.ticks && {splits: () => x.ticks.map(tick => tick.at), values: () => x.ticks.map(tick => tick.label)};
  const series = line => ({
    stroke: line.colour, width: line.unjoined ? 0 : line.dashed ? 1 : 1.5, dash: line.dashed ? [5, 4] : [], spanGaps: true,
    points: {show: Boolean(line.dots) || line.x.length < 12 && !line.dashed, size: line.dots ? 7 : 4, fill: line.colour},
  });
  const showValues = ({cursor: {idx}, data}) => {
    const values = lines.flatMap((line, i) => (data[i + 1][idx] == null || line.dashed ? [] : `${line.label ?? ""} ${measure(data[i + 1][idx], y.unit)}`));
    readout.textContent = values.length ? [x.ticks ? [] : measure(data[0][idx], x.unit), values].flat().join("\n") : "";
  };
  return {
    padding: [10, 14, 0, 0],
    legend: {show: false},
    cursor: {y: false, points: {size: 5}},
    scales: {
      x: x.log ? {time: false, distr: 3, range: logRange(Infinity, x.ticks ? 1.25 : 1)} : {time: false, range: x.anyStart ? withMargins : fromZero},
      y: y.log ? {distr: 3, range: logRange(y.decades ?? 20, 2)} : x.anyStart ? {} : {range: rangeAfterStart},
    },
    axes: [{...axis("x", x), ...ownTicks}, axis("y", y)],
    series: [{}, ...lines.map(series)],
    hooks: {draw: [drawAxisTitles], setCursor: [showValues]},
  };
}

/** A thin line marks the time of the animation's frame. */
function followFilm(plot) {
  const line = Object.assign(make("div.now"), {hidden: true});
  plot.over.append(line);
  const move = ({detail: time}) => {
    if (!line.isConnected) return document.removeEventListener("frame", move);
    line.hidden = !(time > plot.scales.x.min && time < plot.scales.x.max);
    line.style.left = `${plot.valToPos(time, "x")}px`;
  };
  document.addEventListener("frame", move);
}
