# The Taylor-Green vortex at Re 1600 breaks down into turbulence, with no subgrid model
# Published (Dairay et al. 2017): the energy falls fastest at t = 8.98, by 0.01285. n = 256 comes near that.
parameters: {n: 128}
domain:
  size: [2*pi, 2*pi, 2*pi]
  cells: [$n, $n, $n]
fluid:
  density: 1
  kinematic-viscosity: 1/1600
  initial-velocity: ["sin(x)*cos(y)*cos(z)", "-cos(x)*sin(y)*cos(z)", 0]
time: {end: 20, cfl: 1.2}
