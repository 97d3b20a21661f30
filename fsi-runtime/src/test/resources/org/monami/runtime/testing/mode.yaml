# One Fourier mode on a uniform stream: u = U + a sin(x + y + z) exp(-3 ν t), with a = (1, 2, -3).
domain: {size: [2*pi, 2*pi, 2*pi], cells: [24, 24, 24]}
fluid:
  density: 1
  kinematic-viscosity: 0.5
  initial-velocity: [1 + sin(x + y + z), 2 + 2*sin(x + y + z), 3 - 3*sin(x + y + z)]
time: {end: 0.2, step: 0.01}
output:
  statistics: {from: 0.05}
