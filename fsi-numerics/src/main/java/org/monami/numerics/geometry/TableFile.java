package org.monami.numerics.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;

/**
 * Reads y against x from two columns of a text file, as a spreadsheet or a data logger saves it.
 * Titles and the names of the columns may come first.
 */
public final class TableFile {
  private static final int MAX_ROWS = 1_000_000;

  private final List<String> wanted;
  private final DecimalMarks marks = new DecimalMarks();
  private final List<PointFileLine> titles = new ArrayList<>();
  private final List<Vec3> rows = new ArrayList<>();
  private int[] columns = {};
  private int width;

  private TableFile(List<String> wanted) {
    this.wanted = wanted;
  }

  /**
   * The rows as points (x, y, 0), with x rising.
   *
   * @param x a column's name, or its number from 1; empty for the first
   * @param y the same; empty for the other of two
   * @throws InputException that names the file and the line of a mistake; also above a million rows
   */
  public static List<Vec3> read(Path file, String x, String y) {
    TableFile reader = new TableFile(List.of(x, y));
    TextFile.forEachLine(file, line -> reader.accept(PointFileLine.of(line)));
    if (reader.rows.size() < 2) {
      throw new InputException(file + " needs at least two rows of numbers");
    }
    reader.marks.requireCertain(file);
    return reader.rows.getFirst().x() < reader.rows.getLast().x()
        ? reader.rows
        : reader.rows.reversed();
  }

  private void accept(PointFileLine line) {
    List<String> fields = line.fields();
    if (fields.isEmpty()) {
      return;
    }
    if (rows.isEmpty()) {
      if (fields.stream().filter(TextFile::isNumber).count() < 2 && line.isText()) {
        titles.add(line);
        return;
      }
      chooseColumns(fields.size());
    }
    // Between blanks or at the start of a line, an empty cell would shift the columns.
    if (fields.size() != width) {
      throw new InputException(
          "expected %d entries like the first row's, not %s".formatted(width, line.quoted()));
    }
    if (rows.size() == MAX_ROWS) {
      throw new InputException("more rows than the limit of " + MAX_ROWS);
    }
    rows.add(
        new Vec3(marks.number(fields.get(columns[0])), marks.number(fields.get(columns[1])), 0));
    if (rows.size() > 1 && !(step(rows.size() - 1) * step(1) > 0)) {
      throw new InputException(
          "x must keep rising or keep falling, but " + fields.get(columns[0]) + " does not");
    }
  }

  private double step(int row) {
    return Math.signum(rows.get(row).x() - rows.get(row - 1).x());
  }

  private void chooseColumns(int count) {
    width = count;
    if (titles.stream().anyMatch(title -> title.isNearlyPoint(count, false))) {
      throw new InputException(
          "a line above may be a spoilt row; mend it or, if it is a title, begin it with #");
    }
    // pandas and R leave the column of row numbers without a name.
    List<String> names =
        titles.stream()
            .map(PointFileLine::fields)
            .filter(title -> title.size() == count)
            .findFirst()
            .or(() ->
                titles.reversed().stream()
                    .map(PointFileLine::fields)
                    .filter(title -> title.size() == count - 1 && count > 2)
                    .findFirst())
            .orElse(List.of());
    int skipped = names.isEmpty() ? 0 : count - names.size();
    int x = wanted.getFirst().isEmpty() ? skipped : column(wanted.getFirst(), names, skipped);
    if (wanted.getLast().isEmpty() && count - skipped != 2) {
      throw new InputException(
          "has %d columns, so say which to take as x and y%s"
              .formatted(count, names.isEmpty() ? ", by number" : ": " + String.join(", ", names)));
    }
    int y =
        wanted.getLast().isEmpty() ? 2 * skipped + 1 - x : column(wanted.getLast(), names, skipped);
    columns = new int[] {x, Math.min(y, count - 1)};
  }

  /** In any letter case, unless that of one name matches: t and T may both be there. */
  private static int indexOf(String name, List<String> names) {
    return names.contains(name)
        ? names.indexOf(name)
        : IntStream.range(0, names.size())
            .filter(n -> names.get(n).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }

  private int column(String name, List<String> names, int skipped) {
    // The names have lost their units, such as "(s)".
    String bare = PointFileLine.of(name + ";").fields().stream().findFirst().orElse("");
    for (PointFileLine title : titles) {
      int found = title.fields().size() == names.size() ? indexOf(bare, title.fields()) : -1;
      if (found >= 0) {
        return skipped + found;
      }
    }
    if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= width) {
      return Integer.parseInt(name) - 1;
    }
    if (names.isEmpty() && !titles.isEmpty()) {
      throw new InputException(
          "has %d entries, but no line above has as many names; fill its empty cells, or give the columns by number"
              .formatted(width));
    }
    throw new InputException(
        "has no column %s; give %sa number from 1 to %d"
            .formatted(
                TextFile.quote(name),
                names.isEmpty() ? "" : "one of " + String.join(", ", names) + ", or ",
                width));
  }
}
