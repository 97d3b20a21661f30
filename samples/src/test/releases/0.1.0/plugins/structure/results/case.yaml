# The case as Monami ran it, with all defaults filled in.
domain:
  size: [12 cm, 8 cm, 6 cm]
  cells: [24, 16, 12]
  origin: [0.0, 0.0, 0.0]
  boundaries: {}
fluid:
  solver: projection
  density: 1000
  kinematic-viscosity: 1e-4
  initial-velocity: [0.0, 0.0, 0.0]
  acceleration: [0.2*cos(2*pi*t), 0, 0]
  diffusion: auto
  initial-noise: 0
  seed: 0
gravity: [0.0, 0.0, 0.0]
time:
  end: 0.1
  step: 20 ms
coupling:
  scheme: direct
  kernel: roma3
  integrator:
    name: radau5
    tolerance: 1.0E-6
  marker-spacing: 0.8
contact:
  friction: 0.2
  restitution: 0
structures:
  - model: my-structure
    name: flag
    corner: [6 cm, 2 cm, 2 cm]
    span: [0, 0, 2 cm]
    chord: [0, 3 cm, 0]
    thickness: 1 mm
    density: 1100
    young-modulus: 1 MPa
    damping-time: 0
    edge: clamped
    segments: 4
output:
  probes: {}
