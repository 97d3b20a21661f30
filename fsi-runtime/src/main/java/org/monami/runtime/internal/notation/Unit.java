package org.monami.runtime.internal.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A unit of measurement. Its size in SI is a decimal, so that "5 ms" and 0.005 are the same double.
 * Written here because Indriya silently reads "2.5e6 Pa" as 2.5 Pa.
 */
record Unit(BigDecimal size, Dimension dimension) {
  static final Unit ONE = new Unit(BigDecimal.ONE, Dimension.NONE);

  private static final MathContext DIGITS = MathContext.DECIMAL128;
  private static final Map<String, Integer> PREFIXES =
      Map.of(
          "p", -12, "n", -9, "u", -6, "μ", -6, "m", -3, "c", -2, "d", -1, "k", 3, "M", 6, "G", 9);
  private static final Map<String, Unit> KNOWN = known();

  static Optional<Unit> named(String symbol) {
    return Optional.ofNullable(KNOWN.get(symbol));
  }

  /** Advice on a symbol that is no unit. */
  static String hint(String symbol) {
    String alike =
        String.join(
            " or ", KNOWN.keySet().stream().filter(symbol::equalsIgnoreCase).sorted().toList());
    return alike.isEmpty()
        ? "; units are written like mm, g/cm^3, Pa*s, N/m^2 or deg"
        : "; letter case matters in units: did you mean " + alike + "?";
  }

  Unit times(Unit other) {
    return new Unit(size.multiply(other.size, DIGITS), dimension.times(other.dimension));
  }

  Unit pow(int power) {
    return new Unit(size.pow(power, DIGITS), dimension.pow(power));
  }

  /** So many of this unit, in SI. */
  double toSi(double count) {
    return Double.isFinite(count)
        ? BigDecimal.valueOf(count).multiply(size, DIGITS).doubleValue()
        : count;
  }

  private Unit scaled(double factor) {
    return times(new Unit(BigDecimal.valueOf(factor), Dimension.NONE));
  }

  private static Unit si(int kg, int m, int s, int ampere) {
    return new Unit(BigDecimal.ONE, new Dimension(kg, m, s, ampere, 0));
  }

  private static Map<String, Unit> known() {
    Unit metre = si(0, 1, 0, 0);
    Unit second = si(0, 0, 1, 0);
    Unit newton = si(1, 1, -2, 0);
    Unit pascal = si(1, -1, -2, 0);
    Map<String, Unit> units = new HashMap<>();
    units.put("m", metre);
    units.put("g", si(1, 0, 0, 0).scaled(1e-3));
    units.put("s", second);
    units.put("A", si(0, 0, 0, 1));
    units.put("K", new Unit(BigDecimal.ONE, new Dimension(0, 0, 0, 0, 1)));
    units.put("N", newton);
    units.put("Pa", pascal);
    units.put("J", newton.times(metre));
    units.put("W", si(1, 2, -3, 0));
    units.put("V", si(1, 2, -3, -1));
    units.put("T", si(1, 0, -2, -1));
    units.put("Hz", second.pow(-1));
    units.put("rad", ONE);
    units.put("L", metre.pow(3).scaled(1e-3));
    units.put("l", metre.pow(3).scaled(1e-3));
    units.put("bar", pascal.scaled(1e5));
    units.put("P", pascal.times(second).scaled(0.1));
    units.put("St", si(0, 2, -1, 0).scaled(1e-4));
    Map.copyOf(units)
        .forEach((symbol, unit) ->
            PREFIXES.forEach((prefix, power) ->
                units.put(prefix + symbol, unit.scaled(Double.parseDouble("1e" + power)))));
    units.put("sec", second);
    units.put("min", second.scaled(60));
    units.put("h", second.scaled(3600));
    units.put("in", metre.scaled(0.0254));
    units.put("ft", metre.scaled(0.3048));
    units.put("dyn", newton.scaled(1e-5));
    units.put("psi", pascal.scaled(4.4482216152605).times(ONE.scaled(0.0254).pow(-2)));
    units.put("deg", ONE.scaled(Math.PI).times(ONE.scaled(180).pow(-1)));
    units.put("°", ONE.scaled(Math.PI).times(ONE.scaled(180).pow(-1)));
    units.put("rpm", second.scaled(30).pow(-1).scaled(Math.PI));
    units.put("%", ONE.scaled(0.01));
    return Map.copyOf(units);
  }
}
