title: A strip rolled into a half circle, in vacuum
source: Exact. The tolerance is 0.2 % of the length.
case: cantilever
plots:
  shape:
    file: structures/strip-shape.csv
    x: $y
    y: $x
    labels: [y (m), x (m)]
    same-scale: true
    reference: [[0, 0], [0.5/pi*(1 - cos(pi/4)), 0.5/pi*sin(pi/4)], [0.5/pi, 0.5/pi], [0.5/pi*(1 + cos(pi/4)), 0.5/pi*sin(pi/4)], [1/pi, 0]]
expect:
  - {name: tip x (m), value: $structures.strip.x.final, reference: 0, tolerance: 0.001}
  - {name: tip y (m), value: $structures.strip.y.final, reference: 1/pi, tolerance: 0.001}
