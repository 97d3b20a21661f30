package org.monami.coupler.internal.volume;

import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.numerics.mesh.AxisAlignedBox;

/** The closed elements of one structure, and whether they overlap those of another. */
final class SolidElements {
  /** In cells. Surfaces that reach less far into each other merely touch. */
  static final double TOUCHING = 0.05;

  /** Their numbers among all elements. */
  final int[] closed;

  final double volume;

  private final List<Element> elements;
  private final double[] reach;
  private final AxisAlignedBox[] boxes;
  private final double tolerance;

  SolidElements(Structure structure, double cell) {
    elements = structure.elements();
    closed =
        IntStream.range(0, elements.size())
            .filter(e -> elements.get(e).solid().isPresent())
            .toArray();
    volume = IntStream.of(closed).mapToDouble(e -> elements.get(e).volume()).sum();
    // A surface may bulge by up to a cell between its markers.
    reach = elements.stream().mapToDouble(element -> element.reach() + cell).toArray();

    boxes =
        IntStream.of(closed)
            .mapToObj(e -> MarkerBounds.around(elements.get(e)).grown(cell))
            .toArray(AxisAlignedBox[]::new);
    tolerance = TOUCHING * cell;
  }

  PlacedSolid placed(ElementPoses poses, int element) {
    return new PlacedSolid(
        elements.get(element).solid().orElseThrow(), poses.origin(element), poses.turn(element));
  }

  /** Around all of them; there must be one. */
  AxisAlignedBox bounds(ElementPoses poses) {
    AxisAlignedBox all = boxes[0].moved(poses.origin(closed[0]), poses.turn(closed[0]));
    for (int n = 1; n < closed.length; n++) {
      all = all.with(boxes[n].moved(poses.origin(closed[n]), poses.turn(closed[n])));
    }
    return all;
  }

  /** Whether an element of its own and one of the other structure overlap, placed as given. */
  boolean overlap(int element, PlacedSolid own, SolidElements other, int its, PlacedSolid theirs) {
    if (reach[element] > other.reach[its]) {
      return other.overlap(its, theirs, this, element, own);
    }
    if (own.origin().minus(theirs.origin()).norm() > reach[element] + other.reach[its]) {
      return false;
    }
    double centre = theirs.distance(own.origin());
    if (centre > reach[element]) {
      return false;
    }
    // Two equal bodies in one place have no marker inside each other.
    if (centre < -tolerance && own.distance(own.origin()) < 0) {
      return true;
    }
    for (Marker marker : elements.get(element).markers()) {
      if (theirs.distance(own.global(marker.offset())) < -tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Whether any of them overlaps one of the other structure, when that is shifted. */
  boolean overlap(ElementPoses poses, SolidElements other, ElementPoses itsPoses, Vec3 shift) {
    for (int element : closed) {
      PlacedSolid own = placed(poses, element);
      for (int its : other.closed) {
        if (overlap(element, own, other, its, other.placed(itsPoses, its).shifted(shift))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether all their markers lie in a solid. */
  boolean lieIn(ElementPoses poses, PlacedSolid solid) {
    for (int element : closed) {
      for (Marker marker : elements.get(element).markers()) {
        Vec3 point = poses.point(element, marker.offset());
        if (solid.distance(point) > tolerance) {
          return false;
        }
      }
    }
    return true;
  }
}
