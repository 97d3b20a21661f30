package org.monami.runtime.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import org.monami.api.InputException;

/**
 * Compiles arithmetic with units, parameters and variables, by recursive descent. Written here
 * because exp4j knows no dimensions, and keeps its variables in a map that threads cannot share.
 *
 * <pre>
 * comparison = sum [("&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum]
 * sum        = product {("+" | "-") product}
 * product    = factor {("*" | "/") factor}
 * factor     = power [unit]
 * power      = ("+" | "-") power | atom ["^" power]
 * atom       = number | "$" name | variable | "pi" | function "(" arguments ")" | "(" comparison ")"
 * </pre>
 */
final class FormulaReader {
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** As YAML writes them. */
  private static final Pattern HEXADECIMAL_OR_OCTAL = Pattern.compile("0x\\p{XDigit}+|0o[0-7]+");

  private static final Pattern PLUS_OR_MINUS = Pattern.compile("[-+]");
  private static final Pattern TIMES_OR_OVER = Pattern.compile("[*/]");
  private static final Pattern COMPARISON = Pattern.compile("[<>]=?");

  private final Cursor cursor;
  private final UnitReader units;
  private final String variables;
  private final NamedValues parameters;

  private FormulaReader(String text, String variables, NamedValues parameters) {
    this.cursor = new Cursor(text);
    this.units = new UnitReader(cursor, variables.contains("s"));
    this.variables = variables;
    this.parameters = parameters;
  }

  /** Compiles all of {@code text}, which may use the letters in {@code variables}. */
  static FormulaTerm read(String text, String variables, NamedValues parameters) {
    FormulaReader reader = new FormulaReader(text, variables, parameters);
    FormulaTerm term = reader.comparison();
    if (!reader.cursor.rest().isEmpty()) {
      throw reader.unexpected();
    }
    return term;
  }

  private FormulaTerm comparison() {
    cursor.enter();
    FormulaTerm term = sum();
    Optional<String> sign = cursor.take(COMPARISON);
    if (sign.isPresent()) {
      DoubleBinaryOperator test =
          switch (sign.get()) {
            case "<" -> (a, b) -> a < b ? 1 : 0;
            case "<=" -> (a, b) -> a <= b ? 1 : 0;
            case ">" -> (a, b) -> a > b ? 1 : 0;
            default -> (a, b) -> a >= b ? 1 : 0;
          };
      term = term.alike(sum(), new Operation(test, "0", "0")).withoutDimension();
    }
    cursor.leave();
    return term;
  }

  private FormulaTerm sum() {
    FormulaTerm sum = product();
    while (cursor.sees("+") || cursor.sees("-")) {
      boolean minus = takeSign(PLUS_OR_MINUS).equals("-");
      sum = sum.alike(product(), minus ? Operation.MINUS : Operation.PLUS);
    }
    return sum;
  }

  private FormulaTerm product() {
    FormulaTerm product = withUnit(power(), units.read());
    while (cursor.sees("*") || cursor.sees("/")) {
      boolean divide = takeSign(TIMES_OR_OVER).equals("/");
      FormulaTerm factor = power();
      Optional<Unit> unit = units.read();
      if (divide && unit.isPresent() && product.isPlainNumber()) {
        product = fraction(product.over(factor), unit.get());
      } else {
        product =
            divide ? product.over(withUnit(factor, unit)) : product.times(withUnit(factor, unit));
      }
    }
    return product;
  }

  /** "1/2 cm" is half a centimetre where it is the whole text; within a formula it may not be. */
  private FormulaTerm fraction(FormulaTerm number, Unit unit) {
    if (!number.isPlainNumber() || !cursor.outermost() || !cursor.rest().isEmpty()) {
      throw cursor.mistake("brackets must say whether 1/2 cm means (1/2) cm or 1/(2 cm)");
    }
    return number.in(unit);
  }

  private static FormulaTerm withUnit(FormulaTerm count, Optional<Unit> unit) {
    return unit.map(count::in).orElse(count);
  }

