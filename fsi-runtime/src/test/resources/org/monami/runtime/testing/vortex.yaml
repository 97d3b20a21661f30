# The Taylor-Green vortex: u = sin x cos y exp(-2 nu t), p = rho (cos 2x + cos 2y) exp(-4 nu t) / 4.
parameters: {n: 32}
domain: {size: [2*pi, 2*pi], cells: [$n, $n]}
fluid:
  density: 3
  kinematic-viscosity: 0.1
  initial-velocity: [sin(x)*cos(y), -cos(x)*sin(y)]
time: {end: 0.5, step: 0.01}
output:
  probes: {a: [0.4, 0.3]}
