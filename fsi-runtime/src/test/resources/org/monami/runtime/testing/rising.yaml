# A cylinder without mass rises, and a graded grid travels with it.
parameters: {n: 8}
domain:
  origin: [-3, -4]
  size: [6, 8]
  core: {min: [-1, -1], max: [1, 1], cell: 1/$n, growth: 1.2}
  follow: {structure: body, directions: [y]}
  boundaries: {x: no-slip, y: pressure}
fluid: {density: 1, kinematic-viscosity: 0.05}
gravity: [0, -1]
time: {end: 1, step: 0.02}
structures:
  - {name: body, model: rigid, shape: {type: circle, diameter: 1}, position: [0.1, 0], motion: free, density: 0}
