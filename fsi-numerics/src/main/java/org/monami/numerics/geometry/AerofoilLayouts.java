package org.monami.numerics.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;

/** Puts the rows of a 2D point list in order along each outline, as aerofoil codes mean them. */
final class AerofoilLayouts {
  /** MSES parts the elements of a section with this row. */
  private static final Vec3 SEPARATOR = new Vec3(999, 999, 0);

  /** Two surfaces start at one nose if they start within this share of the size. */
  private static final double NOSE_GAP = 0.02;

  private AerofoilLayouts() {}

  /** Refuses a first row that may be a count of points as well as a point. */
  static PointList of(List<Vec3> rows) {
    List<List<Vec3>> elements = elements(rows);
    if (elements.size() > 1 || elements.getFirst().size() < rows.size()) {
      return new PointList("an aerofoil in the layout of MSES", elements);
    }
    Vec3 first = rows.getFirst();
    List<Vec3> rest = rows.subList(1, rows.size());
    if (isCount(first.x()) && isCount(first.y()) && rest.size() >= 4) {
      int second = secondSurface(rest);
      if (second == first.x() && rest.size() - second == first.y()) {
        return new PointList("an aerofoil in Lednicer's layout", List.of(joined(rest, second)));
      }
      boolean adds = first.x() == rest.size() || first.x() + first.y() == rest.size();
      if (second > 0 || (adds && isFarFrom(first, rest))) {
        throw new InputException(
            ("its first row, %d %d, may count points and not be one. Lednicer's layout has as many on"
                    + " each surface, both from the nose, but here %s follow; mend the row, or remove it")
                .formatted(
                    (long) first.x(),
                    (long) first.y(),
                    second > 0 ? second + " and " + (rest.size() - second) : rest.size()));
      }
    }
    int second = secondSurface(rows);
    return second > 0
        ? new PointList("two surfaces, each from the same end", List.of(joined(rows, second)))
        : new PointList("a list of points", loops(rows));
  }

  private static List<List<Vec3>> elements(List<Vec3> rows) {
    List<Vec3> others = rows.stream().filter(row -> !row.equals(SEPARATOR)).toList();
    if (others.size() == rows.size() || others.size() < 3 || !isFarFrom(SEPARATOR, others)) {
      return List.of(rows);
    }
    List<List<Vec3>> elements = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= rows.size(); i++) {
      if (i == rows.size() || rows.get(i).equals(SEPARATOR)) {
        elements.add(rows.subList(start, i));
        start = i + 1;
      }
    }
    return elements.stream().filter(element -> !element.isEmpty()).toList();
  }

  /** Several outlines, if each returns to its first point; otherwise one. */
  private static List<List<Vec3>> loops(List<Vec3> rows) {
    List<List<Vec3>> loops = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (i >= start + 3 && rows.get(i).equals(rows.get(start))) {
        loops.add(rows.subList(start, i + 1));
        start = i + 1;
      }
    }
    return start == rows.size() ? loops : List.of(rows);
  }

  /**
   * Where the points jump back to the start and go the same way once more, or else −1. Each of the
   * two surfaces then spans the whole length along x.
   */
  private static int secondSurface(List<Vec3> points) {
    if (points.size() < 6) {
      return -1;
    }
    int second =
        IntStream.range(1, points.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> Math.abs(points.get(i).x() - points.get(i - 1).x())))
            .orElseThrow();
    double size = size(points);
    Vec3 jump = points.get(second).minus(points.get(second - 1));
    boolean twice =
        Math.min(second, points.size() - second) >= 3
            && points.get(second).minus(points.getFirst()).norm() <= NOSE_GAP * size
            && Math.abs(points.getLast().x() - points.get(second - 1).x()) <= 0.1 * size
            && Math.abs(jump.x()) >= 0.7 * size;
    return twice ? second : -1;
  }

  /** From the end of the first surface round the nose to the end of the second. */
  private static List<Vec3> joined(List<Vec3> points, int second) {
    List<Vec3> outline = new ArrayList<>(points.subList(0, second).reversed());
    outline.addAll(points.subList(second, points.size()));
    return outline;
  }

  private static boolean isCount(double value) {
    return value >= 2 && value == Math.rint(value);
  }

  private static boolean isFarFrom(Vec3 point, List<Vec3> others) {
    return point.minus(others.getFirst()).norm() > 3 * size(others);
  }

  /** The longer side of the box around them. */
  private static double size(List<Vec3> points) {
    return IntStream.range(0, 2)
        .mapToObj(axis -> points.stream().mapToDouble(p -> p.get(axis)).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .max()
        .orElseThrow();
  }
}
