package org.monami.runtime.internal.casefile;

import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.parameter.ValueType.Variant;
import org.monami.coupler.Plugins;
import org.monami.coupler.Scenario;

/** The section {@code fluid}: what every solver takes, and then each one's own keys. */
final class FluidKeys {
  static final String VACUUM = "none";

  private static final Parameter<Double> DENSITY =
      Parameter.positive("density", "kg/m^3", "the fluid's density");
  private static final Parameter<Double> KINEMATIC =
      Parameter.nonNegative("kinematic-viscosity", "m^2/s", "this or dynamic-viscosity").optional();
  private static final Parameter<Double> DYNAMIC =
      Parameter.nonNegative("dynamic-viscosity", "Pa*s", "this or kinematic-viscosity").optional();
  private static final Parameter<VectorFormula> INITIAL =
      Parameter.of("initial-velocity", DomainKeys.VELOCITY, "it is made divergence-free")
          .withDefault(Vec3.ZERO);
  private static final Parameter<VectorFormula> ACCELERATION =
      Parameter.of(
              "acceleration",
              new ValueType.VaryingVector("m/s^2", "xyzt", false),
              "a driving force per mass")
          .withDefault(Vec3.ZERO);

  private FluidKeys() {}

  static ValueType<Arguments> type(Plugins plugins) {
    List<Parameter<?>> shared = List.of(DENSITY, KINEMATIC, DYNAMIC, INITIAL, ACCELERATION);
    List<Variant> solvers = Keys.variants(plugins, FluidPlugin.class, shared);
    solvers.add(Variant.of(VACUUM));
    return new ValueType.Variants("solver", solvers, Scenario.DEFAULT_SOLVER)
        .map(section -> {
          if (!section.variant().equals(VACUUM)) {
            Keys.requireOne(section, KINEMATIC, DYNAMIC);
          }
          return section;
        });
  }

  static Flow flow(Domain domain, Arguments section) {
    double density = section.get(DENSITY);
    double viscosity = section.find(KINEMATIC).orElseGet(() -> section.get(DYNAMIC) / density);
    return new Flow(domain, density, viscosity, section.get(INITIAL), section.get(ACCELERATION));
  }
}
