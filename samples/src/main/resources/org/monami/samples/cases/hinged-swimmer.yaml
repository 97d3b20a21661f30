# Four plates swim by driving the three hinges between them, in 2D
# Each hinge lags the one before by a quarter of a beat, so a wave runs towards the tail.
parameters:
  n: 108 # cells in a metre
  swing: 40 deg
domain:
  origin: [-4, -3]
  size: [10, 6]
  core: {min: [-0.7, -0.5], max: [0.9, 0.5], cell: 1/$n, growth: 1.1}
  follow: trunk
  boundaries: {x: pressure, y: pressure}
fluid: {density: 1, kinematic-viscosity: 0.004}
time: {end: 12, step: 0.25/$n}
structures:
  - {name: head, model: rigid, shape: &link {type: plate, size: [0.25, 0]}, position: [-0.375, 0], mass: 0.01}
  - {name: trunk, model: rigid, shape: *link, position: [-0.125, 0], mass: 0.01}
  - {name: rump, model: rigid, shape: *link, position: [0.125, 0], mass: 0.01}
  - {name: tail, model: rigid, shape: *link, position: [0.375, 0], mass: 0.01}
joints:
  - {name: front, type: hinge, between: [head, trunk], at: [-0.25, 0], angle: $swing*sin(2*pi*t)*tanh(t)}
  - {name: middle, type: hinge, between: [trunk, rump], at: [0, 0], angle: -$swing*cos(2*pi*t)*tanh(t)}
  - {name: rear, type: hinge, between: [rump, tail], at: [0.25, 0], angle: -$swing*sin(2*pi*t)*tanh(t)}
output:
  groups: {swimmer: [head, trunk, rump, tail]}
