package org.monami.runtime.internal.casefile;

import java.util.Map;
import java.util.function.Consumer;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.coupler.Scenario;

/** The section {@code contact}. */
final class ContactKeys {
  private static final Parameter<Double> FRICTION =
      Parameter.nonNegative("friction", "", "Coulomb's coefficient, for sticking and sliding")
          .withDefault(Scenario.DEFAULT_FRICTION);
  private static final Parameter<Double> RESTITUTION =
      Parameter.of(
              "restitution",
              new ValueType.Quantity("", 0, true, 1),
              "the speed of rebound over that of impact")
          .withDefault(0);

  /** Its value is what it does to a scenario. */
  static final Parameter<Consumer<Scenario>> CONTACT =
      Parameter.of(
              "contact",
              ValueType.choice("none")
                  .<Consumer<Scenario>>map(_ -> Scenario::withoutContact)
                  .or(
                      ValueType.group(FRICTION, RESTITUTION)
                          .<Consumer<Scenario>>map(
                              law -> to -> to.contact(law.get(FRICTION), law.get(RESTITUTION)))),
              "how structures collide with each other and with walls, or none")
          .withDefault(Map.of());

  private ContactKeys() {}
}
