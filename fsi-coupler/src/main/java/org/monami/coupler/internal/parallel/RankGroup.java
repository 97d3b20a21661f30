package org.monami.coupler.internal.parallel;

import org.monami.api.Communicator;

/**
 * The ranks that work on one marker or structure: {@code count} neighbours from {@code first},
 * which wrap around at {@code ranks}, and perhaps an {@code extra} one from elsewhere.
 */
public record RankGroup(int first, int count, int ranks, int extra) {
  public static final RankGroup ALONE = new RankGroup(0, 1, 1);

  RankGroup(int first, int count, int ranks) {
    this(first, count, ranks, Communicator.NOBODY);
  }

  /** This group with one more rank. */
  public RankGroup with(int rank) {
    return has(rank) ? this : new RankGroup(first, count, ranks, rank);
  }

  public boolean has(int rank) {
    return rank == extra || Math.floorMod(rank - first, ranks) < count;
  }

  public int size() {
    return extra == Communicator.NOBODY ? count : count + 1;
  }

  /** All members count them in the same order. */
  int member(int index) {
    return index < count ? (first + index) % ranks : extra;
  }
}
