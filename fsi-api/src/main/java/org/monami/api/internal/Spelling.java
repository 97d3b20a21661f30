package org.monami.api.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name was meant. Written here because the API depends on no library. */
public final class Spelling {
  private static final int LONGEST_NAME = 100;

  private Spelling() {}

  /** The end of a message about an unknown name: a guess if there is one, and the known names. */
  public static String hint(String given, Collection<String> known) {
    if (known.isEmpty()) {
      return "; nothing is expected here";
    }
    String guess = nearest(given, known).map(name -> "; did you mean '" + name + "'?").orElse(".");
    return guess + " Known: " + String.join(", ", known);
  }

  /** The known key that is {@code given} itself, or else differs only in case and separators. */
  public static Optional<String> sameKey(String given, Collection<String> known) {
    if (known.contains(given)) {
      return Optional.of(given);
    }
    String plain = hyphenated(given);
    return known.stream().filter(key -> hyphenated(key).equalsIgnoreCase(plain)).findFirst();
  }

  private static String hyphenated(String key) {
    return key.replace('_', '-').replace(' ', '-');
  }

  /**
   * The known name that is closest to {@code given}, if it is close enough to be a typing error.
   */
  public static Optional<String> nearest(String given, Collection<String> known) {
    if (given.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String lower = given.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(name ->
            distance(lower, name) <= Math.max(1, name.length() / 3)
                || (lower.length() > 3 && name.contains(lower)))
        .min(Comparator.comparingInt(name -> distance(lower, name)));
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
