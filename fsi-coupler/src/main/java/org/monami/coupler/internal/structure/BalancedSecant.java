package org.monami.coupler.internal.structure;

import java.util.Arrays;
import org.monami.api.structure.Structure;
import org.monami.numerics.internal.linear.Stages;

/**
 * The secant form with one more unknown for each velocity, W = ∫ (v − v₀)/τ dτ.
 *
 * <p>The secant takes the momentum A W from the structure, not A (v − v₀), and the difference is a
 * first-order error. Forcing the fluid to v₀ + W, which is within O(d²) of v, balances the two. In
 * the drag form, v₀ + W is the mean velocity over the step.
 */
final class BalancedSecant extends VelocityForm {
  /**
   * On the error allowed in W. It is as accurate as v, but no stiffness damps its error estimate,
   * which would otherwise decide the step.
   */
  private static final double TOLERANCE_FACTOR = 1e4;

  private final int firstIntegral;

  BalancedSecant(
      Structure structure, StateScaling scaling, Inertia inertia, ModelDerivatives derivatives) {
    super(EquationForm.SECANT, structure, scaling, inertia, derivatives);
    firstIntegral = q.length + v.length;
  }

  @Override
  public int size() {
    return firstIntegral + v.length;
  }

  @Override
  void pack(double[] y) {
    super.pack(y);
    Arrays.fill(y, firstIntegral, size(), 0);
  }

  @Override
  void addLayer(double tau, double[] f) {
    super.addLayer(tau, f);
    System.arraycopy(meanAcceleration, 0, f, firstIntegral, v.length);
  }

  @Override
  void completeNewtonStep(Stages stages, double[][] x) {
    for (int i = 0; i < x.length; i++) {
      double perTime = layerAsDamping(stages.time(i));
      for (int j = 0; j < v.length; j++) {
        x[i][firstIntegral + j] += perTime * x[i][q.length + j];
      }
    }
    newton.divide(stages, x, firstIntegral, size());
  }

  @Override
  public double magnitude(int i, double value) {
    return i < firstIntegral
        ? super.magnitude(i, value)
        : TOLERANCE_FACTOR * super.magnitude(i - v.length, value);
  }

  @Override
  void fluidTarget(double[] y, double[] target) {
    for (int j = 0; j < v.length; j++) {
      target[j] = startVelocity[j] + y[firstIntegral + j];
    }
  }
}
