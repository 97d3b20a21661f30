// The page of a validation.
"use strict";

const REFERENCE_COLOUR = "#1c2430";
const MARKS = {pass: "done", miss: "failed", shown: "shown"};

const verdictMark = verdict => Object.assign(statusMark(MARKS[verdict]), {textContent: verdict});
const numbers = values => values.map(value => (value == null ? null : Number(value)));

/** A dot on a bar that spans the tolerance. */
function gauge({used, verdict}) {
  if (used == null || verdict === "shown") return "";
  const place = 50 + 35 * Math.max(-1.4, Math.min(1.4, Number(used)));
  return make("div.gauge", styled(make(`span.${verdict}`), {left: `${place}%`}));
}

const reportOf = (benchmark, run) => runAddress([benchmark.folder, run.folder], "validation", [benchmark.name, run.name ?? run.folder].filter(Boolean).join(", "));
const withNote = (text, remark) => [text, remark && make("span.quiet", `, ${remark}`)];
const comparisonCells = one => [figure(one.ours, 5), figure(one.reference, 5), one["off-by"].replace(/^-$/, "–").replace(/^-/, "−")];
const verdictCells = one => [one.tolerance.replace(/^-$/, "–"), gauge(one), verdictMark(one.verdict)];
const benchmarkMark = ({verdict, judged}) => verdictMark(verdict === "pass" && judged === false ? "shown" : verdict);

function figuresTable(benchmark, runs) {
  const rows = runs.flatMap(run => run.figures.flatMap((one, i) => [
    [i === 0 && link(reportOf(benchmark, run), run.name || "Run"), withNote(one.name, one.note), ...comparisonCells(one), ...verdictCells(one)],
    ...(one.beside ?? []).map(other => ["", make("span.quiet", `beside ${other.source}`), ...comparisonCells(other), "", "", ""]),
  ]));
  return rows.length > 0 && table(["", "Figure", "Ours", "Reference", "Off by", "Tolerance", "", "Verdict"], rows, 2);
}

/** One chart for each name of a plot, with the curves of all runs, and their references as dots. */
function plotCharts({runs}) {
  const names = new Set(runs.flatMap(run => Object.keys(run.plots)));
  return [...names].map(name => {
    const having = runs.filter(run => Object.hasOwn(run.plots, name));
    const plots = having.map(run => run.plots[name]);
    const line = ({x, y}) => ({x: numbers(x), y: numbers(y)});
    const ours = having.map((run, i) => ({...line(plots[i].ours), label: run.name || "ours", colour: PALETTE[i % PALETTE.length]}));
    const given = plots.map(plot => JSON.stringify(plot.reference));
    const distinct = [...new Set(given.filter(Boolean))];
    // Several references go by the name and the colour of the first run that each belongs to.
    const references = distinct.map(points => {
      const {label, colour} = distinct.length > 1 ? ours[given.indexOf(points)] : {colour: REFERENCE_COLOUR};
      return {...line(JSON.parse(points)), label: label ? `reference for ${label}` : "reference", colour, dots: true, unjoined: true};
    });
    const [x, y] = plots[0].labels.map(label => ({label, unit: ""}));
    return chart(capitalised(name.replaceAll("-", " ")), {...x, log: plots[0].log, anyStart: true, sameScale: plots[0]["same-scale"]}, {...y, height: 280}, [...ours, ...references]);
  });
}

/** A figure that three runs or more have in common, from run to run. */
function runToRunCharts(runs) {
  const named = name => runs.flatMap(run => run.figures.filter(one => one.name === name).map(one => ({...one, run: run.name})));
  const names = new Set(runs.flatMap(run => run.figures.map(one => one.name)));
  return [...names].map(named).filter(series => series.length >= 3).map(series => {
    const ticks = series.map((one, i) => ({at: i + 1, label: one.run}));
    const line = key => ({x: ticks.map(tick => tick.at), y: numbers(series.map(one => one[key])), label: key});
    return chart(capitalised(series[0].name), {label: "", unit: "", ticks, anyStart: true}, {label: "", unit: "", height: 280},
      [{...line("ours"), colour: PALETTE[0]}, {...line("reference"), colour: REFERENCE_COLOUR, dots: true, unjoined: true}]);
  });
}

function addBenchmark(benchmark, index) {
  const failures = benchmark.runs.filter(run => run.message).map(run => make("p.notice.failed", run.name && make("b", `${run.name}: `), run.message));
  const changes = benchmark.set.length > 0 && note(`Run with ${benchmark.set.map(one => `--set ${one}`).join(" ")}`);
  const series = benchmark.series ?? []; // Release 0.1.0 wrote none.
  const onGrids = new Set(series.flatMap(one => one.grids.map(grid => grid.folder)));
  const single = benchmark.runs.filter(run => !onGrids.has(run.folder));
  const errors = errorCharts(series);
  addSection(`benchmark-${index}`, `${benchmark.name}: ${benchmark.title}`, figuresTable(benchmark, single), seriesTable(benchmark, series), failures,
    note(`Source: ${benchmark.source}`), changes, make("div.grid", errors, plotCharts(benchmark), runToRunCharts(single)), errors.length > 0 && errorChartsNote());
}

function showValidation({benchmarks}) {
  const passed = benchmarks.filter(one => one.verdict === "pass").length;
  const missing = [...new Set(benchmarks.flatMap(one => one.planned ?? []))].filter(name => !benchmarks.some(one => one.name === name));
  const notices = missing.length ? [make("p.notice", `The validation has not finished: ${missing.join(", ")} ${missing.length > 1 ? "have" : "has"} no result.`)] : [];
  addHeader("validation", `${passed} of ${counted(benchmarks.length + missing.length, "benchmark")} passed`, null, [], notices);
  const rows = benchmarks.map((one, i) => [link(`#benchmark-${i}`, one.name), benchmarkMark(one), one.title]);
  if (benchmarks.length > 1) addSection("overview", "", make("div.prose", table(["Benchmark", "Verdict", "Case"], rows)));
  benchmarks.forEach(addBenchmark);
}

showValidation(embedded("data")[0]);
