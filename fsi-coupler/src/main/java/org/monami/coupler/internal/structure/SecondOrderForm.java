package org.monami.coupler.internal.structure;

import java.util.Arrays;
import org.monami.api.ode.SecondOrderSystem;
import org.monami.api.structure.Structure;

/**
 * Any form of the modified equation as (M + a A) v̇ = F + c D/d − b A (v − v₀), with s = τ/d:
 *
 * <pre>
 *            a   b     c
 * tangent    1   0     1
 * secant     0   1/τ   1        at τ = 0 the tangent
 * accretion  s   1/d   n sⁿ⁻¹   the derivative of the {@link AccretionForm}</pre>
 *
 * The state holds q, then the W of a {@link BalancedSecant} as further positions, and then v.
 */
final class SecondOrderForm extends ModifiedEquation implements SecondOrderSystem {
  private final EquationForm form;
  private final Structure structure;
  private final int positions;
  private final double[] state;
  private final double[] rates;
  private final double[] change;

  SecondOrderForm(
      EquationForm form,
      Structure structure,
      StateScaling scaling,
      Inertia inertia,
      ModelDerivatives derivatives) {
    super(structure, scaling, inertia, derivatives);
    this.form = form;
    this.structure = structure;
    positions = q.length + (form == EquationForm.SECOND_ORDER_SECANT ? v.length : 0);
    state = new double[positions + v.length];
    rates = new double[state.length];
    change = new double[v.length];
  }

  @Override
  public int positions() {
    return positions;
  }

  @Override
  public int velocities() {
    return v.length;
  }

  @Override
  public int size() {
    return state.length;
  }

  @Override
  public void kinematics(double tau, double[] at, double[] velocity, double[] rate) {
    System.arraycopy(at, 0, q, 0, q.length);
    structure.kinematics(subStep.start() + tau, q, velocity, positionRate);
    System.arraycopy(positionRate, 0, rate, 0, q.length);
    for (int j = 0; j < positions - q.length; j++) {
      rate[q.length + j] = layerAsDamping(tau) * (velocity[j] - startVelocity[j]);
    }
  }

  @Override
  public void force(double tau, double[] at, double[] velocity, double[] force) {
    rate(tau, joined(at, velocity), rates);
    System.arraycopy(rates, q.length, force, 0, v.length);
  }

  @Override
  public void massTimes(double tau, double[] at, double[] x, double[] product) {
    inertia.moveTo(at);
    Arrays.fill(product, 0);
    inertia.multiplyAdd(layerAsMass(tau), x, 0, product, 0);
  }

  @Override
  public void acceleration(double tau, double[] at, double[] velocity, double[] acceleration) {
    force(tau, at, velocity, acceleration);
    inertia.solve(layerAsMass(tau), acceleration);
  }

  @Override
  public double velocityMagnitude(int j, double value) {
    return magnitude(q.length + j, value);
  }

  @Override
  public void linearize(double tau, double[] at, double[] velocity) {
    newton.update(tau, joined(at, velocity));
  }

  @Override
  public boolean solve(double tau, double a, double b, double[] r) {
    // Where the matrix does not depend on the time, all times share one factorisation.
    boolean steady = form == EquationForm.PLAIN || form == EquationForm.TANGENT;
    return newton.solveVelocities(steady ? 0 : tau, a, b, r);
  }

  @Override
  void pack(double[] y) {
    Arrays.fill(y, q.length, positions, 0);
    System.arraycopy(startVelocity, 0, y, positions, v.length);
  }

  @Override
  void unpack(double tau, double[] y) {
    System.arraycopy(y, 0, q, 0, q.length);
    System.arraycopy(y, positions, v, 0, v.length);
    inertia.moveTo(q);
  }

  @Override
  void addLayer(double tau, double[] f) {
    double d = subStep.length();
    double share = form == EquationForm.SECOND_ORDER_ACCRETION ? 2 * tau / d : 1;
    for (int j = 0; j < v.length; j++) {
      f[q.length + j] += share * surplus[j] / d;
      change[j] = v[j] - startVelocity[j];
    }
    inertia.layer.multiplyAdd(-layerAsDamping(tau), change, 0, f, q.length);
  }

  @Override
  double layerAsMass(double tau) {
    return switch (form) {
      case PLAIN -> 0;
      case TANGENT -> 1;
      case SECANT, SECOND_ORDER_SECANT -> tau > 0 || layerIsDrag ? 0 : 1;
      case ACCRETION, SECOND_ORDER_ACCRETION -> tau / subStep.length();
    };
  }

  @Override
  double layerAsDamping(double tau) {
    return switch (form) {
      case PLAIN, TANGENT -> 0;
      case SECANT, SECOND_ORDER_SECANT ->
          layerIsDrag ? 1 / subStep.length() : tau > 0 ? 1 / tau : 0;
      case ACCRETION, SECOND_ORDER_ACCRETION -> 1 / subStep.length();
    };
  }

  @Override
  void fluidTarget(double[] y, double[] target) {
    Arrays.setAll(target, j -> positions > q.length ? startVelocity[j] + y[q.length + j] : v[j]);
  }

  @Override
  double magnitudeOfUnknown(int j, double velocity, double value) {
    return velocity + Math.abs(value);
  }

  private double[] joined(double[] at, double[] velocity) {
    System.arraycopy(at, 0, state, 0, positions);
    System.arraycopy(velocity, 0, state, positions, v.length);
    return state;
  }
}
