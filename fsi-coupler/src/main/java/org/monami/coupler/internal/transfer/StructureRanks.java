package org.monami.coupler.internal.transfer;

import org.monami.coupler.internal.parallel.RankGroup;
import org.monami.coupler.internal.parallel.SlabPartition;

/** Where a structure may get to in one step, along the layer axis, and the ranks that are there. */
public final class StructureRanks {
  /** What a structure may travel in a step beyond twice its present speed, in cells. */
  private static final double SPURT = 3;

  final SlabPartition slabs;
  private final int owner;
  private final int support;
  private final double cell;
  private double low;
  private double high;
  private RankGroup team = RankGroup.ALONE;
  private boolean overrun;

  /** For a structure of this owner and kernel support, on cells of this size in m. */
  public StructureRanks(SlabPartition slabs, int owner, int support, double cell) {
    this.slabs = slabs;
    this.owner = owner;
    this.support = support;
    this.cell = cell;
  }

  /**
   * Starts a step of a structure that lies between two coordinates, and would go {@code travel} m
   * at its top speed. Returns whether its team has changed.
   */
  public boolean renew(double lowest, double highest, double travel) {
    RankGroup before = team;
    double margin = 2 * travel + SPURT * cell;
    low = lowest - margin;
    high = highest + margin;
    team = slabs.around(low, high, MarkerRanks.reach(support)).with(owner);
    return !team.equals(before);
  }

  /** The ranks that may serve its markers in this step, and its owner. */
  public RankGroup team() {
    return team;
  }

  /** Whether this rank is in the team. */
  public boolean isHere() {
    return team.has(slabs.ownRank());
  }

  /** Whether a marker has gone so far that the team could not serve it. */
  public boolean overrun() {
    return overrun;
  }

  boolean admits(double coordinate) {
    boolean within = coordinate >= low && coordinate <= high;
    overrun |= !within;
    return within;
  }
}
