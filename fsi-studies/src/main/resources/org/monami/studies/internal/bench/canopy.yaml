# Blades of the Okamoto-Nezu canopy in a sheared stream, whose eddies bend and twist them.
domain:
  size: [256 mm, 210 mm, 128 mm]
  cells: [128, 105, 64]
  boundaries: {y-min: no-slip, y-max: slip}
fluid:
  density: 1000
  kinematic-viscosity: 5e-6
  initial-velocity:
    - 0.3*tanh(y/0.1)^2 + 0.03*sin(2*pi*z/0.064)*sin(pi*y/0.07)
    - 0.05*sin(2*pi*x/0.128)*sin(pi*y/0.21)
    - 0.04*sin(2*pi*(x/0.064 + y/0.14))
gravity: [0, -9.81, 0]
time: {end: 1, cfl: 0.5}
structures:
  - name: blade
    model: cosserat-rod
    start: [12 mm, 0, 16 mm]
    direction: [0, 1, 0]
    length: 70 mm
    elements: 30
    section: {type: rectangle, width: 8 mm, thickness: 0.1 mm, width-direction: [0, 0, 1]}
    density: 1400
    young-modulus: 4.8 GPa
    poisson-ratio: 0.35
    array: {count: [10, 1, 4], spacing: [25.6 mm, 0, 32 mm]}
