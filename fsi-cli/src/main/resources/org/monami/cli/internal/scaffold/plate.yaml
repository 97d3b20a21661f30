# A plate that a stream pushes over against its spring, on a grid coarse enough to run in seconds.
domain:
  origin: [-4, -4]
  size: [12, 8]
  core: {min: [-0.5, -0.5], max: [1.5, 1.5], cell: 1/16}
  boundaries: {x-min: {type: inflow, velocity: [1, 0]}, x-max: outflow, y: slip}
fluid: {density: 1, kinematic-viscosity: 0.02, initial-velocity: [1, 0]}
time: {end: 15, step: 0.02}
structures:
  - name: plate
    model: @name@
    hinge: [0, 0]
    length: 1
    angle: 90 deg
    inertia: 0.01
    spring: 0.2
