// Saving what the page shows, as PNG and CSV.
"use strict";

const LINE_HEIGHT = 22;

const fileName = title => title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80) || "chart";

/** Text that a spreadsheet would take for a formula gets an apostrophe. */
const quoted = text => `"${text.replace(/^[=+@-](?![\d.]+$)/, "'$&").replaceAll('"', '""')}"`;
const csvText = rows => rows.map(row => `${row.join(",")}\n`).join("");

const asPng = canvas => new Promise(resolve => canvas.toBlob(resolve));

function save(title, ending, blob) {
  const download = `${fileName(title)}.${ending}`;
  const href = URL.createObjectURL(blob);
  Object.assign(make("a"), {href, download}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Of a figure whose picture() is a canvas, and whose csv() is text. */
function saveButtons({title, picture, csv}) {
  return [action("PNG", async () => save(title, "png", await asPng(picture()))), action("CSV", () => save(title, "csv", new Blob([csv()], {type: "text/csv"})))];
}

/** A row for each point, in SI. */
function linesAsCsv(title, x, y, lines) {
  const rows = lines.filter(line => !line.dashed).flatMap(line =>
    line.x.map((at, i) => [quoted(line.label || title), ...[at, line.y[i]].map(value => (value == null ? "" : Number(value.toPrecision(9))))]));
  const header = ["line", withUnit(x.label, x.unit) || "x", withUnit(y.label, y.unit) || "y"].map(quoted);
  return csvText([header, ...rows]);
}

function barsAsCsv(rows) {
  return csvText([["bar", "part", "value"], ...rows.flatMap(({label, parts}) => parts.map(({name, size}) => [quoted(label), quoted(name), size]))]);
}

/** A plot's canvas on white, under a title and so many pixels for drawLegend(ctx), which draws in the page's pixels. */
function titledPicture(title, source, legendHeight, drawLegend, ratio = uPlot.pxRatio) {
  const top = Math.round((LINE_HEIGHT + 6 + legendHeight) * ratio);
  const canvas = Object.assign(make("canvas"), {width: Math.max(source.width, 480 * ratio), height: source.height + top});
  const ctx = canvas.getContext("2d");
  Object.assign(ctx, {fillStyle: "#fff"}).fillRect(0, 0, canvas.width, canvas.height);
  ctx.drawImage(source, 0, top);
  ctx.scale(ratio, ratio);
  Object.assign(ctx, {font: `600 ${FONT.replace("12", 14)}`, fillStyle: "#1c2430", textBaseline: "middle"}).fillText(title, 4, LINE_HEIGHT / 2 + 2, canvas.width / ratio - 8);
  ctx.translate(4, LINE_HEIGHT + 4);
  ctx.font = FONT;
  drawLegend(ctx);
  return canvas;
}

/** Under the title come the keys of those lines that have a label. */
function keyedPicture(title, source, lines) {
  const ruler = Object.assign(make("canvas").getContext("2d"), {font: FONT});
  let [left, row] = [0, 0];
  const keys = lines.filter(line => line.label).map(line => {
    const width = ruler.measureText(line.label).width + 36;
    if (left > 0 && left + width > source.width / uPlot.pxRatio) [left, row] = [0, row + 1];
    return {...line, left: (left += width) - width, middle: (row + 0.5) * LINE_HEIGHT};
  });
  return titledPicture(title, source, keys.length ? (row + 1) * LINE_HEIGHT : 0, ctx => keys.forEach(key => {
    ctx.fillStyle = key.colour;
    ctx.fill(new Path2D(key.unjoined ? `M${key.left + 3.5} ${key.middle}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0` : `M${key.left} ${key.middle - 1.5}h14v3h-14z`));
    Object.assign(ctx, {fillStyle: "#626c7a"}).fillText(key.label, key.left + 20, key.middle);
  }));
}

/** The longest bar has this size. */
function barsPicture(title, rows, longest) {
  const [width, ratio] = [640, uPlot.pxRatio];
  const canvas = Object.assign(make("canvas"), {width: width * ratio, height: (rows.length + 0.5) * LINE_HEIGHT * ratio});
  const ctx = Object.assign(canvas.getContext("2d"), {font: FONT, textBaseline: "middle"});
  ctx.scale(ratio, ratio);
  const [labels, texts] = ["label", "text"].map(key => Math.min(width / 3, largest(rows.map(row => ctx.measureText(row[key]).width))));
  rows.forEach(({label, parts, text}, i) => {
    const middle = (i + 0.5) * LINE_HEIGHT;
    Object.assign(ctx, {fillStyle: "#1c2430"}).fillText(label, 4, middle, labels);
    ctx.fillText(text, width - texts - 4, middle, texts);
    let left = labels + 16;
    for (const {size, colour} of parts) {
      const length = ((width - labels - texts - 32) * size) / longest;
      Object.assign(ctx, {fillStyle: colour}).fillRect((left += length) - length, middle - 5, length, 10);
    }
  });
  return keyedPicture(title, canvas, rows[0].parts.length > 1 ? rows[0].parts.map(({name, colour}) => ({label: name, colour})) : []);
}
