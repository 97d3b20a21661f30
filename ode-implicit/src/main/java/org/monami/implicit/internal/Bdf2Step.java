package org.monami.implicit.internal;

import org.monami.api.ode.OdeSystem;
import org.monami.numerics.RungeKutta;
import org.monami.numerics.StageSolver;
import org.monami.numerics.StepMethod;
import org.monami.numerics.Tableau;

/**
 * One step of BDF2: the parabola through the last two states and the new one obeys the equation at
 * the new time.
 *
 * <p>The equation jumps between calls, so each call starts without earlier states. Its first step
 * computes one with the midpoint rule, over the first 2 − √2 of the step, and finishes with BDF2.
 * That pair is the two-stage L-stable SDIRK method, and is taken as such. Its error estimate also
 * serves the second step, which is the same again; from the third on there are enough states for
 * BDF2's own.
 */
final class Bdf2Step implements StepMethod {
  private static final double G = 1 - Math.sqrt(0.5);
  private static final Tableau STARTER =
      Tableau.stifflyAccurate(2, new double[][] {{G}, {1 - G, G}});

  /** Growth by 1 + √2 in every step would be unstable; the starter takes such jumps. */
  private static final double MAX_RATIO = 2;

  private final StageSolver solver;
  private final RungeKutta starter;
  private final double tolerance;

  /** The divided differences y[tₙ, tₙ₋₁] and y[tₙ, tₙ₋₁, tₙ₋₂]. */
  private final double[] slope;

  private final double[] curvature;
  private final double[] current;
  private final double[] error;
  private final double[][] z;
  private final double[][] known;
  private final double[][] weight = new double[1][1];
  private final double[] time = new double[1];
  private double t;
  private double triedStep;
  private double lastStep;
  private double lastTwoSteps;
  private int pastSteps;

  Bdf2Step(OdeSystem system, double tolerance) {
    this.tolerance = tolerance;
    solver = new StageSolver(system, 1, tolerance);
    starter = new RungeKutta(system, STARTER, solver, tolerance);
    int size = system.size();
    slope = new double[size];
    curvature = new double[size];
    current = new double[size];
    error = new double[size];
    z = new double[1][size];
    known = new double[1][size];
  }

  @Override
  public void moveTo(double t, double[] y, boolean continued) {
    this.t = t;
    pastSteps = continued ? pastSteps + 1 : 0;
    if (continued) {
      lastTwoSteps = lastStep + triedStep;
      lastStep = triedStep;
      for (int i = 0; i < y.length; i++) {
        double newSlope = (y[i] - current[i]) / lastStep;
        curvature[i] = (newSlope - slope[i]) / lastTwoSteps;
        slope[i] = newSlope;
      }
    }
    System.arraycopy(y, 0, current, 0, y.length);
    starter.moveTo(t, y, continued);
  }

  @Override
  public double attempt(double h, double[] next) {
    triedStep = h;
    if (pastSteps < 2 || h > MAX_RATIO * lastStep) {
      return starter.attempt(h, next);
    }
    double share = h / (h + lastStep);
    weight[0][0] = (1 + share) / h;
    time[0] = t + h;
    for (int i = 0; i < next.length; i++) {
      known[0][i] = -share * slope[i];
      z[0][i] = predicted(i, h);
    }
    if (!solver.solve(weight, time, known, z)) {
      return Double.NaN;
    }
    // Milne's device: the error of the predictor measures the third derivative.
    double errorConstant = 1 / (1 + weight[0][0] * (h + lastTwoSteps));
    for (int i = 0; i < next.length; i++) {
      next[i] = current[i] + z[0][i];
      error[i] = errorConstant * (z[0][i] - predicted(i, h));
    }
    solver.filter(weight[0][0], time[0], error);
    return solver.norm().of(error) / tolerance;
  }

  @Override
  public int errorOrder() {
    return 3;
  }

  @Override
  public boolean reset() {
    return starter.reset();
  }

  @Override
  public String failure() {
    return solver.failure();
  }

  private double predicted(int i, double h) {
    return h * (slope[i] + (h + lastStep) * curvature[i]);
  }
}
