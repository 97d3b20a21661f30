package org.monami.numerics.mesh;

import java.util.List;
import org.monami.api.Vec3;

/** Three corners, anticlockwise as seen from outside. */
public record Triangle(Vec3 a, Vec3 b, Vec3 c) {
  /** In m². */
  public double area() {
    return normal().norm() / 2;
  }

  /** The signed volume of the tetrahedron between this and {@code apex}. */
  public double volumeOver(Vec3 apex) {
    return a.minus(apex).dot(normal()) / 6;
  }

  /** The mean of its corners. */
  public Vec3 centroid() {
    return a.plus(b).plus(c).times(1.0 / 3);
  }

  AxisAlignedBox bounds() {
    return AxisAlignedBox.around(a).with(AxisAlignedBox.around(b)).with(AxisAlignedBox.around(c));
  }

  List<Vec3> corners() {
    return List.of(a, b, c);
  }

  /** The same triangle, with its longest edge from a to b. */
  Triangle onLongestEdge() {
    double ab = distanceSquared(b, a);
    double bc = distanceSquared(c, b);
    double ca = distanceSquared(a, c);
    return ab >= bc && ab >= ca ? this : bc >= ca ? new Triangle(b, c, a) : new Triangle(c, a, b);
  }

  Vec3 nearestTo(Vec3 point) {
    Vec3 normal = normal();
    if (isLeftOf(a, b, point, normal)
        && isLeftOf(b, c, point, normal)
        && isLeftOf(c, a, point, normal)) {
      return point.minus(normal.times(point.minus(a).dot(normal) / normal.dot(normal)));
    }
    Vec3 best = nearer(point, onSegment(a, b, point), onSegment(b, c, point));
    return nearer(point, best, onSegment(c, a, point));
  }

  /**
   * Whether the ray from {@code start} along +x passes through. Neighbours compute the same number
   * for the edge that they share, so no ray slips between them.
   */
  boolean isHitFrom(Vec3 start) {
    Vec3 p = a.minus(start);
    Vec3 q = b.minus(start);
    Vec3 r = c.minus(start);
    double u = q.cross(r).x();
    double v = r.cross(p).x();
    double w = p.cross(q).x();
    double ahead = u * p.x() + v * q.x() + w * r.x();
    return (u > 0 && v > 0 && w > 0 && ahead > 0) || (u < 0 && v < 0 && w < 0 && ahead < 0);
  }

  static Vec3 onSegment(Vec3 from, Vec3 to, Vec3 point) {
    Vec3 edge = to.minus(from);
    double along = point.minus(from).dot(edge);
    return along <= 0 ? from : from.plus(edge.times(Math.min(1, along / edge.dot(edge))));
  }

  static double distanceSquared(Vec3 p, Vec3 q) {
    Vec3 gap = p.minus(q);
    return gap.dot(gap);
  }

  /** Outward, and twice as long as its area. */
  public Vec3 normal() {
    return b.minus(a).cross(c.minus(a));
  }

  private static boolean isLeftOf(Vec3 from, Vec3 to, Vec3 point, Vec3 normal) {
    return to.minus(from).cross(point.minus(from)).dot(normal) > 0;
  }

  private static Vec3 nearer(Vec3 point, Vec3 one, Vec3 other) {
    return distanceSquared(point, one) <= distanceSquared(point, other) ? one : other;
  }
}
