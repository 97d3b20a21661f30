package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.numerics.geometry.SpatialIndex;

/**
 * A mirror symmetry that a structure's motion has to keep: each element moves as the mirror image
 * of its partner, which may be itself.
 *
 * @param normal of the plane, at unit length
 * @param slides whether the plane moves along its normal with the structure, so that only rotations
 *     are constrained
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Reflection(Vec3 normal, int[] partners, boolean slides) {
  /** In cells: how far from a mirror image an origin may be, and a solid's surface. */
  private static final double ORIGIN_TOLERANCE = 0.02;

  private static final double SURFACE_TOLERANCE = 0.25;

  /** Each of so many elements is its own partner. */
  static Reflection ofEach(int elements, Vec3 normal, boolean slides) {
    return new Reflection(normal, IntStream.range(0, elements).toArray(), slides);
  }

  /** That in the plane {@code x · normal = level}, if the elements are symmetric about it. */
  static Optional<Reflection> find(
      List<Element> elements, ElementPoses poses, Vec3 normal, double level, double cell) {
    List<Vec3> origins = IntStream.range(0, elements.size()).mapToObj(poses::origin).toList();
    SpatialIndex index = SpatialIndex.ofPoints(origins);
    int[] partners = new int[origins.size()];
    for (int e = 0; e < partners.length; e++) {
      Vec3 image = image(origins.get(e), normal, level);
      partners[e] = index.nearest(image, 1)[0];
      if (origins.get(partners[e]).minus(image).norm() > ORIGIN_TOLERANCE * cell) {
        return Optional.empty();
      }
    }
    MarkerCloud cloud = new MarkerCloud(elements, poses);
    for (int e = 0; e < partners.length; e++) {
      boolean body = elements.size() == 1 && elements.get(e).solid().isPresent();
      for (Marker marker : elements.get(e).markers()) {
        Vec3 point = poses.point(e, marker.offset());
        Vec3 image = image(point, normal, level);
        boolean onSurface =
            body
                ? Math.abs(depth(elements.get(e), poses, image)) <= SURFACE_TOLERANCE * cell
                : cloud.hasMarkerWithin(cell, image);
        if (!onSurface) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Reflection(normal, partners, false));
  }

  boolean pairsEachWithItself() {
    return IntStream.range(0, partners.length).allMatch(e -> partners[e] == e);
  }

  /**
   * For each of these elements, its twist less {@code parity} times the mirror image of its
   * partner's. That is zero for a symmetric motion with parity 1, and an antisymmetric one with −1.
   */
  List<Vec3> mismatch(double[] twists, int[] elements, int parity) {
    List<Vec3> parts = new ArrayList<>();
    for (int e : elements) {
      Vec3 velocity = Vec3.read(twists, 6 * partners[e]);
      Vec3 mirrored = slides ? velocity : image(velocity, normal, 0);
      parts.add(Vec3.read(twists, 6 * e).minus(mirrored.times(parity)));
      // An angular velocity is a pseudovector.
      Vec3 spin = image(Vec3.read(twists, 6 * partners[e] + 3), normal, 0);
      parts.add(Vec3.read(twists, 6 * e + 3).plus(spin.times(parity)));
    }
    return parts;
  }

  /** Whether these twists of all elements are symmetric, but for round-off. */
  boolean admits(double[] twists) {
    double size = 0;
    for (double value : twists) {
      size = Math.max(size, Math.abs(value));
    }
    double tolerance = 1e-6 * size;
    return mismatch(twists, IntStream.range(0, partners.length).toArray(), 1).stream()
        .allMatch(part -> part.norm() <= tolerance);
  }

  private static double depth(Element body, ElementPoses poses, Vec3 point) {
    return new PlacedSolid(body.solid().orElseThrow(), poses.origin(0), poses.turn(0))
        .distance(point);
  }

  private static Vec3 image(Vec3 point, Vec3 normal, double level) {
    return point.minus(normal.times(2 * (point.dot(normal) - level)));
  }
}
