// Numbers and quantities as people read them.
"use strict";

const capitalised = text => text[0].toUpperCase() + text.slice(1);

function powerOfTen(exponent) {
  return "10" + String(exponent).replace("-", "⁻").replace(/\d/g, digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]);
}

/** With at most so many significant digits. */
function figure(value, digits = 4) {
  const number = toNumber(value);
  if (!Number.isFinite(number)) return "–";
  const [mantissa, exponent] = number.toExponential(digits - 1).split("e").map(Number);
  const plain = exponent >= -3 && exponent < 6;
  return (plain ? String(Number(number.toPrecision(digits))) : `${mantissa}×${powerOfTen(exponent)}`).replace("-", "−");
}

const count = value => Number(value).toLocaleString("en-US");
const counted = (number, noun) => `${count(number)} ${noun}${Number(number) === 1 ? "" : "s"}`;

function duration(seconds) {
  if (seconds < 100) return `${figure(seconds, seconds < 1 ? 2 : 3)} s`;
  return seconds < 6000 ? `${figure(seconds / 60, 3)} min` : `${figure(seconds / 3600, 3)} h`;
}

/** The unit in which values of this size are short: {name, factor}, with value = factor × shown. */
function scaledUnit(unit, size) {
  const exponent = size > 0 && size < Infinity ? 3 * Math.floor((Math.log10(size) + 0.5) / 3) : 0;
  if (exponent === 0 || (unit === "" && exponent === -3)) return {name: unit, factor: 1};
  const prefix = {"-9": "n", "-6": "µ", "-3": "m", "3": "k", "6": "M"}[exponent];
  const takesPrefix = prefix && /^(N|N·m|Pa|rad\/s)$/.test(unit) || exponent > 0 && prefix && unit === "Hz" || exponent < 0 && prefix && /^(m|m\/s|s)$/.test(unit);
  return {name: takesPrefix ? prefix + unit : `${powerOfTen(exponent)} ${unit}`.trim(), factor: 10 ** exponent};
}

function measure(value, unit, digits = 4) {
  const {name, factor} = scaledUnit(unit, Math.abs(value));
  return name.startsWith("10") ? `${figure(value, digits)} ${unit}` : `${figure(value / factor, digits)} ${name}`;
}

const withUnit = (label, unit) => (unit ? `${label} (${unit})` : label);
