// Whether the grid, the step and the box suit the run.
"use strict";

const percent = share => `${figure(100 * share, 2)} %`;
const CHECKS = {
  "slip": {title: "Slip over the speed past it", text: percent, good: "up to"},
  "cells-across": {title: "Cells across it", good: "from"},
  "boundary-layer": {title: "Cells across its boundary layer", good: "from"},
  "plate-edges": {title: "Reynolds number of a cell at its edges", good: "up to"},
  "cell-reynolds": {title: "Reynolds number of a cell", good: "up to"},
  "blockage": {title: "Blockage", text: percent, good: "up to"},
  "open-side": {title: "Gap to an open side, in its widths", good: "from"},
};

function checkRow({check, structure, value, limit, grade}) {
  const {title, good, text = number => figure(number, 3)} = CHECKS[check] ?? {title: check, good: ""};
  return [structure || make("span.quiet", "flow"), title, value == null ? "infinite" : text(value), `${good} ${text(limit)}`, statusMark(grade)];
}

/** A finding takes the place of the warning that foretold it, which differs only in its figures. */
function verdictNotices(checks, warnings) {
  const wording = text => text.replace(/^bad: |[\d.e-]/g, "");
  const alarms = checks.filter(({grade}) => grade !== "good");
  const found = new Set(alarms.map(({message}) => wording(message)));
  return [
    ...alarms.map(({grade, message}) => make(`p.notice.${grade}`, make("b", `${capitalised(grade)}: `), message)),
    ...warnings.filter(warning => !found.has(wording(warning))).map(warning => make("p.notice", make("b", "Warning: "), warning)),
  ];
}

function addVerdict({checks, counts}) {
  if (checks.length === 0) return;
  addSection("verdict", "Verdict", table(["", "Check", "Found", "Good", ""], checks.map(checkRow), 2),
    note("Means over the run, in which its later part counts most. For an error bar, use monami converge.",
      counts.checks > checks.length && ` All ${count(counts.checks)} checks are in summary.json.`));
}
