package org.monami.numerics;

import java.util.Locale;
import org.monami.api.SimulationException;
import org.monami.api.ode.Integrator;

/**
 * Chooses the steps of a {@link StepMethod}.
 *
 * <p>It first tries the whole interval. If that fails it takes equal parts, and remembers their
 * number for intervals of that length, so that steps repeat from call to call and factorisations
 * can be used again. Over a long interval this becomes the usual predictive control (Gustafsson
 * 1994).
 */
public final class StepControl implements Integrator {
  private static final double SAFETY = 0.85;
  private static final double MAX_GROWTH = 8;
  private static final double MAX_SHRINKAGE = 0.1;

  /** A longer step must gain this factor to pay for its factorisation. */
  private static final double WORTHWHILE_GROWTH = 1.2;

  /** It must also save this many steps to be worth leaving steps that the next call can repeat. */
  private static final int WORTHWHILE_SAVING = 3;

  private static final int MAX_REJECTIONS_IN_A_ROW = 40;
  private static final int MAX_STEPS_PER_CALL = 1_000_000;

  /** How to divide intervals of one length. */
  private static final class Subdivision {
    double parts = 1;
    boolean proven;

    void reset() {
      parts = 1;
      proven = false;
    }
  }

  private final StepMethod method;
  private final int minimumParts;
  private final double[] next;
  private final IntervalLengthCache<Subdivision> subdivisions =
      new IntervalLengthCache<>(Subdivision::new, Subdivision::reset);
  private long steps;
  private long rejections;

  private double t;
  private double end;
  private double h;
  private double partsLeft;

  /** Whether all steps of this call so far are the same. */
  private boolean even;

  /** Controls {@code method} on a system of {@code size} unknowns. */
  public StepControl(StepMethod method, int size) {
    this(method, size, 1);
  }

  /** The same, in at least {@code minimumParts} steps for each call. */
  public StepControl(StepMethod method, int size, int minimumParts) {
    this.method = method;
    this.minimumParts = minimumParts;
    next = new double[size];
  }

  @Override
  public void advance(double start, double end, double[] y) {
    if (!(end >= start)) {
      throw new IllegalArgumentException("cannot integrate from " + start + " to " + end);
    }
    if (end == start || y.length == 0) {
      return;
    }
    t = start;
    this.end = end;
    Subdivision subdivision = subdivisions.get(end - start);
    double parts = Math.max(minimumParts, subdivision.parts);
    long stepsBefore = steps;
    long rejectionsBefore = rejections;
    divideRest(parts);
    even = true;
    double leastGrowth = march(y, (end - start) / minimumParts);

    boolean smooth = rejections == rejectionsBefore;
    subdivision.parts = (double) (steps - stepsBefore);
    if (smooth && subdivision.proven) {
      subdivision.parts = Math.ceil(subdivision.parts / Math.clamp(leastGrowth, 1, 2));
    }
    subdivision.proven = smooth;
  }

  @Override
  public boolean reset() {
    subdivisions.clear();
    steps = 0;
    rejections = 0;
    return method.reset();
  }

  @Override
  public double[] history() {
    return method.history();
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public long rejections() {
    return rejections;
  }

  /** Steps to the end, and returns the factor by which every step could have been longer. */
  private double march(double[] y, double longestStep) {
    double leastGrowth = MAX_GROWTH;
    double previousStep = 0;
    double previousError = 0;
    for (int taken = 0; taken < MAX_STEPS_PER_CALL; taken++) {
      method.moveTo(t, y, taken > 0);
      long rejectionsBefore = rejections;
      double error = attemptUntilAccepted();
      System.arraycopy(next, 0, y, 0, next.length);
      steps++;
      double growth = growthFor(error);
      leastGrowth = Math.min(leastGrowth, growth);
      if (partsLeft == 1) {
        return leastGrowth;
      }
      if (taken > 0) {
        double trend = h / previousStep * root(previousError / Math.max(error, 1e-2));
        growth *= Math.clamp(trend, 2 * MAX_SHRINKAGE, 1);
      }
      previousStep = h;
      previousError = Math.max(error, 1e-2);
      t += h;
      growth = Math.min(growth, rejections > rejectionsBefore ? 1 : longestStep / h);
      planRest(growth);
    }
    throw failure(MAX_STEPS_PER_CALL + " steps did not suffice; loosen the tolerance");
  }

  private double attemptUntilAccepted() {
    for (int tries = 1; ; tries++) {
      double error = method.attempt(h, next);
      if (error <= 1) {
        return error;
      }
      rejections++;
      boolean solved = Double.isFinite(error);
      if (tries == MAX_REJECTIONS_IN_A_ROW || h < 100 * Math.ulp(t)) {
        throw failure(solved ? "the error stays above the tolerance" : method.failure());
      }
      // Halving is likely to succeed only near a step size that has worked.
      boolean near = steps > 0 && tries == 1;
      double shrinkage = solved ? growthFor(error) : near ? 0.5 : MAX_SHRINKAGE;
      divideRest(Math.ceil(partsLeft / Math.max(shrinkage, MAX_SHRINKAGE)));
    }
  }

  /** Keeps the step unless it is likely to fail, or a longer one pays. */
  private void planRest(double growth) {
    double atThisStep = Math.max(1, Math.rint((end - t) / h));
    double wanted = Math.ceil(atThisStep / growth);
    double saving = atThisStep - wanted;
    if (growth < SAFETY
        || (growth >= WORTHWHILE_GROWTH && saving >= (even ? WORTHWHILE_SAVING : 1))) {
      even = false;
      divideRest(wanted);
    } else if (atThisStep == 1) {
      divideRest(1);
    } else {
      partsLeft = atThisStep;
    }
  }

  private void divideRest(double parts) {
    partsLeft = parts;
    h = (end - t) / parts;
    while (t + h > end) {
      h = Math.nextDown(h);
    }
    if (t + h == t) {
      throw failure("the step is lost in round-off; the solution may be singular here");
    }
  }

  private double growthFor(double error) {
    return Math.min(MAX_GROWTH, SAFETY / root(error));
  }

  private double root(double value) {
    return Math.pow(value, 1.0 / method.errorOrder());
  }

  private SimulationException failure(String why) {
    return new SimulationException(
        String.format(
            Locale.ROOT, "the integrator stopped at t = %.6g with a step of %.3g: %s", t, h, why));
  }
}
