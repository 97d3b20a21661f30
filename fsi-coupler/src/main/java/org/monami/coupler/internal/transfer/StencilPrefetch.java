package org.monami.coupler.internal.transfer;

/**
 * Brings the points of a batch of neighbouring stencils into the cache, from which the fluid has
 * pushed them. Java has no instruction for that, so it reads each cache line. The processor
 * overlaps far more cache misses in this short loop than in the stencils' own loops.
 */
final class StencilPrefetch {
  /**
   * How far apart the stencils of a batch may begin, in cells along each axis. The box around those
   * of a sheet then about fills the first-level cache.
   */
  private static final int SPAN = 8;

  private final MarkerStencils stencils;

  @SuppressWarnings("UnusedVariable") // It only keeps the JIT from dropping the loads.
  private double fetched;

  StencilPrefetch(MarkerStencils stencils) {
    this.stencils = stencils;
  }

  /**
   * Reads the box around the stencils of the served markers from number {@code from} on, as long as
   * they are neighbours, and as far as the block may go. Returns the number of the first that is
   * not.
   */
  int fetch(double[] u, StencilBlock block, int from) {
    if (stencils.planes == 1) {
      // In 2D a stencil has so few rows that its own loop overlaps all their cache misses.
      return stencils.count();
    }
    int marker = stencils.served[from];
    Extent x = new Extent(block.x, marker);
    Extent y = new Extent(block.y, marker);
    Extent z = new Extent(block.z, marker);
    int end = from + 1;
    for (; end < stencils.count(); end++) {
      marker = stencils.served[end];
      if (!(x.admits(marker) && y.admits(marker) && z.admits(marker))) {
        break;
      }
      x.include(marker);
      y.include(marker);
      z.include(marker);
    }
    read(u, block, x.from(), x.to() - 1, y.from(), y.to(), z.from(), z.to());
    return end;
  }

  /** A row of 16 points lies on three cache lines at most. */
  private void read(
      double[] u, StencilBlock block, int left, int right, int fromY, int toY, int fromZ, int toZ) {
    int middle = (left + right) / 2;
    double sum = 0;
    for (int k = fromZ; k < toZ; k++) {
      for (int j = fromY, p = block.index(0, j, k); j < toY; j++, p += block.strideY) {
        sum += u[p + left] + u[p + middle] + u[p + right];
      }
    }
    fetched = sum;
  }

  /** Where the stencils of a batch begin along one axis. */
  private static final class Extent {
    private final StencilRun axis;
    private int lowest;
    private int highest;

    Extent(StencilRun axis, int marker) {
      this.axis = axis;
      lowest = axis.firstOf(marker);
      highest = lowest;
    }

    boolean admits(int marker) {
      int first = axis.firstOf(marker);
      return first <= lowest + SPAN && first >= highest - SPAN;
    }

    void include(int marker) {
      lowest = Math.min(lowest, axis.firstOf(marker));
      highest = Math.max(highest, axis.firstOf(marker));
    }

    int from() {
      return Math.clamp(lowest, axis.line.from(), axis.line.to());
    }

    int to() {
      return Math.clamp(highest + axis.points, axis.line.from(), axis.line.to());
    }
  }
}
