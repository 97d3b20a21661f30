package org.monami.coupler.internal.setup;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.monami.api.ode.Stability;
import org.monami.api.scheme.SchemePlugin;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.step.Stepping;
import org.monami.coupler.internal.step.ViscousLimit;
import org.monami.coupler.internal.structure.EquationForm;
import org.monami.coupler.internal.structure.StructureModel;

/** Finds a set-up's {@link ViscousLimit}, and warns of a fixed step beyond it. */
final class ViscousCheck {
  private ViscousCheck() {}

  static ViscousLimit limit(Setup setup, List<StructureModel> models, Collection<String> warnings) {
    if (setup.fluid().isEmpty() || models.isEmpty()) {
      return ViscousLimit.NONE;
    }
    Setup.Fluid fluid = setup.fluid().get();
    SchemePlugin scheme = fluid.scheme().plugin();
    double cell = fluid.flow().domain().axis(0).spacing();
    double diffusionTime = cell * cell / fluid.flow().viscosity();
    Optional<String> obstacle = whatWouldIterate(fluid, models);
    var limit = new ViscousLimit(scheme.viscousLimit() * diffusionTime, obstacle.isEmpty());
    if (setup.stepping() instanceof Stepping.Fixed(double step)
        && limit.exceededBy(step)
        && obstacle.isPresent()) {
      warnings.add(
          "The viscous number nu dt/h^2 is %s, and the scheme '%s' holds only up to %s: fluid will pass through the structures, and forces will be too low. Take a time.step of at most %s s, or %s"
              .formatted(
                  ErrorText.number(step / diffusionTime),
                  scheme.name(),
                  ErrorText.number(scheme.viscousLimit()),
                  // Rounded for print, it must still be within the limit.
                  ErrorText.number(0.995 * limit.step()),
                  obstacle.get()));
    }
    return limit;
  }

  /** What the user would have to choose to get implicit steps; empty if they are at hand. */
  private static Optional<String> whatWouldIterate(Setup.Fluid fluid, List<StructureModel> models) {
    if (!fluid.scheme().plugin().iterates()) {
      return Optional.of("a scheme that iterates in slow flow, as 'sharp' does");
    }
    if (!fluid.solver().plugin().takesImplicitSteps()) {
      return Optional.of("a fluid solver that takes implicit steps, as 'projection' does");
    }
    return models.stream()
        .filter(StructureModel::isMovable)
        .filter(model ->
            model.form() != EquationForm.SECOND_ORDER_SECANT
                || model.integrator().plugin().stability() != Stability.L_STABLE)
        .findFirst()
        .map(model ->
            "an L-stable integrator such as 'radau5'%s for '%s'"
                .formatted(
                    fluid.form().isPresent() ? ", with the secant form," : "", model.name()));
  }
}
