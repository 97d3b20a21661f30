# A sphere is driven along x to x = 2, where it straddles the periodic side for the second time.
domain: {size: [1, 0.5, 1], cells: [24, 12, 24]}
fluid: {density: 1, kinematic-viscosity: 0.02}
time: {end: 0.75, step: 0.0125}
structures:
  - name: ball
    model: rigid
    shape: {type: sphere, diameter: 0.25}
    position: [0.5, 0.25, 0.23]
    motion: {velocity: [2, 0, 0]}
