package org.monami.shell.internal;

import org.monami.api.Vec3;

/**
 * The bending moments of Morley's triangle, for any rotation. The surface's normal at the middle of
 * each side has tilted outward by φ against the triangle's. With the sides' lengths l and outward
 * directions n, the change of curvature is
 *
 * <pre>κ = Σ (l φ / A) n ⊗ n,   and its energy   (A D/2) ((1 − ν) κ : κ + ν (tr κ)²)</pre>
 *
 * The normals are unknowns of their own. Models that take them from the neighbouring triangles do
 * not converge on irregular meshes.
 */
final class Bending {
  private final ShellState state;
  private final ShellMesh mesh;
  private final double dampingTime;

  /** By side, its row of the triangle's stiffness: three numbers, in N m. */
  private final double[] stiffness;

  /**
   * By side of the latest triangle: how fast that turns about it as each corner moves along the
   * normal.
   */
  private final double[] turning = new double[9];

  private final double[] normal = new double[3];
  private final double[] angles = new double[3];

  /** The state is at rest. */
  Bending(ShellState state, ShellMaterial material) {
    this.state = state;
    mesh = state.mesh;
    dampingTime = material.dampingTime();
    stiffness = new double[3 * mesh.corners.length];
    for (int entry = 0; entry < stiffness.length; entry++) {
      int side = entry / 3;
      Vec3 one = state.along(mesh.edgeOfSide[side]);
      Vec3 other = state.along(mesh.edgeOfSide[side - side % 3 + entry % 3]);
      double cosine = one.normalized().dot(other.normalized());
      double nu = material.poisson();
      stiffness[entry] =
          material.bending()
              * one.norm()
              * other.norm()
              / mesh.areas[side / 3]
              * ((1 - nu) * cosine * cosine + nu);
    }
  }

  /** Writes each φ̇ to its place. */
  void writeRates(double[] v, double[] rate) {
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      measure(triangle);
      writeRates(triangle, v, rate, state.firstAngle + 3 * triangle);
    }
  }

  /** Adds the forces on all vertices to {@code load}, and those on the edges to {@code force}. */
  void addForces(double[] q, double[] v, double[] load, double[] force) {
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      measure(triangle);
      if (dampingTime > 0) {
        writeRates(triangle, v, angles, 0);
      }
      for (int k = 0; k < 3; k++) {
        angles[k] =
            q[state.firstAngle + 3 * triangle + k]
                + (dampingTime > 0 ? dampingTime * angles[k] : 0);
      }
      addMoments(triangle, load, force);
    }
  }

  /** They are the virtual work of the rates. */
  private void addMoments(int triangle, double[] load, double[] force) {
    double first = 0;
    double second = 0;
    double third = 0;
    for (int k = 0; k < 3; k++) {
      int side = 3 * triangle + k;
      double moment =
          stiffness[3 * side] * angles[0]
              + stiffness[3 * side + 1] * angles[1]
              + stiffness[3 * side + 2] * angles[2];
      first += moment * turning[3 * k];
      second += moment * turning[3 * k + 1];
      third += moment * turning[3 * k + 2];
      int edge = mesh.edgeOfSide[side];
      if (state.ofEdge[edge] >= 0) {
        force[state.ofEdge[edge]] -= mesh.sense[side] * moment / mesh.lengths[edge];
      }
    }
    push(3 * triangle, first, load);
    push(3 * triangle + 1, second, load);
    push(3 * triangle + 2, third, load);
  }

  private void push(int corner, double force, double[] load) {
    Vec3.read(normal, 0).times(force).addTo(load, 3 * mesh.corners[corner]);
  }

  /** φ̇ is the normal's rate of turning about the side, less the triangle's. */
  private void writeRates(int triangle, double[] v, double[] rate, int at) {
    double first = normalVelocity(3 * triangle);
    double second = normalVelocity(3 * triangle + 1);
    double third = normalVelocity(3 * triangle + 2);
    for (int k = 0; k < 3; k++) {
      int edge = mesh.edgeOfSide[3 * triangle + k];
      double own =
          state.ofEdge[edge] < 0
              ? 0
              : mesh.sense[3 * triangle + k] * v[state.ofEdge[edge]] / mesh.lengths[edge];
      rate[at + k] =
          own - turning[3 * k] * first - turning[3 * k + 1] * second - turning[3 * k + 2] * third;
    }
  }

  private double normalVelocity(int corner) {
    return state.velocityOfCorner(corner).dot(Vec3.read(normal, 0));
  }

  /**
   * With the sides e, corner k turns the triangle about side i by eᵢ · eₖ / (2 A |eᵢ|). It is
   * written in scalars, since it is too long for escape analysis.
   */
  private void measure(int triangle) {
    double[] x = state.x;
    int a = 3 * mesh.corners[3 * triangle];
    int b = 3 * mesh.corners[3 * triangle + 1];
    int c = 3 * mesh.corners[3 * triangle + 2];
    double ux = x[c] - x[b];
    double uy = x[c + 1] - x[b + 1];
    double uz = x[c + 2] - x[b + 2];
    double wx = x[a] - x[c];
    double wy = x[a + 1] - x[c + 1];
    double wz = x[a + 2] - x[c + 2];
    double nx = uy * wz - uz * wy;
    double ny = uz * wx - ux * wz;
    double nz = ux * wy - uy * wx;
    double perArea = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
    normal[0] = nx * perArea;
    normal[1] = ny * perArea;
    normal[2] = nz * perArea;
    double uu = ux * ux + uy * uy + uz * uz;
    double ww = wx * wx + wy * wy + wz * wz;
    double uw = ux * wx + uy * wy + uz * wz;
    setTurning(0, uu, uw, perArea / Math.sqrt(uu));
    setTurning(1, uw, ww, perArea / Math.sqrt(ww));
    setTurning(2, -uu - uw, -uw - ww, perArea / Math.sqrt(uu + 2 * uw + ww));
  }

  /** The three sides sum to zero, and so do their products with any one. */
  private void setTurning(int side, double withFirst, double withSecond, double scale) {
    turning[3 * side] = scale * withFirst;
    turning[3 * side + 1] = scale * withSecond;
    turning[3 * side + 2] = -scale * (withFirst + withSecond);
  }
}
