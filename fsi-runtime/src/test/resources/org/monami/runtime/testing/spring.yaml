# A mass on a spring in vacuum: x = sin(4 t) / 4.
fluid: none
time: {end: 16, step: 0.02}
structures:
  - name: mass
    model: rigid
    shape: {type: sphere, diameter: 10 cm}
    position: [0, 0, 0]
    velocity: [1, 0, 0]
    motion: free
    mass: 2 kg
    spring: [32 N/m, 0, 0]
