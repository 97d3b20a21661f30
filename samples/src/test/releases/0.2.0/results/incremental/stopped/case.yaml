# The case as Monami ran it, with all defaults filled in.
domain:
  size: [12 cm, 8 cm]
  cells: [24, 16]
  origin: [0.0, 0.0]
  boundaries:
    y:
      type: no-slip
      velocity: [0.0, 0.0]
fluid:
  solver: projection
  density: 1000
  kinematic-viscosity: 5e-4
  initial-velocity: [0.1*sin(pi*y/0.08), 0]
  acceleration: [0.0, 0.0]
  diffusion: crank-nicolson
  initial-noise: 0
  seed: 0
gravity: [0, -2]
time:
  end: 0.065
  step: 5 ms
coupling:
  scheme: incremental
  kernel: peskin4
  integrator:
    name: radau5
    tolerance: 1.0E-6
  form: auto
  marker-spacing: 1.5
contact:
  friction: 0.2
  restitution: 0
structures:
  - model: rigid
    name: disc
    integrator:
      name: sdirk3
      tolerance: 1.0E-6
    shape:
      type: circle
      diameter: 24 mm
    position: [3 cm, 3.3 cm]
    density: 700
  - model: cosserat-rod
    name: flap
    start: [8 cm, 2 cm]
    direction: [0, 1]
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
  probes: {}
  surface: false
  report: true
