# Six blades in an open channel. The last of each row stands beyond the periodic side.
domain:
  size: [48 mm, 32 mm, 24 mm]
  cells: [24, 16, 12]
  boundaries: {y-min: no-slip, y-max: slip}
fluid:
  density: 1000
  kinematic-viscosity: 1e-5
  initial-velocity: ["0.1*tanh(y/0.01)", 0, "0.01*sin(2*pi*x/0.048)*tanh(y/0.01)"]
  acceleration: [0.3, 0, 0]
time: {end: 0.12, step: 4 ms}
structures:
  - name: blade
    model: cosserat-rod
    start: [21 mm, 0, 5 mm]
    direction: [0, 1, 0]
    length: 14 mm
    elements: 4
    section: {type: rectangle, width: 4 mm, thickness: 0.1 mm, width-direction: [0, 0, 1]}
    density: 1400
    young-modulus: 0.3 GPa
    poisson-ratio: 0.35
    array: {count: [3, 1, 2], spacing: [16 mm, 0, 11 mm]}
output:
  statistics: {from: 0.03, profile: y}
