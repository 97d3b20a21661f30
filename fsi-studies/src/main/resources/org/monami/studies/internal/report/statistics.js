// The profiles of statistics.csv, and the balance of forces.
"use strict";

/** A chart of those columns that are more than round-off beside the largest: [{label, y}]. */
function profileChart(title, across, quantity, columns) {
  const size = ({y}) => largest(y.map(Math.abs));
  const most = largest(columns.map(size));
  const lines = columns.map((column, i) => ({...column, x: across.values, colour: PALETTE[i]})).filter(line => size(line) > NEGLIGIBLE * most);
  return lines.length > 0 && chart(title, across, quantity, lines);
}

function profileCharts({axis, profiles: {x, y}}) {
  const across = {label: axis, unit: "m", values: x, anyStart: true};
  const named = (names, label = name => name) => names.map(name => ({label: label(name), y: y[name]}));
  const velocities = pair => [...pair].map(letter => "uvw"["xyz".indexOf(letter)]).join("");
  const stress = {label: "Stress/ρ", unit: "m²/s²"};
  const pair = best(Object.keys(y).filter(name => name.startsWith("total_")), name => largest(y[name].map(Math.abs))).slice(-2);
  const shear = [...named(["total", "viscous", "subgrid"].map(part => `${part}_${pair}`), name => name.slice(0, -3)),
    {label: `resolved, −${velocities(pair)}`, y: y[velocities(pair)].map(value => -value)}];
  return [
    profileChart("Mean velocity", across, {label: "Velocity", unit: "m/s"}, named(["u", "v", "w"])),
    profileChart("Reynolds stresses", across, stress, named(["uu", "vv", "ww", "uv", "uw", "vw"])),
    profileChart(`Shear stress ${pair}`, across, stress, shear),
    profileChart("Drag on the structures", across, {label: "Force/mass", unit: "m/s²"}, named(["drag_x", "drag_y", "drag_z"], name => name.at(-1))),
  ];
}

/** The forces along the driving one, and the canopy's height. */
function balanceCards(figures) {
  const driving = figures.driving_force.map(Number);
  const size = Math.hypot(...driving);
  const along = vector => vector.reduce((sum, value, i) => sum + (value * driving[i]) / size, 0);
  const percent = share => `${figure(100 * share, 3)} %`;
  const part = (title, key) => along(figures[key]) !== 0 && card(title, measure(along(figures[key]), "N"), `${percent(along(figures[key]) / size)} of the driving force`);
  return [
    figures.canopy_height != null && card("Mean canopy height", measure(Number(figures.canopy_height), "m"),
      figures.canopy_height_ratio != null && `${figure(figures.canopy_height_ratio, 3)} of that at the start`),
    size > 0 && [card("Driving force", measure(size, "N"), `${percent(figures.imbalance)} of it is unbalanced`),
      part("Drag on the structures", "drag"), part("Wall shear", "wall_shear")],
  ];
}

function addStatistics(statistics, figures) {
  if (!statistics || !figures) return;
  addSection("statistics", "Statistics", make("div.highlights", balanceCards(figures)),
    make("div.grid", profileCharts({...statistics, profiles: unpackCurves(statistics.profiles)})),
    note(`Means over the planes normal to ${statistics.axis} and over the time from ${figure(figures.from)} to ${figure(figures.to)} s, from ${counted(figures.samples, "sample")}. `,
      "The Reynolds stresses are the resolved ones, about these means."));
}
