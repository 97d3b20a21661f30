// The few figures that characterise a run.
"use strict";

/** An oscillation below this share of its quantity does not characterise the run. */
const RIPPLE = 0.005;

/** The component of a quantity that has the most of some figure, among those that pass the test. */
function leadingColumn(record, quantity, key, test = () => true) {
  const columns = activeColumns(record, quantity).filter(column => record.figures[column] && test(record.figures[column], column));
  return best(columns, column => Math.abs(record.figures[column][key]));
}

/** The component with the widest oscillation, unless that is a mere ripple on the quantity, or mostly the advance of a swimmer. */
function swingingColumn(record, quantity) {
  const size = largest(quantity.columns.map(column => Math.abs(drawnColumn(record, column).at(-1) ?? 0)));
  return leadingColumn(record, quantity, "amplitude", (one, column) => one.frequency > 0 && one.amplitude > RIPPLE * size && !record.travels.includes(column));
}

/** In Hz: of the first structure that swings, or else of the first fixed body or probe that feels a swing. */
function mainFrequency(records) {
  const {position, force, flow} = QUANTITIES;
  const resting = records.filter(record => !moves(record));
  const swings = [[position, records], [force, resting], [flow, resting]]
    .flatMap(([quantity, some]) => some.map(record => record.figures[swingingColumn(record, quantity)]));
  return Number(swings.find(Boolean)?.frequency ?? 0);
}

function recordCard(record, quantity, columns, value, when) {
  const settled = columns.every(column => record.figures[column].settled);
  const title = `${record.name}${record.facts.copies ? ", mean of all" : ""}: ${quantity.title.toLowerCase()} ${columns.join(", ")}`;
  return card(title, value, `${when}, ${settled ? "settled" : "not settled"}`);
}

function columnCard(record, quantity, column) {
  const {final, mean, amplitude, frequency} = record.figures[column];
  if (!(frequency > 0)) return recordCard(record, quantity, [column], measure(Number(final), quantity.unit), "at the end");
  if (amplitude < RIPPLE * Math.abs(mean) && quantity !== QUANTITIES.position) return recordCard(record, quantity, [column], measure(Number(mean), quantity.unit), "mean");
  const {name, factor} = scaledUnit(quantity.unit, Math.max(Math.abs(mean), amplitude));
  const decimals = Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(amplitude / factor))));
  const value = `${figure((mean / factor).toFixed(decimals), 6)} ± ${figure(amplitude / factor, 3)} ${name}`;
  return recordCard(record, quantity, [column], value, `at ${measure(Number(frequency), "Hz")}`);
}

/** A swimmer's speed, or a swing, or else a speed if it is still under way, or else where it has come to rest. */
function motionCard(record) {
  const {position, velocity} = QUANTITIES;
  const columns = activeColumns(record, position).filter(column => record.figures[column]);
  const swinging = swingingColumn(record, position);
  const fastest = leadingColumn(record, velocity, "mean");
  if (record.motion?.startsWith("v")) return columnCard(record, velocity, record.motion);
  if (swinging) return columnCard(record, position, swinging);
  if (fastest && columns.some(column => !record.figures[column].settled)) return columnCard(record, velocity, fastest);
  const place = columns.map(column => Number(record.figures[column].final));
  const {name, factor} = scaledUnit("m", largest(place.map(Math.abs)));
  const text = place.map(value => figure((value / factor).toFixed(4))).join(", ");
  return columns.length > 0 && recordCard(record, position, columns, `${text} ${name}`, "at the end");
}

/** Up to four figures for a first look, those of moving structures first. */
function highlights(structures) {
  const {force} = QUANTITIES;
  const cards = structures.toSorted((a, b) => moves(b) - moves(a)).flatMap(record => {
    const forces = new Set([leadingColumn(record, force, "mean"), !moves(record) && swingingColumn(record, force)]);
    return [motionCard(record), ...[...forces].map(column => column && columnCard(record, force, column))];
  }).filter(Boolean);
  return cards.length > 0 && make("div.highlights", cards.slice(0, 4));
}
