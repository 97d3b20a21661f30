package org.monami.runtime.internal.notation;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads as much as forms a unit: "g/(cm*s)", "g/cm/s", "Pa s", "m2/s", "1/s". */
final class UnitReader {
  private static final Pattern SYMBOL = Pattern.compile("(\\p{L}++[2-4]?+(?![\\w(])|°|%)");
  private static final Pattern POWER = Pattern.compile("\\^ *([-+]?\\d(?![\\d.])|\\([-+]?\\d\\))");
  private static final int LARGEST_SCALE = 1000;

  private final Cursor cursor;
  private final boolean arcLengthKnown;

  /** If {@code arcLengthKnown}, the letter s may also be a variable. */
  UnitReader(Cursor cursor, boolean arcLengthKnown) {
    this.cursor = cursor;
    this.arcLengthKnown = arcLengthKnown;
  }

  /** The unit that comes next, if any. Otherwise the cursor stays. */
  Optional<Unit> read() {
    int start = cursor.mark();
    boolean inverse = cursor.take("1/") || (!arcLengthKnown && cursor.take("/"));
    Optional<Unit> unit = factor().map(first -> product(inverse ? first.pow(-1) : first, false));
    if (unit.isEmpty()) {
      cursor.reset(start);
    }
    return unit;
  }

  private Unit product(Unit first, boolean bracketed) {
    Unit unit = first;
    while (true) {
      int mark = cursor.mark();
      boolean divide = cursor.take("/");
      boolean multiply = !divide && (cursor.take("*") || cursor.take("."));
      if (multiply && arcLengthKnown && !bracketed && cursor.rest().matches("s\\b.*")) {
        throw cursor.mistake("s may be seconds or the arc length; put the arc length first");
      }
      Optional<Unit> next = factor();
      if (next.isEmpty()) {
        cursor.reset(mark);
        return unit;
      }
      unit = unit.times(next.get().pow(divide ? -1 : 1));
    }
  }

  private Optional<Unit> factor() {
    Optional<Unit> base =
        cursor.take("(") ? bracketed() : cursor.take(SYMBOL).flatMap(this::symbol);
    if (base.isEmpty()) {
      return base;
    }
    if (Math.abs(base.get().size().scale()) > LARGEST_SCALE) {
      throw cursor.mistake("the unit is out of all range");
    }
    Optional<String> power = cursor.take(POWER);
    if (cursor.sees("^")) {
      throw cursor.mistake("the power of a unit is a whole number from -9 to 9");
    }
    return Optional.of(
        base.get().pow(power.map(p -> Integer.parseInt(p.replaceAll("[ ^()]", ""))).orElse(1)));
  }

  private Optional<Unit> bracketed() {
    cursor.enter();
    // In "2 N*(s)", the bracket holds the arc length.
    boolean variable = arcLengthKnown && cursor.rest().matches("s *(\\^ *\\d *)?\\).*");
    Optional<Unit> inner = variable ? Optional.empty() : factor().map(unit -> product(unit, true));
    cursor.leave();
    return inner.filter(_ -> cursor.take(")"));
  }

  private Optional<Unit> symbol(String text) {
    int power = "234".indexOf(text.charAt(text.length() - 1)) + 2;
    return power < 2
        ? Unit.named(text)
        : Unit.named(text.substring(0, text.length() - 1)).map(unit -> unit.pow(power));
  }
}
