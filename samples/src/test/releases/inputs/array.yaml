# A block slides down a tilted floor into one of two blades. At the checkpoint it presses on both.
domain:
  size: [6 cm, 5 cm, 4 cm]
  cells: [12, 10, 8]
  boundaries: {y-min: no-slip, y-max: slip}
fluid:
  density: 1000
  kinematic-viscosity: 1e-4
  bulk-velocity: [0.15, 0, 0]
  initial-velocity: [0.15, 0, 0]
  turbulence: smagorinsky
gravity: [6, -8, 0]
contact: {friction: 0.3}
time: {end: 0.125, cfl: 0.5, max-step: 5 ms}
structures:
  - name: blade
    model: cosserat-rod
    start: [30 mm, 0, 10 mm]
    direction: [0, 1, 0]
    length: 25 mm
    elements: 4
    section: {type: rectangle, width: 10 mm, thickness: 0.5 mm, width-direction: [0, 0, 1]}
    density: 1400
    young-modulus: 100 MPa
    poisson-ratio: 0.35
    array: {count: [1, 1, 2], spacing: [0, 0, 20 mm]}
  - name: block
    model: rigid
    shape: {type: box, size: [16 mm, 12 mm, 14 mm]}
    position: [20 mm, 6 mm, 11 mm]
    velocity: [0.05, 0, 0]
    density: 3000
output:
  statistics: {from: 0.01, profile: y}
