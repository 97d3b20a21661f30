package org.monami.studies.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;
import org.monami.runtime.internal.results.ResultName;

/** An argument of {@code --figure}: a result by its name, or a named formula in results. */
public record ChosenFigure(String name, Optional<Expression> formula) {
  private static final Pattern DEFINITION = Pattern.compile("(?U)\\s*([\\w-]+)\\s*=(.*)");

  public static ChosenFigure parse(String text) {
    Matcher definition = DEFINITION.matcher(text);
    if (definition.matches()) {
      return define(definition.group(1), definition.group(2));
    }
    if (ResultName.parse(text).isEmpty()) {
      throw new InputException(
          "--figure takes a column of sweep.csv, such as flap.y.mean, or a formula like 'drag=2*$flap.fx.mean', not '"
              + text
              + "'");
    }
    return new ChosenFigure(text, Optional.empty());
  }

  private static ChosenFigure define(String name, String text) {
    Expression formula;
    try {
      formula = Expression.parse(text);
    } catch (InputException e) {
      throw new InputException("--figure " + name + ": " + e.getMessage());
    }
    if (formula.names().isEmpty()) {
      throw new InputException(
          "--figure " + name + " names no result; keep the shell from a $ by single quotes");
    }
    if (SweepFiles.OWN_COLUMNS.contains(name)) {
      throw new InputException(
          "--figure " + name + ": sweep.csv has a column of that name; choose another");
    }
    return new ChosenFigure(name, Optional.of(formula));
  }

  /** The names of the results that it is made of. */
  public List<String> inputs() {
    return formula.map(Expression::names).orElse(List.of(name));
  }

  /** Not a number if a result is missing. */
  public double value(Map<String, Double> results) {
    ToDoubleFunction<String> lookUp = input -> results.getOrDefault(input, Double.NaN);
    return formula.map(one -> one.value(lookUp)).orElseGet(() -> lookUp.applyAsDouble(name));
  }

  /** A sentence for each input that is not among these results. */
  List<String> mistakes(Set<String> known) {
    return inputs().stream()
        .filter(input -> !known.contains(input))
        .map(input ->
            "The results have no figure '"
                + input
                + "'"
                + known.stream()
                    .filter(one -> one.endsWith("." + input))
                    .findFirst()
                    .or(() -> Spelling.nearest(input, known))
                    .map("; did you mean '%s'?"::formatted)
                    .orElse("."))
        .toList();
  }
}
