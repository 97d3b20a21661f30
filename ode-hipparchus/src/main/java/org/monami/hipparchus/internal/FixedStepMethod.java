package org.monami.hipparchus.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.EulerIntegrator;
import org.hipparchus.ode.nonstiff.GillIntegrator;
import org.hipparchus.ode.nonstiff.LutherIntegrator;
import org.hipparchus.ode.nonstiff.MidpointIntegrator;
import org.hipparchus.ode.nonstiff.ThreeEighthesIntegrator;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.OdeSystem;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;

/** The Runge-Kutta methods of Hipparchus that have no error control. */
public abstract class FixedStepMethod extends ExplicitMethod {
  private static final Parameter<Integer> STEPS =
      Parameter.integer("steps", 1, 100_000, "equal steps in each sub-step of the flow")
          .withDefault(1);

  private final DoubleFunction<ODEIntegrator> withStep;

  private FixedStepMethod(
      String name, int order, String description, DoubleFunction<ODEIntegrator> withStep) {
    super(name, order, description + " in fixed steps");
    this.withStep = withStep;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEPS);
  }

  @Override
  public Integrator create(OdeSystem system, Arguments arguments) {
    // Hipparchus adds up its steps, and would spend one more on what their round-off leaves over.
    double step = 1.0 / arguments.get(STEPS) + Math.ulp(1.0);
    return new HipparchusAdapter(system, withStep.apply(step), 0);
  }

  /** {@code euler} */
  public static final class Euler extends FixedStepMethod {
    public Euler() {
      super("euler", 1, "Forward Euler method", EulerIntegrator::new);
    }
  }

  /** {@code explicit-midpoint} */
  public static final class ExplicitMidpoint extends FixedStepMethod {
    public ExplicitMidpoint() {
      super("explicit-midpoint", 2, "Two-stage midpoint method", MidpointIntegrator::new);
    }
  }

  /** {@code rk4} */
  public static final class Classical extends FixedStepMethod {
    public Classical() {
      super("rk4", 4, "The classical Runge-Kutta method", ClassicalRungeKuttaIntegrator::new);
    }
  }

  /** {@code gill} */
  public static final class Gill extends FixedStepMethod {
    public Gill() {
      super("gill", 4, "Gill's Runge-Kutta method", GillIntegrator::new);
    }
  }

  /** {@code three-eighths} */
  public static final class ThreeEighths extends FixedStepMethod {
    public ThreeEighths() {
      super("three-eighths", 4, "Kutta's 3/8 rule", ThreeEighthesIntegrator::new);
    }
  }

  /** {@code luther} */
  public static final class Luther extends FixedStepMethod {
    public Luther() {
      super("luther", 6, "Luther's seven-stage Runge-Kutta method", LutherIntegrator::new);
    }
  }
}
