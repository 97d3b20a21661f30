package org.monami.implicit.internal;

import java.util.function.IntToDoubleFunction;
import org.monami.api.ode.SecondOrderSystem;
import org.monami.numerics.NewmarkSolver;
import org.monami.numerics.StepMethod;

/**
 * Newmark's formulas for a pseudo-acceleration b, which follows the true one a:
 *
 * <pre>(1 − α_m) b₁ + α_m b₀ = (1 − α_f) a₁ + α_f a₀</pre>
 *
 * The fluid's load jumps between sub-steps, and b must jump with a. So the history holds not b but
 * h (b − a). Keeping that product when the step changes keeps the second order: the errors of
 * successive steps then cancel.
 */
final class GeneralizedAlphaStep implements StepMethod {
  private final NewmarkSolver solver;
  private final double alphaM;
  private final double alphaF;
  private final double gamma;
  private final double beta;
  private final int size;

  /** a, and then h (b − a), at the end of the last step that succeeded. */
  private final double[] history;

  GeneralizedAlphaStep(SecondOrderSystem system, double radius, double tolerance) {
    solver = new NewmarkSolver(system, tolerance);
    alphaM = (2 * radius - 1) / (radius + 1);
    alphaF = radius / (radius + 1);
    gamma = 0.5 - alphaM + alphaF;
    beta = (gamma + 0.5) * (gamma + 0.5) / 4;
    size = system.velocities();
    history = new double[2 * size];
  }

  @Override
  public void moveTo(double t, double[] y, boolean continued) {
    solver.moveTo(t, y);
  }

  @Override
  public double attempt(double h, double[] next) {
    IntToDoubleFunction b0 = j -> solver.startAcceleration(j) + history[size + j] / h;
    // b₁ = given + share · a₁
    IntToDoubleFunction given =
        j -> (alphaF * solver.startAcceleration(j) - alphaM * b0.applyAsDouble(j)) / (1 - alphaM);
    double share = (1 - alphaF) / (1 - alphaM);
    var velocity =
        new NewmarkSolver.Update(
            j -> h * ((1 - gamma) * b0.applyAsDouble(j) + gamma * given.applyAsDouble(j)),
            h * gamma * share);
    var mean =
        new NewmarkSolver.Update(
            j -> h * ((0.5 - beta) * b0.applyAsDouble(j) + beta * given.applyAsDouble(j)),
            h * beta * share);
    if (!solver.solve(h, velocity, mean, history, next)) {
      return Double.NaN;
    }
    for (int j = 0; j < size; j++) {
      history[size + j] = h * (given.applyAsDouble(j) + (share - 1) * history[j]);
    }
    return 0;
  }

  @Override
  public double[] history() {
    return history;
  }

  @Override
  public int errorOrder() {
    return 3;
  }

  @Override
  public boolean reset() {
    solver.reset();
    return true;
  }

  @Override
  public String failure() {
    return solver.failure();
  }
}
