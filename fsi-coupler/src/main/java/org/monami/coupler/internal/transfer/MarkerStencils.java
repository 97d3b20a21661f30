package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.coupler.internal.parallel.ThreadSlab;

/**
 * The grid points and weights of each marker, for cell centres and for faces along each axis.
 * Interpolation and spreading share them, which makes one the adjoint of the other. Both leave out
 * the points of other ranks.
 *
 * <p>A point beyond a periodic side is its image. One on or beyond any other side hands its weight
 * to the nearest point inside, so the weights always sum to one.
 */
final class MarkerStencils {
  /** Line 2a holds the centres along axis a, line 2a + 1 the faces. */
  private static final int LINES = 6;

  /** The markers on the grid, in the order in which they were placed. */
  final int[] placed;

  private final KernelTable table;
  private final int support;
  private final int width;
  private final int planes;
  private final int lastAxis;
  private final int origin;
  private final int strideY;
  private final int strideZ;
  private final double perCell;
  private final boolean vectors;
  private final GridLine[] lines = new GridLine[LINES];

  /** The index of the first point, at entry marker · LINES + line. */
  private final int[] firsts;

  /** At entry · width + j. The single plane of a 2D grid has a weight of one. */
  private final double[] weights;

  /** Whether a marker's points form a block of this rank's that vector code can serve. */
  private final boolean[] compact;

  private int count;

  // All stencils lie within these layers along the last axis.
  private int lowestLayer;
  private int endLayer;

  @SuppressWarnings("UnusedVariable") // It only keeps the JIT from dropping the loads.
  private double fetched;

  /** {@code layout} is any field of the domain. */
  MarkerStencils(KernelTable table, Field layout, int markers) {
    Domain domain = layout.domain();
    this.table = table;
    support = table.support();
    width = table.width();
    lastAxis = domain.dimensions() - 1;
    planes = lastAxis == 1 ? 1 : support;
    origin = layout.index(0, 0, 0);
    strideY = layout.stride(1);
    strideZ = layout.stride(2);
    perCell = 1 / domain.axis(0).spacing();
    vectors = KernelTable.VECTORS && support >= 3 && support <= WideStencils.ROW;
    Arrays.setAll(lines, line -> GridLine.of(domain, line / 2, line % 2 == 1));
    firsts = new int[markers * LINES];
    weights = new double[Math.multiplyExact(firsts.length, width)];
    for (int entry = 4; entry < firsts.length; entry += LINES) {
      weights[entry * width] = 1;
    }
    compact = new boolean[markers];
    placed = new int[markers];
    clear();
  }

  /** Takes all markers off the grid. */
  void clear() {
    count = 0;
    lowestLayer = Integer.MAX_VALUE;
    endLayer = Integer.MIN_VALUE;
  }

  /** The number of markers that are {@link #placed}. */
  int count() {
    return count;
  }

  /** Puts one more marker on the grid, at this point. */
  void place(int marker, Vec3 point) {
    int entry = marker * LINES;
    boolean block = place(entry, 0, point.x());
    block &= place(entry + 2, 2, point.y());
    block &= lastAxis == 1 || place(entry + 4, 4, point.z());
    compact[marker] = block && vectors;
    placed[count++] = marker;
    int centre = firsts[entry + 2 * lastAxis];
    int face = firsts[entry + 2 * lastAxis + 1];
    lowestLayer = Math.min(lowestLayer, Math.min(centre, face));
    endLayer = Math.max(endLayer, Math.max(centre, face) + support);
  }

  /** Returns whether the points along this axis are consecutive, and all this rank's. */
  private boolean place(int entry, int line, double coordinate) {
    GridLine faces = lines[line + 1];
    int half = table.weights((coordinate - faces.zero()) * perCell, weights, entry * width);
    int firstCentre = half >> 1;
    int firstFace = (half + 1) >> 1;
    firsts[entry] = firstCentre;
    firsts[entry + 1] = firstFace;
    if (firstCentre > faces.from() && firstFace <= faces.to() - support) {
      return true;
    }
    boolean centresHeld = bringInside(entry, lines[line]);
    return bringInside(entry + 1, faces) && centresHeld;
  }

  /** Shifts a stencil by whole periods, or folds it at a wall, so that all of it is inside. */
  private boolean bringInside(int entry, GridLine line) {
    if (line.periodic()) {
      firsts[entry] = line.standIn(firsts[entry]);
    } else if (line.cells() - support >= line.first()) {
      fold(entry, line);
    } else {
      return false;
    }
    return line.holds(firsts[entry]) && line.holds(firsts[entry] + support - 1);
  }

