title: A strip bent far by a load P on its tip, in vacuum
source: The inextensible elastica (the problem of Mattiasson, IJNME 17, 1981), computed by shooting.
case: elastica
plots:
  shape: {file: structures/strip-shape.csv, x: $x, y: $y, labels: [x / L, y / L], same-scale: true}
runs:
  - name: load 1
    hold: {parameters.load: 1}
    expect:
      - {name: shortening / L, value: 1 - $structures.strip.x.final, reference: 0.056433, tolerance: 0.5 %}
      - {name: deflection / L, value: $structures.strip.y.final, reference: 0.301721, tolerance: 0.5 %}
  - name: load 2
    hold: {parameters.load: 2}
    expect:
      - {name: shortening / L, value: 1 - $structures.strip.x.final, reference: 0.160642, tolerance: 0.5 %}
      - {name: deflection / L, value: $structures.strip.y.final, reference: 0.493457, tolerance: 0.5 %}
  - name: load 5
    hold: {parameters.load: 5}
    expect:
      - {name: shortening / L, value: 1 - $structures.strip.x.final, reference: 0.387628, tolerance: 0.5 %}
      - {name: deflection / L, value: $structures.strip.y.final, reference: 0.713792, tolerance: 0.5 %}
  - name: load 10
    hold: {parameters.load: 10}
    expect:
      - {name: shortening / L, value: 1 - $structures.strip.x.final, reference: 0.554996, tolerance: 0.5 %}
      - {name: deflection / L, value: $structures.strip.y.final, reference: 0.810609, tolerance: 0.5 %}
