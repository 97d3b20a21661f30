package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.monami.api.structure.Element;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;

/**
 * Equal masses that move along x, each with the force
 *
 * <pre>Fᵢ = −k (xᵢ + β xᵢ³ − xᵢ₋₁/2 − xᵢ₊₁/4) − c (vᵢ − vᵢ₊₁/3) + ramp t</pre>
 *
 * The coupling is not symmetric, and the positions are q = 2 x. So a transposed matrix or a missing
 * ∂q̇/∂v shows.
 */
record SpringChain(int size, double m, double k, double beta, double c, double ramp)
    implements Structure {
  static final double Q_PER_X = 2;

  @Override
  public double[] initialPositions() {
    return new double[size];
  }

  @Override
  public double[] initialVelocities() {
    return new double[size];
  }

  @Override
  public void kinematics(double t, double[] q, double[] v, double[] rate) {
    Arrays.setAll(rate, i -> Q_PER_X * v[i]);
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {
    for (int i = 0; i < size; i++) {
      matrix.add(i, i, m);
    }
  }

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {
    for (int i = 0; i < size; i++) {
      double x = q[i] / Q_PER_X;
      double pull = (entry(q, i - 1) / 2 + entry(q, i + 1) / 4) / Q_PER_X;
      force[i] += -k * (x + beta * x * x * x - pull) - c * (v[i] - entry(v, i + 1) / 3) + ramp * t;
    }
  }

  @Override
  public List<Element> elements() {
    return Collections.nCopies(size, Element.point(1));
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    for (int i = 0; i < size; i++) {
      placement.position(i, i + q[i] / Q_PER_X, 0, 0);
      placement.translation(i, i, 1, 0, 0);
    }
  }

  private static double entry(double[] array, int i) {
    return i >= 0 && i < array.length ? array[i] : 0;
  }
}
