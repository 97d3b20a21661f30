# A stiff, damped strip at rest under a tip force: inside, f = (0, 0.5, 0) and mz = 0.5 (1 - x).
fluid: none
time: {end: 0.5, step: 0.025}
structures:
  - name: '<img src=x onerror="alert(1)"></script>&ü'
    model: cosserat-rod
    start: [0, 0, 0]
    direction: [1, 0, 0]
    length: 1
    elements: 5
    section: {type: rectangle, width: 5 cm, thickness: 2 cm, width-direction: [0, 0, 1]}
    density: 100
    young-modulus: 200 GPa
    poisson-ratio: 0.3
    damping-time: 0.01
    tip-force: [0, 0.5, 0]
