package org.monami.runtime.internal.notation;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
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
 * @param slope makes its derivative by one of its variables
 */
record FormulaTerm(
    Formula code,
    String variables,
    @Nullable Dimension dimension,
    int operations,
    Function<Character, FormulaTerm> slope)
    implements Formula {
  private static final int MOST_OPERATIONS = 2000;

  /** Stands among the variables of a term that uses an input. */
  static final char INPUT = '$';

  FormulaTerm {
    if (operations > MOST_OPERATIONS) {
      throw new InputException("a formula has at most " + MOST_OPERATIONS + " operations");
    }
  }

  static FormulaTerm constant(double value, @Nullable Dimension dimension) {
    return new FormulaTerm(Formula.constant(value), "", dimension, 0, _ -> constant(0, null));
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
    return new FormulaTerm(code, String.valueOf(letter), null, 0, _ -> constant(1, null));
  }

  /** It counts as a function of t that is constant within a step. */
  static FormulaTerm input(Input input) {
    return new FormulaTerm(
        (_, _, _, _, _) -> input.value(), "t" + INPUT, null, 0, _ -> constant(0, null));
  }

  @Override
  public boolean usesInputs() {
    return uses(INPUT);
  }

  @Override
  public double at(double x, double y, double z, double t, double s) {
    return code.at(x, y, z, t, s);
  }

  @Override
  public boolean uses(char variable) {
    return variables.indexOf(variable) >= 0;
  }

  @Override
  public FormulaTerm derivative(char variable) {
    return uses(variable) ? slope.apply(variable).bare() : constant(0, null);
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
    return with(other, Operation.TIMES, productDimension(other, 1));
  }

  FormulaTerm over(FormulaTerm other) {
    // In "0.32/$speed", the plain number is a quantity in SI, of whatever unit it takes.
    return with(other, Operation.OVER, isPlainNumber() ? null : productDimension(other, -1));
  }

  FormulaTerm pow(FormulaTerm power) {
    power.requirePure("a power");
    Dimension raised = dimension == null ? null : dimension.pow(power.value());
    return power.isConstant() && power.value() == 2
        ? map(a -> a * a, "2*x", raised)
        : with(power, Operation.POWER, raised);
  }

  /** A sum, a minimum or the like, whose two sides and result share one dimension. */
  FormulaTerm alike(FormulaTerm other, Operation operator) {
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
    FormulaTerm both = then.alike(otherwise, Operation.PLUS);
    Formula test = code;
    return folded(
        (x, y, z, t, s) -> (test.at(x, y, z, t, s) != 0 ? then : otherwise).at(x, y, z, t, s),
        both,
        both.dimension,
        by -> bare().choose(then.derivative(by), otherwise.derivative(by)));
  }

  /** {@code slope} is the function's derivative, as a formula in x. */
  FormulaTerm map(DoubleUnaryOperator function, String slope, @Nullable Dimension result) {
    Formula a = code;
    return folded(
        (x, y, z, t, s) -> function.applyAsDouble(a.at(x, y, z, t, s)),
        constant(0, null),
        result,
        by -> chained(_ -> rule(slope), this, constant(0, null), by));
  }

  /** This term put into a function of x. The function also sees the time. */
  FormulaTerm into(Formula function) {
    Formula a = code;
    return folded(
        (x, y, z, t, s) -> function.at(a.at(x, y, z, t, s), 0, 0, t, 0),
        constant(0, null),
        null,
        by -> bare().into(function.derivative('x')).times(derivative(by)));
  }

  FormulaTerm withoutDimension() {
    return new FormulaTerm(code, variables, null, operations, slope);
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

  private FormulaTerm with(FormulaTerm other, Operation operation, @Nullable Dimension result) {
    DoubleBinaryOperator operator = operation.code();
    Formula a = code;
    Formula b = other.code;
    return folded(
        (x, y, z, t, s) -> operator.applyAsDouble(a.at(x, y, z, t, s), b.at(x, y, z, t, s)),
        other,
        result,
        by ->
            chained(
                letter -> rule(letter == 'x' ? operation.byFirst() : operation.bySecond()),
                this,
                other,
                by));
  }

  /** The chain rule, for a function of a and b with these derivatives by its x and y. */
  private static FormulaTerm chained(
      Function<Character, FormulaTerm> partials, FormulaTerm a, FormulaTerm b, char by) {
    // An argument that is constant adds nothing, even where its partial derivative is not finite.
    return Stream.of('x', 'y')
        .filter(letter -> (letter == 'x' ? a : b).uses(by))
        .map(
            letter -> partials.apply(letter).of(a, b).times((letter == 'x' ? a : b).derivative(by)))
        .reduce((first, second) -> first.alike(second, Operation.PLUS))
        .orElse(constant(0, null));
  }

  /** This function of x and y, with two terms put in. */
  private FormulaTerm of(FormulaTerm a, FormulaTerm b) {
    return isConstant()
        ? this
        : a.bare()
            .folded(
                (x, y, z, t, s) -> at(a.at(x, y, z, t, s), b.at(x, y, z, t, s), 0, 0, 0),
                b.bare(),
                null,
                by -> chained(this::derivative, a, b, by));
  }

  /** As a part of a derivative, which has no units and no limit on its operations. */
  private FormulaTerm bare() {
    return new FormulaTerm(code, variables, null, 0, slope);
  }

  private static FormulaTerm rule(String text) {
    return FormulaReader.read(text, "xy", new NamedValues(Map.of()));
  }

  /** The term for {@code combined}, which is made of this and {@code other}. */
  private FormulaTerm folded(
      Formula combined,
      FormulaTerm other,
      @Nullable Dimension result,
      Function<Character, FormulaTerm> derivatives) {
    StringBuilder letters = new StringBuilder();
    (variables + other.variables).chars().distinct().forEach(letters::appendCodePoint);
    return letters.isEmpty()
        ? constant(combined.at(0, 0, 0, 0, 0), result)
        : new FormulaTerm(
            combined, letters.toString(), null, operations + other.operations + 1, derivatives);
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
