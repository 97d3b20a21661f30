# The sample `spring-cylinder`, with fine cells only where the cylinder swings and in its near wake
parameters:
  n: 20 # cells across the cylinder
domain:
  origin: [-12, -16]
  size: [28, 32]
  core: {min: [-1, -1.5], max: [4, 1.5], cell: 1/$n, growth: 1.05}
  boundaries:
    x-min: {type: inflow, velocity: [1, 0]}
    x-max: outflow
    y: slip
fluid:
  density: 1
  kinematic-viscosity: 0.01
  initial-velocity: [1, "0.5*exp(-(x - 1.5)^2 - y^2)"]
time: {end: 100, step: 0.3/$n}
structures:
  - name: cylinder
    model: rigid
    shape: {type: circle, diameter: 1}
    position: [0, 0]
    motion: {free: [y]}
    mass: 2.5
    spring: [0, 2.37]
