// A validation's figures on series of grids: their table, and log-log plots of their errors.
"use strict";

const GUIDES = {1: {label: "first order", colour: "#aab1bb"}, 2: {label: "second order", colour: "#1c2430"}};

const orderText = ({order}) => (order == null ? "no order" : `order ${Number(order).toFixed(2)}`);

/** A row for each grid, one for the limit, and one for each value that the figure is shown beside. */
function seriesRows(benchmark, series) {
  const {run, name, against, grids, limit, remark, beside} = series;
  const across = (cell, colSpan) => Object.assign(cell, {colSpan});
  const number = text => make("td.number", text);
  const title = withNote(run ? `${run}: ${name}` : capitalised(name), against === "limit" && "against its own limit");
  const doubts = [remark, limit.note].filter(Boolean).join("; ");
  const order = across(make("td.order", make("b", orderText(series)), doubts && `: ${doubts}`), 3);
  return [
    make("tr", across(make("th", title), 8)),
    grids.map(grid => make("tr", make("td", withNote(link(reportOf(benchmark, grid), grid.grid), grid.note)),
      [measure(Number(grid.size), series["size-unit"], 3), ...comparisonCells(grid), ...verdictCells(grid)].map(number))),
    grids.length > 1 && make("tr", make("td", "Limit"), ["", ...comparisonCells(limit)].map(number), order),
    beside.map(other => make("tr.quiet", across(make("td", `${other.note === "limit" ? "Limit" : other.note} beside ${other.source}`), 2),
      comparisonCells(other).map(number), across(make("td"), 3))),
  ];
}

function seriesTable(benchmark, all) {
  const header = ["Cell size", "Ours", "Reference", "Off by", "Tolerance", "", "Verdict"].map(text => make("th.number", text));
  return all.length > 0 && framed(make("table.series",
    make("thead", make("tr", make("th", "Grid"), header)), all.map(series => make("tbody", seriesRows(benchmark, series)))));
}

/** The size of the error on each grid that has one, from fine to coarse. */
function errorLine(series, colour) {
  const grids = series.grids.filter(grid => Math.abs(toNumber(grid.error)) > 0).toReversed();
  const y = grids.map(grid => Math.abs(grid.error) * (grid.relative ? 100 : 1));
  return {label: [series.run, orderText(series)].filter(Boolean).join(", "), x: grids.map(grid => Number(grid.size)), y, colour, dots: true};
}

/** Lines of first and second order, which start above the largest error on the coarsest grids. */
function guideLines(lines) {
  const sizes = lines.flatMap(line => line.x);
  const x = [smallest(sizes), largest(sizes)];
  const top = 1.5 * largest(lines.map(line => line.y.at(-1)));
  return [1, 2].map(order => ({label: GUIDES[order].label, x, y: x.map(size => top * (size / x[1]) ** order), colour: GUIDES[order].colour, dashed: true}));
}

/** Ticks at the sizes of one series, since three grids seldom span a power of ten. */
const sizeTicks = ({x}) => x.map(at => ({at, label: figure(at, 3)}));

/** One chart for each name of a figure, with a line for each run. Errors of different kinds are kept apart. */
function errorCharts(all) {
  const kinds = Map.groupBy(all, ({name, against, grids, "size-unit": unit}) => JSON.stringify([name, against, grids.at(-1).relative, unit]));
  return [...kinds.values()].flatMap(alike => {
    const lines = alike.map((series, i) => errorLine(series, PALETTE[i % PALETTE.length])).filter(line => line.x.length > 1);
    if (lines.length === 0) return [];
    const {name, against, grids, "size-unit": unit} = alike[0];
    const x = {label: unit ? "Cell size" : "Size", unit, log: true, ticks: sizeTicks(best(lines, line => line.x.length))};
    const y = {label: `|Error| against the ${against}`, unit: grids.at(-1).relative ? "%" : "", log: true, height: 300};
    return Object.assign(chart(`Error of ${name}`, x, y, [...lines, ...guideLines(lines)]), {className: "errors"});
  });
}

const errorChartsNote = () => note("Order and limit come from the values on the three finest grids alone. ",
  "So a line has the slope of its order only if the limit agrees with the reference; against its own limit, it has that slope by construction.");
