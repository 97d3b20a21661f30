# A cylinder rises or falls to its terminal speed, and the grid travels with it
# It has no mass; with density=2 it falls. The Reynolds number reaches about 15.
parameters:
  n: 16 # cells across the cylinder
  density: 0
domain:
  origin: [-6, -20]
  size: [12, 40]
  core: {min: [-1, -2], max: [1, 2], cell: 1/$n, growth: 1.05}
  follow: {structure: cylinder, directions: [y]}
  # With both ends open, the cylinder would set the whole column of fluid moving.
  boundaries: {x: no-slip, y-min: pressure, y-max: {type: inflow, velocity: [0, 0]}}
fluid: {density: 1, kinematic-viscosity: 0.05}
gravity: [0, -1]
time: {end: 20, step: 0.16/$n}
structures:
  - name: cylinder
    model: rigid
    shape: {type: circle, diameter: 1}
    position: [0, 0]
    motion: free
    density: $density
