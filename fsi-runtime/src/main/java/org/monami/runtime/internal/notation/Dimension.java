package org.monami.runtime.internal.notation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The powers of the SI base units in a quantity. Angles are pure numbers. */
record Dimension(double kg, double m, double s, double ampere, double kelvin) {
  static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);

  Dimension times(Dimension other) {
    return new Dimension(
        kg + other.kg, m + other.m, s + other.s, ampere + other.ampere, kelvin + other.kelvin);
  }

  Dimension pow(double power) {
    return new Dimension(kg * power, m * power, s * power, ampere * power, kelvin * power);
  }

  /** Equal but for the round-off of a power such as 1/3. */
  boolean matches(Dimension other) {
    return times(other.pow(-1)).powers().stream().allMatch(power -> Math.abs(power) < 1e-9);
  }

  private List<Double> powers() {
    return List.of(kg, m, s, ampere, kelvin);
  }

  @Override
  public String toString() {
    List<String> symbols = List.of("kg", "m", "s", "A", "K");
    List<String> factors = new ArrayList<>();
    for (int i = 0; i < symbols.size(); i++) {
      double power = powers().get(i);
      if (power != 0) {
        factors.add(symbols.get(i) + (power == 1 ? "" : "^" + plain(power)));
      }
    }
    return factors.isEmpty() ? "1" : String.join("*", factors);
  }

  private static String plain(double power) {
    return Math.abs(power) < 1e9
        ? BigDecimal.valueOf(power).stripTrailingZeros().toPlainString()
        : Double.toString(power);
  }
}
