# Shear flow over an immersed wall, on which the exact force is 1 N
# Under the scheme `direct` the kernel thickens the wall, so the force comes out too large by about 1/n.
parameters:
  n: 16 # cells across the channel
domain:
  size: [1, 1]
  cells: [$n, $n]
  boundaries:
    y-min: no-slip
    y-max: {type: no-slip, velocity: [1, 0]}
fluid:
  density: 100
  kinematic-viscosity: 0.005
  diffusion: crank-nicolson
  initial-velocity: ["max(0, 2*y - 1)", 0]
time: {end: 60, step: 1/64/$n}
coupling: {scheme: direct, marker-spacing: 0.5}
structures:
  - name: wall
    model: rigid
    shape: {type: plate, size: [1, 0]}
    position: [0.5, 0.5]
    motion: fixed
