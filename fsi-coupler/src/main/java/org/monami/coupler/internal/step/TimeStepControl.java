package org.monami.coupler.internal.step;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;

/** The simulated time, and the choice of the next step. */
public final class TimeStepControl {
  /** A step that the Courant number sets stays put within this share of its limit, and above. */
  private static final double SLACK = 0.9;

  private static final double GROWTH = 1.25;

  private static final int STEPS = 0;
  private static final int TIME = 1;
  private static final int STEP = 2;

  /** The steps taken, the time and the last step, as checkpoints store them. */
  public final double[] state = new double[3];

  private final Stepping stepping;

  public TimeStepControl(Stepping stepping, double firstStep) {
    this.stepping = stepping;
    state[STEP] = firstStep;
  }

  /**
   * The first step or, under a Courant number, its upper bound. A flow at rest sets no limit, so it
   * is no longer than diffusion or a free fall takes to cross a cell.
   */
  public static double firstStep(
      Stepping stepping, Optional<Flow> fluid, Vec3 gravity, double speed) {
    if (stepping instanceof Stepping.Fixed fixed) {
      return fixed.step();
    }
    Stepping.Courant courant = (Stepping.Courant) stepping;
    Flow flow =
        fluid.orElseThrow(() -> new InputException("needs a fluid; give a step", "time", "cfl"));
    double h = SpeedEstimates.finestSpacing(flow.domain());
    double pull = gravity.norm() + SpeedEstimates.largest(flow.domain(), flow.acceleration(), 0);
    double crossing = Math.min(h / speed, Math.min(h * h / flow.viscosity(), Math.sqrt(h / pull)));
    double step = Math.min(courant.maxStep(), courant.number() * crossing);
    if (Double.isInfinite(step)) {
      throw new InputException(
          "is needed, as nothing else limits the first step", "time", "max-step");
    }
    return step;
  }

  public long steps() {
    return (long) state[STEPS];
  }

  public double time() {
    return state[TIME];
  }

  public double step() {
    return state[STEP];
  }

  public boolean reached(double end) {
    return time() >= end - 1e-7 * step();
  }

  /**
   * Moves on by one step. A step under a Courant number changes seldom, since each change costs the
   * structures their factorisations.
   *
   * @param courantRate the Courant number per second of a step that ends at a given time
   * @param longest what the fluid solver allows
   */
  public void tick(DoubleUnaryOperator courantRate, double longest) {
    switch (stepping) {
      case Stepping.Fixed fixed -> state[TIME] = (state[STEPS] + 1) * fixed.step();
      case Stepping.Courant courant -> {
        double cap = Math.min(courant.maxStep(), longest);
        double rate = courantRate.applyAsDouble(time() + Math.min(cap, GROWTH * step()));
        double limit = courant.number() / rate;
        if (step() > Math.min(cap, limit) || step() < Math.min(cap, SLACK * limit)) {
          double wanted = Math.min(cap, (1 + SLACK) / 2 * limit);
          state[STEP] = Math.min(wanted, steps() == 0 ? step() : GROWTH * step());
        }
        state[TIME] += step();
      }
    }
    state[STEPS]++;
  }
}
