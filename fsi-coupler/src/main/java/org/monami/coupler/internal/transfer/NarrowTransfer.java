package org.monami.coupler.internal.transfer;

import static org.monami.coupler.internal.transfer.MarkerStencils.LINES;

import org.monami.api.fluid.Field;
import org.monami.coupler.internal.parallel.ThreadSlab;

/**
 * For stencils of up to four points along an axis. One that is a single block is served by {@link
 * VectorStencils}, and the few others point by point.
 */
final class NarrowTransfer implements StencilTransfer {
  private static final int WIDTH = VectorStencils.ROW;

  private final MarkerStencils stencils;
  private final int[] placed;
  private final GridLine[] lines;
  private final int[] firsts;
  private final double[] weights;
  private final double[] spreading;
  private final boolean[] compact;
  private final int support;
  private final int planes;
  private final int lastAxis;
  private final int origin;
  private final int strideY;
  private final int strideZ;
  private final boolean vectors;

  @SuppressWarnings("UnusedVariable") // It only keeps the JIT from dropping the loads.
  private double fetched;

  NarrowTransfer(MarkerStencils stencils, Field layout) {
    this.stencils = stencils;
    placed = stencils.placed;
    lines = stencils.lines;
    firsts = stencils.firsts;
    weights = stencils.weights;
    spreading = stencils.spreading.values;
    compact = stencils.compact;
    support = stencils.support;
    planes = stencils.planes;
    lastAxis = stencils.lastAxis;
    origin = layout.index(0, 0, 0);
    strideY = layout.stride(1);
    strideZ = layout.stride(2);
    vectors = KernelTable.VECTORS && support >= 3;
  }

  @Override
  public void interpolate(Field field, double[] values, int stride, int at) {
    double[] u = field.data();
    fetch(u);
    for (int n = 0; n < stencils.count(); n++) {
      int marker = placed[n];
      int x = entry(marker, field, 0);
      int y = entry(marker, field, 1);
      int z = entry(marker, field, 2);
      values[stride * marker + at] =
          isBlock(marker) ? sumBlock(u, x, y, z) : sumByPoints(u, x, y, z);
    }
  }

  @Override
  public void spread(
      double factor, double[] values, int stride, int at, Field field, ThreadSlab slab) {
    double[] u = field.data();
    for (int n = 0; n < stencils.count(); n++) {
      int marker = placed[n];
      int x = entry(marker, field, 0);
      int y = entry(marker, field, 1);
      int z = entry(marker, field, 2);
      int lowest = firsts[lastAxis == 1 ? y : z];
      double amount = factor * values[stride * marker + at];
      if (isBlock(marker) && slab.holds(lowest) && slab.holds(lowest + support - 1)) {
        addBlock(u, x, y, z, amount);
      } else if (!isBlock(marker) || slab.meets(lowest, lowest + support)) {
        addByPoints(u, x, y, z, amount, slab);
      }
    }
  }

  @Override
  public void erase(Field centred) {
    for (int n = 0; n < stencils.count(); n++) {
      int x = placed[n] * LINES;
      for (int r = 0; r < planes * support; r++) {
        int row = row(x + 2, r % support, x + 4, r / support);
        for (int i = 0; i < support && row >= 0; i++) {
          centred.data()[row + point(x, i)] = 0;
        }
      }
    }
  }

  /**
   * Reads four corners of each block, and so with its neighbours nearly all of it. The fluid has
   * pushed them out of the cache, and the processor overlaps far more cache misses in this short
   * loop than in the sums.
   */
  private void fetch(double[] u) {
    int north = (support - 1) * strideY;
    int top = (planes - 1) * strideZ;
    double sum = 0;
    for (int n = 0; n < stencils.count(); n++) {
      if (isBlock(placed[n])) {
        int x = placed[n] * LINES;
        int at = corner(x, x + 2, x + 4);
        sum += (u[at] + u[at + north + support]) + (u[at + top + support] + u[at + north + top]);
      }
    }
    fetched = sum;
  }

  private static int entry(int marker, Field field, int axis) {
    return marker * LINES + MarkerStencils.line(field, axis);
  }

  private boolean isBlock(int marker) {
    return vectors && compact[marker];
  }

  private double sumBlock(double[] u, int x, int y, int z) {
    return VectorStencils.sum(
        u, corner(x, y, z), strideY, strideZ, support, planes, weights, x, y, z);
  }

  private void addBlock(double[] u, int x, int y, int z, double amount) {
    VectorStencils.add(
        u, corner(x, y, z), strideY, strideZ, support, planes, spreading, x, y, z, amount);
  }

  private double sumByPoints(double[] u, int x, int y, int z) {
    double sum = 0;
    for (int k = 0; k < planes; k++) {
      for (int j = 0; j < support; j++) {
        int row = row(y, j, z, k);
        double share = weights[z * WIDTH + k] * weights[y * WIDTH + j];
        for (int i = 0; i < support && row >= 0; i++) {
          sum += share * weights[x * WIDTH + i] * u[row + point(x, i)];
        }
      }
    }
    return sum;
  }

  /**
   * Multiplies in the same order as {@link VectorStencils#add}, so the bits do not depend on the
   * slabs.
   */
  private void addByPoints(double[] u, int x, int y, int z, double amount, ThreadSlab slab) {
    for (int k = 0; k < planes; k++) {
      double share = amount * spreading[z * WIDTH + k];
      for (int j = 0; j < support; j++) {
        int row = slab.holds(lastAxis == 1 ? point(y, j) : point(z, k)) ? row(y, j, z, k) : -1;
        for (int i = 0; i < support && row >= 0; i++) {
          u[row + point(x, i)] += spreading[x * WIDTH + i] * spreading[y * WIDTH + j] * share;
        }
      }
    }
  }

  private int corner(int x, int y, int z) {
    return origin + firsts[x] + firsts[y] * strideY + firsts[z] * strideZ;
  }

  /** The index along its axis of an entry's point n. */
  private int point(int entry, int n) {
    return lines[entry % LINES].standIn(firsts[entry] + n);
  }

  /** Where a row of a stencil lies in the array; negative if another rank holds it. */
  private int row(int y, int j, int z, int k) {
    int row = point(y, j);
    int plane = point(z, k);
    return lines[2].holds(row) && lines[4].holds(plane)
        ? origin + row * strideY + plane * strideZ
        : -1;
  }
}
