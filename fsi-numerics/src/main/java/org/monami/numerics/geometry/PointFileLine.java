package org.monami.numerics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The fields of one line of a point list. */
record PointFileLine(List<String> fields) {
  /** A spreadsheet's error value, such as #N/A, is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("#(?!N/A|[A-Z/0]{3,5}[!?]).*|^(?:[%!]|//).*|\\s(?:[%!]|//).*");

  private static final Pattern UNIT = Pattern.compile("(?<=\\p{L}) ?[(\\[][^()\\[\\]]*+[)\\]]");
  private static final Pattern BARS = Pattern.compile("[;|]");
  private static final Pattern TABS = Pattern.compile("\t");
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern COMMAS = Pattern.compile(",");
  private static final Pattern COMMA_AT_EDGE = Pattern.compile("\\s,|,\\s|^,|,$");
  private static final Pattern WORD =
      Pattern.compile("(?i)(?!(?:nan|inf|infinity|na|n/a|null)$)\\p{L}.*");

  static PointFileLine of(String line) {
    String text = COMMENT.matcher(line).replaceFirst("").strip();
    text = hideQuotedCommas(UNIT.matcher(text).replaceAll("").strip());
    List<String> fields = new ArrayList<>();
    for (String field : separator(text).split(text, 0)) {
      String bare = field.replace('\0', ',').replace("\"", "").replace("'", "").strip();
      if (!bare.isEmpty() || !fields.isEmpty()) {
        fields.add(bare);
      }
    }
    while (!fields.isEmpty() && fields.getLast().isEmpty()) {
      fields.removeLast();
    }
    return new PointFileLine(fields);
  }

  /**
   * A comma in quotes is no separator. It is replaced by the NUL character while the line is split.
   */
  private static String hideQuotedCommas(String text) {
    char[] chars = text.toCharArray();
    boolean quoted = false;
    for (int i = 0; i < chars.length; i++) {
      quoted ^= chars[i] == '"';
      chars[i] = quoted && chars[i] == ',' ? '\0' : chars[i];
    }
    return new String(chars);
  }

  /** Commas separate only where nothing else does; otherwise they are decimal commas. */
  private static Pattern separator(String text) {
    if (BARS.matcher(text).find()) {
      return BARS;
    }
    boolean blanks = BLANKS.matcher(text).find();
    if (text.contains(",") && (!blanks || COMMA_AT_EDGE.matcher(text).find())) {
      return COMMAS;
    }
    boolean words = text.chars().anyMatch(c -> Character.isLetter(c) && "eEdD".indexOf(c) < 0);
    return words && text.contains("\t") ? TABS : words && text.contains(",") ? COMMAS : BLANKS;
  }

  /** Whether this reads as a title or as the names of columns, rather than as a damaged point. */
  boolean isText() {
    String first = fields.getFirst();
    if (TextFile.isNumber(first) && !first.matches("\\d+")) {
      return false;
    }
    return fields.stream().noneMatch(field -> field.chars().anyMatch(Character::isDigit))
        ? fields.stream().noneMatch(field -> field.equalsIgnoreCase("nan"))
        : fields.stream().flatMap(BLANKS::splitAsStream).anyMatch(WORD.asMatchPredicate());
  }

  /**
   * Whether this text would be a point of {@code width} entries but for one field. Whole numbers
   * count only {@code belowNames} of columns, since "NACA 0012" is a title.
   */
  boolean isNearlyPoint(int width, boolean belowNames) {
    List<String> numbers = fields.stream().filter(TextFile::isNumber).toList();
    return fields.size() == numbers.size() + 1
        && (fields.size() == width || numbers.size() == width)
        && (belowNames || !numbers.stream().allMatch(number -> number.matches("\\d+")));
  }

  /** The place of the column named after an axis, as in "x", "X_mm" or "Points:0", or −1. */
  int column(int axis) {
    String name = "xyz".charAt(axis) + "(?:[ _/-].*)?|points[:_]" + axis;
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).toLowerCase(Locale.ROOT).matches(name)) {
        return i;
      }
    }
    return -1;
  }
}
