package org.monami.api.parameter;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;

/** Reads and checks the single values of a case: numbers, words, formulas and files. */
final class ScalarReader {
  private final Notation notation;

  ScalarReader(Notation notation) {
    this.notation = notation;
  }

  double quantity(ValueType.Quantity type, Object raw) {
    double value = number(raw, type.unit());
    if (value < type.min() || (value == type.min() && !type.minAllowed())) {
      String bound = (type.minAllowed() ? "at least " : "above ") + plain(type.min());
      throw new InputException("must be " + bound + ", not " + describe(raw, value));
    }
    if (value > type.max()) {
      throw new InputException(
          "must be at most " + plain(type.max()) + ", not " + describe(raw, value));
    }
    return value;
  }

  int whole(ValueType.Whole type, Object raw) {
    double value = number(raw, "");
    double nearest = Math.rint(value);
    // A product such as 0.1 * 30 misses its whole number by round-off.
    if (Math.abs(value - nearest) > 1e-12 * Math.abs(value)) {
      throw new InputException("must be a whole number, not " + plain(value));
    }
    if (nearest < type.min() || nearest > type.max()) {
      throw new InputException(
          "must be from " + type.min() + " to " + type.max() + ", not " + describe(raw, nearest));
    }
    return (int) nearest;
  }

  Formula formula(ValueType.Varying type, Object raw) {
    return switch (raw) {
      case Formula formula -> formula;
      case String text -> notation.formula(text, type.unit(), type.variables());
      default -> Formula.constant(number(raw, type.unit()));
    };
  }

  Path file(Object raw) {
    try {
      Path file = (raw instanceof Path path ? path : notation.path(text(raw))).toAbsolutePath();
      if (!Files.isRegularFile(file)) {
        throw new InputException("there is no file " + file);
      }
      return file;
    } catch (InvalidPathException e) {
      throw new InputException(describe(raw) + " is no file name: " + e.getReason());
    }
  }

  static boolean flag(Object raw) {
    return raw instanceof Boolean flag ? flag : word(List.of("true", "false"), raw).equals("true");
  }

  static String text(Object raw) {
    if (raw instanceof List || raw instanceof Map) {
      throw new InputException("expected text, not " + describe(raw));
    }
    return raw.toString();
  }

  /** The one of {@code words} that is meant, whatever the letter case. */
  static String word(List<String> words, Object raw) {
    String given = raw.toString();
    for (String word : words) {
      if (word.equalsIgnoreCase(given)) {
        return word;
      }
    }
    throw new InputException(describe(raw) + " is not known here" + Spelling.hint(given, words));
  }

  static String describe(Object raw) {
    return switch (raw) {
      case List<?> list -> "a list of " + list.size();
      case Map<?, ?> _ -> "keys with values";
      default -> "'" + raw + "'";
    };
  }

  /** The text of a value that names a parameter does not show its size. */
  private static String describe(Object raw, double value) {
    return describe(raw) + (raw.toString().contains("$") ? ", which is " + plain(value) : "");
  }

  private double number(Object raw, String unit) {
    double value =
        switch (raw) {
          case Number number -> number.doubleValue();
          case String text -> notation.quantity(text, unit);
          default -> throw new InputException("expected a number, not " + describe(raw));
        };
    if (!Double.isFinite(value)) {
      throw new InputException("must be finite, not " + describe(raw));
    }
    return value;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
