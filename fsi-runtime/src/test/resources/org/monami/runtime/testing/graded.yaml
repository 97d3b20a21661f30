# A flow of parabolas on a grid that is stretched in every direction. Its vorticity is -2 (z, x, y).
parameters:
  side: {type: inflow, velocity: [y^2, z^2, x^2]}
domain:
  size: [2, 1.6, 1.8]
  core: {min: [0.5, 0.4, 0.9], max: [0.9, 0.7, 1.2], cell: 0.1, growth: 1.25}
  boundaries: {x: $side, y: $side, z: $side}
fluid: {density: 1, kinematic-viscosity: 0.01, initial-velocity: [y^2, z^2, x^2]}
time: {end: 0.01, step: 0.005}
output: {fields-every: 1}