  private void fold(int entry, GridLine line) {
    int at = entry * width;
    firsts[entry] = Math.clamp(firsts[entry], line.first() - support, line.cells());
    for (; firsts[entry] < line.first(); firsts[entry]++) {
      double outside = weights[at];
      System.arraycopy(weights, at + 1, weights, at, support - 1);
      weights[at + support - 1] = 0;
      weights[at] += outside;
    }
    for (; firsts[entry] > line.cells() - support; firsts[entry]--) {
      double outside = weights[at + support - 1];
      System.arraycopy(weights, at, weights, at + 1, support - 1);
      weights[at] = 0;
      weights[at + support - 1] += outside;
    }
  }

  /** Writes Σ w u over each marker's stencil to {@code values[stride · marker + at]}. */
  void interpolate(Field field, double[] values, int stride, int at) {
    double[] u = field.data();
    fetch(u);
    for (int n = 0; n < count; n++) {
      int marker = placed[n];
      int x = entry(marker, field, 0);
      int y = entry(marker, field, 1);
      int z = entry(marker, field, 2);
      values[stride * marker + at] =
          compact[marker] ? sumBlock(u, x, y, z) : sumByPoints(u, x, y, z);
    }
  }

  /** u += w · factor · {@code values[stride · marker + at]} for each marker, within a slab. */
  void spread(double factor, double[] values, int stride, int at, Field field, ThreadSlab slab) {
    if (!mayMeet(slab)) {
      return;
    }
    double[] u = field.data();
    for (int n = 0; n < count; n++) {
      int marker = placed[n];
      int x = entry(marker, field, 0);
      int y = entry(marker, field, 1);
      int z = entry(marker, field, 2);
      int lowest = firsts[lastAxis == 1 ? y : z];
      double amount = factor * values[stride * marker + at];
      if (compact[marker] && slab.holds(lowest) && slab.holds(lowest + support - 1)) {
        addBlock(u, x, y, z, amount);
      } else if (!compact[marker] || slab.meets(lowest, lowest + support)) {
        addByPoints(u, x, y, z, amount, slab);
      }
    }
  }

  /** Sets all points of the markers' stencils of cell centres to zero. */
  void erase(Field centred) {
    for (int n = 0; n < count; n++) {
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
   * pushed them out of the cache, and this short loop has far more misses under way than the sums.
   */
  private void fetch(double[] u) {
    int north = (support - 1) * strideY;
    int top = (planes - 1) * strideZ;
    double sum = 0;
    for (int n = 0; n < count; n++) {
      if (compact[placed[n]]) {
        int x = placed[n] * LINES;
        int at = corner(x, x + 2, x + 4);
        sum += (u[at] + u[at + north + support]) + (u[at + top + support] + u[at + north + top]);
      }
    }
    fetched = sum;
  }

  /** A stencil that reaches beyond a side stands for layers elsewhere. */
  private boolean mayMeet(ThreadSlab slab) {
    GridLine line = lines[2 * lastAxis + 1];
    return lowestLayer < line.first()
        || endLayer > line.cells()
        || slab.meets(lowestLayer, endLayer);
  }

  private static int entry(int marker, Field field, int axis) {
    return marker * LINES + 2 * axis + (field.faceAxis() == axis ? 1 : 0);
  }

  private double sumBlock(double[] u, int x, int y, int z) {
    int at = corner(x, y, z);
    return width == VectorStencils.ROW
        ? VectorStencils.sum(u, at, strideY, strideZ, support, planes, weights, x, y, z)
        : WideStencils.sum(u, at, strideY, strideZ, support, planes, weights, x, y, z);
  }

  private void addBlock(double[] u, int x, int y, int z, double amount) {
    int at = corner(x, y, z);
    if (width == VectorStencils.ROW) {
      VectorStencils.add(u, at, strideY, strideZ, support, planes, weights, x, y, z, amount);
    } else {
      WideStencils.add(u, at, strideY, strideZ, support, planes, weights, x, y, z, amount);
    }
  }

  private double sumByPoints(double[] u, int x, int y, int z) {
    double sum = 0;
    for (int k = 0; k < planes; k++) {
      for (int j = 0; j < support; j++) {
        int row = row(y, j, z, k);
        double share = weights[z * width + k] * weights[y * width + j];
        for (int i = 0; i < support && row >= 0; i++) {
          sum += share * weights[x * width + i] * u[row + point(x, i)];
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
      double share = amount * weights[z * width + k];
      for (int j = 0; j < support; j++) {
        int row = slab.holds(lastAxis == 1 ? point(y, j) : point(z, k)) ? row(y, j, z, k) : -1;
        for (int i = 0; i < support && row >= 0; i++) {
          u[row + point(x, i)] += weights[x * width + i] * weights[y * width + j] * share;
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
