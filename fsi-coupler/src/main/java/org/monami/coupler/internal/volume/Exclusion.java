package org.monami.coupler.internal.volume;

import java.util.List;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.coupler.internal.SidePlane;

/**
 * What does not count as an element's own volume, in that element's frame: what lies beyond some
 * sides of the domain, or in some other solids.
 */
public record Exclusion(List<Plane> sides, List<PlacedSolid> solids) {
  /** Leaves an element whole. */
  public static final Exclusion NONE = new Exclusion(List.of(), List.of());

  /**
   * Poses are rounded to this, in cells and radians. Bodies that move as one then keep an equal
   * exclusion, whose volume need not be found again.
   */
  private static final double RESOLUTION = 0x1p-26;

  /** The points with {@code point · normal = level}. Those above it count. */
  public record Plane(Vec3 normal, double level) {
    /** A point's distance above it, in m. */
    public double height(Vec3 point) {
      return point.dot(normal) - level;
    }
  }

  /**
   * For an element and other solids with these global poses.
   *
   * @param gridOffset how far the sides have travelled, in m
   */
  static Exclusion of(
      PlacedSolid element,
      List<SidePlane> sides,
      Vec3 gridOffset,
      List<PlacedSolid> solids,
      double cell) {
    Quaternion back = element.turn().conjugate();
    Vec3 onGrid = element.origin().minus(gridOffset);
    return new Exclusion(
        sides.stream()
            .map(side ->
                new Plane(round(back.rotate(side.normal()), 1), round(-side.height(onGrid), cell)))
            .toList(),
        solids.stream()
            .map(other ->
                new PlacedSolid(
                    other.solid(),
                    round(element.local(other.origin()), cell),
                    round(back.times(other.turn()))))
            .toList());
  }

  public boolean isEmpty() {
    return sides.isEmpty() && solids.isEmpty();
  }

  /** The distance in m from a point to what is excluded, negative within that. */
  public double distance(Vec3 point) {
    double least = Double.MAX_VALUE;
    for (Plane side : sides) {
      least = Math.min(least, side.height(point));
    }
    for (PlacedSolid solid : solids) {
      least = Math.min(least, solid.distance(point));
    }
    return least;
  }

  private static Quaternion round(Quaternion turn) {
    return new Quaternion(
            round(turn.w(), 1), round(turn.x(), 1), round(turn.y(), 1), round(turn.z(), 1))
        .normalized();
  }

  private static Vec3 round(Vec3 vector, double unit) {
    return new Vec3(round(vector.x(), unit), round(vector.y(), unit), round(vector.z(), unit));
  }

  /** Adding zero turns −0 into 0, which a record would tell apart. */
  private static double round(double value, double unit) {
    return Math.rint(value / (RESOLUTION * unit)) * RESOLUTION * unit + 0.0;
  }
}
