// The page of a sweep.
"use strict";

const MOST_BARS = 40;

const resultUnit = ({column, figure: kind}) => (kind === "frequency" ? "Hz" : quantityOf(column)?.unit ?? "");
const resultTitle = ({name, owner, column, figure: kind}) => (column ? `${owner}: ${column}, ${kind}` : name);
const runLabel = run => run.entry.values.join(", ");
const isDone = run => run.entry.status === "done";

function runStatus(run) {
  const [grade, textContent] = run.entry.unstable ? ["bad", "done, step too long"] : ["warned", "done, with a warning"];
  return isDone(run) && run.warnings?.length ? Object.assign(statusMark(grade), {textContent}) : statusMark(run.entry.status);
}

/** Each error and warning once, with the runs that had it. Errors and unstable runs come first. */
function runNotices(runs) {
  const all = runs.flatMap((run, i) => [
    {text: run.entry.message, kind: run.entry.status, rank: 0, number: i + 1},
    ...(isDone(run) ? run.warnings ?? [] : []).map(text => ({text, kind: "warned", rank: run.entry.unstable ? 1 : 2, number: i + 1})),
  ]).filter(({text}) => text).sort((a, b) => a.rank - b.rank);
  return [...new Set(all.map(({text}) => text))].map(text => {
    const own = all.filter(one => one.text === text);
    return make(`p.notice.${own[0].kind}`, make("b", `Run${own.length > 1 ? "s" : ""} ${own.map(one => one.number).sort((a, b) => a - b).join(", ")}: `), text);
  });
}

function resultsTable({varied, results, runs, orders}) {
  const heading = result => (result.column ? [result.owner, make("br"), withUnit(`${result.column}, ${result.figure}`, resultUnit(result))] : result.name);
  const settings = run => varied.map((key, i) => `${key} = ${run.entry.values[i]}`).join(", ");
  const report = (run, text) => (run.summary ? link(runAddress([run.entry.folder], "sweep", `${text}: ${settings(run)}`), text) : text);
  const form = cell => (runs.some(run => run.entry.form) ? [cell] : []);
  const rows = runs.map((run, i) => [
    report(run, `Run ${i + 1}`), ...run.entry.values, runStatus(run),
    run.summary?.verdict ? statusMark(run.summary.verdict) : "–", ...form(run.entry.form || "–"),
    run.summary ? count(run.summary.steps) : "–", run.summary ? duration(Number(run.summary.seconds.total)) : "–",
    ...results.map((_, r) => figure(isDone(run) ? run.figures?.[r] : null, 7)),
  ]);
  const orderRows = orders.map(({of, fits}) => [
    `Runs ${of.runs.join(", ")}`, ...varied.map(key => (key === of.varied ? "observed order" : "")), "", "", ...form(""), "", "",
    ...results.map(({name}) => (fits[name] ? Number(fits[name].order).toFixed(2).replace("-", "−") : "–")),
  ].map(cell => make("span.quiet", cell)));
  return table(["", ...varied, "Status", "Verdict", ...form("Form"), "Steps", "Wall time", ...results.map(heading)], [...rows, ...orderRows], varied.length + 3 + form("").length);
}

function addHistories({results, runs}) {
  const drawn = runs.filter(run => run.histories?.length);
  const charts = results.map(({owner, column}, index) => {
    if (!column || results.findIndex(other => other.owner === owner && other.column === column) < index) return null;
    const lines = drawn.map((run, i) => {
      const {x, y} = unpackCurves(run.histories[index]);
      return {label: runLabel(run), x, y: y[column], colour: PALETTE[i]};
    });
    const {title, unit} = quantityOf(column) ?? {title: column, unit: ""};
    return chart(`${owner}: ${column}`, TIME, {label: title, unit, height: 280}, lines);
  });
  const done = runs.filter(isDone).length;
  if (drawn.length) addSection("histories", "Histories", make("div.grid", charts), drawn.length < done && note(`${drawn.length} of ${done} finished runs are drawn.`));
}

/** A curve for each choice of integrator, if that is varied together with something else. */
function addAccuracy({varied, results, runs}) {
  const method = varied.findIndex(key => key.endsWith("integrator"));
  const last = runs.at(-1);
  if (method < 0 || varied.length < 2 || !isDone(last)) return;
  const others = runs.slice(0, -1).filter(run => isDone(run) && run.work?.evaluations > 0).sort((a, b) => a.work.evaluations - b.work.evaluations);
  const names = [...new Set(runs.map(run => run.entry.values[method]))].slice(0, PALETTE.length);
  // A value like {name: newmark, steps: 2} goes by its name, unless another has that too.
  const nameOf = value => /^\{name: ([\w-]+)/.exec(value)?.[1] ?? value;
  const shortName = value => (names.filter(other => nameOf(other) === nameOf(value)).length > 1 ? value : nameOf(value));
  const charts = results.map((result, r) => {
    const error = run => Math.abs(toNumber(run.figures?.[r]) - toNumber(last.figures?.[r]));
    const lines = names.map((value, i) => {
      const own = others.filter(run => run.entry.values[method] === value && error(run) > 0);
      return {label: shortName(value), x: own.map(run => run.work.evaluations), y: own.map(error), colour: PALETTE[i], dots: true};
    }).filter(line => line.x.length > 0);
    return lines.length > 0 && chart(resultTitle(result), {label: "Evaluations", unit: "", log: true}, {label: "Error", unit: resultUnit(result), log: true, height: 300}, lines);
  }).filter(Boolean);
  if (charts.length) addSection("accuracy", "Accuracy against cost", make("div.grid", charts), note("Errors are counted from the last run."));
}

function addCost(runs) {
  const done = runs.filter(run => isDone(run) && run.summary);
  const some = done.slice(0, MOST_BARS);
  const phases = Object.entries(PHASES).filter(([phase]) => some.some(run => run.summary.seconds[phase] > 0));
  const time = run => ({
    label: runLabel(run), text: duration(Number(run.summary.seconds.total)),
    parts: phases.map(([phase, colour]) => ({name: `${phase} (s)`, size: Number(run.summary.seconds[phase]), colour})),
  });
  const work = run => ({label: runLabel(run), text: count(run.work.evaluations), parts: [{name: "evaluations", size: run.work.evaluations, colour: PHASES.structures}]});
  if (some.length === 0) return;
  addSection("cost", "Cost", make("div.grid",
    bars("Wall time", some.map(time), phases.map(([phase, colour]) => make("span.key", swatch(colour), phase))),
    some.some(run => run.work.evaluations > 0) && bars("Evaluations by the integrators", some.map(work))),
  note("The first run's time includes Java's warm-up.", done.length > some.length && ` The first ${some.length} runs are drawn.`));
}

function showSweep(data) {
  const {runs, varied} = data;
  const notices = runNotices(runs);
  if (data.warning) notices.unshift(make("p.notice", data.warning));
  addHeader(data.errorBars ? "converge" : "sweep", data.case, null, [`${runs.filter(isDone).length} of ${counted(runs.length, "run")} done`, `varying ${varied.join(" and ")}`], notices.slice(0, 10));
  if (data.errorBars) addErrorBars(data);
  addSection("table", data.errorBars ? "Runs" : "", resultsTable(data), note("Each run links to its own report. All figures are in sweep.csv.",
    runs.some(run => run.entry.unstable) && " No order is taken from a run whose Courant number passed the solver's limit."));
  addHistories(data);
  addConvergence(data);
  addAccuracy(data);
  addCost(runs);
}

showSweep(embedded("data")[0]);
