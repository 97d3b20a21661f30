# The sample `flag` in a box twice as wide, with fine cells only where the flag flaps
parameters: {n: 1}
domain:
  origin: [-3, -3, -2]
  size: [10, 6, 4]
  core: {min: [-0.25, -0.75, -0.65], max: [1.5, 0.75, 0.65], cell: 1/16/$n, growth: 1.1}
  boundaries:
    x-min: {type: inflow, velocity: [1, 0, 0]}
    x-max: outflow
    y: slip
    z: slip
fluid: {density: 1, kinematic-viscosity: 0.005, initial-velocity: [1, 0, 0]}
time: {end: 16, step: 0.02/$n}
coupling: {marker-spacing: 1.4}
structures:
  - name: flag
    model: sheet
    corner: [0, 0, -0.4]
    span: [0, 0, 0.8]
    chord: [0.951, 0.309, 0]
    edge: pinned
    thickness: 0.01
    density: 100
    young-modulus: 2400
    damping-time: 0.01
output:
  fields-every: 0.5
