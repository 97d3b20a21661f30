# Laminar flow between two walls, which is steady long before averaging starts.
domain:
  size: [3, 2]
  cells: [4, 16]
  depth: 0.5
  boundaries: {y: no-slip}
fluid: {density: 7, kinematic-viscosity: 1, acceleration: [3, 0]}
time: {end: 9, step: 0.02}
output:
  statistics: {from: 8}
