# The Taylor-Green vortex in a periodic box.
domain:
  size: [2*pi, 2*pi, 2*pi]
  cells: [128, 128, 128]
fluid:
  density: 1
  kinematic-viscosity: 1e-3
  initial-velocity: ["sin(x)*cos(y)*cos(z)", "-cos(x)*sin(y)*cos(z)", 0]
time: {end: 1, step: 1e-3}
