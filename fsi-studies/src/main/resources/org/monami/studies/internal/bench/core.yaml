# An open stream on 128³ cells. The core is off centre in every direction, so no transform gains from symmetry.
domain:
  size: [16.5, 16, 16]
  core: {min: [5, 6, 6], max: [7, 8, 8], cell: 1/28}
  boundaries:
    x-min: {type: inflow, velocity: [1, 0, 0]}
    x-max: outflow
    y: slip
    z: slip
fluid:
  density: 1
  kinematic-viscosity: 1e-3
  initial-velocity: [1, "0.1*sin(x + z)", "0.1*sin(x + y)"]
time: {end: 1, step: 1e-3}