  private FormulaTerm power() {
    if (cursor.sees("-") || cursor.sees("+")) {
      boolean minus = takeSign(PLUS_OR_MINUS).equals("-");
      FormulaTerm operand = nestedPower();
      return minus ? operand.map(a -> -a, "-1", operand.dimension()) : operand;
    }
    FormulaTerm base = atom();
    return cursor.take("^") ? base.pow(nestedPower()) : base;
  }

  private String takeSign(Pattern signs) {
    return cursor.take(signs).orElseThrow();
  }

  private FormulaTerm nestedPower() {
    cursor.enter();
    FormulaTerm power = power();
    cursor.leave();
    return power;
  }

  private FormulaTerm atom() {
    Optional<String> whole = cursor.take(HEXADECIMAL_OR_OCTAL);
    if (whole.isPresent()) {
      int radix = whole.get().charAt(1) == 'x' ? 16 : 8;
      return FormulaTerm.constant(
          new BigInteger(whole.get().substring(2), radix).doubleValue(), null);
    }
    Optional<String> number = cursor.take(NUMBER);
    if (number.isPresent()) {
      return FormulaTerm.constant(Double.parseDouble(number.get()), null);
    }
    if (cursor.take("$")) {
      return parameter();
    }
    if (cursor.take("(")) {
      return closed(comparison());
    }
    String word = cursor.take(Cursor.WORD).orElseThrow(this::unexpected);
    String lower = word.toLowerCase(Locale.ROOT);
    if (cursor.take("(")) {
      return parameters.tables().call(word, arguments());
    }
    if (lower.equals("pi") || word.equals("e")) {
      return FormulaTerm.constant(word.equals("e") ? Math.E : Math.PI, null);
    }
    if (word.length() == 1 && variables.contains(word)) {
      return FormulaTerm.variable(word.charAt(0));
    }
    throw cursor.mistake(
        parameters.names().contains(word)
            ? "a parameter is written with a dollar sign: $" + word
            : "'" + word + "' is not known; " + allowed());
  }

  private FormulaTerm parameter() {
    String name = parameters.nameAtStartOf(cursor.rest());
    cursor.take(name);
    FormulaTerm value = parameters.value(name);
    if (value.usesInputs() && !variables.contains("t")) {
      throw cursor.mistake(
          "$" + name + " may change during the run, and this key cannot; use a parameter");
    }
    for (String letter : value.variables().split("", -1)) {
      if (!(variables + FormulaTerm.INPUT).contains(letter)) {
        throw cursor.mistake("$" + name + " depends on " + letter + "; " + allowed());
      }
    }
    return value;
  }

  private List<FormulaTerm> arguments() {
    List<FormulaTerm> arguments = new ArrayList<>();
    do {
      arguments.add(comparison());
    } while (cursor.take(","));
    return closed(arguments);
  }

  private <T> T closed(T contents) {
    if (!cursor.take(")")) {
      throw cursor.rest().isEmpty() ? cursor.mistake("a bracket is not closed") : unexpected();
    }
    return contents;
  }

  private String allowed() {
    return variables.isEmpty()
        ? "a number is expected here, with or without a unit"
        : "a formula here may use " + String.join(", ", variables.split(""));
  }

  private InputException unexpected() {
    String rest = cursor.rest();
    if (rest.isEmpty()) {
      return cursor.mistake("it ends where a number should follow");
    }
    if (rest.matches("[,'’_]\\d.*|\\.?\\d.*")) {
      return cursor.mistake("write numbers with a decimal point and no other separator: 1234.5");
    }
    String word = cursor.take(Cursor.WORD).orElse("");
    if (rest.startsWith("(")
        || rest.startsWith("$")
        || word.equals("pi")
        || Functions.names().contains(word)
        || (word.length() == 1 && variables.contains(word))) {
      return cursor.mistake("a * is missing before '" + Cursor.shortened(rest) + "'");
    }
    return cursor.mistake(
        word.isEmpty()
            ? "it makes no sense from '" + Cursor.shortened(rest) + "' on"
            : "there is no unit '" + word + "'" + Unit.hint(word));
  }
}
