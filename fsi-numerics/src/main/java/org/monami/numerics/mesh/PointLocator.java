package org.monami.numerics.mesh;

import java.util.function.IntPredicate;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.SpatialIndex;

/** Says where a point is with respect to a surface. Safe to share between threads. */
final class PointLocator {
  private final TriangleMesh surface;
  private final SpatialIndex index;

  /** Keeps rays off the edges, on which the round coordinates of CAD files would put them. */
  private final Vec3 nudge;

  PointLocator(TriangleMesh surface) {
    this.surface = surface;
    index = SpatialIndex.of(surface.facets(), facet -> surface.triangle(facet).corners());
    nudge = new Vec3(0, Math.E, Math.PI).times(1e-10 * surface.bounds().size());
  }

  int nearestFacet(Vec3 point) {
    return index
        .nearest(
            point, 1, f -> Triangle.distanceSquared(point, surface.triangle(f).nearestTo(point)))[
        0];
  }

  Vec3 nearest(Vec3 point) {
    return surface.triangle(nearestFacet(point)).nearestTo(point);
  }

  double distance(Vec3 point) {
    return nearest(point).minus(point).norm();
  }

  /** Negative inside a closed surface. */
  double signedDistance(Vec3 point) {
    return isInside(point, _ -> true) ? -distance(point) : distance(point);
  }

  /** Whether a ray from the point crosses the counted facets an odd number of times. */
  boolean isInside(Vec3 point, IntPredicate counted) {
    Vec3 start = point.plus(nudge);
    boolean[] odd = {false};
    index.visit(
        start,
        new Vec3(Double.POSITIVE_INFINITY, start.y(), start.z()),
        facet -> odd[0] ^= counted.test(facet) && surface.triangle(facet).isHitFrom(start));
    return odd[0];
  }
}
