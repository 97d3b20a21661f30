# A driven channel with a wavy start.
domain:
  size: [2*pi, 2, pi]
  cells: [192, 96, 96]
  boundaries: {y: no-slip}
fluid:
  density: 1
  kinematic-viscosity: 1e-3
  acceleration: [2e-3, 0, 0]
  initial-velocity: ["y*(2 - y)*(1 + 0.1*sin(2*z))", 0, "0.1*y*(2 - y)*sin(x)"]
time: {end: 1, step: 1e-3}
