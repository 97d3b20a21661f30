package org.monami.runtime.internal.notation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monami.api.InputException;
import org.monami.runtime.internal.yaml.TypedText;

/** A place in the text of a quantity or formula, with typographic signs made plain. */
final class Cursor {
  static final int LONGEST_TEXT = 4000;
  static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  private static final int DEEPEST_NESTING = 64;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final Pattern RAISED = Pattern.compile("[" + SUPERSCRIPTS + "]+");

  private final String original;
  private final String text;
  private int at;
  private int depth;

  Cursor(String original) {
    if (original.length() > LONGEST_TEXT) {
      throw new InputException("a formula has at most " + LONGEST_TEXT + " characters");
    }
    this.original = original;
    this.text =
        RAISED
            .matcher(TypedText.plainFormula(original))
            .replaceAll(raised -> "^" + lowered(raised.group()))
            .replaceAll("[·⋅×]", "*")
            .replaceAll("[−–]", "-")
            .replaceAll("[\\h\\v]", " ")
            .replace("**", "^")
            .replace("π", "pi")
            .replace('\u00b5', '\u03bc'); // The micro sign and the Greek letter look alike.
  }

  private static String lowered(String raised) {
    StringBuilder digits = new StringBuilder();
    raised.chars().forEach(c -> digits.append("0123456789-".charAt(SUPERSCRIPTS.indexOf(c))));
    return digits.toString();
  }

  int mark() {
    return at;
  }

  void reset(int mark) {
    at = mark;
  }

  /** What is left, from the next sign that is no space. */
  String rest() {
    skipSpaces();
    return text.substring(at);
  }

  boolean sees(String sign) {
    skipSpaces();
    return text.startsWith(sign, at);
  }

  /** Moves past {@code sign} if it comes next. */
  boolean take(String sign) {
    boolean seen = sees(sign);
    at += seen ? sign.length() : 0;
    return seen;
  }

  /** Moves past a match of {@code pattern} if one comes next. */
  Optional<String> take(Pattern pattern) {
    skipSpaces();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher.group());
  }

  /** Notes one more level of recursion, which {@link #leave} ends. */
  void enter() {
    if (++depth > DEEPEST_NESTING) {
      throw mistake("it is nested more than " + DEEPEST_NESTING + " deep");
    }
  }

  void leave() {
    depth--;
  }

  boolean outermost() {
    return depth <= 1;
  }

  InputException mistake(String reason) {
    return new InputException("cannot read '" + shortened(original) + "': " + reason);
  }

  static String shortened(String text) {
    return text.length() <= 70 ? text : text.substring(0, 67) + "...";
  }

  private void skipSpaces() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
  }
}
