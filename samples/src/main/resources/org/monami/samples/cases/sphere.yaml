# Steady flow past a fixed sphere at Re 100; n=8 is a quick look
# Published: a drag coefficient (8 fx / pi) of 1.087 (Johnson and Patel 1999).
parameters:
  n: 32 # cells across the sphere
domain:
  origin: [-6, -12, -6]
  size: [14, 24, 12]
  cells: [14*$n, 4*$n, 12*$n]
  stretch: {direction: y, uniform: [-0.75, 0.75], cell: 1/$n}
  boundaries:
    x-min: {type: inflow, velocity: [1, 0, 0]}
    x-max: outflow
    y: slip
    z: slip
fluid: {density: 1, kinematic-viscosity: 0.01, initial-velocity: [1, 0, 0]}
time: {end: 25, step: 0.6/$n}
structures:
  - name: sphere
    model: rigid
    shape: {type: sphere, diameter: 1}
    position: [0, 0, 0]
    motion: fixed
