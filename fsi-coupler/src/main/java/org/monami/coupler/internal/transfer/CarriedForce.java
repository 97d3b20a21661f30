package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import org.monami.api.Vec3;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.parallel.PartialSumExchange;

/**
 * The incremental scheme's memory: the marker forces of the last sub-step. They act again before
 * the fluid is interpolated, so that direct forcing has to find only their change.
 */
public final class CarriedForce {
  /** The force fades by 1/e while the fastest fluid crosses this many cells. */
  private static final double CELLS_REMEMBERED = 4;

  /** On the fluid, in N; three numbers a marker. Between sub-steps they are partial sums. */
  private final double[] forces;

  /** Where the markers are in the middle of the sub-step. */
  public final PlacedMarkers midway;

  private final PlacedMarkers footprint;
  private final double[] kept;

  /** The {@code footprint} is where the markers are at the sub-step's end. */
  public CarriedForce(double[] forces, PlacedMarkers midway, PlacedMarkers footprint) {
    this.forces = forces;
    this.midway = midway;
    this.footprint = footprint;
    kept = new double[forces.length];
  }

  /**
   * θ for a sub-step with this Courant number. A perfect memory would pile up forces that the grid
   * cannot see, and a fixed θ &lt; 1 would be first order; this one tends to one with the step.
   */
  public static double memory(double courant) {
    return Math.exp(-courant / CELLS_REMEMBERED);
  }

  /** Enters the forces, so that all ranks that serve a marker get them. */
  public void handOver(PartialSumExchange pool) {
    midway.enter(pool, forces);
  }

  /** Gives the fluid within a slab the forces' impulse. */
  public void spread(double length, FluidSolver fluid, ThreadSlab slab) {
    midway.spread(forces, length, fluid, slab);
  }

  /** Adds factor · the forces to the wrenches of their elements. */
  public void addWrenches(double factor, double[] wrenches) {
    midway.addWrenches(factor, forces, wrenches);
  }

  /** f ← θ (f + δf). */
  public void absorb(DirectForcing increment, double theta) {
    Arrays.fill(kept, 0);
    addCounted(midway, theta, forces);
    addCounted(footprint, theta, increment.forces);
    System.arraycopy(kept, 0, forces, 0, kept.length);
  }

  /** Drops the forces that count on other ranks, after all ranks were given all of them. */
  public void keepOwn() {
    Arrays.fill(kept, 0);
    addCounted(footprint, 1, forces);
    System.arraycopy(kept, 0, forces, 0, kept.length);
  }

  private void addCounted(PlacedMarkers where, double factor, double[] values) {
    for (int at = 0; at < where.servedCount(); at++) {
      int n = where.served[at];
      if (where.counts(n)) {
        Vec3.read(values, 3 * n).times(factor).addTo(kept, 3 * n);
      }
    }
  }
}
