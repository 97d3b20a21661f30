package org.monami.kernels.internal;

import java.util.List;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/** A function φ that is given by its values, with straight lines between them. */
public final class Tabulated implements KernelPlugin {
  private static final Parameter<Integer> SUPPORT =
      Parameter.integer("support", 1, 16, "the full width, in cells").withDefault(2);
  private static final Parameter<List<Double>> VALUES =
      Parameter.of(
              "values",
              new ValueType.ListOf<>(ValueType.number(""), 2, 10_000),
              "at equal steps from the centre to the edge of the support")
          .withDefault(List.of(1, 0));

  @Override
  public String name() {
    return "tabulated";
  }

  @Override
  public String description() {
    return "Any product kernel, from a list of its values";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SUPPORT, VALUES);
  }

  @Override
  public DeltaKernel create(Arguments arguments) {
    List<Double> values = arguments.get(VALUES);
    double perCell = 2.0 * (values.size() - 1) / arguments.get(SUPPORT);
    return new DeltaKernel(
        arguments.get(SUPPORT),
        r -> {
          int below = Math.min((int) (r * perCell), values.size() - 2);
          return values.get(below)
              + (r * perCell - below) * (values.get(below + 1) - values.get(below));
        });
  }
}
