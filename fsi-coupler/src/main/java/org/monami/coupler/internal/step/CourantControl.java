package org.monami.coupler.internal.step;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.coupler.internal.ErrorText;

/**
 * Chooses each step under a Courant number. Where speeds are too low for that to limit it, the step
 * must still follow their changes, what the case prescribes, and the {@link ViscousLimit}.
 */
public final class CourantControl implements StepChoice {
  private static final double GROWTH = 1.25;

  /** A step stays put within this share of its limit, as a change costs new factorisations. */
  private static final double SLACK = 0.9;

  /** Of the first step from rest, which nothing has yet shown to be short enough. */
  private static final double START_FROM_REST = 0.01;

  /** The most that the speed may change in a step, over the largest so far. */
  private static final double CHANGE = 0.08;

  /** What a step leaves of the remembered slope. */
  private static final double FADING = 0.95;

  /** A speed that has grown by more than this share in a step is expected to do so again. */
  private static final double RISING = 0.05;

  /**
   * While the Courant number limits the step, even a force that grows exponentially in time raises
   * the speed only in proportion to the steps taken. An instability multiplies it in each. So a run
   * ends when its speed is {@link #RUNAWAY} times what this growth a step allows.
   */
  private static final double STEADY_GROWTH = 1.01;

  private static final double RUNAWAY = 1e4;

  /** A step below this share of the time so far will never get the run on. */
  private static final double COLLAPSED = 1e-10;

  private static final String KEY = "step-control";

  // Rates: the largest so far, that before the last step, and what steady growth allows.
  private static final int PEAK = 0;
  private static final int LAST = 1;
  private static final int ALLOWED = 2;

  /** One if the last step was implicit. */
  private static final int IMPLICIT = 3;

  /** The largest recent change of the rate, per second. */
  private static final int SLOPE = 4;

  private final Stepping.Courant courant;
  private final ViscousLimit viscous;
  private final int interval;
  private final Run run;
  private final double[] history = new double[5];

  /** What the look-ahead allows until the next restart point. */
  private double foreseen = Double.POSITIVE_INFINITY;

  /** It looks ahead once in {@code interval} steps. */
  public CourantControl(Stepping.Courant courant, ViscousLimit viscous, int interval, Run run) {
    this.courant = courant;
    this.viscous = viscous;
    this.interval = interval;
    this.run = run;
  }

  /** An upper bound of the first step: the time to cross a cell by flow, diffusion or free fall. */
  public static double firstStep(Stepping.Courant courant, Flow flow, Vec3 gravity, double speed) {
    double h = SpeedEstimates.finestSpacing(flow.domain());
    double pull = gravity.norm() + SpeedEstimates.largest(flow.domain(), flow.acceleration(), 0);
    double crossing = Math.min(h / speed, Math.min(h * h / flow.viscosity(), Math.sqrt(h / pull)));
    double step = Math.min(courant.maxStep(), courant.number() * crossing);
    if (Double.isInfinite(step)) {
      throw new InputException(
          "is needed, as nothing else limits the first step", "time", "max-step");
    }
    return speed > 0 ? step : START_FROM_REST * step;
  }

  @Override
  public double next(long steps, double t, double last) {
    double cap = Math.min(courant.maxStep(), run.longestStep());
    double present = run.rate();
    double rise = steps > 0 && present > (1 + RISING) * history[LAST] ? present - history[LAST] : 0;
    double rate = Math.max(present + rise, run.rateOfSides(t + Math.min(cap, GROWTH * last)));
    double limit = courant.number() / rate;
    double reach = steps == 0 ? firstReach(last, rate) : GROWTH * last;
    if (steps % interval == 0) {
      double upTo = Math.min(Math.min(cap, limit), reach * Math.pow(GROWTH, interval - 1));
      foreseen = run.lookAhead(t, upTo);
    }
    history[PEAK] = Math.max(history[PEAK], present);
    cap = Math.min(cap, foreseen);
    // Each change of method disturbs the forces a little, so it is not soon undone.
    boolean iterates = viscous.worthIterating(Math.min(cap, limit) * (implicit() ? 2 : 1));
    cap = Math.min(cap, iterates ? Double.POSITIVE_INFINITY : viscous.step());
    cap = Math.min(cap, steps == 0 ? reach : slopeLimit(present, last));
    requireProgress(t, present, last, limit);
    double step =
        last > Math.min(cap, limit) || last < Math.min(cap, SLACK * limit)
            ? Math.min(Math.min(cap, reach), (1 + SLACK) / 2 * limit)
            : last;
    history[LAST] = present;
    history[IMPLICIT] = iterates && (implicit() || viscous.exceededBy(step)) ? 1 : 0;
    return step;
  }

  @Override
  public boolean implicit() {
    return history[IMPLICIT] != 0;
  }

  @Override
  public void store(Map<String, double[]> state) {
    state.put(KEY, history.clone());
  }

  /** A state of release 0.1.0 has no history, and is taken as steady. */
  @Override
  public void restore(Map<String, double[]> state) {
    Arrays.fill(history, PEAK, IMPLICIT, run.rate());
    Arrays.fill(history, IMPLICIT, history.length, 0);
    double[] stored = state.getOrDefault(KEY, history);
    System.arraycopy(stored, 0, history, 0, Math.min(stored.length, history.length));
  }

  private double firstReach(double bound, double rate) {
    return Math.min(bound, courant.number() * run.timeToMove() * (rate > 0 ? 1 : START_FROM_REST));
  }

  /**
   * The longest step that follows the speed's recent slope. That is remembered, or the step would
   * grow at each crest of an oscillation.
   */
  private double slopeLimit(double rate, double last) {
    double change = Math.abs(rate - history[LAST]);
    boolean counts = !nearLimit(rate, last) && change * last > LookAhead.NO_TRAVEL;
    history[SLOPE] = Math.max(FADING * history[SLOPE], counts ? change / last : 0);
    if (history[SLOPE] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double step = CHANGE * history[PEAK] / history[SLOPE];
    // A speed that rises from rest is its own peak, so it always changes by much of that at first.
    return rate < history[PEAK] ? Math.max(last / 2, step) : Math.max(last, 2 * step);
  }

  private boolean nearLimit(double rate, double step) {
    return rate * step > courant.number() / 2;
  }

  private void requireProgress(double t, double rate, double last, double limit) {
    boolean limited = history[ALLOWED] > 0 && nearLimit(rate, last);
    history[ALLOWED] = limited ? Math.min(rate, STEADY_GROWTH * history[ALLOWED]) : rate;
    if (rate > RUNAWAY * history[ALLOWED] || limit < COLLAPSED * t) {
      throw new SimulationException(
          String.format(
              Locale.ROOT,
              "the time step collapsed to %s s, as the speed ran away to %s m/s. Either a formula grows without bound there, or the flow or a structure is unstable: try a lower time.cfl, and look where the speed is largest",
              ErrorText.number(limit),
              ErrorText.number(rate * run.cell())));
    }
  }
}
