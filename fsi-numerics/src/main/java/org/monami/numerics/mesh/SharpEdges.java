package org.monami.numerics.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.SpatialIndex;

/** The borders of a surface, or its creases: the edges at which it turns sharply. */
final class SharpEdges {
  /** The cosine of 40°. A coarse mesh of a smooth body, with ten facets around, turns by less. */
  private static final double SHARP = 0.766;

  private final List<List<Vec3>> edges;
  private final @Nullable SpatialIndex index;

  private SharpEdges(TriangleMesh surface, IntPredicate chosen) {
    edges =
        IntStream.range(0, 3 * surface.facets())
            .filter(chosen)
            .mapToObj(edge -> List.of(surface.point(edge), surface.point(TriangleMesh.next(edge))))
            .toList();
    index = edges.isEmpty() ? null : SpatialIndex.of(edges.size(), edges::get);
  }

  static SharpEdges borders(TriangleMesh surface, EdgeAdjacency adjacency) {
    return new SharpEdges(surface, edge -> adjacency.twin(edge) < 0);
  }

  static SharpEdges creases(TriangleMesh surface, EdgeAdjacency adjacency) {
    return new SharpEdges(
        surface,
        edge ->
            adjacency.twin(edge) > edge
                && isSharp(
                    inwards(surface, edge).times(-1), inwards(surface, adjacency.twin(edge))));
  }

  /** Whether a path turns sharply from one direction to the next. */
  static boolean isSharp(Vec3 direction, Vec3 next) {
    return direction.dot(next) < SHARP * direction.norm() * next.norm();
  }

  /** The point on these edges that is nearest to this one, if it is within a distance. */
  Optional<Vec3> nearest(Vec3 point, double distance) {
    if (index == null) {
      return Optional.empty();
    }
    List<Vec3> feet = new ArrayList<>();
    AxisAlignedBox box = AxisAlignedBox.around(point).grown(distance);
    index.visit(
        box.low(),
        box.high(),
        e -> feet.add(Triangle.onSegment(edges.get(e).getFirst(), edges.get(e).getLast(), point)));
    return feet.stream()
        .filter(foot -> Triangle.distanceSquared(point, foot) < distance * distance)
        .min(Comparator.comparingDouble(foot -> Triangle.distanceSquared(point, foot)));
  }

  /** From an edge into its facet, at right angles; it does not depend on how facets face. */
  private static Vec3 inwards(TriangleMesh surface, int edge) {
    int next = TriangleMesh.next(edge);
    Vec3 along = surface.point(next).minus(surface.point(edge));
    Vec3 across = surface.point(TriangleMesh.next(next)).minus(surface.point(edge));
    return along.cross(across).cross(along);
  }
}
