package org.monami.numerics.internal.linear;

import static org.monami.numerics.internal.linear.Tiles.AREA;
import static org.monami.numerics.internal.linear.Tiles.Fastest.TILES;
import static org.monami.numerics.internal.linear.Tiles.SIDE;

/**
 * The factors L U D of a {@link TileLu}, as a list of updates x[row..] −= tile · x[column..] that
 * does both substitutions. A solve thus reads memory once, from front to back.
 *
 * <p>The tiles may be rounded to single precision. They hold ratios, so units cannot put them out
 * of range. Rounding the factors, unlike rounding the matrix, spoils a solution only by the
 * precision times the root of the condition number.
 */
final class TileFactors {
  final double[] inversePivots;
  private final boolean rounded;
  private int[] rows = new int[0];
  private int[] columns = new int[0];
  private double[] exact = new double[0];
  private float[] single = new float[0];
  private int count;

  /** For {@code size} unknowns, which fill whole tiles. */
  TileFactors(int size, boolean rounded) {
    this.rounded = rounded;
    inversePivots = new double[size];
  }

  /** Empty factors of this size and precision. */
  TileFactors another() {
    return new TileFactors(inversePivots.length, rounded);
  }

  /** Empties the list, and makes room for so many tiles. */
  void clear(int tiles) {
    count = 0;
    if (rows.length < tiles) {
      rows = new int[tiles];
      columns = new int[tiles];
      exact = new double[rounded ? 0 : AREA * tiles];
      single = new float[rounded ? AREA * tiles : 0];
    }
  }

  /** Appends the tile at {@code from}, whose row and column are counted in tiles. */
  void append(int row, int column, double[] entries, int from) {
    rows[count] = SIDE * row;
    columns[count] = SIDE * column;
    int to = AREA * count++;
    if (rounded) {
      for (int n = 0; n < AREA; n++) {
        single[to + n] = (float) entries[from + n];
      }
    } else {
      System.arraycopy(entries, from, exact, to, AREA);
    }
  }

  /** Replaces b by the solution of A x = b. */
  void solve(double[] b) {
    if (rounded) {
      substituteRounded(b);
    } else {
      substitute(b);
    }
    Vectors.multiply(inversePivots, b);
  }

  private void substitute(double[] x) {
    for (int tile = 0; tile < count; tile++) {
      TILES.multiplyAdd(-1, exact, AREA * tile, x, columns[tile], x, rows[tile]);
    }
  }

  private void substituteRounded(double[] x) {
    for (int tile = 0; tile < count; tile++) {
      TILES.multiplySubtract(single, AREA * tile, x, columns[tile], rows[tile]);
    }
  }
}
