package org.monami.rigid.internal.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.SpatialIndex;

/** Judges whether the points of a file go round a body, and refuses to guess in a doubtful case. */
final class OutlineClosure {
  /** The gap from the last point to the first, over the longest segment, decides most cases. */
  private static final double CLOSED_UP_TO = 1.5;

  private static final double OPEN_FROM = 3;

  /** No aerofoil is thicker than this, over its chord. */
  private static final double THICKEST = 0.7;

  /** A point lies within an area if so many nearest points leave no angle of 120° free. */
  private static final int NEIGHBOURS = 12;

  private static final double FILLED_SHARE = 0.2;

  private OutlineClosure() {}

  static boolean seemsClosed(List<Vec3> points) {
    Polyline line = new Polyline(points);
    double longest = IntStream.range(0, line.segments()).mapToDouble(line::length).max().orElse(0);
    double gap = points.getLast().minus(points.getFirst()).norm();
    if (gap >= (1 - Outline.ROUNDING) * line.length()) {
      return false;
    }
    if (gap <= CLOSED_UP_TO * longest) {
      return true;
    }
    if (fillsAnArea(points)) {
      throw new InputException(
          "its points fill an area, and are no outline; use treat-as: cloud to keep them as markers,"
              + " or treat-as: open if they do follow a curve");
    }
    if (isLikeBluntAerofoil(points)) {
      if (hasUnitChord(points)) {
        return true;
      }
      throw new InputException(
          "it may be an aerofoil with a blunt edge, or a bent curve; say treat-as: closed or open");
    }
    if (gap < OPEN_FROM * longest) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "its ends are %.1f times its longest segment apart, so it may be closed or open; say"
                  + " which with treat-as",
              gap / longest));
    }
    return false;
  }

  /** Slender, and thicker somewhere than between its two ends. */
  private static boolean isLikeBluntAerofoil(List<Vec3> points) {
    Vec3 base = points.getFirst().plus(points.getLast()).times(0.5);
    Vec3 chord =
        points.stream().map(base::minus).max(Comparator.comparingDouble(Vec3::norm)).orElseThrow();
    Vec3 across = chord.normalized().cross(Vec3.Z);
    DoubleSummaryStatistics heights = points.stream().mapToDouble(across::dot).summaryStatistics();
    double thickness = heights.getMax() - heights.getMin();
    double gap = points.getLast().minus(points.getFirst()).norm();
    return thickness <= THICKEST * chord.norm() && gap < 0.95 * thickness;
  }

  /** As aerofoils are published: from x = 0 to 1, or to 100, with both ends at the rear. */
  private static boolean hasUnitChord(List<Vec3> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Vec3::x).summaryStatistics();
    double chord = x.getMax() > 10 ? 100 : 1;
    double front = Math.min(points.getFirst().x(), points.getLast().x());
    return Math.abs(x.getMin()) <= 0.02 * chord
        && Math.abs(x.getMax() - chord) <= 0.02 * chord
        && front >= 0.9 * chord;
  }

  private static boolean fillsAnArea(List<Vec3> points) {
    SpatialIndex index = SpatialIndex.ofPoints(points);
    long within = points.stream().filter(point -> isSurrounded(point, points, index)).count();
    return points.size() > NEIGHBOURS && within >= FILLED_SHARE * points.size();
  }

  private static boolean isSurrounded(Vec3 point, List<Vec3> points, SpatialIndex index) {
    double[] angles =
        Arrays.stream(
                index.nearest(
                    point, NEIGHBOURS + 1, i -> Math.pow(points.get(i).minus(point).norm(), 2)))
            .skip(1)
            .mapToObj(i -> points.get(i).minus(point))
            .mapToDouble(offset -> Math.atan2(offset.y(), offset.x()))
            .sorted()
            .toArray();
    double free = angles[0] + 2 * Math.PI - angles[angles.length - 1];
    for (int i = 1; i < angles.length; i++) {
      free = Math.max(free, angles[i] - angles[i - 1]);
    }
    return free < 2 * Math.PI / 3;
  }
}
