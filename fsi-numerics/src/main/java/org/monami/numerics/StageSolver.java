package org.monami.numerics;

import org.jspecify.annotations.Nullable;
import org.monami.api.ode.Linearization;
import org.monami.api.ode.OdeSystem;
import org.monami.numerics.internal.linear.Vectors;

/**
 * Solves the implicit equations of a step from y for the increments zᵢ of its stages:
 *
 * <pre>M(y + zᵢ) (Σⱼ weights[i][j] zⱼ + knownᵢ) = f(times[i], y + zᵢ)</pre>
 *
 * The bracket is the method's formula for ẏ at stage i. The iteration is a simplified Newton one,
 * whose Jacobian is kept from step to step for as long as that is cheaper than a new one.
 */
public final class StageSolver {
  /** The share of the tolerance that the iteration may use up. */
  private static final double SHARE = 0.1;

  private static final double ROUND_OFF = 1e-14;
  private static final int MAX_ITERATIONS = 12;
  private static final int MAX_JACOBIANS = 2;
  private static final double BLOW_UP = 30;

  /**
   * The least contraction factor that is assumed, since the next iteration may converge more
   * slowly.
   */
  private static final double BEST_RATE = 0.3;

  /**
   * The share of the iteration's tolerance that the error may reach if only one stage is tested.
   */
  private static final double PROBE_SHARE = 0.1;

  /** What the test of a single stage costs, in iterations. */
  private static final double PROBE_COST = 0.5;

  private final StageEquations equations;
  private final Linearization linearization;
  private final ErrorNorm norm;
  private final JacobianUpdatePolicy jacobianUpdates;
  private final double tolerance;
  private final double[] probe;
  private final double[][] filterWeight = new double[1][1];
  private final double[] filterTime = new double[1];
  private final double[][] filtered = new double[1][];
  private final double[][] best;
  private final double[][] change;
  private final double[][] previousChange;

  /** Whether the last iteration got nearer than its guess; {@link #best} is its nearest iterate. */
  private boolean improved;

  /**
   * By what factor the second change of an iteration was last seen to be smaller than the first.
   */
  private double contraction;

  private String failure = "";

  /** A solver for {@code stages} coupled stages, in an integrator with this {@code tolerance}. */
  public StageSolver(OdeSystem system, int stages, double tolerance) {
    equations = new StageEquations(system);
    this.tolerance = SHARE * tolerance;
    linearization = Linearizations.of(system);
    norm = new ErrorNorm(system);
    jacobianUpdates = new JacobianUpdatePolicy(system);
    int size = system.size();
    probe = new double[size];
    best = new double[stages][size];
    change = new double[stages][size];
    previousChange = new double[stages][size];
  }

  /** Sets the point from which steps start. The array must stay unchanged while it is in use. */
  public void moveTo(double[] y) {
    equations.y = y;
    norm.scaleTo(y);
    jacobianUpdates.nextStep();
  }

  /** Forgets the Jacobian and all else that earlier steps have shown. */
  public void reset() {
    jacobianUpdates.expire();
  }

  /** The norm, scaled to the point from which steps start. */
  public ErrorNorm norm() {
    return norm;
  }

  /**
   * Improves the guess {@code z} until it solves the equations.
   *
   * @param times all later than the start of the step
   * @param known the part of ẏ that is known beforehand, or null for none
   * @return false if that failed even with a new Jacobian; {@link #failure} says why
   */
  public boolean solve(
      double[][] weights, double[] times, double @Nullable [][] known, double[][] z) {
    return solve(weights, times, known, z, 1, null);
  }

  /**
   * The same for increments whose errors the method multiplies by {@code gain}.
   *
   * @param filter if given, lets the last stage alone confirm a good first iterate
   */
  boolean solve(
      double[][] weights,
      double[] times,
      double @Nullable [][] known,
      double[][] z,
      double gain,
      @Nullable DefectFilter filter) {
    equations.set(weights, times, known);
    int jacobians = 0;
    if (jacobianUpdates.isDue(equations.step())) {
      linearize(z);
      jacobians++;
    }
    while (!iterate(z, tolerance / gain, jacobians > 0, filter)) {
      if (jacobians == MAX_JACOBIANS || (jacobians > 0 && !improved)) {
        jacobianUpdates.expire();
        return false;
      }
      Vectors.copy(best, z);
      linearize(z);
      jacobians++;
    }
    return true;
  }

