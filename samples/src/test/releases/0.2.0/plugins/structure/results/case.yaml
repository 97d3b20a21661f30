# The case as Monami ran it, with all defaults filled in.
domain:
  size: [12, 8]
  core:
    min: [-0.5, -0.5]
    max: [1.5, 1.5]
    cell: 1/16
    growth: 1.08
  origin: [-4, -4]
  boundaries:
    x-min:
      type: inflow
      velocity: [1, 0]
    x-max: outflow
    y: slip
fluid:
  solver: projection
  density: 1
  kinematic-viscosity: 0.02
  initial-velocity: [1, 0]
  acceleration: [0.0, 0.0]
  diffusion: auto
  initial-noise: 0
  seed: 0
gravity: [0.0, 0.0]
time:
  end: 0.1
  step: 0.02
coupling:
  scheme: sharp
  kernel: sharp8
  integrator:
    name: radau5
    tolerance: 1.0E-6
  form: auto
  marker-spacing: 1.0
contact:
  friction: 0.2
  restitution: 0
structures:
  - model: my-structure
    name: plate
    hinge: [0, 0]
    length: 1
    angle: 90 deg
    inertia: 0.01
    spring: 0.2
output:
  probes: {}
  surface: false
  report: true
