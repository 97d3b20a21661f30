package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.parallel.PartialSumExchange;
import org.monami.coupler.internal.structure.ElementPoses;

/**
 * A structure's markers on this rank's grid, in one configuration. Those outside the domain neither
 * feel nor force the fluid.
 */
public final class PlacedMarkers {
  public final ElementPoses poses;
  final MarkerStencils stencils;

  /** The markers that this rank serves, in order. Element e has those from {@code starts[e]}. */
  final int[] served;

  final int[] starts;

  private final MarkerGeometry markers;
  private final MarkerRanks service;
  private final int dimensions;
  private final Bounds bounds;
  private final Bounds uniform;
  private final double[] levers;
  private final double[] placedAt;
  private int inside;
  private int astray;

  public PlacedMarkers(
      MarkerGeometry markers,
      ElementPoses poses,
      KernelTable kernel,
      Field layout,
      StructureRanks range) {
    Domain domain = layout.domain();
    this.markers = markers;
    this.poses = poses;
    dimensions = domain.dimensions();
    bounds = Bounds.of(domain);
    uniform = Bounds.uniform(domain, kernel.support());
    service = new MarkerRanks(range, kernel.support(), markers.count());
    stencils = new MarkerStencils(kernel, layout, markers.count());
    served = stencils.placed;
    starts = new int[markers.elements() + 1];
    levers = new double[3 * markers.count()];
    placedAt = new double[7 * markers.elements()];
    Arrays.fill(placedAt, Double.NaN);
  }

  /** Puts the markers where the structure has them at the time t and the positions q. */
  public void moveTo(double t, double[] q) {
    poses.update(t, q);
    followPoses();
  }

  /** Puts the markers on elements that have been placed already. */
  public void moveTo(ElementPoses known) {
    poses.copy(known);
    followPoses();
  }

  private void followPoses() {
    if (poses.sameAs(placedAt)) {
      return;
    }
    inside = 0;
    astray = 0;
    stencils.clear();
    for (int element = 0; element < markers.elements(); element++) {
      place(element);
      starts[element + 1] = stencils.count();
    }
  }

  private void place(int element) {
    Vec3 origin = poses.origin(element);
    Quaternion turn = poses.turn(element);
    for (int n = markers.first[element]; n < markers.first[element + 1]; n++) {
      Vec3 lever = turn.rotate(markers.offset(n));
      Vec3 point = origin.plus(lever);
      if (bounds.contains(point)) {
        inside++;
        if (!uniform.contains(point)) {
          astray++;
        } else if (service.assign(n, point)) {
          lever.write(levers, 3 * n);
          stencils.place(n, point);
        }
      }
    }
  }

  /** The markers in the domain, on any rank. */
  public int insideCount() {
    return inside;
  }

  /** Those of them whose stencils would meet stretched cells. */
  public int astrayCount() {
    return astray;
  }

  public int servedCount() {
    return stencils.count();
  }

  /** Whether a served marker counts in this rank's sums, as it does in exactly one rank's. */
  boolean counts(int marker) {
    return service.counts(marker);
  }

  /** Enters the numbers of each marker that other ranks serve too. */
  public void enter(PartialSumExchange pool, double[] values) {
    int stride = values.length / Math.max(1, served.length);
    for (int n = 0; n < servedCount(); n++) {
      service.enter(served[n], pool, values, stride);
    }
  }

  /** From the element's origin to a served marker, in the global frame. */
  Vec3 lever(int marker) {
    return Vec3.read(levers, 3 * marker);
  }

  /** U − u at a marker, from the elements' twists and the fluid's velocities at the markers. */
  Vec3 slip(int marker, int element, double[] twists, double[] velocities) {
    return ElementPoses.velocityAt(twists, element, lever(marker))
        .minus(Vec3.read(velocities, 3 * marker));
  }

  /** Writes this rank's part of the fluid's velocity at each marker, three numbers a marker. */
  void interpolate(FluidSolver fluid, double[] velocities) {
    for (int axis = 0; axis < dimensions; axis++) {
      stencils.interpolate(fluid.velocity(axis), velocities, 3, axis);
    }
  }

  /** Gives the fluid within a slab the impulse of these marker forces, in N, over a span in s. */
  void spread(double[] forces, double span, FluidSolver fluid, ThreadSlab slab) {
    double factor = span / markers.cellMass;
    for (int axis = 0; axis < dimensions; axis++) {
      stencils.spread(factor, forces, 3, axis, fluid.velocity(axis), slab);
    }
  }

  /** Adds factor · the forces of the markers that count here to their elements' wrenches. */
  void addWrenches(double factor, double[] forces, double[] wrenches) {
    for (int element = 0; element < markers.elements(); element++) {
      for (int at = starts[element]; at < starts[element + 1]; at++) {
        int n = served[at];
        if (counts(n)) {
          Vec3 force = Vec3.read(forces, 3 * n).times(factor);
          force.addTo(wrenches, 6 * element);
          lever(n).cross(force).addTo(wrenches, 6 * element + 3);
        }
      }
    }
  }
}
