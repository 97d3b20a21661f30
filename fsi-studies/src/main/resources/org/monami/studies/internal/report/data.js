// Reads the data that a page carries.
"use strict";

/** The JSON blocks of one kind. */
function embedded(kind) {
  return [...document.querySelectorAll(`script.${kind}`)].map(node => JSON.parse(node.textContent));
}

function fromBase64(text) {
  const raw = atob(text);
  const bytes = new Uint8Array(raw.length);
  for (let i = 0; i < raw.length; i++) bytes[i] = raw.charCodeAt(i);
  return bytes;
}

/** Curves that share their x: {x: [...], y: {column: [...]}}. A gap is null. */
function unpackCurves({x, y}) {
  const unpack = ({length, base, floats}) => {
    const changes = new Float32Array(fromBase64(floats).buffer);
    return Array.from({length}, (_, i) => base + (changes[i] ?? 0)).map(v => (Number.isFinite(v) ? v : null));
  };
  return {x: unpack(x), y: Object.fromEntries(Object.entries(y).map(([name, one]) => [name, unpack(one)]))};
}

const toNumber = value => (value == null ? NaN : Number(value));
const largest = values => values.reduce((most, value) => Math.max(most, value), -Infinity);
const smallest = values => -largest(values.map(value => -value));
const best = (items, score) => items.toSorted((a, b) => score(b) - score(a))[0];

/** The columns of the CSV files. */
const QUANTITIES = {
  position: {title: "Position", unit: "m", columns: ["x", "y", "z"]},
  force: {title: "Fluid force", unit: "N", columns: ["fx", "fy", "fz"]},
  velocity: {title: "Velocity", unit: "m/s", columns: ["vx", "vy", "vz"]},
  moment: {title: "Fluid moment", unit: "N·m", columns: ["mx", "my", "mz"]},
  spin: {title: "Angular velocity", unit: "rad/s", columns: ["wx", "wy", "wz"]},
  flow: {title: "Flow velocity", unit: "m/s", columns: ["u", "v", "w"]},
  driving: {title: "Driving acceleration", unit: "m/s²", columns: ["ax", "ay", "az"]},
  angle: {title: "Angle", unit: "rad", columns: ["angle"]},
  power: {title: "Power of the drive", unit: "W", columns: ["power_in"]},
  orientation: {title: "Orientation", unit: "", columns: ["qw", "qx", "qy", "qz"]},
  contact: {title: "Contact force", unit: "N", columns: ["contact_x", "contact_y", "contact_z"]},
  powers: {title: "Power", unit: "W", columns: ["power_in", "power_fluid", "power_damping"]},
  energies: {title: "Energy", unit: "J", columns: ["kinetic", "potential"]},
  pressure: {title: "Pressure", unit: "Pa", columns: ["p"]},
  energy: {title: "Kinetic energy", unit: "m²/s²", columns: ["energy"]},
};

const quantityOf = column => Object.values(QUANTITIES).find(quantity => quantity.columns.includes(column));
