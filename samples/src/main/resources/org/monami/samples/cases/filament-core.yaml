# The sample `filament`, with fine cells only where the filament flaps
parameters:
  n: 64 # cells along the filament
domain:
  origin: [-2, -4]
  size: [8, 8]
  core: {min: [-0.25, -0.75], max: [1.75, 0.75], cell: 1/$n, growth: 1.05}
  boundaries:
    x-min: {type: inflow, velocity: [1, 0]}
    x-max: outflow
    y: {type: no-slip, velocity: [1, 0]}
fluid: {density: 1, kinematic-viscosity: 0.005, initial-velocity: [1, 0]}
gravity: [0.5, 0]
time: {end: 45, step: 0.2/$n}
structures:
  - name: filament
    model: cosserat-rod
    start: [0, 0]
    direction: [cos(0.1*pi), sin(0.1*pi)]
    length: 1
    elements: 32
    section: {type: rectangle, thickness: 0.001}
    density: 1500
    young-modulus: 1.8e7
    poisson-ratio: 0.3
    ends: {start: pinned, end: free}
