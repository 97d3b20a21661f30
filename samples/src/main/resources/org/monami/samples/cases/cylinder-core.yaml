# The sample `cylinder`, with fine cells only around the cylinder and its near wake
# Published: drag coefficient (2 fx) 1.33 to 1.35, Strouhal number (the frequency of fy) 0.164.
parameters:
  n: 24 # cells across the cylinder
domain:
  origin: [-16, -20]
  size: [32, 40]
  core: {min: [-1, -1.5], max: [4, 1.5], cell: 1/$n, growth: 1.05}
  boundaries:
    x-min: {type: inflow, velocity: [1, 0]}
    x-max: outflow
    y: slip
fluid:
  density: 1
  kinematic-viscosity: 0.01
  initial-velocity: [1, "0.5*exp(-(x - 1.5)^2 - y^2)"]
time: {end: 80, step: 0.32/$n}
structures:
  - name: cylinder
    model: rigid
    shape: {type: circle, diameter: 1}
    position: [0, 0]
    motion: fixed
