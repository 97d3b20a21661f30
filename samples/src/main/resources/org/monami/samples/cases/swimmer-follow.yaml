# The sample `swimmer` in open water: the grid travels with it, so it can swim for any time
parameters: {n: 1}
domain:
  origin: [1, -2]
  size: [10, 6]
  core: {min: [4.2, 0.6], max: [6.2, 1.4], cell: 1/48/$n, growth: 1.05}
  follow: eel
  boundaries: {x: pressure, y: pressure}
fluid: {density: 1, kinematic-viscosity: 0.001}
time: {end: 16, step: 0.005/$n}
structures:
  - name: eel
    model: cosserat-rod
    start: [4.5, 1]
    direction: [1, 0]
    length: 1
    elements: 24
    section: {type: rectangle, thickness: 0.02}
    density: 1
    young-modulus: 5e5
    poisson-ratio: 0.4
    damping-time: 0.005
    ends: {start: free, end: free}
    rest-curvature: "(2 + 4*s)*sin(2*pi*(s - t))*min(t, 1)"
output:
  fields-every: 0.1
