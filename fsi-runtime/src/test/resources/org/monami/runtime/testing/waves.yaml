# No component varies along its own direction, so the start is free of divergence as it is.
domain: {size: [1, 1.4, 0.6], cells: [5, 7, 3], origin: [-1, 2, 3]}
fluid:
  density: 1
  kinematic-viscosity: 0.01
  initial-velocity: [sin(2*pi*y/1.4), 2*sin(2*pi*z/0.6), 3*sin(2*pi*x)]
time: {end: 0.05, step: 0.01}
output: {fields-every: 0.02}
