package org.monami.api.structure;

import java.util.Arrays;

/**
 * A structure's energies in J and powers in W, at one instant. On its own, it obeys
 *
 * <pre>d(kinetic + potential)/dt = applied − damping</pre>
 *
 * @param potential of its elasticity and its weight less buoyancy; NaN if that is not known
 * @param applied the power of applied loads and muscles, but not that of prescribed motion
 * @param damping the power that its own damping takes
 */
public record Energy(double kinetic, double potential, double applied, double damping) {
  /**
   * From any model's equation. The part of its forces that has changed since time zero counts as
   * applied, and the part that changes sign with the velocities as damping. Over whole cycles, that
   * gives the right work of each.
   */
  public static Energy estimate(Structure model, double t, double[] q, double[] v) {
    double[] twice = {0};
    model.mass(q, (row, column, value) -> twice[0] += v[row] * value * v[column]);
    double now = power(model, t, q, v, v);
    double reversed = power(model, t, q, Arrays.stream(v).map(speed -> -speed).toArray(), v);
    return new Energy(
        twice[0] / 2, Double.NaN, now - power(model, 0, q, v, v), (reversed - now) / 2);
  }

  /** F(t, q, at) · v. */
  private static double power(Structure model, double t, double[] q, double[] at, double[] v) {
    double[] force = new double[v.length];
    if (v.length > 0) {
      model.forces(t, q, at, force);
    }
    double sum = 0;
    for (int j = 0; j < v.length; j++) {
      sum += force[j] * v[j];
    }
    return sum;
  }
}
