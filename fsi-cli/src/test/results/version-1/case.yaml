# The case as Monami ran it, with all defaults filled in.
parameters:
  speed: 20 cm/s
  n: 1
domain:
  size: [16 cm, 8 cm]
  cells: [32*$n, 16*$n]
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
gravity: [0, -9.81]
time:
  end: 0.065
  step: 5 ms/$n
coupling:
  scheme: direct
  kernel: roma3
  integrator:
    name: radau5
    tolerance: 1.0E-6
  marker-spacing: 0.8
contact: none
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
    elements: 4
    section:
      type: rectangle
      thickness: 2 mm
    density: 1200
    young-modulus: 0.2 MPa
    poisson-ratio: 0.3
    ends:
      start: clamped
      end: free
output:
  probes:
    wake: [12 cm, 5 cm]
