package org.monami.implicit.internal;

import org.monami.api.parameter.Parameter;
import org.monami.numerics.Tolerance;

/** The keys of the methods that have no error control. */
final class FixedSteps {
  static final Parameter<Integer> STEPS =
      Parameter.integer("steps", 1, 100_000, "equal steps in each sub-step of the flow")
          .withDefault(1);
  static final Parameter<Double> TOLERANCE =
      Parameter.of(
              "tolerance",
              Tolerance.PARAMETER.type(),
              "the accuracy to which the implicit equation is solved")
          .withDefault(1e-6);

  private FixedSteps() {}
}
