package org.monami.numerics.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;

/**
 * Reads a list of points, one to a line, such as IBAMR's .vertex, PetIBM's .body, an aerofoil's
 * .dat or a CSV file. Titles, the number of points and the names of the columns may come first, and
 * notes may come last.
 */
public final class PointFile {
  private static final int MAX_POINTS = 1_000_000;
  private static final int MAX_TITLES = 1000;

  /** What pandas writes above columns that have no names. */
  private static final List<String> COLUMN_NUMBERS = List.of("0", "1", "2");

  private final int dimensions;
  private final List<Vec3> points = new ArrayList<>();
  private final DecimalMarks marks = new DecimalMarks();

  private PointFileLine header = PointFileLine.EMPTY;
  private PointFileLine lastTitle = PointFileLine.EMPTY;
  private PointFileLine firstNote = PointFileLine.EMPTY;
  private int titles;
  private int notes;
  private int declaredCount = -1;
  private boolean gridBounds;

  private int width;
  private int[] columns = {};

  /** Whether a first column without a name must count the rows, to be taken for their numbers. */
  private boolean counted;

  /** Whether the first row is {@link #COLUMN_NUMBERS}, and all others have decimal points. */
  private boolean likeColumnNumbers;

  private PointFile(int dimensions) {
    this.dimensions = dimensions;
  }

  /**
   * The points of a file, in its own unit. In 2D a third coordinate must be constant, and is
   * dropped.
   *
   * @throws InputException that names the file and the line of a mistake; also above a million
   *     points, and if the file holds several outlines
   */
  public static List<Vec3> read(Path file, int dimensions) {
    List<List<Vec3>> parts = readParts(file, dimensions).parts();
    if (parts.size() > 1) {
      throw new InputException(file + " holds " + parts.size() + " outlines, and one is needed");
    }
    return parts.getFirst();
  }

  /** Like {@link #read}, but a file in 2D may hold several outlines. */
  public static PointList readParts(Path file, int dimensions) {
    PointFile reader = new PointFile(dimensions);
    TextFile.forEachLine(file, line -> reader.accept(PointFileLine.of(line)));
    return reader.finish(file);
  }

  private void accept(PointFileLine row) {
    if (row.fields().isEmpty()) {
      return;
    }
    if (points.isEmpty()) {
      if (acceptsAsHeading(row)) {
        return;
      }
      chooseColumns(row);
    }
    if (notes > 0 || (points.size() >= 3 && !isPoint(row) && row.isNote(width))) {
      addNote(row);
    } else {
      add(row);
    }
  }

  private boolean acceptsAsHeading(PointFileLine row) {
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

  private void chooseColumns(PointFileLine row) {
    width = row.fields().size();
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
    likeColumnNumbers = titles == 0 && declaredCount < 0 && isColumnNumbers(row);
  }

  private static boolean isColumnNumbers(PointFileLine row) {
    int count = row.fields().size();
    return row.commas()
        && (count == 2 || count == 3)
        && row.fields().equals(COLUMN_NUMBERS.subList(0, count));
  }

  private boolean isPoint(PointFileLine row) {
    return row.fields().size() == width
        && Arrays.stream(columns).allMatch(at -> TextFile.isNumber(row.fields().get(at)));
  }

  private void addNote(PointFileLine row) {
    firstNote = notes++ == 0 ? row : firstNote;
    if (isPoint(row) || (row.isNumbers() && row.fields().size() > 1)) {
      throw new InputException(
          "numbers go on after the text %s; if that parts two outlines, put the row 999 999 in its place, and begin a comment with #"
              .formatted(firstNote.quoted()));
    }
  }

  private void add(PointFileLine row) {
    List<String> fields = row.fields();
    if (fields.size() != width) {
      throw new InputException(
          "expected " + width + " entries like the first point's, not " + row.quoted());
    }
    if (points.size() == MAX_POINTS) {
      throw new InputException("more points than the limit of " + MAX_POINTS);
    }
    if (counted) {
      double ahead = TextFile.number(fields.getFirst()) - points.size();
      if (ahead != 0 && ahead != 1) {
        throw new InputException(
            "has one entry more than there are names, and the first does not count the rows; name every column");
      }
    }
    double[] xyz = new double[3];
    for (int axis = 0; axis < columns.length; axis++) {
      xyz[axis] = marks.number(fields.get(columns[axis]));
      likeColumnNumbers &= points.isEmpty() || !fields.get(columns[axis]).matches("-?\\d+");
    }
    if (dimensions == 2 && !points.isEmpty() && xyz[2] != points.getFirst().z()) {
      throw new InputException(
          "the third coordinate varies, but the case is 2D; name the columns if it is not z");
    }
    points.add(Vec3.read(xyz, 0));
  }

  private PointList finish(Path file) {
    if (points.isEmpty()) {
      throw new InputException(file + " holds no points");
    }
    if (declaredCount >= 0 && declaredCount != points.size()) {
      throw new InputException(
          file + " announces " + declaredCount + " points, but holds " + points.size());
    }
    if (likeColumnNumbers && points.size() > 3) {
      throw new InputException(
          file
              + ": the first row may be a point, or the numbers that pandas gives to columns; write it"
              + " with decimal points, or put the names x, y, z in its place");
    }
    marks.requireCertain(file);
    PointList list =
        dimensions == 2
            ? outlines(file)
            : new PointList("a list of points", List.of(List.copyOf(points)));
    String skipped =
        (gridBounds ? ", after the bounds of a grid for MSES" : "")
            + (notes > 0 ? ", up to the note " + firstNote.quoted() : "");
    return new PointList(list.layout() + skipped, list.parts());
  }

  private PointList outlines(Path file) {
    try {
      return AerofoilLayouts.of(points.stream().map(p -> new Vec3(p.x(), p.y(), 0)).toList());
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }
}
