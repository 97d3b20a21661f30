package org.monami.studies.internal.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.notation.CaseNotation;

/** A formula in a run's results, such as {@code 2*$structures.cylinder.fx.mean}. */
public record Expression(String text, List<String> names) {
  public static final ValueType<Expression> TYPE = new ValueType.Text().map(Expression::parse);

  private static final Pattern NAME = Pattern.compile("(?U)\\$([\\w.]+(-[\\w.]+)*)");

  /** Checks the syntax. What the names stand for is known only after the run. */
  public static Expression parse(String text) {
    List<String> names = NAME.matcher(text).results().map(name -> name.group(1)).toList();
    Expression expression = new Expression(text, names);
    expression.value(_ -> 1);
    return expression;
  }

  /** Not a number if any result is not finite. */
  public double value(ToDoubleFunction<String> results) {
    Map<String, String> texts = new HashMap<>();
    for (String name : names) {
      double result = results.applyAsDouble(name);
      if (!Double.isFinite(result)) {
        return Double.NaN;
      }
      texts.put(name, Double.toString(result));
    }
    return CaseNotation.of(texts).anyQuantity(text);
  }
}
