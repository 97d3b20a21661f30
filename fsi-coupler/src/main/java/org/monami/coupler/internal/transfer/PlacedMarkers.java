package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.structure.Element;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.coupler.internal.parallel.MarkerRanks;
import org.monami.coupler.internal.parallel.PartialSumExchange;
import org.monami.coupler.internal.parallel.ThreadSlab;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * A structure's markers on this rank's grid, in one configuration. Those outside the domain neither
 * feel nor force the fluid.
 */
final class PlacedMarkers {

  final ElementPoses poses;
  final MarkerStencils stencils;

  /** Of the markers that this rank serves, element e has those from {@code starts[e]} on. */
  final int[] starts;

  private final MarkerGeometry geometry;
  private final MarkerRanks ranks;
  private final int dimensions;
  private final AxisAlignedBox bounds;
  private final AxisAlignedBox uniform;
  private final double[] levers;
  private final double[] placedAt;
  private final double[] twists;
  private final MovingGrid grid;
  private final List<Element> elements;
  private final double cell;

  /** Whether the kernel makes weights for each marker. */
  private final boolean weighted;

  private Vec3 gridOffset = Vec3.ZERO;
  private int inside;
  private int onStretchedCells;

  PlacedMarkers(MarkerGeometry geometry, ImmersedStructure immersed, Field layout) {
    KernelTable kernel = immersed.kernel;
    Domain domain = layout.domain();
    this.geometry = geometry;
    poses = immersed.structure.model.initialPoses();
    grid = immersed.grid;
    elements = immersed.wettedElements;
    cell = domain.axis(0).spacing();
    weighted = !kernel.isProduct();
    dimensions = domain.dimensions();
    bounds = MarkerBounds.inDomain(domain);
    uniform = MarkerBounds.inUniformPart(domain, kernel.support());
    ranks = new MarkerRanks(immersed.ranks, kernel.support(), geometry.count());
    stencils = new MarkerStencils(kernel, layout, geometry.count());
    immersed.structure.model.cut().symmetryPlanes(domain).forEach(stencils::mirrorAt);
    twists = new double[6 * geometry.elements()];
    starts = new int[geometry.elements() + 1];
    levers = new double[3 * geometry.count()];
    placedAt = new double[7 * geometry.elements()];
    Arrays.fill(placedAt, Double.NaN);
  }

  /** Puts the markers where the structure has them at the time t and the positions q. */
  void moveTo(double t, double[] q) {
    poses.update(t, q);
    followPoses(t);
  }

  /** Puts the markers on elements that have been placed already, for the time t. */
  void moveTo(double t, ElementPoses known) {
    poses.copy(known);
    followPoses(t);
  }

  private void followPoses(double t) {
    Vec3 offset = grid.offsetAt(t);
    if (poses.sameAs(placedAt) && offset.equals(gridOffset)) {
      return;
    }
    gridOffset = offset;
    inside = 0;
    onStretchedCells = 0;
    stencils.clear();
    for (int element = 0; element < geometry.elements(); element++) {
      place(element);
      starts[element + 1] = stencils.count();
    }
    stencils.serveInOrder(geometry.zOrder);
  }

  private void place(int element) {
    Vec3 origin = poses.origin(element).minus(gridOffset);
    Quaternion turn = poses.turn(element);
    for (int n = geometry.first[element]; n < geometry.first[element + 1]; n++) {
      Vec3 lever = turn.rotate(geometry.offset(n));
      Vec3 point = origin.plus(lever);
      if (bounds.contains(point)) {
        inside++;
        if (!uniform.contains(point)) {
          onStretchedCells++;
        } else if (geometry.volumes[n] > 0 && ranks.assign(n, point)) {
          lever.write(levers, 3 * n);
          stencils.place(
              n, point, weighted ? distanceAround(element, n) : _ -> Double.POSITIVE_INFINITY);
        }
      }
    }
  }

