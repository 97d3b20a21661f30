package org.monami.numerics.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.Vec3;

/**
 * Reads a list of points, one to a line, such as IBAMR's .vertex, PetIBM's .body, an aerofoil's
 * .dat or a CSV file. Titles, the number of points and the names of the columns may come first, and
 * notes may come last.
 */
public final class PointFile {
  private static final int MAX_POINTS = 1_000_000;

  private final int dimensions;
  private final PointFileHeading heading;
  private final List<Vec3> points = new ArrayList<>();
  private final DecimalMarks marks = new DecimalMarks();

  private Optional<PointFileLine> firstNote = Optional.empty();

  /** Whether the first row is 0,1 or 0,1,2, and all others have decimal points. */
  private boolean likeColumnNumbers;

  private PointFile(int dimensions) {
    this.dimensions = dimensions;
    heading = new PointFileHeading(dimensions);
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
      if (heading.accepts(row)) {
        return;
      }
      heading.chooseColumns(row);
      likeColumnNumbers = heading.isEmpty() && PointFileHeading.isColumnNumbers(row);
    }
    if (firstNote.isPresent()
        || (points.size() >= 3 && !isPoint(row) && row.isNote(heading.width))) {
      addNote(row);
    } else {
      add(row);
    }
  }

  private boolean isPoint(PointFileLine row) {
    return row.fields().size() == heading.width
        && Arrays.stream(heading.columns).allMatch(at -> TextFile.isNumber(row.fields().get(at)));
  }

  private void addNote(PointFileLine row) {
    firstNote = firstNote.or(() -> Optional.of(row));
    if (isPoint(row) || (row.isNumbers() && row.fields().size() > 1)) {
      throw new InputException(
          "numbers go on after the text %s; if that parts two outlines, put the row 999 999 in its place, and begin a comment with #"
              .formatted(firstNote.orElseThrow().quoted()));
    }
  }

  private void add(PointFileLine row) {
    List<String> fields = row.fields();
    if (fields.size() != heading.width) {
      throw new InputException(
          "expected " + heading.width + " entries like the first point's, not " + row.quoted());
    }
    if (points.size() == MAX_POINTS) {
      throw new InputException("more points than the limit of " + MAX_POINTS);
    }
    if (heading.counted) {
      double ahead = TextFile.number(fields.getFirst()) - points.size();
      if (ahead != 0 && ahead != 1) {
        throw new InputException(
            "has one entry more than there are names, and the first does not count the rows; name every column");
      }
    }
    double[] xyz = new double[3];
    for (int axis = 0; axis < heading.columns.length; axis++) {
      xyz[axis] = marks.number(fields.get(heading.columns[axis]));
      likeColumnNumbers =
          likeColumnNumbers
              && (points.isEmpty() || !fields.get(heading.columns[axis]).matches("-?\\d+"));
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
    if (heading.declaredCount >= 0 && heading.declaredCount != points.size()) {
      throw new InputException(
          file + " announces " + heading.declaredCount + " points, but holds " + points.size());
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
        (heading.gridBounds ? ", after the bounds of a grid for MSES" : "")
            + firstNote.map(note -> ", up to the note " + note.quoted()).orElse("");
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
