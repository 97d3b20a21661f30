package org.monami.implicit.internal;

import java.util.List;
import java.util.Optional;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.SecondOrderPlugin;
import org.monami.api.ode.SecondOrderSystem;
import org.monami.api.ode.Stability;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.numerics.StepControl;

/** The generalised-α method: second order, with a chosen damping of the fastest modes. */
public final class GeneralizedAlpha implements SecondOrderPlugin {
  private static final Parameter<Double> RADIUS =
      Parameter.of(
              "spectral-radius",
              new ValueType.Quantity("", 0, true, 1),
              "the share of a very fast mode that is left after a step")
          .withDefault(0.3);

  /** Up to this radius no mode grows over three sub-steps in the ratio 8 : 2 : 5. */
  private static final double SAFE_RADIUS = 1.0 / 3;

  @Override
  public String name() {
    return "generalized-alpha";
  }

  @Override
  public String description() {
    return "The generalised-alpha method in fixed steps; damps fast modes only";
  }

  @Override
  public String citation() {
    return "Chung and Hulbert (1993), in the form of Arnold and Bruls (2007)";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RADIUS, FixedSteps.STEPS, FixedSteps.TOLERANCE);
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public Stability stability() {
    return Stability.A_STABLE;
  }

  @Override
  public Optional<String> caveat(Arguments arguments) {
    return Optional.of(
            "With a spectral-radius between 1/3 and 1, the changing length of the sub-steps can make a lightly damped vibration grow. Check that the structures do not ring")
        .filter(_ -> arguments.get(RADIUS) > SAFE_RADIUS && arguments.get(RADIUS) < 1);
  }

  @Override
  public int historyLength(int velocities) {
    return 2 * velocities;
  }

  @Override
  public Integrator create(SecondOrderSystem system, Arguments arguments) {
    return new StepControl(
        new GeneralizedAlphaStep(
            system, arguments.get(RADIUS), arguments.get(FixedSteps.TOLERANCE)),
        system.positions() + system.velocities(),
        arguments.get(FixedSteps.STEPS));
  }
}
