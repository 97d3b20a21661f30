package org.monami.coupler.internal.parallel;

import org.monami.api.Vec3;

/**
 * Which ranks serve each marker of a structure: all that hold cells near it. Each interpolates from
 * and spreads to its own cells. The one that holds the marker itself counts it in sums.
 */
public final class MarkerRanks {
  private final StructureRanks structure;
  private final SlabPartition slabs;
  private final double reach;
  private final boolean shared;
  private final double[] coordinates;
  private final boolean[] counted;

  public MarkerRanks(StructureRanks structure, int support, int markers) {
    this.structure = structure;
    slabs = structure.slabs;
    reach = reach(support);
    shared = slabs.shared();
    coordinates = new double[shared ? markers : 0];
    counted = new boolean[coordinates.length];
  }

  /** In cells: the stencil, and the place where the marker's carried values were a sub-step ago. */
  static double reach(int support) {
    return Math.max(support / 2.0 + 0.5, 2);
  }

  /** Notes a marker's place, and says whether this rank serves it. */
  public boolean assign(int marker, Vec3 point) {
    if (!shared) {
      return true;
    }
    double coordinate = point.get(slabs.axis());
    coordinates[marker] = coordinate;
    counted[marker] = slabs.rankAt(coordinate) == slabs.ownRank();
    return structure.admits(coordinate) && (counted[marker] || group(marker).has(slabs.ownRank()));
  }

  public boolean counts(int marker) {
    return !shared || counted[marker];
  }

  /** Enters a served marker's {@code stride} numbers, if other ranks have a part in them. */
  public void enter(int marker, PartialSumExchange exchange, double[] values, int stride) {
    if (!slabs.surrounds(coordinates[marker], reach)) {
      exchange.enter(group(marker), values, stride * marker, stride);
    }
  }

  private RankGroup group(int marker) {
    return slabs.around(coordinates[marker], coordinates[marker], reach);
  }
}
