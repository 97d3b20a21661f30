package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import org.monami.api.Vec3;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.parallel.PartialSumExchange;
import org.monami.coupler.internal.structure.MarkerFluidMoments;

/**
 * The force m (U − ũ)/d at each marker of a structure, which brings the marker's fluid from its
 * preliminary velocity ũ to the structure's velocity U within a sub-step of length d.
 */
public final class DirectForcing {
  /** The sums over each element; this rank's part until they are pooled. */
  public final MarkerFluidMoments layer;

  /** On the fluid, in N; three numbers a marker. */
  final double[] forces;

  /** Of the fluid that each marker governs, in kg. */
  final double[] masses;

  /** ũ; three numbers a marker. */
  final double[] fluidVelocities;

  private final MarkerGeometry markers;
  private final PlacedMarkers footprint;
  private final double[] twists;
  private final double[] impulses;

  public DirectForcing(MarkerGeometry markers, PlacedMarkers footprint) {
    this.markers = markers;
    this.footprint = footprint;
    layer = new MarkerFluidMoments(markers.elements());
    masses = Arrays.stream(markers.volumes).map(volume -> volume * markers.cellMass).toArray();
    fluidVelocities = new double[3 * markers.count()];
    forces = new double[3 * markers.count()];
    twists = new double[6 * markers.elements()];
    impulses = new double[twists.length];
  }

  /** Interpolates the fluid's velocity to the markers, from this rank's cells. */
  public void interpolate(FluidSolver fluid) {
    footprint.interpolate(fluid, fluidVelocities);
  }

  /** Enters those velocities, to be completed by the neighbouring ranks. */
  public void enterVelocities(PartialSumExchange pool) {
    footprint.enter(pool, fluidVelocities);
  }

  /** Sums the {@link #layer} of each element. */
  public void sumLayer() {
    layer.clear();
    for (int element = 0; element < markers.elements(); element++) {
      for (int at = footprint.starts[element]; at < footprint.starts[element + 1]; at++) {
        int n = footprint.served[at];
        if (footprint.counts(n)) {
          layer.add(element, masses[n], footprint.lever(n), Vec3.read(fluidVelocities, 3 * n));
        }
      }
    }
  }

  /** Sets the forces for a structure with the velocities v, and a sub-step of this length. */
  public void forceTowards(double[] v, double length) {
    footprint.poses.twists(v, twists);
    System.arraycopy(twists, 0, impulses, 0, twists.length);
    layer.replaceByDeficit(impulses);
    double perLength = 1 / length;
    for (int element = 0; element < markers.elements(); element++) {
      for (int at = footprint.starts[element]; at < footprint.starts[element + 1]; at++) {
        int n = footprint.served[at];
        Vec3 slip = footprint.slip(n, element, twists, fluidVelocities);
        slip.times(masses[n] * perLength).write(forces, 3 * n);
      }
    }
  }

  /** The momentum that those forces give the fluid, as a wrench on each element. */
  public double[] impulses() {
    return impulses;
  }

  /** Gives the fluid within a slab the forces' impulse. */
  public void spread(double length, FluidSolver fluid, ThreadSlab slab) {
    footprint.spread(forces, length, fluid, slab);
  }

  /** Σ |U − u|² over the markers that count here, for u as it was last interpolated. */
  public double squaredSlip(double[] v) {
    footprint.poses.twists(v, twists);
    double sum = 0;
    for (int element = 0; element < markers.elements(); element++) {
      for (int at = footprint.starts[element]; at < footprint.starts[element + 1]; at++) {
        int n = footprint.served[at];
        Vec3 slip = footprint.slip(n, element, twists, fluidVelocities);
        sum += footprint.counts(n) ? slip.dot(slip) : 0;
      }
    }
    return sum;
  }
}
