package org.monami.coupler.internal.parallel;

/** Where a structure may get to in one step, along the layer axis, and the ranks that are there. */
public final class StructureRanks {
  /** What a structure may travel in a step beyond twice its present speed, in cells. */
  private static final double ACCELERATION_MARGIN = 3;

  final SlabPartition slabs;
  private final int owner;
  private final int support;
  private final double cell;
  private double low;
  private double high;
  private RankGroup group = RankGroup.ALONE;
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
   * at its top speed. Returns whether its group has changed.
   */
  public boolean renew(double lowest, double highest, double travel) {
    RankGroup before = group;
    double margin = 2 * travel + ACCELERATION_MARGIN * cell;
    low = lowest - margin;
    high = highest + margin;
    group = slabs.around(low, high, MarkerRanks.reach(support)).with(owner);
    return !group.equals(before);
  }

  /** The ranks that may serve its markers in this step, and its owner. */
  public RankGroup group() {
    return group;
  }

  /** Whether this rank is in the group. */
  public boolean isHere() {
    return group.has(slabs.ownRank());
  }

  /** Whether a marker has gone so far that the group could not serve it. */
  public boolean overrun() {
    return overrun;
  }

  boolean admits(double coordinate) {
    boolean within = coordinate >= low && coordinate <= high;
    overrun |= !within;
    return within;
  }
}
