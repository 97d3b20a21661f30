package org.monami.api.fluid;

import org.monami.api.InputException;
import org.monami.api.Vec3;

/**
 * One number for each cell of this rank's block of the grid, in a flat array with x running fastest
 * and the {@linkplain Domain#layerAxis layers} slowest.
 *
 * <p>Indices are those of the whole grid. The block is {@code [from, to)} on each axis, with a halo
 * of one cell on every side (in 2D none along z). A value sits at its cell's centre or, along the
 * {@link #faceAxis}, on the cell's lower face. There, unless the axis is periodic, the indices 0
 * and {@code cells} lie on the boundary.
 */
public final class Field {
  /** The {@link #faceAxis} of a field whose values sit at cell centres. */
  public static final int CENTRED = -1;

  /** Rows are whole cache lines, so that all of them share one alignment. */
  private static final int ROW_MULTIPLE = 8;

  /** The entries that, with the array's header, fill one cache line. */
  private static final int LEAD = 6;

  private final Domain domain;
  private final int faceAxis;
  private final int strideY;
  private final int strideZ;
  private final int first;
  private final double[] data;

  /** Zeros over this rank's slab, on the faces normal to {@code faceAxis} or {@link #CENTRED}. */
  public Field(Domain domain, int faceAxis) {
    this.domain = domain;
    this.faceAxis = faceAxis;
    boolean planar = domain.dimensions() == 2;
    // The last vector of a row may overrun its cells, but never into the next row's halo.
    long row = (Math.ceilDiv(domain.axis(0).cells(), ROW_MULTIPLE) + 1L) * ROW_MULTIPLE;
    int outer = planar ? 2 : domain.layerAxis();
    int mid = 3 - outer;
    double plane = row * (domain.to(mid) - domain.from(mid) + 2.0);
    // Spare entries at both ends let vector loops read past the halo.
    double planes = planar ? 1 : domain.to(outer) - domain.from(outer) + 2.0;
    double length = plane * planes + 4.0 * ROW_MULTIPLE;
    if (length > Integer.MAX_VALUE - 16) {
      throw new InputException("one process holds at most 2·10⁹ cells", "domain", "cells");
    }
    strideY = (int) (mid == 1 ? row : plane);
    strideZ = (int) (mid == 1 ? plane : row);
    // This may overflow on a far slab; index() then overflows back.
    first = LEAD + (1 - domain.from(1)) * strideY + (planar ? 0 : (1 - domain.from(2)) * strideZ);
    data = new double[(int) length];
  }

  /** The grid that it lies on. */
  public Domain domain() {
    return domain;
  }

  /** The axis normal to the faces on which the values sit, or {@link #CENTRED}. */
  public int faceAxis() {
    return faceAxis;
  }

  /** The array itself, not a copy. All fields of one domain have the same layout. */
  public double[] data() {
    return data;
  }

  /** The first index of the block along {@code axis}. */
  public int from(int axis) {
    return domain.from(axis);
  }

  /** The index past the last of the block along {@code axis}. */
  public int to(int axis) {
    return domain.to(axis);
  }

  /** The distance in {@link #data} between neighbours along {@code axis}. */
  public int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? strideY : strideZ;
  }

  /** The place in {@link #data} of cell (i, j, k); k is zero in 2D. */
  public int index(int i, int j, int k) {
    return first + i + j * strideY + k * strideZ;
  }

  /** The value of a cell of the block or its halo. */
  public double get(int i, int j, int k) {
    return data[index(i, j, k)];
  }

  /** Sets the value of a cell of the block or its halo. */
  public void set(int i, int j, int k, double value) {
    data[index(i, j, k)] = value;
  }

  /** Where the values with this index along {@code axis} sit, in m. */
  public double coordinate(int axis, int index) {
    return axis == faceAxis ? domain.axis(axis).face(index) : domain.axis(axis).centre(index);
  }

  /** Where the value of cell (i, j, k) sits, in m. */
  public Vec3 position(int i, int j, int k) {
    return new Vec3(coordinate(0, i), coordinate(1, j), coordinate(2, k));
  }

  /** Visits every cell of the block, without the halo: x fastest, then y, then z. */
  public void forEachCell(CellVisitor visitor) {
    for (int k = from(2); k < to(2); k++) {
      for (int j = from(1); j < to(1); j++) {
        for (int i = from(0); i < to(0); i++) {
          visitor.visit(i, j, k);
        }
      }
    }
  }

  /**
   * Fills the halos of all periodic axes, edges and corners included, from the opposite side. For a
   * domain on one rank.
   */
  public void wrapHalos() {
    int haloZ = domain.dimensions() - 2;
    for (int axis = 0; axis < domain.dimensions(); axis++) {
      if (!domain.axis(axis).periodic()) {
        continue;
      }
      int period = to(axis) * stride(axis);
      for (int k = -haloZ; k < (axis == 2 ? 0 : to(2) + haloZ); k++) {
        for (int j = -1; j < (axis == 1 ? 0 : to(1) + 1); j++) {
          for (int i = -1; i < (axis == 0 ? 0 : to(0) + 1); i++) {
            int below = index(i, j, k);
            data[below] = data[below + period];
            data[below + period + stride(axis)] = data[below + stride(axis)];
          }
        }
      }
    }
  }

  /** The body of a loop over cells. */
  @FunctionalInterface
  public interface CellVisitor {
    /** Meets one cell, by its indices in the whole grid. */
    void visit(int i, int j, int k);
  }
}
