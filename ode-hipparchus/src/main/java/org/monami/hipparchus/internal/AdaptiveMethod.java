package org.monami.hipparchus.internal;

import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.ode.nonstiff.AdamsBashforthIntegrator;
import org.hipparchus.ode.nonstiff.AdamsMoultonIntegrator;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.hipparchus.ode.nonstiff.HighamHall54Integrator;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.OdeSystem;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.numerics.Tolerance;

/**
 * The methods of Hipparchus that choose their own steps. The step limits and tolerances that their
 * constructors ask for are placeholders, which the adapter replaces in every call.
 */
public abstract class AdaptiveMethod extends ExplicitMethod {
  private static final int ADAMS_STEPS = 4;

  private final Supplier<AdaptiveStepsizeIntegrator> factory;

  private AdaptiveMethod(
      String name, int order, String description, Supplier<AdaptiveStepsizeIntegrator> factory) {
    super(name, order, description);
    this.factory = factory;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Tolerance.PARAMETER);
  }

  @Override
  public Integrator create(OdeSystem system, Arguments arguments) {
    return new HipparchusAdapter(system, factory.get(), arguments.get(Tolerance.PARAMETER));
  }

  /** {@code higham-hall-54} */
  public static final class HighamHall54 extends AdaptiveMethod {
    public HighamHall54() {
      super(
          "higham-hall-54",
          5,
          "Higham and Hall's embedded pair 5(4)",
          () -> new HighamHall54Integrator(0, 1, 1, 1));
    }
  }

  /** {@code dormand-prince-54} */
  public static final class DormandPrince54 extends AdaptiveMethod {
    public DormandPrince54() {
      super(
          "dormand-prince-54",
          5,
          "Dormand and Prince's embedded pair 5(4)",
          () -> new DormandPrince54Integrator(0, 1, 1, 1));
    }
  }

  /** {@code dormand-prince-853} */
  public static final class DormandPrince853 extends AdaptiveMethod {
    public DormandPrince853() {
      super(
          "dormand-prince-853",
          8,
          "Dormand and Prince's embedded method 8(5,3)",
          () -> new DormandPrince853Integrator(0, 1, 1, 1));
    }
  }

  /** {@code gragg-bulirsch-stoer} */
  public static final class GraggBulirschStoer extends AdaptiveMethod {
    public GraggBulirschStoer() {
      super(
          "gragg-bulirsch-stoer",
          4,
          "Extrapolated midpoint rule, of order 4 and up",
          GraggBulirschStoer::unchecked);
    }

    /** The stability check compares with the first rate, so it fails for ever on a body at rest. */
    private static AdaptiveStepsizeIntegrator unchecked() {
      GraggBulirschStoerIntegrator method = new GraggBulirschStoerIntegrator(0, 1, 1, 1);
      method.setStabilityCheck(false, -1, -1, -1);
      return method;
    }
  }

  /** {@code adams-bashforth} */
  public static final class AdamsBashforth extends AdaptiveMethod {
    public AdamsBashforth() {
      super(
          "adams-bashforth",
          4,
          "Four-step Adams-Bashforth method",
          () -> new AdamsBashforthIntegrator(ADAMS_STEPS, 0, 1, 1, 1));
    }
  }

  /** {@code adams-moulton} */
  public static final class AdamsMoulton extends AdaptiveMethod {
    public AdamsMoulton() {
      super(
          "adams-moulton",
          4,
          "Four-step Adams predictor and corrector",
          () -> new AdamsMoultonIntegrator(ADAMS_STEPS, 0, 1, 1, 1));
    }
  }
}
