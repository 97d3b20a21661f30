package org.monami.coupler.internal.transfer;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Weighted sums over a block of a field whose rows are one vector of four points. The weights along
 * the axes are the rows x, y and z of w; those of unused points are zero.
 */
final class VectorStencils {
  /** A constant, so that using it does not load this class where vectors are missing. */
  static final int ROW = 4;

  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  private VectorStencils() {}

  /** Whether the processor has vectors this wide; emulated ones are far slower than plain loops. */
  static boolean fitProcessor() {
    return DoubleVector.SPECIES_PREFERRED.length() >= ROW;
  }

  /** Σ w_x[i] w_y[j] w_z[k] u[at + i + j · row + k · plane], over 3 or 4 rows and the planes. */
  static double sum(
      double[] u,
      int at,
      int row,
      int plane,
      int rows,
      int planes,
      double[] w,
      int x,
      int y,
      int z) {
    var w0 = broadcast(FOUR, w[ROW * y]);
    var w1 = broadcast(FOUR, w[ROW * y + 1]);
    var w2 = broadcast(FOUR, w[ROW * y + 2]);
    var total = zero(FOUR);
    for (int k = 0, p = at; k < planes; k++, p += plane) {
      var sheet =
          fromArray(FOUR, u, p)
              .mul(w0)
              .add(fromArray(FOUR, u, p + row).mul(w1))
              .add(fromArray(FOUR, u, p + 2 * row).mul(w2));
      if (rows == 4) {
        sheet = sheet.add(fromArray(FOUR, u, p + 3 * row).mul(broadcast(FOUR, w[ROW * y + 3])));
      }
      total = total.add(sheet.mul(broadcast(FOUR, w[ROW * z + k])));
    }
    total = total.mul(fromArray(FOUR, w, ROW * x));
    // reduceLanes may add in any order, which would make the bits depend on the compiler.
    return (total.lane(0) + total.lane(1)) + (total.lane(2) + total.lane(3));
  }

  /** u[at + i + j · row + k · plane] += amount w_x[i] w_y[j] w_z[k], likewise. */
  static void add(
      double[] u,
      int at,
      int row,
      int plane,
      int rows,
      int planes,
      double[] w,
      int x,
      int y,
      int z,
      double amount) {
    var along = fromArray(FOUR, w, ROW * x);
    var a0 = along.mul(broadcast(FOUR, w[ROW * y]));
    var a1 = along.mul(broadcast(FOUR, w[ROW * y + 1]));
    var a2 = along.mul(broadcast(FOUR, w[ROW * y + 2]));
    for (int k = 0, p = at; k < planes; k++, p += plane) {
      var share = broadcast(FOUR, amount * w[ROW * z + k]);
      fromArray(FOUR, u, p).add(a0.mul(share)).intoArray(u, p);
      fromArray(FOUR, u, p + row).add(a1.mul(share)).intoArray(u, p + row);
      fromArray(FOUR, u, p + 2 * row).add(a2.mul(share)).intoArray(u, p + 2 * row);
      if (rows == 4) {
        var a3 = along.mul(broadcast(FOUR, w[ROW * y + 3]));
        fromArray(FOUR, u, p + 3 * row).add(a3.mul(share)).intoArray(u, p + 3 * row);
      }
    }
  }

  /** Writes the row that lies a fraction of the way from one row of a table to the next. */
  static void blend(double[] table, int row, int width, double fraction, double[] w, int at) {
    for (int i = 0; i < width; i += ROW) {
      var below = fromArray(FOUR, table, row + i);
      below
          .add(fromArray(FOUR, table, row + width + i).sub(below).mul(fraction))
          .intoArray(w, at + i);
    }
  }
}
