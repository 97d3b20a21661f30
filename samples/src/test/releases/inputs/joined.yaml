# Since 0.2.0: a graded grid, a pressure side, a shell, a joint, an input, and every further output.
inputs: {push: 1e-4}
domain:
  size: [12 cm, 8 cm, 6 cm]
  core: {min: [2 cm, 2 cm, 1 cm], max: [8 cm, 6 cm, 5 cm], cell: 5 mm, growth: 1.3}
  boundaries: {x-min: {type: inflow, velocity: [0.2, 0, 0]}, x-max: pressure, y: slip, z: slip}
fluid: {density: 1000, kinematic-viscosity: 2e-4, initial-velocity: [0.2, 0, 0]}
time: {end: 0.125, step: 5 ms}
structures:
  - name: sail
    model: shell
    surface: {corner: [6 cm, 3.5 cm, 2.5 cm], sides: [[1 cm, 5 mm, 0], [0, 0, 1 cm]], cells: [2, 2]}
    thickness: 0.5 mm
    density: 1200
    young-modulus: 1 MPa
    poisson-ratio: 0.3
    held: [{where: x < 0.0601, type: clamped}]
  - name: vane
    model: cosserat-rod
    start: [3.5 cm, 4.1 cm, 3.1 cm]
    direction: [3, 1, 0]
    length: 1.5 cm
    elements: 3
    section: {type: rectangle, width: 1 cm, thickness: 1 mm}
    density: 1200
    young-modulus: 1 MPa
    poisson-ratio: 0.3
    tip-force: [0, $push, 0]
joints:
  - {name: pin, type: hinge, between: [world, vane.start], axis: z, spring: 1e-4}
output:
  groups: {both: [sail, vane]}
  surface: true
  mean-fields: {from: 0}
  tracers: {ink: {points: [[1 cm, 4 cm, 3 cm]], every: 0.02}}
