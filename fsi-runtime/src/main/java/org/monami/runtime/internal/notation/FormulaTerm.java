package org.monami.runtime.internal.notation;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.monami.api.Formula;
import org.monami.api.InputException;

/**
 * A compiled part of a formula. Constant parts are folded, and their dimensions checked. A part
 * that holds a variable is in SI, where any plain number may stand for any unit, so it is not.
 *
 * @param variables the letters that it depends on
 * @param dimension that of a constant with a unit; null for plain numbers and varying parts
 * @param operations the cost of one evaluation
 */
record FormulaTerm(Formula code, String variables, @Nullable Dimension dimension, int operations)
    implements Formula {
  private static final int MOST_OPERATIONS = 2000;

  FormulaTerm {
    if (operations > MOST_OPERATIONS) {
      throw new InputException("a formula has at most " + MOST_OPERATIONS + " operations");
    }
  }

  static FormulaTerm constant(double value, @Nullable Dimension dimension) {
    return new FormulaTerm(Formula.constant(value), "", dimension, 0);
  }

  static FormulaTerm variable(char letter) {
    Formula code =
        switch (letter) {
          case 'x' -> (x, _, _, _, _) -> x;
          case 'y' -> (_, y, _, _, _) -> y;
          case 'z' -> (_, _, z, _, _) -> z;
          case 't' -> (_, _, _, t, _) -> t;
          default -> (_, _, _, _, s) -> s;
        };
    return new FormulaTerm(code, String.valueOf(letter), null, 0);
  }

  @Override
  public double at(double x, double y, double z, double t, double s) {
    return code.at(x, y, z, t, s);
  }

  @Override
  public boolean uses(char variable) {
    return variables.indexOf(variable) >= 0;
  }

  boolean isConstant() {
    return variables.isEmpty();
  }

  boolean isPlainNumber() {
    return isConstant() && dimension == null;
  }

  /** The value of a constant. */
  double value() {
    return at(0, 0, 0, 0, 0);
  }

  /** So many of {@code unit}. */
  FormulaTerm in(Unit unit) {
    return isPlainNumber()
        ? constant(unit.toSi(value()), unit.dimension())
        : times(constant(unit.toSi(1), unit.dimension()));
  }

  FormulaTerm times(FormulaTerm other) {
    return with(other, (a, b) -> a * b, productDimension(other, 1));
  }

  FormulaTerm over(FormulaTerm other) {
    // In "0.32/$speed", the plain number is a quantity in SI, of whatever unit it takes.
    return with(other, (a, b) -> a / b, isPlainNumber() ? null : productDimension(other, -1));
  }

  FormulaTerm pow(FormulaTerm power) {
    power.requirePure("a power");
    Dimension raised = dimension == null ? null : dimension.pow(power.value());
    return power.isConstant() && power.value() == 2
        ? map(a -> a * a, raised)
        : with(power, Math::pow, raised);
  }

  /** A sum, a minimum or the like, whose two sides and result share one dimension. */
  FormulaTerm alike(FormulaTerm other, DoubleBinaryOperator operator) {
    if (isConstant() && other.isConstant() && !isPlainZero() && !other.isPlainZero()) {
      if (!orNone(dimension).matches(orNone(other.dimension))) {
        throw new InputException(
            "cannot add or compare %s and %s".formatted(describe(), other.describe()));
      }
    }
    return with(other, operator, dimension != null ? dimension : other.dimension);
  }

  /** {@code then} where this is not zero, and elsewhere {@code otherwise}. */
  FormulaTerm choose(FormulaTerm then, FormulaTerm otherwise) {
    FormulaTerm both = then.alike(otherwise, (a, _) -> a);
    Formula test = code;
    return folded(
        (x, y, z, t, s) -> (test.at(x, y, z, t, s) != 0 ? then : otherwise).at(x, y, z, t, s),
        both,
        both.dimension);
  }

  FormulaTerm map(DoubleUnaryOperator function, @Nullable Dimension result) {
    Formula a = code;
    return folded(
        (x, y, z, t, s) -> function.applyAsDouble(a.at(x, y, z, t, s)), constant(0, null), result);
  }

  FormulaTerm withoutDimension() {
    return new FormulaTerm(code, variables, null, operations);
  }

  void requirePure(String role) {
    if (!orNone(dimension).matches(Dimension.NONE)) {
      throw new InputException(role + " must be a pure number, not " + describe());
    }
  }

  String describe() {
    return orNone(dimension).matches(Dimension.NONE)
        ? "a pure number"
        : "a quantity in " + dimension;
  }

  private FormulaTerm with(
      FormulaTerm other, DoubleBinaryOperator operator, @Nullable Dimension result) {
    Formula a = code;
    Formula b = other.code;
    return folded(
        (x, y, z, t, s) -> operator.applyAsDouble(a.at(x, y, z, t, s), b.at(x, y, z, t, s)),
        other,
        result);
  }

  /** The term for {@code combined}, which is made of this and {@code other}. */
  private FormulaTerm folded(Formula combined, FormulaTerm other, @Nullable Dimension result) {
    StringBuilder letters = new StringBuilder();
    (variables + other.variables).chars().distinct().forEach(letters::appendCodePoint);
    return letters.isEmpty()
        ? constant(combined.at(0, 0, 0, 0, 0), result)
        : new FormulaTerm(combined, letters.toString(), null, operations + other.operations + 1);
  }

  private @Nullable Dimension productDimension(FormulaTerm other, int power) {
    return dimension == null && other.dimension == null
        ? null
        : orNone(dimension).times(orNone(other.dimension).pow(power));
  }

  private boolean isPlainZero() {
    return dimension == null && value() == 0;
  }

  private static Dimension orNone(@Nullable Dimension dimension) {
    return dimension == null ? Dimension.NONE : dimension;
  }
}
