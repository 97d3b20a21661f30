package org.monami.numerics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The fields of one line of a point list.
 *
 * @param blankFirst whether an empty field came first, as above the row numbers of pandas and R
 * @param commas whether commas separate the fields
 */
record PointFileLine(List<String> fields, boolean blankFirst, boolean commas) {
  static final PointFileLine EMPTY = new PointFileLine(List.of(), false, false);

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

  private static final Pattern LONG_WORD =
      Pattern.compile("(?i)(?<!\\p{L})(?!(?:nan|inf|infinity|null)(?!\\p{L}))\\p{L}{3}");
  private static final Pattern RULE = Pattern.compile("[-=*_~+.` ]+");

  static PointFileLine of(String line) {
    String text = COMMENT.matcher(line).replaceFirst("").strip();
    text = hideQuotedCommas(UNIT.matcher(text).replaceAll("").strip());
    List<String> fields = new ArrayList<>();
    Pattern separator = separator(text);
    boolean blankFirst = false;
    for (String field : separator.split(text, 0)) {
      String bare = field.replace('\0', ',').replace("\"", "").replace("'", "").strip();
      if (bare.isEmpty() && fields.isEmpty()) {
        blankFirst = true;
      } else {
        fields.add(bare);
      }
    }
    while (!fields.isEmpty() && fields.getLast().isEmpty()) {
      fields.removeLast();
    }
    return new PointFileLine(fields, blankFirst, separator.equals(COMMAS));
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

  /** Whether this reads as a remark after the points, and not as a damaged one of their width. */
  boolean isNote(int width) {
    String text = String.join(" ", fields);
    boolean startsAsPoint =
        TextFile.isNumber(fields.getFirst())
            && (!fields.getFirst().matches("\\d+")
                || fields.stream().limit(2).allMatch(TextFile::isNumber));
    boolean nearly =
        fields.size() == width
            && fields.stream().anyMatch(TextFile::isNumber)
            && !text.contains(":");
    boolean words = LONG_WORD.matcher(text).find() || RULE.matcher(text).matches();
    return words && !startsAsPoint && !nearly;
  }

  boolean isNumbers() {
    return fields.stream().allMatch(TextFile::isNumber);
  }

  /** As a message shows it. */
  String quoted() {
    return TextFile.quote(String.join(" ", fields));
  }
}
