# The slabs lie along z. The blade stands on the border of two and of four ranks. The balls meet near
# a border of three, and the drifter leaves through the periodic side.
domain:
  size: [32 mm, 28 mm, 48 mm]
  cells: [16, 14, 24]
  boundaries: {y-min: no-slip, y-max: slip}
fluid:
  density: 1000
  kinematic-viscosity: 2e-5
  initial-velocity: ["0.05*tanh(y/0.005)", 0, "0.02*tanh(y/0.005)"]
time: {end: 0.06, step: 2 ms}
contact: {friction: 0.2, restitution: 0.5}
structures:
  - name: blade
    model: cosserat-rod
    start: [29 mm, 0, 23.7 mm]
    direction: [0, 1, 0]
    length: 12 mm
    elements: 4
    section: {type: rectangle, width: 5 mm, thickness: 0.1 mm, width-direction: [0, 0, 1]}
    density: 1400
    young-modulus: 50 MPa
    poisson-ratio: 0.35
  - name: left
    model: rigid
    shape: {type: sphere, diameter: 7 mm}
    position: [12 mm, 18 mm, 8 mm]
    velocity: [0, 0, 0.2]
    angular-velocity: [1, 2, 3]
    density: 30000
    motion: free
  - name: right
    model: rigid
    shape: {type: sphere, diameter: 7 mm}
    position: [13 mm, 19 mm, 21 mm]
    velocity: [0, 0, -0.15]
    density: 30000
    motion: free
  - name: drifter
    model: rigid
    shape: {type: sphere, diameter: 7 mm}
    position: [25 mm, 17 mm, 46 mm]
    velocity: [0.1, 0.01, 0.2]
    density: 8000
    motion: free
output:
  checkpoint-every: 0.02
  probes: {border: [5 mm, 9 mm, 24 mm]}
  statistics: {from: 0.01}
