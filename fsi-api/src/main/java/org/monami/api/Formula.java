package org.monami.api;

import java.util.function.DoubleUnaryOperator;

/** A scalar function of position, time and arc length, in SI. Safe to call from many threads. */
@FunctionalInterface
public interface Formula {
  /** The value at the point (x, y, z), the time t and the arc length s. */
  double at(double x, double y, double z, double t, double s);

  /** False only if the value is known not to depend on {@code variable}, a letter of "xyzts". */
  default boolean uses(char variable) {
    return true;
  }

  /**
   * Whether it uses one of a case's inputs, which a program may change between steps. Its values
   * must then not be remembered by their time, and it may jump. It must also say that it {@link
   * #uses} the time, or it may be taken for a constant.
   */
  default boolean usesInputs() {
    return false;
  }

  /**
   * The partial derivative by {@code variable}, a letter of "xyzts". A case file's formulas give it
   * exactly. By default it is a central difference over a thousandth of the SI unit, which suits
   * functions that change over a twentieth of that unit or more.
   */
  default Formula derivative(char variable) {
    if (!uses(variable)) {
      return constant(0);
    }
    double[] step = new double[5];
    step["xyzts".indexOf(variable)] = 1e-3;
    return (x, y, z, t, s) -> {
      DoubleUnaryOperator moved =
          k ->
              at(
                  x + k * step[0],
                  y + k * step[1],
                  z + k * step[2],
                  t + k * step[3],
                  s + k * step[4]);
      double near = moved.applyAsDouble(1) - moved.applyAsDouble(-1);
      return (8 * near - (moved.applyAsDouble(2) - moved.applyAsDouble(-2))) / 12e-3;
    };
  }

  /** The formula that has this value everywhere and always. */
  static Formula constant(double value) {
    return new Formula() {
      @Override
      public double at(double x, double y, double z, double t, double s) {
        return value;
      }

      @Override
      public boolean uses(char variable) {
        return false;
      }
    };
  }
}
