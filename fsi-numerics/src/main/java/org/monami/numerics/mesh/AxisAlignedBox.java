package org.monami.numerics.mesh;

import java.util.List;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;

/** A box along the axes, between its lowest and its highest corner. */
public record AxisAlignedBox(Vec3 low, Vec3 high) {
  static AxisAlignedBox around(Vec3 point) {
    return new AxisAlignedBox(point, point);
  }

  /** The smallest around one or more points. */
  public static AxisAlignedBox around(List<Vec3> points) {
    return points.stream().map(AxisAlignedBox::around).reduce(AxisAlignedBox::with).orElseThrow();
  }

  /** The smallest around this and another. */
  public AxisAlignedBox with(AxisAlignedBox other) {
    return new AxisAlignedBox(
        new Vec3(
            Math.min(low.x(), other.low.x()),
            Math.min(low.y(), other.low.y()),
            Math.min(low.z(), other.low.z())),
        new Vec3(
            Math.max(high.x(), other.high.x()),
            Math.max(high.y(), other.high.y()),
            Math.max(high.z(), other.high.z())));
  }

  /** This box with a margin on all sides. */
  public AxisAlignedBox grown(double margin) {
    Vec3 step = new Vec3(margin, margin, margin);
    return new AxisAlignedBox(low.minus(step), high.plus(step));
  }

  /** The smallest around this box when its frame is turned, and has its origin moved to a point. */
  public AxisAlignedBox moved(Vec3 origin, Quaternion turn) {
    Vec3 centre = origin.plus(turn.rotate(centre()));
    Vec3 half = Vec3.ZERO;
    for (int a = 0; a < 3; a++) {
      Vec3 side = turn.rotate(Vec3.unit(a)).times((high.get(a) - low.get(a)) / 2);
      half = half.plus(new Vec3(Math.abs(side.x()), Math.abs(side.y()), Math.abs(side.z())));
    }
    return new AxisAlignedBox(centre.minus(half), centre.plus(half));
  }

  /** Whether a point lies in it or on its surface. */
  public boolean contains(Vec3 point) {
    return point.x() >= low.x()
        && point.x() <= high.x()
        && point.y() >= low.y()
        && point.y() <= high.y()
        && point.z() >= low.z()
        && point.z() <= high.z();
  }

  Vec3 centre() {
    return low.plus(high).times(0.5);
  }

  /** Its three sides. */
  public Vec3 extent() {
    return high.minus(low);
  }

  /** The longest side. */
  public double size() {
    Vec3 extent = extent();
    return Math.max(extent.x(), Math.max(extent.y(), extent.z()));
  }

  /** Zero for a point inside. */
  double distanceSquared(double x, double y, double z) {
    double dx = gap(x, low.x(), high.x());
    double dy = gap(y, low.y(), high.y());
    double dz = gap(z, low.z(), high.z());
    return dx * dx + dy * dy + dz * dz;
  }

  private static double gap(double value, double from, double to) {
    return value < from ? from - value : value > to ? value - to : 0;
  }
}
