package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.SolidSlice;

/**
 * Keeps a uniform normal force off a closed surface. Such a force only raises the pressure inside,
 * so it can never cancel the small net flux that interpolation shows through the surface, and a
 * scheme that carries its force over would raise it without end. That flux is therefore taken out
 * of what the markers see.
 */
final class NetFluxCorrection {
  /** How closely ∮ n·r dA must match the element's volume for its markers to count as closed. */
  private static final double CLOSED = 0.2;

  /** Σ m (ũ − U)·n, and Σ m. */
  final double[] sums = new double[2];

  // The surface's elements, [from, to), and the number of its first marker.
  private final int from;
  private final int to;
  private final int first;
  private final double[] masses;
  private final List<Vec3> normals;

  private NetFluxCorrection(List<Element> elements, int from, int to, int first, double[] masses) {
    this.masses = masses;
    this.from = from;
    this.to = to;
    this.first = first;
    normals =
        elements.subList(from, to).stream()
            .filter(element -> element.solid().isPresent())
            .flatMap(element -> WettedSide.outwardNormals(element).stream())
            .toList();
  }

  /**
   * One for each element that its markers enclose on all sides, and one for each run of slices. The
   * markers have these masses.
   */
  static List<NetFluxCorrection> of(
      List<Element> elements, MarkerGeometry geometry, int dimensions, double[] masses) {
    List<NetFluxCorrection> corrections = new ArrayList<>();
    for (int from = 0, to = 1; from < elements.size(); from = to++) {
      Element element = elements.get(from);
      while (isSlice(element)
          && to < elements.size()
          && (isSlice(elements.get(to)) || elements.get(to).markers().isEmpty())) {
        to++;
      }
      if (isSlice(element) || (element.solid().isPresent() && isClosed(element, dimensions))) {
        corrections.add(new NetFluxCorrection(elements, from, to, geometry.first[from], masses));
      }
    }
    return corrections;
  }

  private static boolean isSlice(Element element) {
    return element.solid().orElse(null) instanceof SolidSlice;
  }

  private static boolean isClosed(Element element, int dimensions) {
    List<Vec3> normals = WettedSide.outwardNormals(element);
    double integral = 0;
    for (int n = 0; n < normals.size(); n++) {
      Marker marker = element.markers().get(n);
      integral += marker.area() * normals.get(n).dot(marker.offset());
    }
    return Math.abs(integral / dimensions - element.volume()) <= CLOSED * element.volume();
  }

  /** Takes this rank's part of the {@link #sums}, for a structure with the velocities v. */
  void measure(PlacedMarkers markers, double[] v, double[] fluidVelocities) {
    double[] twists = markers.twists(v);
    Arrays.fill(sums, 0);
    for (int element = from; element < to; element++) {
      Quaternion turn = markers.poses.turn(element);
      for (int at = markers.starts[element]; at < markers.starts[element + 1]; at++) {
        int n = markers.stencils.placed[at];
        if (markers.counts(n)) {
          Vec3 slip = markers.slip(n, element, twists, fluidVelocities);
          sums[0] -= masses[n] * turn.rotate(normals.get(n - first)).dot(slip);
          sums[1] += masses[n];
        }
      }
    }
  }

  /** Removes the mean normal slip from the fluid's velocities at the markers. */
  void remove(PlacedMarkers markers, double[] fluidVelocities) {
    for (int element = from; element < to; element++) {
      Quaternion turn = markers.poses.turn(element);
      for (int at = markers.starts[element]; at < markers.starts[element + 1]; at++) {
        int n = markers.stencils.placed[at];
        Vec3 normal = turn.rotate(normals.get(n - first));
        normal.times(-sums[0] / sums[1]).addTo(fluidVelocities, 3 * n);
      }
    }
  }
}
