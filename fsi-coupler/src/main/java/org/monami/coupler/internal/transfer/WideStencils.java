package org.monami.coupler.internal.transfer;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** As {@link VectorStencils}, for rows of five to eight points: one vector or two. */
final class WideStencils {
  /** A constant, so that using it does not load this class where vectors are missing. */
  static final int ROW = 8;

  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() >= ROW
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_256;
  private static final int LANES = SPECIES.length();

  private WideStencils() {}

  /** Σ w_x[i] w_y[j] w_z[k] u[at + i + j · row + k · plane]. */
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
    double sum = 0;
    for (int i = 0; i < ROW; i += LANES) {
      var total = zero(SPECIES);
      for (int k = 0; k < planes; k++) {
        var sheet = zero(SPECIES);
        for (int j = 0, p = at + i + k * plane; j < rows; j++, p += row) {
          sheet = sheet.add(fromArray(SPECIES, u, p).mul(broadcast(SPECIES, w[ROW * y + j])));
        }
        total = total.add(sheet.mul(broadcast(SPECIES, w[ROW * z + k])));
      }
      total = total.mul(fromArray(SPECIES, w, ROW * x + i));
      // reduceLanes may add in any order, which would make the bits depend on the compiler.
      sum += (total.lane(0) + total.lane(1)) + (total.lane(2) + total.lane(3));
      if (LANES == ROW) {
        sum += (total.lane(4) + total.lane(5)) + (total.lane(6) + total.lane(7));
      }
    }
    return sum;
  }

  /** u[at + i + j · row + k · plane] += amount w_x[i] w_y[j] w_z[k]. */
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
    for (int i = 0; i < ROW; i += LANES) {
      var along = fromArray(SPECIES, w, ROW * x + i);
      for (int k = 0; k < planes; k++) {
        var share = broadcast(SPECIES, amount * w[ROW * z + k]);
        for (int j = 0, p = at + i + k * plane; j < rows; j++, p += row) {
          var change = along.mul(broadcast(SPECIES, w[ROW * y + j])).mul(share);
          fromArray(SPECIES, u, p).add(change).intoArray(u, p);
        }
      }
    }
  }
}
