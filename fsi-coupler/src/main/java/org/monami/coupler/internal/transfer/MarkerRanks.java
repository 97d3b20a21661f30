package org.monami.coupler.internal.transfer;

import org.monami.api.Vec3;
import org.monami.coupler.internal.parallel.PartialSumExchange;
import org.monami.coupler.internal.parallel.RankGroup;
import org.monami.coupler.internal.parallel.SlabPartition;

/**
 * Which ranks serve each marker of a structure: all that hold cells near it. Each interpolates from
 * and spreads to its own cells. The one that holds the marker itself counts it in sums.
 */
final class MarkerRanks {
  private final StructureRanks range;
  private final SlabPartition slabs;
  private final double reach;
  private final boolean shared;
  private final double[] coordinates;
  private final boolean[] counted;

  MarkerRanks(StructureRanks range, int support, int markers) {
    this.range = range;
    slabs = range.slabs;
    reach = reach(support);
    shared = slabs.shared();
    coordinates = new double[shared ? markers : 0];
    counted = new boolean[coordinates.length];
  }

  /** In cells: the stencil, and the place where the marker's carried force was a sub-step ago. */
  static double reach(int support) {
    return Math.max(support / 2.0 + 0.5, 2);
  }

  /** Notes a marker's place, and says whether this rank serves it. */
  boolean assign(int marker, Vec3 point) {
    if (!shared) {
      return true;
    }
    double coordinate = point.get(slabs.axis());
    coordinates[marker] = coordinate;
    counted[marker] = slabs.rankAt(coordinate) == slabs.ownRank();
    return range.admits(coordinate) && (counted[marker] || team(marker).has(slabs.ownRank()));
  }

  boolean counts(int marker) {
    return !shared || counted[marker];
  }

  /** Enters a served marker's {@code stride} numbers, if other ranks have a part in them. */
  void enter(int marker, PartialSumExchange pool, double[] values, int stride) {
    if (!slabs.surrounds(coordinates[marker], reach)) {
      pool.enter(team(marker), values, stride * marker, stride);
    }
  }

  private RankGroup team(int marker) {
    return slabs.around(coordinates[marker], coordinates[marker], reach);
  }
}
