# The scheme that carries its marker forces from step to step, on a light disc and a flap.
domain:
  size: [12 cm, 8 cm]
  cells: [24, 16]
  boundaries: {y: no-slip}
fluid:
  density: 1000
  kinematic-viscosity: 5e-4
  initial-velocity: ["0.1*sin(pi*y/0.08)", 0]
  diffusion: crank-nicolson
gravity: [0, -2]
time: {end: 0.125, step: 5 ms}
coupling: {scheme: incremental, kernel: peskin4}
structures:
  - {name: disc, model: rigid, shape: {type: circle, diameter: 24 mm}, position: [3 cm, 3.3 cm], density: 700, integrator: sdirk3}
  - name: flap
    model: cosserat-rod
    start: [8 cm, 2 cm]
    direction: [0, 1]
    length: 4 cm
    elements: 4
    section: {type: rectangle, thickness: 2 mm}
    density: 1200
    young-modulus: 0.2 MPa
    poisson-ratio: 0.3
