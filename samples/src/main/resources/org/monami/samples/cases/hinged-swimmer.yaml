# Three plates swim by driving the two hinges between them, in 2D
# The rear hinge lags by a quarter of a beat, so a wave runs towards the tail.
parameters:
  n: 72 # cells in a metre
  swing: 35 deg
domain:
  origin: [-5, -4]
  size: [12, 8]
  core: {min: [-0.7, -0.55], max: [1, 0.55], cell: 1/$n, growth: 1.15}
  follow: trunk
  boundaries: {x: pressure, y: pressure}
fluid: {density: 1, kinematic-viscosity: 0.005}
time: {end: 12, step: 0.3/$n}
structures:
  - {name: head, model: rigid, shape: &link {type: plate, size: [1/3, 0]}, position: [-1/3, 0], mass: 0.02}
  - {name: trunk, model: rigid, shape: *link, position: [0, 0], mass: 0.02}
  - {name: tail, model: rigid, shape: *link, position: [1/3, 0], mass: 0.02}
joints:
  - {name: neck, type: hinge, between: [head, trunk], at: [-1/6, 0], angle: $swing*sin(2*pi*t)*tanh(t)}
  - {name: hip, type: hinge, between: [trunk, tail], at: [1/6, 0], angle: -$swing*cos(2*pi*t)*tanh(t)}
output:
  groups: {swimmer: [head, trunk, tail]}
