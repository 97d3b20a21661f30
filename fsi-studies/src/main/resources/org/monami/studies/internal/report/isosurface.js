// The surface on which a field has one value, by surface nets: a vertex in each cube that it cuts, and a face across each edge that it crosses.
"use strict";

/**
 * Of values at the points of a grid, with x running fastest; places[axis] lists the points' coordinates. Returns
 * {positions, triangles}. Seen from where the values are lower, the triangles turn anticlockwise.
 */
function isosurface(values, places, level) {
  const [nx, ny, nz] = places.map(axis => axis.length);
  const strides = [1, nx, nx * ny];
  const corners = Array.from({length: 8}, (_, c) => (c & 1) + (c >> 1 & 1) * nx + (c >> 2) * nx * ny);
  const vertexOf = new Int32Array(values.length);
  const [positions, triangles] = [[], []];

  /** The mean of the places at which the surface crosses the cube's edges. */
  const vertex = (at, cube, inside) => {
    const sum = [0, 0, 0];
    let crossings = 0;
    for (let c = 0; c < 8; c++) {
      for (const axis of AXES) {
        const other = c | 1 << axis;
        if ((inside >> c & 1) === (inside >> other & 1)) continue;
        const [a, b] = [values[at + corners[c]], values[at + corners[other]]];
        for (const n of AXES) sum[n] += n === axis ? (level - a) / (b - a) : c >> n & 1;
        crossings++;
      }
    }
    return cube.map((i, n) => places[n][i] + (sum[n] / crossings) * (places[n][i + 1] - places[n][i]));
  };

  for (let z = 0; z < nz - 1; z++) {
    for (let y = 0; y < ny - 1; y++) {
      for (let x = 0, at = (z * ny + y) * nx; x < nx - 1; x++, at++) {
        let inside = 0;
        for (let c = 0; c < 8; c++) inside |= (values[at + corners[c]] > level) << c;
        if (inside === 0 || inside === 255) continue;
        const cube = [x, y, z];
        vertexOf[at] = positions.push(...vertex(at, cube, inside)) / 3 - 1;
        for (const axis of AXES) {
          const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
          if ((inside & 1) === (inside >> (1 << axis) & 1) || cube[u] === 0 || cube[v] === 0) continue;
          const face = [at, at - strides[u], at - strides[u] - strides[v], at - strides[v]].map(one => vertexOf[one]);
          const [a, b, c, d] = inside & 1 ? face : face.reverse();
          triangles.push(a, b, c, a, c, d);
        }
      }
    }
  }
  return {positions, triangles};
}
