title: Steady flow past a fixed sphere at Re 100
source: Johnson and Patel (1999), quoted at second hand; the correlation of Clift, Grace and Weber (1978) gives the same.
case: sphere
# The flow is axisymmetric, so a quarter of it between slip sides has a quarter of the drag. The run warns of the other markers.
set:
  domain.origin: [-6, 0, 0]
  domain.size: [14, 12, 6]
  domain.cells: [14*$n, 2*$n, 6*$n]
  domain.stretch.uniform: [0, 0.75]
plots:
  drag: {file: structures/sphere.csv, y: 32/pi*$fx, labels: [Time, Drag coefficient], reference: [[25, 1.087]]}
expect:
  - {name: drag coefficient, value: 32/pi*$structures.sphere.fx.final, reference: 1.087, tolerance: 6 %}
