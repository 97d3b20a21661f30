# The case as Monami ran it, with all defaults filled in.
parameters:
  speed: 20 cm/s
domain:
  size: [16 cm, 8 cm]
  cells: [32, 16]
  origin: [0.0, 0.0]
  boundaries:
    x-min:
      type: inflow
      velocity: [$speed*(1 + 0.1*sin(20*t)), 0]
    x-max: outflow
    y: slip
fluid:
  solver: projection
  density: 1 g/cm^3
  kinematic-viscosity: 2e-4 m^2/s
  initial-velocity: [$speed, 0]
  acceleration: [0.0, 0.0]
  diffusion: auto
  initial-noise: 0
  seed: 0
gravity: [0, -9.81]
time:
  end: 0.125
  step: 5 ms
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
  - model: rigid
    name: block
    shape:
      type: box
      size: [2 cm, 2 cm]
    motion: fixed
    position: [4 cm, 4.1 cm]
  - model: cosserat-rod
    name: flap
    start: [5 cm, 4.1 cm]
    direction: [1, 0]
    length: 4 cm
    rest-shape: initial
    elements: 4
    section:
      type: rectangle
      thickness: 2 mm
    density: 1200
    young-modulus: 0.2 MPa
    poisson-ratio: 0.3
    surface: auto
    ends:
      start: clamped
      end: free
output:
  probes:
    wake: [12 cm, 5 cm]
  surface: false
  report: true
