# The case as Monami ran it, with all defaults filled in.
domain:
  size: [6 cm, 5 cm, 4 cm]
  cells: [12, 10, 8]
  origin: [0.0, 0.0, 0.0]
  boundaries:
    y-min:
      type: no-slip
      velocity: [0.0, 0.0, 0.0]
    y-max: slip
fluid:
  solver: projection
  density: 1000
  kinematic-viscosity: 1e-4
  initial-velocity: [0.15, 0, 0]
  acceleration: [0.0, 0.0, 0.0]
  diffusion: auto
  turbulence:
    model: smagorinsky
    constant: 0.15
    van-driest: true
  bulk-velocity: [0.15, 0, 0]
  initial-noise: 0
  seed: 0
gravity: [6, -8, 0]
time:
  end: 0.125
  cfl: 0.5
  max-step: 5 ms
coupling:
  scheme: sharp
  kernel: sharp8
  integrator:
    name: radau5
    tolerance: 1.0E-6
  form: auto
  marker-spacing: 1.0
contact:
  friction: 0.3
  restitution: 0
structures:
  - model: cosserat-rod
    name: blade
    array:
      count: [1, 1, 2]
      spacing: [0, 0, 20 mm]
    start: [30 mm, 0, 10 mm]
    direction: [0, 1, 0]
    length: 25 mm
    rest-shape: initial
    elements: 4
    section:
      type: rectangle
      width: 10 mm
      thickness: 0.5 mm
      width-direction: [0, 0, 1]
    density: 1400
    young-modulus: 100 MPa
    poisson-ratio: 0.35
    surface: auto
    ends:
      start: clamped
      end: free
  - model: rigid
    name: block
    shape:
      type: box
      size: [16 mm, 12 mm, 14 mm]
    position: [20 mm, 6 mm, 11 mm]
    density: 3000
    velocity: [0.05, 0, 0]
output:
  probes: {}
  statistics:
    from: 0.01
    profile: y
  surface: false
  report: true
