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
public final class NetFluxCorrection {
  /** How closely ∮ n·r dA must match the element's volume for its markers to count as closed. */
  private static final double CLOSED = 0.2;

  /** Σ m (ũ − U)·n, and Σ m. */
  public final double[] flux = new double[2];

  private final int element;
  private final int first;
  private final List<Vec3> normals = new ArrayList<>();

  private NetFluxCorrection(int element, int first) {
    this.element = element;
    this.first = first;
  }

  /** One gauge for each element whose markers enclose it on all sides. */
  public static List<NetFluxCorrection> of(List<Element> elements, int dimensions) {
    List<NetFluxCorrection> gauges = new ArrayList<>();
    int first = 0;
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      if (element.solid().isPresent()) {
        NetFluxCorrection gauge = new NetFluxCorrection(index, first);
        double volume = gauge.findNormals(element) / dimensions;
        if (Math.abs(volume - element.volume()) <= CLOSED * element.volume()) {
          gauges.add(gauge);
        }
      }
      first += element.markers().size();
    }
    return gauges;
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

  /** Sums this rank's part of the {@link #flux} through a structure with these twists. */
  public void measure(PlacedMarkers footprint, DirectForcing forcing, double[] twists) {
    Quaternion turn = footprint.poses.turn(element);
    Arrays.fill(flux, 0);
    for (int at = footprint.starts[element]; at < footprint.starts[element + 1]; at++) {
      int n = footprint.served[at];
      if (footprint.counts(n)) {
        Vec3 slip = footprint.slip(n, element, twists, forcing.fluidVelocities);
        flux[0] -= forcing.masses[n] * turn.rotate(normals.get(n - first)).dot(slip);
        flux[1] += forcing.masses[n];
      }
    }
  }

  /** Removes the mean normal slip from the fluid's velocities at the markers. */
  public void removeNetFlux(PlacedMarkers footprint, DirectForcing forcing) {
    Quaternion turn = footprint.poses.turn(element);
    for (int at = footprint.starts[element]; at < footprint.starts[element + 1]; at++) {
      int n = footprint.served[at];
      Vec3 normal = turn.rotate(normals.get(n - first));
      normal.times(-flux[0] / flux[1]).addTo(forcing.fluidVelocities, 3 * n);
    }
  }
}
