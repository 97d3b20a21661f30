package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Solid;

/**
 * Keeps a uniform normal force off a closed surface. Such a force only raises the pressure inside,
 * so it can never cancel the small net flux that interpolation shows through the surface, and a
 * scheme with memory would raise it without end. That flux is therefore taken out of what the
 * markers see.
 */
final class NetFluxCorrection {
  /** How closely ∮ n·r dA must match the element's volume for its markers to count as closed. */
  private static final double CLOSED = 0.2;

  /** Σ m (ũ − U)·n, and Σ m. */
  final double[] sums = new double[2];

  private final int element;
  private final int first;
  private final double[] masses;
  private final List<Vec3> normals = new ArrayList<>();

  private NetFluxCorrection(int element, int first, double[] masses) {
    this.masses = masses;
    this.element = element;
    this.first = first;
  }

  /** One for each element whose markers, of these masses, enclose it on all sides. */
  static List<NetFluxCorrection> of(List<Element> elements, int dimensions, double[] masses) {
    List<NetFluxCorrection> corrections = new ArrayList<>();
    int first = 0;
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      if (element.solid().isPresent()) {
        NetFluxCorrection correction = new NetFluxCorrection(index, first, masses);
        double volume = correction.findNormals(element) / dimensions;
        if (Math.abs(volume - element.volume()) <= CLOSED * element.volume()) {
          corrections.add(correction);
        }
      }
      first += element.markers().size();
    }
    return corrections;
  }

  /** Returns ∮ n·r dA. */
  private double findNormals(Element closed) {
    Solid solid = closed.solid().orElseThrow();
    double step = 1e-4 * closed.reach();
    double integral = 0;
    for (Marker marker : closed.markers()) {
      double[] gradient = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        Vec3 ahead = marker.offset().plus(Vec3.unit(axis).times(step));
        Vec3 behind = marker.offset().minus(Vec3.unit(axis).times(step));
        gradient[axis] =
            solid.signedDistance(ahead.x(), ahead.y(), ahead.z())
                - solid.signedDistance(behind.x(), behind.y(), behind.z());
      }
      Vec3 normal = Vec3.read(gradient, 0).normalized();
      normals.add(normal);
      integral += marker.area() * normal.dot(marker.offset());
    }
    return integral;
  }

  /** Takes this rank's part of the {@link #sums}, for a structure with the velocities v. */
  void measure(PlacedMarkers markers, double[] v, double[] fluidVelocities) {
    double[] twists = markers.twists(v);
    Quaternion turn = markers.poses.turn(element);
    Arrays.fill(sums, 0);
    for (int at = markers.starts[element]; at < markers.starts[element + 1]; at++) {
      int n = markers.stencils.placed[at];
      if (markers.counts(n)) {
        Vec3 slip = markers.slip(n, element, twists, fluidVelocities);
        sums[0] -= masses[n] * turn.rotate(normals.get(n - first)).dot(slip);
        sums[1] += masses[n];
      }
    }
  }

  /** Removes the mean normal slip from the fluid's velocities at the markers. */
  void remove(PlacedMarkers markers, double[] fluidVelocities) {
    Quaternion turn = markers.poses.turn(element);
    for (int at = markers.starts[element]; at < markers.starts[element + 1]; at++) {
      int n = markers.stencils.placed[at];
      Vec3 normal = turn.rotate(normals.get(n - first));
      normal.times(-sums[0] / sums[1]).addTo(fluidVelocities, 3 * n);
    }
  }
}
