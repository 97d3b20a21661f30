package org.monami.testkit;

import org.monami.api.ode.Integrator;
import org.monami.api.ode.OdeSystem;
import org.monami.api.ode.SecondOrderPlugin;
import org.monami.api.ode.SecondOrderSystem;
import org.monami.api.parameter.Arguments;

/** q̈ = F(t, q, v) with one or two positions, for integrators of the second-order form. */
final class TestMotion implements SecondOrderSystem {
  /** Of the differences, relative to the state. */
  private static final double STEP = 1e-6;

  interface Force {
    void write(double t, double[] q, double[] v, double[] force);
  }

  private final int size;
  private final Force law;
  private final double[][] damping = new double[2][2];
  private final double[][] stiffness = new double[2][2];

  TestMotion(int size, Force law) {
    this.size = size;
    this.law = law;
  }

  /** Integrates ẏ = f(t, y) as an equation for the velocities, on which no position acts. */
  static Integrator ofFirstOrder(OdeSystem system, SecondOrderPlugin plugin, Arguments arguments) {
    int size = system.size();
    Integrator integrator =
        plugin.create(new TestMotion(size, (t, _, v, f) -> system.rate(t, v, f)), arguments);
    return (start, end, y) -> {
      double[] state = new double[2 * size];
      System.arraycopy(y, 0, state, size, size);
      integrator.advance(start, end, state);
      System.arraycopy(state, size, y, 0, size);
    };
  }

  @Override
  public int positions() {
    return size;
  }

  @Override
  public int velocities() {
    return size;
  }

  @Override
  public void kinematics(double t, double[] q, double[] v, double[] rate) {
    System.arraycopy(v, 0, rate, 0, size);
  }

  @Override
  public void force(double t, double[] q, double[] v, double[] force) {
    law.write(t, q, v, force);
  }

  @Override
  public void massTimes(double t, double[] q, double[] x, double[] product) {
    System.arraycopy(x, 0, product, 0, size);
  }

  @Override
  public void acceleration(double t, double[] q, double[] v, double[] acceleration) {
    law.write(t, q, v, acceleration);
  }

  @Override
  public double velocityMagnitude(int j, double value) {
    return 1 + Math.abs(value);
  }

  @Override
  public void linearize(double t, double[] q, double[] v) {
    double[] positions = q.clone();
    double[] velocities = v.clone();
    differentiate(t, positions, velocities, positions, stiffness);
    differentiate(t, positions, velocities, velocities, damping);
  }

  /** Writes −∂F/∂x, where x is q or v itself. */
  private void differentiate(double t, double[] q, double[] v, double[] x, double[][] matrix) {
    double[] base = new double[size];
    double[] moved = new double[size];
    law.write(t, q, v, base);
    for (int column = 0; column < size; column++) {
      double kept = x[column];
      double step = STEP * (1 + Math.abs(kept));
      x[column] += step;
      law.write(t, q, v, moved);
      x[column] = kept;
      for (int row = 0; row < size; row++) {
        matrix[row][column] = (base[row] - moved[row]) / step;
      }
    }
  }

  @Override
  public boolean solve(double t, double a, double b, double[] r) {
    double xx = a + damping[0][0] + b * stiffness[0][0];
    double xy = damping[0][1] + b * stiffness[0][1];
    double yx = damping[1][0] + b * stiffness[1][0];
    double yy = a + damping[1][1] + b * stiffness[1][1];
    double determinant = xx * yy - xy * yx;
    double first = r[0];
    double second = size == 2 ? r[1] : 0;
    r[size - 1] = (xx * second - yx * first) / determinant;
    r[0] = (yy * first - xy * second) / determinant;
    return Double.isFinite(1 / determinant);
  }
}
