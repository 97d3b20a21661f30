package org.monami.numerics.internal.linear;

import static org.monami.numerics.internal.linear.Tiles.AREA;
import static org.monami.numerics.internal.linear.Tiles.SIDE;

import java.util.Arrays;

/**
 * The work space in which a band of {@link Tiles} is assembled and factorised without pivoting, as
 * L U D with unit triangles. Each thread has one, which stays in its cache from matrix to matrix.
 * Rows and columns are counted in tiles here.
 */
final class TileBand {
  private static final ThreadLocal<TileBand> OF_THREAD = ThreadLocal.withInitial(TileBand::new);

  /**
   * A pivot this much larger than its entry of the diagonal shows that an earlier one was too
   * small. The test does not depend on how rows and columns are scaled.
   */
  private static final double MAX_GROWTH = 100;

  /** Each column holds its tiles from top to bottom, and then I − L⁻¹ of its diagonal tile. */
  private double[] entries = new double[0];

  /** Whether a tile may differ from zero. */
  private boolean[] used = new boolean[0];

  private double[] diagonal = new double[0];
  private int size;
  private int reach;

  private TileBand() {}

  /**
   * This thread's, as a matrix of zeros that may have tiles up to {@code reach} off the diagonal.
   */
  static TileBand zeros(int size, int reach) {
    TileBand band = OF_THREAD.get();
    band.clear(size, reach);
    return band;
  }

  /** Adds C ⊗ block to a matrix that interleaves its stages by tiles; C is given by rows. */
  void add(double[][] coefficients, SparseMatrix block) {
    int stages = coefficients.length;
    for (int tile = 0; tile < block.tileRows.length; tile++) {
      int row = block.tileRows[tile] / SIDE * stages;
      int column = block.tileColumns[tile] / SIDE * stages;
      for (int i = 0; i < stages; i++) {
        add(coefficients[i], block.values, AREA * tile, row + i, column);
      }
    }
  }

  /** Adds one to the n-th entry of the diagonal. */
  void addUnit(int n) {
    entries[onDiagonal(n)]++;
  }

  /** Factorises the matrix into {@code factors}, or returns false if that would need pivoting. */
  boolean factorize(TileFactors factors) {
    for (int n = 0; n < SIDE * size; n++) {
      diagonal[n] = entries[onDiagonal(n)];
    }
    for (int k = 0; k < size; k++) {
      if (!factorizeDiagonalTile(k, factors.inversePivots)) {
        return false;
      }
      finishColumn(k, factors.inversePivots);
      for (int column = k + 1; column <= last(k); column++) {
        if (used[index(k, column)]) {
          eliminate(k, column);
        }
      }
    }
    handOver(factors);
    return true;
  }

  private void add(double[] factors, double[] values, int source, int row, int column) {
    for (int j = 0; j < factors.length; j++) {
      Tiles.BEST.add(factors[j], values, source, entries, use(row, column + j));
    }
  }

  private void clear(int newSize, int newReach) {
    size = newSize;
    reach = newReach;
    int tiles = Math.multiplyExact(size, 2 * reach + 2);
    if (used.length < tiles) {
      used = new boolean[tiles];
      entries = new double[Math.multiplyExact(AREA, tiles)];
    }
    if (diagonal.length < SIDE * size) {
      diagonal = new double[SIDE * size];
    }
    Arrays.fill(used, 0, tiles, false);
    Arrays.fill(entries, 0, AREA * tiles, 0);
  }

