# Taylor-Green vortices stand still in the laboratory, while the grid travels along x at 2 m/s.
# The body that it follows is outside the domain, and so leaves the flow alone.
domain:
  size: [2*pi, pi]
  cells: [64, 32]
  boundaries: {y: slip}
  follow: {structure: guide, directions: [x]}
fluid: {density: 1, kinematic-viscosity: 0.1, initial-velocity: [sin(x)*cos(y), -cos(x)*sin(y)]}
time: {end: 1, step: 0.02}
structures:
  - {name: guide, model: rigid, shape: {type: circle, diameter: 0.5}, position: [1, 10], motion: {velocity: [2, 0]}}
output: {fields-every: 1, probes: {left: [1, 1]}}
