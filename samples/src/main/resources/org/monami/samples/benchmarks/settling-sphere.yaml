title: A sphere sinking in a tank of oil
source: The experiments of ten Cate, Nieuwstad, Derksen and Van den Akker (Phys. Fluids 14, 2002), quoted at second hand.
case: settling-sphere
grids: {parameter: n, values: [5, 7, 10]}
plots:
  speed: {file: structures/sphere.csv, y: -$vy, labels: [Time (s), Sinking speed (m/s)]}
runs:
  - name: Re 1.5
    # Viscosity ties its step to the square of the cell, so n=10 would take as long as the rest of the quick set.
    grids: {parameter: n, values: [4, 5, 7]}
    hold: {parameters.density: 970, parameters.viscosity: 0.373, parameters.speed: 0.038}
    expect: [{name: peak speed (m/s), value: $plots.speed.max, reference: 0.03599, tolerance: 4 %, noise: 0.1 %}]
  - name: Re 4.1
    hold: {parameters.density: 965, parameters.viscosity: 0.212, parameters.speed: 0.06}
    expect: [{name: peak speed (m/s), value: $plots.speed.max, reference: 0.05718, tolerance: 4 %, noise: 0.1 %}]
  - name: Re 31.9
    hold: {parameters.density: 960, parameters.viscosity: 0.058, parameters.speed: 0.128}
    expect: [{name: peak speed (m/s), value: $plots.speed.max, reference: 0.12224, tolerance: 4 %, noise: 0.1 %}]
