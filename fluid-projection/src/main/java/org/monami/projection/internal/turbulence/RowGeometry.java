package org.monami.projection.internal.turbulence;

import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.simd.RowOps;

/** The lengths of the cells of one row, as rows of numbers. Each thread has its own instance. */
final class RowGeometry {
  /** The widths along x, y and z, and then their geometric mean Δ, in m. */
  final double[][] cell = new double[4][];

  /** One over the width along each axis. */
  final double[][] bySize = new double[3][];

  /** One over twice the distance between the neighbours on either side, along each axis. */
  final double[][] bySpan = new double[3][];

  /** Σ 4/Δxᵢ², in 1/m². */
  final double[] stiffness;

  private final Layout grid;

  /** Δ over what it would be with the narrowest cell along x. */
  private final double[] filterRatio;

  private final double[] stiffnessX;

  RowGeometry(Layout grid) {
    this.grid = grid;
    Arrays.setAll(cell, axis -> grid.alongRow(i -> axis == 0 ? grid.size(0, i) : 0));
    Arrays.setAll(bySize, axis -> grid.alongRow(i -> axis == 0 ? 1 / grid.size(0, i) : 0));
    Arrays.setAll(bySpan, axis -> grid.alongRow(i -> axis == 0 ? bySpan(0, i) : 0));
    filterRatio = grid.alongRow(i -> mean(grid.size(0, i) / grid.spacing(0), 1, 1));
    stiffnessX = grid.alongRow(i -> stiffness(grid.size(0, i)));
    stiffness = stiffnessX.clone();
  }

  /** Describes another row. What stays the same is not written again. */
  void moveTo(int row, int layer) {
    boolean resized = false;
    for (int axis = 1; axis < 3; axis++) {
      int i = axis == grid.outer() ? layer : row;
      if (fill(cell[axis], grid.size(axis, i))) {
        fill(bySize[axis], 1 / grid.size(axis, i));
        resized = true;
      }
      fill(bySpan[axis], bySpan(axis, i));
    }
    if (resized) {
      double y = cell[1][START];
      double z = cell[2][START];
      RowOps.scale(cell[3], START, mean(grid.spacing(0), y, z), filterRatio, START, grid.width());
      double alongY = stiffness(y);
      double alongZ = grid.planar() ? 0 : stiffness(z);
      for (int i = START; i < stiffness.length; i++) {
        stiffness[i] = stiffnessX[i] + alongY + alongZ;
      }
    }
  }

  private double bySpan(int axis, int i) {
    return 0.5 / (grid.gap(axis, i) + grid.gap(axis, i + 1));
  }

  private double mean(double x, double y, double z) {
    return grid.planar() ? Math.sqrt(x * y) : StrictMath.cbrt(x * y * z);
  }

  private static double stiffness(double size) {
    return 4 / (size * size);
  }

  /** Gives a row one value throughout, and says whether that changed it. */
  private static boolean fill(double[] row, double value) {
    boolean changes = row[START] != value;
    if (changes) {
      Arrays.fill(row, value);
    }
    return changes;
  }
}
