# A rod behind a block, on a grid small enough for tests.
parameters: {speed: 20 cm/s, n: 1}
domain:
  size: [16 cm, 8 cm]
  cells: [32*$n, 16*$n]
  boundaries:
    x-min: {type: inflow, velocity: ["$speed*(1 + 0.1*sin(20*t))", 0]}
    x-max: outflow
    y: slip
fluid:
  density: 1 g/cm^3
  kinematic-viscosity: 2e-4 m^2/s
  initial-velocity: [$speed, 0]
gravity: [0, -9.81]
time: {end: 0.2 s, step: 5 ms/$n}
structures:
  - name: block
    model: rigid
    shape: {type: box, size: [2 cm, 2 cm]}
    position: [4 cm, 4.1 cm]
    motion: fixed
  - name: flap
    model: cosserat-rod
    start: [5 cm, 4.1 cm]
    direction: [1, 0]
    length: 4 cm
    elements: 4
    section: {type: rectangle, thickness: 2 mm}
    density: 1200
    young-modulus: 0.2 MPa
    poisson-ratio: 0.3
output:
  probes: {wake: [12 cm, 5 cm]}