  /**
   * Replaces {@code x} by (M − τJ)⁻¹ M x, which keeps slow modes and removes those much faster than
   * 1/τ. An error estimate needs this, or it would force the step to resolve every stiff mode. Call
   * it after a solve; with that solve's weight 1/τ and time it needs no new factorisation.
   */
  public void filter(double weight, double time, double[] x) {
    equations.multiplyByMass(weight, x);
    divide(weight, time, x);
  }

  /** Writes f − M ẏ at this time, for ẏ = {@code slope} kept up for the time {@code elapsed}. */
  void defect(double time, double elapsed, double[] slope, double[] miss) {
    equations.defect(time, equations.state(elapsed, slope), slope, miss);
  }

  /** Replaces {@code r} by (weight M − J)⁻¹ r, or by NaN if that matrix is singular. */
  void divide(double weight, double time, double[] r) {
    filterWeight[0][0] = weight;
    filterTime[0] = time;
    filtered[0] = r;
    failure = "the error estimate is not finite";
    if (!linearization.solve(filterWeight, filterTime, filtered)) {
      r[0] = Double.NaN;
    }
  }

  /** Why the last solve failed. */
  public String failure() {
    return failure;
  }

  /** At the middle stage, which is near to all of them and to the next step's. */
  private void linearize(double[][] z) {
    int middle = z.length / 2;
    linearization.update(equations.times[middle], equations.state(1, z[middle]));
    jacobianUpdates.renew();
    contraction = 0;
  }

  /** Only with a {@code fresh} Jacobian does one small change show that the goal is reached. */
  private boolean iterate(double[][] z, double goal, boolean fresh, @Nullable DefectFilter filter) {
    double least = Double.POSITIVE_INFINITY;
    double last = 0;
    double beforeLast = 0;
    improved = false;
    Vectors.copy(z, best);
    for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
      for (int i = 0; i < z.length; i++) {
        equations.residual(i, z, change[i]);
      }
      if (!linearization.solve(equations.weights, equations.times, change)) {
        return fail("the Newton matrix is singular or not finite");
      }
      double size = norm.of(change);
      if (!Double.isFinite(size)) {
        return fail("the equation's rate is not finite");
      }
      if (iteration > 1 && size < least) {
        Vectors.copy(z, best);
        improved = true;
      }
      contraction = iteration == 2 ? size / last : contraction;
      Vectors.add(z, 1, change, z);
      if (size <= ROUND_OFF || (iteration > 1 ? hasConverged(size, goal) : fresh && size <= goal)) {
        jacobianUpdates.solvedIn(iteration, equations.step());
        return true;
      }
      if (iteration == 1 && filter != null && contraction * size <= PROBE_SHARE * goal) {
        double next = probe(z, filter);
        if (contraction <= BEST_RATE && contraction * size <= PROBE_SHARE * goal) {
          jacobianUpdates.solvedIn(1 + PROBE_COST, equations.step());
          return true;
        }
        if (next > BLOW_UP * size) {
          break;
        }
      }
      // Stiff mechanical systems contract only over two iterations, so judge them in pairs.
      double rate = iteration > 2 ? Math.sqrt(size / beforeLast) : 0;
      if (size > BLOW_UP * least || size * Math.pow(rate, MAX_ITERATIONS - iteration + 1) > goal) {
        break;
      }
      least = Math.min(least, size);
      beforeLast = last;
      last = size;
      Vectors.copy(change, previousChange);
    }
    return fail("Newton's iteration does not converge");
  }

  /**
   * Estimates the next change and the {@link #contraction} cheaply, from the last stage's filtered
   * residual. That is this stage's change if the equation is stiff, and γ times it if not. RADAU5
   * trusts an earlier step's contraction instead, which is wrong once a stiffness has vanished.
   */
  private double probe(double[][] z, DefectFilter filter) {
    int last = z.length - 1;
    equations.residual(last, z, probe);
    divide(filter.weight(), filter.time(), probe);
    double next = norm.of(probe);
    contraction = next / filter.gamma() / norm.of(change[last]);
    return next;
  }

  /**
   * If changes shrink by θ, the error left is |Δ| θ/(1 − θ) = |Δ|² / |Δ − Δ_previous|. The second
   * form also tells round-off noise, which is harmless, from an iteration that stagnates.
   */
  private boolean hasConverged(double size, double goal) {
    if (BEST_RATE * size > goal) {
      return false;
    }
    Vectors.add(previousChange, -1, change, previousChange);
    return size * size <= goal * norm.of(previousChange);
  }

  private boolean fail(String why) {
    failure = why;
    return false;
  }
}
