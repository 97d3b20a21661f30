# A duct with an inflow and an outflow.
domain:
  size: [5, 4, 4]
  cells: [200, 160, 160]
  boundaries:
    x-min: {type: inflow, velocity: [1, 0, 0]}
    x-max: outflow
    y: no-slip
    z: no-slip
fluid:
  density: 1
  kinematic-viscosity: 1e-3
  initial-velocity: [1, "0.1*sin(x + z)", "0.1*sin(x + y)"]
time: {end: 1, step: 1e-3}
