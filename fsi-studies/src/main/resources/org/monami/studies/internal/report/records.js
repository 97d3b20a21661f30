// The histories, spectra and settled figures of structures, joints and probes.
"use strict";

/** Below this share of its vector, a component is taken for round-off. */
const NEGLIGIBLE = 1e-7;

const RECORDED_POINTS = new Map([["rigid", "its centre of mass"], ["cosserat-rod", "its tip"]]);

/** One CSV file, with the curves unpacked. A structure `travels` along some axes, and `motion` is the column that tells most of how it moves. */
function unpackRecord({facts, figures, histories, spectra, quantities, ...rest}) {
  return {...rest, facts, figures: {...facts, ...figures}, histories: unpackCurves(histories), spectra: unpackCurves(spectra),
    quantities: quantities && unpackRecord(quantities)};
}

/** A column as it is drawn: a position from its start or, in results of release 0.1.0, from its first row. */
function drawnColumn({facts, histories}, column) {
  const values = histories.y[column] ?? [];
  const axis = QUANTITIES.position.columns.indexOf(column);
  if (axis < 0) return values;
  // A mean over copies has round-off, which is no motion.
  const start = Number(facts.start?.[axis] ?? values[0]);
  const origin = Math.abs(start - values[0]) > 1e-12 * Math.abs(start) ? start : values[0];
  return values.map(value => value - origin);
}

/** Those that are more than round-off. In 2D a moment has no other component to compare with, so the force on a lever of one cell serves. */
function activeColumns(record, quantity) {
  const sizesOf = ({columns}) => columns.map(column => largest(drawnColumn(record, column).map(Math.abs)));
  const sizes = sizesOf(quantity);
  const lever = quantity === QUANTITIES.moment ? record.cell * largest(sizesOf(QUANTITIES.force)) || 0 : 0;
  return quantity.columns.filter((_, i) => sizes[i] > NEGLIGIBLE * largest([lever, ...sizes]));
}

function componentLines(quantity, columns, x, valuesOf) {
  return columns.map(column => ({
    label: quantity.columns.length > 1 ? column : undefined, x, y: valuesOf(column), colour: PALETTE[quantity.columns.indexOf(column)],
  }));
}

const drawnTitle = quantity => (quantity === QUANTITIES.position ? "Displacement" : quantity.title);

function historyChart(record, quantity, title = drawnTitle(quantity)) {
  const lines = componentLines(quantity, activeColumns(record, quantity), record.histories.x, column => drawnColumn(record, column));
  return lines.length > 0 && chart(title, TIME, {label: drawnTitle(quantity), unit: quantity.unit}, lines);
}

function spectrumChart(record, quantity) {
  const {x, y} = record.spectra;
  const stirs = column => y[column] && largest(y[column]) > NEGLIGIBLE * largest(drawnColumn(record, column).map(Math.abs));
  const lines = componentLines(quantity, activeColumns(record, quantity).filter(stirs), x, column => y[column]);
  const amplitude = {label: "Amplitude", unit: quantity.unit, log: true, decades: 5};
  return x.length > 1 && lines.length > 0 && chart(`Spectrum of the ${drawnTitle(quantity).toLowerCase()}`, {label: "Frequency", unit: "Hz", log: true}, amplitude, lines);
}

/** Those of a structure's second file: the common ones that change, and all of its model's own. */
function furtherQuantities({facts, quantities}) {
  if (!quantities) return [];
  const {angle, orientation, contact, powers, energies} = QUANTITIES;
  const common = [angle, orientation, contact, powers, energies];
  const changes = ({columns}) => columns.some(column => quantities.histories.y[column]?.some((value, _, all) => value !== all[0]));
  const own = Object.entries(facts.units).filter(([column]) => !common.some(({columns}) => columns.includes(column)));
  return [...common.filter(changes), ...own.map(([column, unit]) => ({title: column, unit: unit.replaceAll("*", "·"), columns: [column]}))];
}

function figureRows(record, quantities) {
  return quantities.flatMap(quantity => activeColumns(record, quantity).filter(column => record.figures[column]).map(column => {
    const {final, mean, amplitude, frequency, settled, from, cycles} = record.figures[column];
    const cyclic = frequency > 0;
    const values = [final, mean, cyclic ? amplitude : null].map(value => figure(value));
    return [[`${quantity.title} `, make("span.quiet", withUnit(column, quantity.unit))], ...values, figure(cyclic ? frequency : null),
      `${figure(from, 3)} s${cyclic ? `, ${counted(cycles, "cycle")}` : ""}`, settled ? "yes" : make("span.quiet", "not yet")];
  }));
}

function figuresTable(rows) {
  return rows.length > 0 && table(["", "Last", "Mean", "Amplitude", "Frequency (Hz)", "Measured from", "Settled"], rows, 1);
}

const moves = record => activeColumns(record, QUANTITIES.position).length > 0;

/** A section that shows one of several records at a time. */
function addRecords(id, title, records, total, {first, others, describe}) {
  if (records.length === 0) return;
  const panel = make("div");
  const show = record => panel.replaceChildren(make("div",
    describe(record),
    make("div.grid", first.map(quantity => historyChart(record, quantity)), first.map(quantity => spectrumChart(record, quantity)), others.map(quantity => historyChart(record, quantity)),
      furtherQuantities(record).map(quantity => historyChart(record.quantities, quantity))),
    figuresTable([...figureRows(record, [...first, ...others]), ...figureRows(record.quantities, furtherQuantities(record))])));
  const tabs = choice(records.map(record => record.name), i => show(records[i]), Math.max(0, records.findIndex(moves)));
  addSection(id, records.length === 1 ? `${title}: ${records[0].name}` : `${title}s`, tabs, panel,
    note(total > records.length && `${records.length} of ${count(total)} are shown; all are in the CSV files. `,
      "Spectra are of the second half of the run. Components that stay at zero are left out. Drag across a chart to zoom in; with the keyboard, use the arrows, + and −."));
}

function addStructures(structures, total) {
  const {position, force, velocity, moment, spin} = QUANTITIES;
  const describe = ({facts}) => note(
    [`Model ${facts.model}`, `integrator ${facts.integrator}`, facts.kernel && `kernel ${facts.kernel}`].filter(Boolean).join(", "),
    `. Motion is that of ${RECORDED_POINTS.get(facts.model) ?? "the point that its model records"}; displacement counts from ${facts.start ? "the start" : "the first row"}.`,
    facts.copies && ` All figures are means over its ${count(facts.copies)} copies.`,
    facts.retired && (facts.copies ? " Some have left the domain." : " It has left the domain."));
  addRecords("structures", "Structure", structures, total, {first: [position, force], others: [velocity, moment, spin], describe});
}

function addJoints(joints, total) {
  const {angle, power} = QUANTITIES;
  const force = {...QUANTITIES.force, title: "Force"};
  const moment = {...QUANTITIES.moment, title: "Moment"};
  const describe = () => note("The force and the moment are those of the first part on the second. A slider's angle is its travel, in m.");
  addRecords("joints", "Joint", joints, total, {first: [angle, force], others: [moment, power], describe});
}

function addGroups(groups, total) {
  const {force, contact, powers, energies} = QUANTITIES;
  const describe = () => note("Sums over the group's structures. The powers include the drives and dampers of the joints between them.");
  addRecords("groups", "Group", groups, total, {first: [force], others: [powers, energies, contact], describe});
}

function addProbes(probes, total) {
  addRecords("probes", "Probe", probes, total, {first: [QUANTITIES.flow, QUANTITIES.pressure], others: [], describe: () => null});
}
