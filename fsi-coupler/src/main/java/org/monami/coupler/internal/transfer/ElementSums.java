package org.monami.coupler.internal.transfer;

import org.monami.api.Vec3;
import org.monami.coupler.internal.structure.MarkerFluidMoments;

/** Sums over each element of one set of a structure's markers; each rank takes its own part. */
final class ElementSums {
  /** The fluid at the markers. */
  final MarkerFluidMoments layer;

  /** The wrenches that the structure is reported to feel, and those that enter its equation. */
  final double[] reaction;

  final double[] load;

  /** The momentum that the whole layer lacks to move with the structure, once found. */
  final double[] deficits;

  private final PlacedMarkers markers;
  private final double[] masses;

  ElementSums(PlacedMarkers markers, double[] masses) {
    this.markers = markers;
    this.masses = masses;
    layer = new MarkerFluidMoments(markers.poses.elements());
    reaction = new double[6 * markers.poses.elements()];
    load = new double[reaction.length];
    deficits = new double[reaction.length];
  }

  /** Sums the {@link #layer} of a fluid with these velocities. */
  void sumLayer(double[] velocities) {
    layer.clear();
    for (int element = 0; element < markers.poses.elements(); element++) {
      for (int at = markers.starts[element]; at < markers.starts[element + 1]; at++) {
        int n = markers.stencils.placed[at];
        if (markers.counts(n)) {
          layer.add(element, masses[n], markers.lever(n), Vec3.read(velocities, 3 * n));
        }
      }
    }
  }

  /** Adds the opposite of these marker forces to the wrenches on their elements. */
  void addOpposite(double[] forces, double[] wrenches) {
    for (int element = 0; element < markers.poses.elements(); element++) {
      for (int at = markers.starts[element]; at < markers.starts[element + 1]; at++) {
        int n = markers.stencils.placed[at];
        if (markers.counts(n)) {
          Vec3 force = Vec3.read(forces, 3 * n).times(-1);
          force.addTo(wrenches, 6 * element);
          markers.lever(n).cross(force).addTo(wrenches, 6 * element + 3);
        }
      }
    }
  }

  /** Finds the {@link #deficits} for a structure with the velocities v. */
  void findDeficits(double[] v) {
    markers.poses.twists(v, deficits);
    layer.replaceByDeficit(deficits);
  }
}
