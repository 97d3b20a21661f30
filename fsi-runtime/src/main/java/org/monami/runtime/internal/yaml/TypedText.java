package org.monami.runtime.internal.yaml;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors, word processors and other systems do to text. Lines keep their numbers. */
public final class TypedText {
  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
  private static final Pattern TABS = Pattern.compile("\t+");
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \t]++(?=[^#\n])");

  /** A quotation mark counts only where a value may start, and if it is closed on its line. */
  private static final Pattern COMMENT_OR_QUOTED =
      Pattern.compile(
          "(?m)(?:^|\\h)#.*|(?:^\ufeff?|[:：\\[{,，]|(?:^|\\h)[-\u2013\u2212](?=\\h))\\h*+(?<quoted>"
              + "\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\n]++|'')*+'|[“„][^“”\"\n]*+[“”\"]|‘[^‘’\n]*+’)");

  private TypedText() {}

  /**
   * The text with plain line ends, spaces, signs and letters, and without a Markdown fence. What
   * stands between quotation marks stays as it was typed.
   */
  public static String plain(String text) {
    String lines = text.replaceAll("\u001a\\z", "").replaceAll("\r*+\n|\r", "\n");
    StringBuilder plain = new StringBuilder();
    Matcher found = COMMENT_OR_QUOTED.matcher(lines);
    int end = 0;
    while (found.find()) {
      String quoted = found.group("quoted");
      if (quoted != null) {
        String mark = "'‘".indexOf(quoted.charAt(0)) >= 0 ? "'" : "\"";
        plain.append(unquoted(lines.substring(end, found.start("quoted")))).append(mark);
        String inner = quoted.substring(1, quoted.length() - 1);
        // A tab becomes its escape, where there is one, since other tabs become spaces.
        plain.append(mark.equals("'") ? inner : inner.replace("\t", "\\t")).append(mark);
        end = found.end();
      }
    }
    plain.append(unquoted(lines.substring(end)));
    return withoutTabs(plain.toString().replaceAll("(?m)^```\\w* *$", ""));
  }

  /** A quantity or a formula, which has plain signs even between quotation marks. */
  public static String plainFormula(String text) {
    return plainSigns(text).replaceAll("(?<!\\p{L})\u2013", "-");
  }

  /** With plain spaces, hyphens and letters, and nothing invisible. */
  private static String plainSigns(String text) {
    return narrowed(
        text.replaceAll("[\ufeff\u200b\u2060\u00ad]", "")
            .replaceAll("[\\h&&[^\t]]", " ")
            .replaceAll("[\u2212\u2010\u2011]", "-"));
  }

  /** A dash between words is no minus sign, and may belong to the name of a file. */
  private static String unquoted(String text) {
    return plainSigns(text)
        .replaceAll("(?<!\\p{L})\u2013(?! )|(?<![\\p{L}\\d.)] ?)\u2013", "-")
        .replaceAll("[“”„]", "\"")
        .replaceAll("‘([^‘’\n]*+)’", "'$1'");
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
