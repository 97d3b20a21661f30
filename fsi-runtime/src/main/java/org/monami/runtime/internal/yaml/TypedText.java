package org.monami.runtime.internal.yaml;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors, word processors and other systems do to text. Lines keep their numbers. */
public final class TypedText {
  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
  private static final Pattern TABS = Pattern.compile("\t+");
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \t]++(?=[^#\n])");

  private TypedText() {}

  /** The text with plain line ends, spaces, signs and letters, and without a Markdown fence. */
  public static String plain(String text) {
    String plain =
        text.replaceAll("[\ufeff\u200b\u2060\u00ad]|\u001a\\z", "")
            .replaceAll("\r*+\n|\r", "\n")
            .replaceAll("[\\h&&[^\t]]", " ")
            .replaceAll("[\u2212\u2010\u2011]|(?<![\\p{L}])\u2013", "-")
            .replaceAll("[“”„]", "\"")
            .replaceAll("‘([^‘’\n]*+)’", "'$1'");
    return withoutTabs(narrowed(plain).replaceAll("(?m)^```\\w* *$", ""));
  }

  /** East Asian keyboards type full-width letters, digits and signs. */
  private static String narrowed(String text) {
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(wide ->
            Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
  }

  /** A tab's width is a guess, which is harmless only if every indented line starts with one. */
  private static String withoutTabs(String text) {
    boolean mixed =
        INDENT.matcher(text).results().anyMatch(indent -> indent.group().startsWith(" "))
            && INDENT.matcher(text).results().anyMatch(indent -> indent.group().contains("\t"));
    StringBuilder result = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      String body = line.stripLeading();
      String indent = line.substring(0, line.length() - body.length());
      boolean keep = mixed && !body.isEmpty() && !body.startsWith("#");
      result.append(keep ? indent : indent.replace("\t", "  "));
      result.append(TABS.matcher(body).replaceAll(" ")).append('\n');
    }
    return result.toString();
  }
}
