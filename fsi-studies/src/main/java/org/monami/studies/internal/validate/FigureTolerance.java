package org.monami.studies.internal.validate;

import java.util.List;
import org.monami.api.InputException;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.io.NumberText;

/** How far a figure may be from its reference. */
sealed interface FigureTolerance {
  /** Written as "5 %", as 0.015, or as [0.95, 1.35]. */
  ValueType<FigureTolerance> TYPE =
      new ValueType.ListOf<>(ValueType.number(""), 2, 2)
          .<FigureTolerance>map(Between::of)
          .or(new ValueType.Text().map(FigureTolerance::parse));

  /** The difference as a signed share of what is allowed, so that from −1 to 1 passes. */
  double used(double value, double reference);

  String text();

  private static FigureTolerance parse(String text) {
    String number = text.replaceFirst(" *%$", "");
    if (!number.matches("\\d*\\.?\\d+([eE][-+]?\\d{1,2})?") || Double.parseDouble(number) == 0) {
      throw new InputException(
          "expected a share like '5 %', a difference like 0.01, or [low, high]");
    }
    double size = Double.parseDouble(number);
    return text.endsWith("%") ? new Relative(size) : new Absolute(size);
  }

  record Relative(double percent) implements FigureTolerance {
    @Override
    public double used(double value, double reference) {
      return value == reference ? 0 : (value / reference - 1) * 100 / percent;
    }

    @Override
    public String text() {
      return NumberText.rounded(percent) + " %";
    }
  }

  record Absolute(double difference) implements FigureTolerance {
    @Override
    public double used(double value, double reference) {
      return (value - reference) / difference;
    }

    @Override
    public String text() {
      return NumberText.rounded(difference);
    }
  }

  record Between(double low, double high) implements FigureTolerance {
    static Between of(List<Double> ends) {
      if (ends.getFirst() >= ends.getLast()) {
        throw new InputException("a range goes from low to high");
      }
      return new Between(ends.getFirst(), ends.getLast());
    }

    @Override
    public double used(double value, double reference) {
      return ((value - low) - (high - value)) / (high - low);
    }

    @Override
    public String text() {
      return NumberText.rounded(low) + " to " + NumberText.rounded(high);
    }
  }
}
