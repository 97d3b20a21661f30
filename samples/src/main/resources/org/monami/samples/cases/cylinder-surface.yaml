# The pressure and the shear on a cylinder in a steady flow at Re 40
parameters: {n: 20} # cells across the cylinder
domain:
  origin: [-12, -16]
  size: [32, 32]
  core: {min: [-0.9, -0.9], max: [1.2, 0.9], cell: 1/$n, growth: 1.06}
  boundaries: {x-min: {type: inflow, velocity: [1, 0]}, x-max: outflow, y: slip}
fluid: {density: 1, kinematic-viscosity: 0.025, initial-velocity: [1, 0]}
time: {end: 30, cfl: 0.8}
structures:
  - {name: cylinder, model: rigid, shape: {type: circle, diameter: 1}, position: [0.007, 0.013], motion: fixed}
output:
  surface: true
  probes: {nose: [-0.493, 0.013], far: [-11.9, 0]}