  /** Replaces the tile by I − U⁻¹, and stores I − L⁻¹ and D⁻¹. */
  private boolean factorizeDiagonalTile(int k, double[] inversePivots) {
    double[] a = entries;
    int at = AREA * index(k, k);
    double p0 = 1 / a[at];
    double l10 = a[at + 1] * p0;
    double l20 = a[at + 2] * p0;
    double l30 = a[at + 3] * p0;

    double u01 = a[at + 4];
    double p1 = 1 / (a[at + 5] - l10 * u01);
    double l21 = (a[at + 6] - l20 * u01) * p1;
    double l31 = (a[at + 7] - l30 * u01) * p1;

    double u02 = a[at + 8];
    double u12 = a[at + 9] - l10 * u02;
    double p2 = 1 / (a[at + 10] - l20 * u02 - l21 * u12);
    double l32 = (a[at + 11] - l30 * u02 - l31 * u12) * p2;

    double u03 = a[at + 12];
    double u13 = a[at + 13] - l10 * u03;
    double u23 = a[at + 14] - l20 * u03 - l21 * u13;
    double p3 = 1 / (a[at + 15] - l30 * u03 - l31 * u13 - l32 * u23);

    Arrays.fill(a, at, at + AREA, 0);
    writeSubstitution(at, SIDE, 1, u01 * p1, u02 * p2, u03 * p3, u12 * p2, u13 * p3, u23 * p3);
    writeSubstitution(AREA * lowerDiagonal(k), 1, SIDE, l10, l20, l30, l21, l31, l32);
    int n = SIDE * k;
    inversePivots[n] = p0;
    inversePivots[n + 1] = p1;
    inversePivots[n + 2] = p2;
    inversePivots[n + 3] = p3;
    return isSafe(p0, n) && isSafe(p1, n + 1) && isSafe(p2, n + 2) && isSafe(p3, n + 3);
  }

  private boolean isSafe(double inversePivot, int n) {
    return Double.isFinite(inversePivot) && MAX_GROWTH * Math.abs(inversePivot * diagonal[n]) >= 1;
  }

  /**
   * Writes I − T⁻¹ for a unit lower triangle T, whose entry (i, j) goes to i · down + j · across.
   */
  private void writeSubstitution(
      int at,
      int down,
      int across,
      double t10,
      double t20,
      double t30,
      double t21,
      double t31,
      double t32) {
    double s20 = t20 - t21 * t10;
    entries[at + down] = t10;
    entries[at + 2 * down] = s20;
    entries[at + 3 * down] = t30 - t31 * t10 - t32 * s20;
    entries[at + 2 * down + across] = t21;
    entries[at + 3 * down + across] = t31 - t32 * t21;
    entries[at + 3 * down + 2 * across] = t32;
  }

  /** Turns the tiles above the diagonal into those of U, and the ones below into those of L. */
  private void finishColumn(int k, double[] inversePivots) {
    for (int row = first(k); row <= last(k); row++) {
      int at = AREA * index(row, k);
      if (row != k && used[index(row, k)]) {
        Tiles.BEST.scaleColumns(entries, at, inversePivots, SIDE * k);
        if (row > k) {
          subtractProduct(at, AREA * index(k, k), at);
        }
      }
    }
  }

  /** Does the row operations of the k-th step to a later column. */
  private void eliminate(int k, int column) {
    int top = AREA * index(k, column);
    subtractProduct(AREA * lowerDiagonal(k), top, top);
    for (int row = k + 1; row <= last(k); row++) {
      if (used[index(row, k)]) {
        subtractProduct(AREA * index(row, k), top, use(row, column));
      }
    }
  }

  private void subtractProduct(int left, int right, int target) {
    Tiles.BEST.subtractProduct(entries, left, entries, right, entries, target);
  }

  /** Lists the tiles in the order in which the two substitutions need them. */
  private void handOver(TileFactors factors) {
    int count = size;
    for (int tile = 0; tile < size * (2 * reach + 2); tile++) {
      count += used[tile] ? 1 : 0;
    }
    factors.clear(count);
    for (int k = 0; k < size; k++) {
      factors.append(k, k, entries, AREA * lowerDiagonal(k));
      for (int row = k + 1; row <= last(k); row++) {
        handOver(row, k, factors);
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int row = k; row >= first(k); row--) {
        handOver(row, k, factors);
      }
    }
  }

  private void handOver(int row, int column, TileFactors factors) {
    if (used[index(row, column)]) {
      factors.append(row, column, entries, AREA * index(row, column));
    }
  }

  private int onDiagonal(int n) {
    return use(n / SIDE, n / SIDE) + (SIDE + 1) * (n % SIDE);
  }

  /** Where a tile begins that is about to be written. */
  private int use(int row, int column) {
    used[index(row, column)] = true;
    return AREA * index(row, column);
  }

  private int index(int row, int column) {
    return column * (2 * reach + 1) + reach + row;
  }

  private int lowerDiagonal(int k) {
    return index(k + reach + 1, k);
  }

  private int first(int k) {
    return Math.max(0, k - reach);
  }

  private int last(int k) {
    return Math.min(size - 1, k + reach);
  }
}
