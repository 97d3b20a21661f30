package org.monami.numerics;

import org.monami.api.ode.Integrator;
import org.monami.api.ode.OdeSystem;
import org.monami.numerics.internal.linear.Vectors;

/**
 * The step of any implicit Runge-Kutta method on M(y) ẏ = f(t, y).
 *
 * <p>The tableau needs no embedded method. The error is estimated as in RADAU5 (Hairer and Wanner,
 * Solving Ordinary Differential Equations II, IV.8): the stages' slopes are extrapolated back to
 * the start of the step, and the equation's defect there is filtered by (M − γhJ)⁻¹. It is taken
 * just after the start, where the coupled equation is no longer 0/0.
 */
public final class RungeKutta implements StepMethod {
  private static final int EXTRA_FILTERS = 3;

  private final Tableau tableau;
  private final StageSolver solver;
  private final StageGuess guess;
  private final DefectFilter filter;

  /** The bound on the estimate; infinite if the error is not controlled. */
  private final double allowedError;

  private final double[][] z;
  private final double[][] weights;
  private final double[] times;
  private final double[][] oneStage = new double[1][];
  private final double[][] known;
  private final double[] error;
  private double t;
  private double[] y = new double[0];
  private boolean mayBeRough;

  /** An integrator that keeps the error of each step below {@code tolerance}. */
  public static Integrator adaptive(OdeSystem system, Tableau tableau, double tolerance) {
    StageSolver solver = solverFor(system, tableau, tolerance);
    return new StepControl(new RungeKutta(system, tableau, solver, tolerance), system.size());
  }

  /**
   * An integrator that takes {@code steps} equal steps in each call, and more only where it cannot
   * solve the stage equations to {@code tolerance}.
   */
  public static Integrator fixed(OdeSystem system, Tableau tableau, double tolerance, int steps) {
    StageSolver solver = solverFor(system, tableau, tolerance);
    StepMethod method = new RungeKutta(system, tableau, solver, Double.POSITIVE_INFINITY);
    return new StepControl(method, system.size(), steps);
  }

  /**
   * The step alone, for instance to start a multistep method that shares its solver. That solves
   * one stage at a time if A is lower triangular, and otherwise all at once.
   */
  public RungeKutta(OdeSystem system, Tableau tableau, StageSolver solver, double tolerance) {
    this.tableau = tableau;
    this.solver = solver;
    // An estimate of lower order than the global error overstates it when small, and understates
    // it when large.
    double exponent = Math.min(1, (tableau.anchors.length + 1.0) / tableau.order);
    allowedError = exponent < 1 ? 0.1 * Math.pow(tolerance, exponent) : tolerance;
    int size = system.size();
    int coupled = coupledStages(tableau);
    guess = new StageGuess(tableau, size, solver.norm());
    filter = new DefectFilter(tableau);
    z = new double[tableau.stages()][size];
    weights = new double[coupled][coupled];
    times = new double[coupled];
    known = new double[1][size];
    error = new double[size];
  }

  @Override
  public void moveTo(double t, double[] y, boolean continued) {
    this.t = t;
    this.y = y;
    solver.moveTo(y);
    guess.nextStep(continued);
    mayBeRough = !continued;
  }

  @Override
  public double attempt(double h, double[] next) {
    guess.predict(h, z);
    filter.fit(t, h);
    double estimate = Double.NaN;
    if (tableau.diagonallyImplicit ? solveInTurn(h) : solveTogether(h)) {
      guess.propose(h, z);
      Vectors.combine(1, tableau.result, z, z.length, next);
      Vectors.add(y, 1, next, next);
      estimate = Double.isFinite(allowedError) ? estimateError(h) : 0;
      if (estimate <= 1) {
        guess.accept();
      }
    }
    mayBeRough = true;
    return estimate;
  }

  @Override
  public int errorOrder() {
    return tableau.anchors.length + 1;
  }

  @Override
  public boolean reset() {
    solver.reset();
    guess.reset();
    return true;
  }

  @Override
  public String failure() {
    return solver.failure();
  }

  private boolean solveTogether(double h) {
    for (int i = 0; i < z.length; i++) {
      Vectors.scale(1 / h, tableau.inverse[i], weights[i]);
      times[i] = t + tableau.nodes[i] * h;
    }
    return solver.solve(weights, times, null, z, 1, filter);
  }

  private boolean solveInTurn(double h) {
    for (int i = 0; i < z.length; i++) {
      double diagonal = tableau.inverse[i][i];
      weights[0][0] = diagonal * (1 / h);
      times[0] = t + tableau.nodes[i] * h;
      oneStage[0] = z[i];
      if (i > 0) {
        Vectors.combine(1 / h, tableau.inverse[i], z, i, known[0]);
      }
      System.arraycopy(z[i], 0, error, 0, error.length);
      if (!solver.solve(weights, times, i > 0 ? known : null, oneStage, diagonal, null)) {
        return false;
      }
      // Corrects the guesses of the later stages by the error of this one, in proportion to time.
      Vectors.add(z[i], -1, error, error);
      for (int later = i + 1; later < z.length && i >= tableau.anchors[0]; later++) {
        Vectors.add(z[later], tableau.nodes[later] / tableau.nodes[i], error, z[later]);
      }
    }
    return true;
  }

  private double estimateError(double h) {
    double[] slope = known[0];
    Vectors.combine(1 / h, tableau.startSlope, z, z.length, slope);
    double nudge = Tableau.NUDGE * h;
    solver.defect(t + nudge, nudge, slope, error);
    solver.divide(filter.weight(), filter.time(), error);
    double estimate = solver.norm().of(error) / allowedError;
    // A jump in the load excites stiff modes, which the step rightly damps. One filter leaves their
    // whole amplitude in the estimate. More remove it, and hardly touch modes that the step
    // resolves.
    for (int pass = 0; mayBeRough && estimate > 1 && pass < EXTRA_FILTERS; pass++) {
      solver.filter(filter.weight(), filter.time(), error);
      estimate = solver.norm().of(error) / allowedError;
    }
    return estimate;
  }

  private static StageSolver solverFor(OdeSystem system, Tableau tableau, double tolerance) {
    return new StageSolver(system, coupledStages(tableau), tolerance);
  }

  private static int coupledStages(Tableau tableau) {
    return tableau.diagonallyImplicit ? 1 : tableau.stages();
  }
}
