package org.monami.runtime.internal.notation;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;

/** The functions that a formula may call. */
final class Functions {
  /** From a pure number to a pure number. */
  private static final Map<String, DoubleUnaryOperator> PURE =
      Map.ofEntries(
          entry("sin", Math::sin),
          entry("cos", Math::cos),
          entry("tan", Math::tan),
          entry("asin", Math::asin),
          entry("acos", Math::acos),
          entry("atan", Math::atan),
          entry("sinh", Math::sinh),
          entry("cosh", Math::cosh),
          entry("tanh", Math::tanh),
          entry("exp", Math::exp),
          entry("log", Math::log),
          entry("ln", Math::log),
          entry("log10", Math::log10),
          entry("log2", a -> Math.log(a) / Math.log(2)),
          entry("erf", a -> Double.isNaN(a) ? a : Erf.erf(a)),
          entry("floor", Math::floor),
          entry("ceil", Math::ceil),
          entry("round", a -> Math.floor(a + 0.5)));

  private static final Set<String> OTHERS_OF_ONE = Set.of("abs", "sqrt", "cbrt", "sign", "step");
  private static final Set<String> OF_TWO = Set.of("pow", "atan2", "hypot", "mod", "min", "max");

  private Functions() {}

  static NavigableSet<String> names() {
    NavigableSet<String> names = new TreeSet<>(PURE.keySet());
    List.of(OTHERS_OF_ONE, OF_TWO, Set.of("if")).forEach(names::addAll);
    return names;
  }

  static FormulaTerm call(String name, List<FormulaTerm> arguments) {
    requireArity(name, arguments.size());
    FormulaTerm a = arguments.getFirst();
    DoubleUnaryOperator pure = PURE.get(name);
    if (pure != null) {
      a.requirePure("the argument of " + name);
      return a.map(pure, null);
    }
    FormulaTerm b = arguments.getLast();
    Dimension dimension = a.dimension();
    return switch (name) {
      case "abs" -> a.map(Math::abs, dimension);
      case "sqrt" -> a.map(Math::sqrt, dimension == null ? null : dimension.pow(0.5));
      case "cbrt" -> a.map(Math::cbrt, dimension == null ? null : dimension.pow(1 / 3.0));
      case "sign" -> a.map(Math::signum, null);
      case "step" -> a.map(value -> value >= 0 ? 1 : 0, null);
      case "pow" -> a.pow(b);
      case "atan2" -> a.alike(b, Math::atan2).withoutDimension();
      case "hypot" -> a.alike(b, Math::hypot);
      case "mod" -> a.alike(b, (p, q) -> p - q * Math.floor(p / q));
      case "min" -> arguments.stream().reduce((p, q) -> p.alike(q, Math::min)).orElseThrow();
      case "max" -> arguments.stream().reduce((p, q) -> p.alike(q, Math::max)).orElseThrow();
      default -> a.choose(arguments.get(1), b);
    };
  }

  private static void requireArity(String name, int given) {
    if (!names().contains(name)) {
      throw new InputException("there is no function " + name + Spelling.hint(name, names()));
    }
    int arity = name.equals("if") ? 3 : OF_TWO.contains(name) ? 2 : 1;
    boolean variadic = name.equals("min") || name.equals("max");
    if (given < arity || (given > arity && !variadic)) {
      throw new InputException(
          "%s takes %d argument%s, not %d".formatted(name, arity, arity == 1 ? "" : "s", given));
    }
  }
}
