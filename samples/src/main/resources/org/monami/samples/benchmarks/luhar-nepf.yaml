title: A buoyant blade bent by a cross flow, at eight speeds
source: The simulations of Tschisgale and Fröhlich (J. Comput. Phys. 423, 2020) of the experiment of Luhar and Nepf (2011).
case: luhar-nepf
plots:
  last-shape: {file: structures/blade-shape.csv, x: 100*$x - 5, y: 100*$y - 5, labels: [Downstream (cm), Height (cm)], same-scale: true}
runs:
  - name: 3.6 cm/s
    hold: {parameters.speed: 3.6 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 0.5, tolerance: 0.1}]
  - name: 7.1 cm/s
    hold: {parameters.speed: 7.1 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 1.9, tolerance: 7 %}]
  - name: 11 cm/s
    hold: {parameters.speed: 11 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 4.3, tolerance: 7 %}]
  - name: 14 cm/s
    hold: {parameters.speed: 14 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 6.4, tolerance: 7 %}]
  - name: 16 cm/s
    hold: {parameters.speed: 16 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 7.5, tolerance: 7 %}]
  - name: 22 cm/s
    hold: {parameters.speed: 22 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 10.9, tolerance: 7 %}]
  - name: 27 cm/s
    hold: {parameters.speed: 27 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 13.7, tolerance: 7 %}]
  - name: 32 cm/s
    hold: {parameters.speed: 32 cm/s}
    expect: [{name: mean drag (mN), value: 1000*$structures.blade.fx.mean, reference: 16, tolerance: 7 %}]
