package org.monami.coupler.internal.step;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.coupler.internal.ErrorText;

/** The user's own step. It warns if that is too long for the motion of structures in a fluid. */
public final class FixedStep implements StepChoice {
  /**
   * With fewer steps in a period, forces may be 5 % off. An implicit step carries no force over
   * that could lag, and so needs only a third as many.
   */
  private static final int STEPS_A_PERIOD = 48;

  /** It looks ahead after 0, 1, 2, 4 … steps up to this, and then after its multiples. */
  private static final int INTERVAL = 256;

  /** A start may be abrupt, and so may a few more steps, as in a collision. */
  private static final int ABRUPT_STEPS = 10;

  private final double step;
  private final boolean implicit;
  private final @Nullable Run run;
  private double peakRate;
  private double lastRate;
  private int abruptSteps;
  private @Nullable String warning;
  private boolean warned;

  /** The step is in s. Without a run, as in vacuum, nothing is checked. */
  public FixedStep(double step, ViscousLimit viscous, @Nullable Run run) {
    this.step = step;
    this.run = run;
    implicit = viscous.iterates() && viscous.exceededBy(step);
  }

  @Override
  public double next(long steps, double t, double last) {
    if (run != null && warning == null) {
      double stepsAPeriod = implicit ? STEPS_A_PERIOD / 3.0 : STEPS_A_PERIOD;
      if (steps < INTERVAL ? Long.bitCount(steps) <= 1 : steps % INTERVAL == 0) {
        checkExcitations(run, t, stepsAPeriod);
      }
      checkResponse(run.rate(), steps, stepsAPeriod);
    }
    return step;
  }

  @Override
  public boolean implicit() {
    return implicit;
  }

  @Override
  public void addWarnings(List<String> warnings) {
    if (warning != null && !warned) {
      warned = true;
      warnings.add(warning);
    }
  }

  private void checkExcitations(Run run, double t, double stepsAPeriod) {
    double needed = run.resolvingStep(t, step * stepsAPeriod / LookAhead.STEPS_A_PERIOD);
    if (Double.isFinite(needed)) {
      warning =
          "A drive, a load or a side oscillates with fewer than %.0f steps a period, so forces may be off by 5 %% or more. Take a time.step of about %s s, or set time.cfl in its place"
              .formatted(stepsAPeriod, ErrorText.number(needed));
    }
  }

  /** With N steps a period, a speed changes by up to 2π/N of its peak in each. */
  private void checkResponse(double rate, long steps, double stepsAPeriod) {
    peakRate = Math.max(peakRate, rate);
    double change = Math.abs(rate - lastRate);
    lastRate = rate;
    boolean abrupt =
        change > 2 * Math.PI / stepsAPeriod * peakRate && change * step > LookAhead.NO_TRAVEL;
    if (steps > ABRUPT_STEPS && abrupt && ++abruptSteps > ABRUPT_STEPS) {
      warning =
          "The largest speed keeps changing by %.0f %% of its peak in one step, so the step is too long for the motion. Shorten time.step, or set time.cfl in its place"
              .formatted(100 * change / peakRate);
    }
  }
}
