# The case as Monami ran it, with all defaults filled in.
domain:
  size: [12 cm, 8 cm]
  cells: [48, 32]
  origin: [0.0, 0.0]
  boundaries: {}
fluid:
  solver: projection
  density: 1000
  kinematic-viscosity: 1e-4
  initial-velocity: [0.0, 0.0]
  acceleration: [0.3*cos(2*pi*t), 0]
  diffusion: auto
  initial-noise: 0
  seed: 0
gravity: [0.0, 0.0]
time:
  end: 0.1
  step: 10 ms
coupling:
  scheme:
    name: my-scheme
    theta: 0.8
  kernel: roma3
  integrator:
    name: radau5
    tolerance: 1.0E-6
  form: auto
  marker-spacing: 0.8
contact:
  friction: 0.2
  restitution: 0
structures:
  - model: cosserat-rod
    name: flap
    start: [6 cm, 2 cm]
    direction: [0, 1]
    length: 3 cm
    rest-shape: initial
    elements: 10
    section:
      type: rectangle
      thickness: 1 mm
    density: 1100
    young-modulus: 5 MPa
    poisson-ratio: 0.4
    surface: auto
    ends:
      start: clamped
      end: free
output:
  probes: {}
  surface: false
  report: true
