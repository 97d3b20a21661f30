package org.monami.coupler.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.parallel.Collectives;

/** Stops a diverging flow while its numbers are still finite, and says where and why. */
public final class DivergenceCheck {

  private static final double HOPELESS_COURANT = 1e4;

  private final double stableCourant;
  private final Optional<String> instability;
  private final List<String> pending = new ArrayList<>();
  private double firstCourant = Double.NaN;
  private boolean warned;

  /**
   * @param stableCourant the fluid solver's limit
   * @param instability what the scheme says of itself
   */
  public DivergenceCheck(double stableCourant, Optional<String> instability) {
    this.stableCourant = stableCourant;
    this.instability = instability;
  }

  /** Ends a warning of a Courant number above the solver's limit. */
  public static String aboveLimit(double courant, double limit) {
    return String.format(
        Locale.ROOT, "%s; above %.3g the flow may diverge", ErrorText.number(courant), limit);
  }

  /** Appends the warnings since the last call. */
  void addWarnings(List<String> warnings) {
    warnings.addAll(pending);
    pending.clear();
  }

  /** Judges a step of this length by the flow before and after it. */
  void check(FluidSolver fluid, FlowSummary before, FlowSummary after, double step) {
    double earlier = before.courantRate() * step;
    double courant = after.courantRate() * step;
    if (Double.isNaN(firstCourant) || firstCourant == 0) {
      firstCourant = earlier;
    }
    boolean surging = earlier > stableCourant && courant > Math.max(20, 3 * earlier);
    if (surging || !(courant < HOPELESS_COURANT) || !Double.isFinite(after.energy())) {
      throw new SimulationException("the flow diverged" + place(fluid) + ". " + cause(fluid, step));
    }
    if (courant > stableCourant && !warned) {
      warned = true;
      pending.add("The Courant number reached " + aboveLimit(courant, stableCourant));
    }
  }

  /** Why a structure may have failed through no fault of its own, or nothing. */
  String likelyCause(FlowSummary flow, double step) {
    double courant = flow.courantRate() * step;
    if (instability.isPresent()) {
      return ". " + instability.get();
    }
    if (firstCourant > stableCourant) {
      return ". " + tooLongFromTheStart();
    }
    return courant > stableCourant
        ? ". The flow was probably diverging, at a Courant number of "
            + ErrorText.number(courant)
            + ": shorten time.step"
        : "";
  }

  private String cause(FluidSolver fluid, double step) {
    if (step > fluid.longestStep()) {
      return "The time step exceeds the solver's limit of "
          + ErrorText.number(fluid.longestStep())
          + " s";
    }
    if (firstCourant > stableCourant) {
      return tooLongFromTheStart();
    }
    return instability.isPresent()
        ? instability.get() + ": choose another coupling.scheme"
        : "The time step is probably too long for the speeds that arose, or a formula is not finite. Shorten time.step, or set time.cfl in its place";
  }

  private String tooLongFromTheStart() {
    return String.format(
        Locale.ROOT,
        "The time step is too long: the Courant number began at %s, and must stay below %.3g. Shorten time.step, or set time.cfl in its place",
        ErrorText.number(firstCourant),
        stableCourant);
  }

  /** Where the largest finite velocity is, if any is left. */
  private static String place(FluidSolver fluid) {
    double[] top = {0};
    Vec3[] where = {Vec3.ZERO};
    for (int axis = 0; axis < fluid.domain().dimensions(); axis++) {
      Field field = fluid.velocity(axis);
      field.forEachCell((i, j, k) -> {
        double speed = Math.abs(field.get(i, j, k));
        if (speed > top[0] && Double.isFinite(speed)) {
          top[0] = speed;
          where[0] = field.position(i, j, k);
        }
      });
    }
    double[] own = {top[0], where[0].x(), where[0].y(), where[0].z()};
    double[] all = Collectives.of(fluid.domain()).concatenate(own);
    int best = 0;
    for (int at = 0; at < all.length; at += own.length) {
      best = all[at] > all[best] ? at : best;
    }
    return all[best] == 0
        ? " in the whole domain"
        : ", with "
            + ErrorText.number(all[best])
            + " m/s at "
            + ErrorText.point(Vec3.read(all, best + 1));
  }
}
