# The sample `sphere` in a larger box, with fine cells only around the sphere; n=8 is a quick look
# Published: a drag coefficient (8 fx / pi) of 1.087 (Johnson and Patel 1999).
parameters:
  n: 16 # cells across the sphere
domain:
  origin: [-10, -12, -12]
  size: [30, 24, 24]
  core: {min: [-0.8, -0.8, -0.8], max: [1.8, 0.8, 0.8], cell: 1/$n, growth: 1.1}
  boundaries:
    x-min: {type: inflow, velocity: [1, 0, 0]}
    x-max: outflow
    y: slip
    z: slip
fluid: {density: 1, kinematic-viscosity: 0.01, initial-velocity: [1, 0, 0]}
time: {end: 25, step: 0.6/$n}
structures:
  - name: sphere
    model: rigid
    shape: {type: sphere, diameter: 1}
    position: [0, 0, 0]
    motion: fixed
