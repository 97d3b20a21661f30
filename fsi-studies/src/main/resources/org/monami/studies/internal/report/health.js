// Whether the run can be trusted, and what it cost.
"use strict";

function healthCharts(fluid, structures) {
  const {x, y} = fluid.histories;
  const single = (title, column, axis) => largest(y[column] ?? []) > 0 && chart(title, TIME, {height: 180, ...axis}, [{x, y: y[column], colour: PALETTE[0]}]);
  const slips = structures
    .map(({name, histories}, i) => ({label: name, x: histories.x, y: histories.y.slip ?? [], colour: PALETTE[i]}))
    .filter(line => largest(line.y) > 0);
  const steps = y.dt ?? [];
  return [
    single("Courant number", "cfl", {label: "CFL", unit: ""}),
    single("Largest divergence", "divergence", {label: "|∇·u|", unit: "1/s", log: true}),
    slips.length > 0 && chart("Slip at the markers", TIME, {label: "R.m.s. slip", unit: "m/s", height: 180}, slips.slice(0, 4)),
    largest(steps) > 1.001 * smallest(steps) && single("Time step", "dt", {label: "Step", unit: "s"}),
  ];
}

function timeByPhase({seconds, ns_per_cell_step: speed, threads, ranks, steps}) {
  const row = ([phase, colour]) => ({
    label: capitalised(phase), parts: [{name: "seconds", size: Number(seconds[phase]), colour}],
    text: `${duration(Number(seconds[phase]))}, ${Math.round((100 * seconds[phase]) / seconds.total)} %`,
  });
  if (Number(steps) === 0) return null;
  const block = bars("Wall time by phase", Object.entries(PHASES).filter(([phase]) => seconds[phase] > 0).map(row));
  block.append(note(speed > 0 ? `The median step took ${figure(speed, 3)} ns a cell, on ` : "On ", ranks > 1 && `${count(ranks)} ranks of `, counted(threads, "thread"), "."));
  return block;
}

function workTable(structures, total, work) {
  const kinds = Object.keys(work);
  const row = (name, integrator, facts) => [name, integrator, ...kinds.map(kind => count(facts[kind]))];
  const rows = structures.filter(({facts}) => facts.evaluations > 0).map(({name, facts}) => row(name, facts.integrator, facts));
  if (total > structures.length) rows.push(row(`All ${count(total)}`, "", work));
  return rows.length > 0 && [make("h3", "Work of the integrators"), table(["Structure", "Integrator", ...kinds.map(capitalised)], rows, 2)];
}

function addHealth({summary, counts, work}, fluid, structures) {
  addSection("health", "Health and cost", make("div.grid", healthCharts(fluid, structures), timeByPhase(summary)), workTable(structures, counts.structures, work));
}
