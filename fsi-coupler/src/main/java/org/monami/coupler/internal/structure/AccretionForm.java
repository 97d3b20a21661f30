package org.monami.coupler.internal.structure;

import java.util.Arrays;
import org.monami.api.structure.Structure;
import org.monami.numerics.internal.linear.Stages;

/**
 * The structure picks up the fluid's layer at a steady rate. With s = τ/d, the unknown is the
 * impulse P of all other forces:
 *
 * <pre>Ṗ = F,   (M + s A)(v − v₀) = P + sⁿ D</pre>
 *
 * This hands the structure exactly the momentum that the fluid loses, and it has no mass matrix.
 * For n = 1 it is a continuous inelastic collision, which cannot create energy whatever the
 * structure's mass and stiffness. For n = 2 the layer is picked up at the velocity that it has at
 * that moment on its way from U₀ to ũ, which second order in time requires.
 */
final class AccretionForm extends ModifiedEquation {
  /** The share of the layer at which the limit for τ → 0 is taken. */
  private static final double FIRST_SHARE = 1e-12;

  private final boolean secondOrder;
  private final double[] startPosition;
  private final double[] halfway;
  private final double[] scratch;

  AccretionForm(
      boolean secondOrder,
      Structure structure,
      StateScaling scaling,
      Inertia inertia,
      ModelDerivatives derivatives) {
    super(structure, scaling, inertia, derivatives);
    this.secondOrder = secondOrder;
    startPosition = new double[q.length];
    halfway = new double[q.length];
    scratch = new double[v.length];
  }

  @Override
  void pack(double[] y) {
    System.arraycopy(y, 0, startPosition, 0, q.length);
    Arrays.fill(y, q.length, size(), 0);
  }

  @Override
  void unpack(double tau, double[] y) {
    // ∫ M v̇ dτ is M (v − v₀) to second order, with M taken halfway.
    for (int i = 0; i < q.length; i++) {
      q[i] = y[i];
      halfway[i] = (startPosition[i] + y[i]) / 2;
    }
    inertia.moveTo(halfway);
    System.arraycopy(startVelocity, 0, v, 0, v.length);
    if (tau > 0) {
      System.arraycopy(y, q.length, scratch, 0, v.length);
      accrete(tau / subStep.length());
    }
  }

  /**
   * A massless structure's velocity jumps at τ = 0. Its limit from above keeps the rate continuous.
   */
  @Override
  void addLayer(double tau, double[] f) {
    if (tau <= 0) {
      for (int j = 0; j < v.length; j++) {
        scratch[j] = FIRST_SHARE * subStep.length() * f[q.length + j];
      }
      accrete(FIRST_SHARE);
    }
  }

  /** Adds to v what the impulse in the scratch array and this share of the layer make of it. */
  private void accrete(double share) {
    double ofSurplus = secondOrder ? share * share : share;
    for (int j = 0; j < v.length; j++) {
      scratch[j] += ofSurplus * surplus[j];
    }
    inertia.solve(share, scratch);
    for (int j = 0; j < v.length; j++) {
      v[j] += scratch[j];
    }
  }

  @Override
  double layerAsMass(double tau) {
    return tau / subStep.length();
  }

  @Override
  double layerAsDamping(double tau) {
    return 0;
  }

  @Override
  void completeNewtonStep(Stages stages, double[][] x) {
    for (int i = 0; i < x.length; i++) {
      System.arraycopy(x[i], q.length, scratch, 0, v.length);
      Arrays.fill(x[i], q.length, size(), 0);
      inertia.multiplyAdd(layerAsMass(stages.time(i)), scratch, 0, x[i], q.length);
    }
  }

  @Override
  double magnitudeOfUnknown(int j, double velocity, double value) {
    return inertia.diagonal(j) * (velocity + Math.abs(startVelocity[j])) + Math.abs(value);
  }
}
