package org.monami.numerics.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.InputException;

/** The lines above the points of a list, and what they tell of its columns. */
final class PointFileHeading {
  private static final int MAX_TITLES = 1000;

  /** What pandas writes above columns that have no names. */
  private static final List<String> COLUMN_NUMBERS = List.of("0", "1", "2");

  /** The number of points that it announces, or −1. */
  int declaredCount = -1;

  /** Whether it has the bounds of a grid for MSES. */
  boolean gridBounds;

  /** The entries of a row. */
  int width;

  /** The places of x, y and any z among them. */
  int[] columns = {};

  /** Whether a first column without a name must count the rows, to be taken for their numbers. */
  boolean counted;

  private final int dimensions;
  private PointFileLine header = PointFileLine.EMPTY;
  private PointFileLine lastTitle = PointFileLine.EMPTY;
  private int titles;

  PointFileHeading(int dimensions) {
    this.dimensions = dimensions;
  }

  boolean isEmpty() {
    return titles == 0 && declaredCount < 0;
  }

  /** Whether the line belongs to the heading. */
  boolean accepts(PointFileLine row) {
    List<String> fields = row.fields();
    if ((row.isText() && !fillsNamedColumns(row)) || (row.blankFirst() && isColumnNumbers(row))) {
      header = CoordinateColumns.areNamedIn(row) ? row : header;
      lastTitle = row;
      if (++titles > MAX_TITLES) {
        throw new InputException("no point so far; is this a list of points?");
      }
      return true;
    }
    if (declaredCount < 0 && fields.size() == 1 && fields.getFirst().matches("\\d{1,9}")) {
      declaredCount = Integer.parseInt(fields.getFirst());
      return true;
    }
    if (!gridBounds && isGridBounds(row)) {
      gridBounds = true;
      return true;
    }
    return false;
  }

  /** Whether it has numbers below x and y, whatever words its other columns hold. */
  private boolean fillsNamedColumns(PointFileLine row) {
    int shift = row.fields().size() - header.fields().size();
    if (shift != (header.blankFirst() && !row.blankFirst() ? 1 : 0)) {
      return false;
    }
    int[] named = CoordinateColumns.of(header);
    return named.length > 0
        && Arrays.stream(named).allMatch(at -> TextFile.isNumber(row.fields().get(at + shift)));
  }

  /** Below its title, a file for MSES has the least and the largest x and y of the grid. */
  private boolean isGridBounds(PointFileLine row) {
    if (dimensions != 2
        || titles == 0
        || !header.fields().isEmpty()
        || row.commas()
        || row.fields().size() != 4
        || !row.isNumbers()) {
      return false;
    }
    double[] bounds = row.fields().stream().mapToDouble(TextFile::number).toArray();
    return bounds[0] < bounds[1] && bounds[2] < bounds[3];
  }

  /** From the first row of numbers. */
  void chooseColumns(PointFileLine row) {
    width = row.fields().size();
    if (gridBounds && width != 2) {
      throw new InputException(
          "has %d entries, and the row above has 4; name the columns x, y, z if there are others"
              .formatted(width));
    }
    int[] named = CoordinateColumns.of(header);
    if (declaredCount < 0
        && !lastTitle.isNumbers()
        && lastTitle.isNearlyPoint(width, named.length > 0)) {
      throw new InputException(
          lastTitle.quoted()
              + " above may be a spoilt point; mend it or, if it is a title, begin it with #");
    }
    // pandas and R write the numbers of the rows first, in a column without a name.
    PointFileLine names = named.length > 0 ? header : lastTitle;
    boolean oneMore = names.fields().size() == width - 1 && !row.blankFirst();
    counted =
        oneMore
            && named.length > 0
            && !names.blankFirst()
            && !row.commas()
            && row.fields().getFirst().matches("[01]");
    int skipped = oneMore && (names.blankFirst() || counted) ? 1 : 0;
    int expected =
        header.fields().size() + (header.blankFirst() && !row.blankFirst() ? 1 : skipped);
    if (named.length > 0 && expected != width) {
      throw new InputException(
          "has " + width + " entries, but " + expected + " columns are named above");
    }
    columns =
        named.length > 0
            ? Arrays.stream(named).map(at -> at + skipped).toArray()
            : IntStream.range(skipped, width).toArray();
    if (columns.length < dimensions || columns.length > 3) {
      throw new InputException(
          "expected %d coordinates, not %d; name the columns x, y, z if there are others, and"
                  .formatted(dimensions, columns.length)
              + " put semicolons or blanks between numbers with decimal commas");
    }
  }

  static boolean isColumnNumbers(PointFileLine row) {
    int count = row.fields().size();
    return row.commas()
        && (count == 2 || count == 3)
        && row.fields().equals(COLUMN_NUMBERS.subList(0, count));
  }
}
