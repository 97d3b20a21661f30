// Saving what the page shows, as PNG and CSV.
"use strict";

const LINE_HEIGHT = 22;

function save(title, ending, blob) {
  const download = `${title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80) || "chart"}.${ending}`;
  const href = URL.createObjectURL(blob);
  Object.assign(make("a"), {href, download}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** A row for each point, in SI. A label that a spreadsheet would take for a formula gets an apostrophe. */
function linesAsCsv(title, x, y, lines) {
  const quoted = text => `"${text.replace(/^[=+@-](?![\d.]+$)/, "'$&").replaceAll('"', '""')}"`;
  const rows = lines.filter(line => !line.dashed).flatMap(line =>
    line.x.map((at, i) => [quoted(line.label || title), ...[at, line.y[i]].map(value => (value == null ? "" : Number(value.toPrecision(9))))]));
  const header = ["line", withUnit(x.label, x.unit) || "x", withUnit(y.label, y.unit) || "y"].map(quoted);
  return [header, ...rows].map(row => `${row.join(",")}\n`).join("");
}

function saveLines(title, x, y, lines) {
  save(title, "csv", new Blob([linesAsCsv(title, x, y, lines)], {type: "text/csv"}));
}

/** A plot's canvas on white, under a title and so many pixels for drawLegend(ctx), which draws in the page's pixels. */
function titledPicture(title, source, legendHeight, drawLegend) {
  const ratio = uPlot.pxRatio;
  const top = Math.round((LINE_HEIGHT + 6 + legendHeight) * ratio);
  const canvas = Object.assign(make("canvas"), {width: Math.max(source.width, 400 * ratio), height: source.height + top});
  const ctx = canvas.getContext("2d");
  Object.assign(ctx, {fillStyle: "#fff"}).fillRect(0, 0, canvas.width, canvas.height);
  ctx.drawImage(source, 0, top);
  ctx.scale(ratio, ratio);
  Object.assign(ctx, {font: `600 ${FONT.replace("12", 14)}`, fillStyle: "#1c2430", textBaseline: "middle"}).fillText(title, 4, LINE_HEIGHT / 2 + 2);
  ctx.translate(4, LINE_HEIGHT + 4);
  ctx.font = FONT;
  drawLegend(ctx);
  return canvas;
}

function chartPicture(title, plot, lines) {
  const ruler = Object.assign(make("canvas").getContext("2d"), {font: FONT});
  let [left, row] = [0, 0];
  const keys = lines.filter(line => line.label).map(line => {
    const width = ruler.measureText(line.label).width + 36;
    if (left > 0 && left + width > plot.width) [left, row] = [0, row + 1];
    return {...line, left: (left += width) - width, middle: (row + 0.5) * LINE_HEIGHT};
  });
  return titledPicture(title, plot.ctx.canvas, keys.length ? (row + 1) * LINE_HEIGHT : 0, ctx => keys.forEach(key => {
    ctx.fillStyle = key.colour;
    ctx.fill(new Path2D(key.unjoined ? `M${key.left + 3.5} ${key.middle}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0` : `M${key.left} ${key.middle - 1.5}h14v3h-14z`));
    Object.assign(ctx, {fillStyle: "#626c7a"}).fillText(key.label, key.left + 20, key.middle);
  }));
}

function saveChart(title, plot, lines) {
  chartPicture(title, plot, lines).toBlob(blob => save(title, "png", blob));
}