  /**
   * The distance from an element's surface into the fluid, of an offset from a marker; in cells.
   */
  private ToDoubleFunction<Vec3> distanceAround(int element, int marker) {
    Element own = elements.get(element);
    if (own.solid().isEmpty()) {
      return _ -> Double.POSITIVE_INFINITY;
    }
    Quaternion back = poses.turn(element).conjugate();
    return offset ->
        WettedSide.distance(own, geometry.offset(marker).plus(back.rotate(offset.times(cell))))
            / cell;
  }

  /** The markers in the domain, on any rank. */
  int insideCount() {
    return inside;
  }

  /** Those of them that are on stretched cells, or too near them. */
  int stretchedCount() {
    return onStretchedCells;
  }

  /** Whether a served marker counts in this rank's sums, as it does in exactly one rank's. */
  boolean counts(int marker) {
    return ranks.counts(marker);
  }

  /** Enters the vector of each marker that other ranks serve too. */
  void enter(PartialSumExchange exchange, double[] values) {

    for (int n = 0; n < stencils.count(); n++) {
      ranks.enter(stencils.placed[n], exchange, values, 3);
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
    for (int z = 2; dimensions == 2 && z < velocities.length; z += 3) {
      velocities[z] = 0;
    }
  }

  /** Gives the fluid within a slab the impulse of these marker forces, in N, over a span in s. */
  void spread(double[] forces, double span, IntFunction<Field> target, ThreadSlab slab) {
    double factor = span / geometry.cellMass;
    for (int axis = 0; axis < dimensions; axis++) {
      stencils.spread(factor, forces, 3, axis, target.apply(axis), slab);
    }
  }

  /** The elements' twists for the velocities v. The next call overwrites them. */
  double[] twists(double[] v) {
    poses.twists(v, twists);
    return twists;
  }

  /** Writes m (U − u)/d, for a structure with the velocities v and a sub-step of length d. */
  void directForce(double[] v, double[] u, double[] masses, double length, double[] forces) {
    poses.twists(v, twists);
    double perLength = 1 / length;
    for (int element = 0; element < geometry.elements(); element++) {
      for (int at = starts[element]; at < starts[element + 1]; at++) {
        int n = stencils.placed[at];
        slip(n, element, twists, u).times(masses[n] * perLength).write(forces, 3 * n);
      }
    }
  }

  /** Σ |U − u|² over the markers that count here. */
  double squaredSlip(double[] v, double[] u) {
    poses.twists(v, twists);
    double sum = 0;
    for (int element = 0; element < geometry.elements(); element++) {
      for (int at = starts[element]; at < starts[element + 1]; at++) {
        int n = stencils.placed[at];
        Vec3 slip = slip(n, element, twists, u);
        sum += counts(n) ? slip.dot(slip) : 0;
      }
    }
    return sum;
  }

  /** Σ a · b over the markers that count here. */
  double dot(double[] a, double[] b) {
    double sum = 0;
    for (int at = 0; at < stencils.count(); at++) {
      int n = stencils.placed[at];
      sum += counts(n) ? Vec3.read(a, 3 * n).dot(Vec3.read(b, 3 * n)) : 0;
    }
    return sum;
  }

  /** sum += factor · values, for the markers that count here. */
  void addCounted(double factor, double[] values, double[] sum) {
    for (int at = 0; at < stencils.count(); at++) {
      int n = stencils.placed[at];
      if (counts(n)) {
        Vec3.read(values, 3 * n).times(factor).addTo(sum, 3 * n);
      }
    }
  }

  /** Sets the vectors of all markers to zero, but for those that count here. */
  void keepCounted(double[] values) {
    int done = 0;
    for (int at = 0; at < stencils.count(); at++) {
      int n = stencils.placed[at];
      if (counts(n)) {
        Arrays.fill(values, done, 3 * n, 0);
        done = 3 * n + 3;
      }
    }
    Arrays.fill(values, done, values.length, 0);
  }
}
