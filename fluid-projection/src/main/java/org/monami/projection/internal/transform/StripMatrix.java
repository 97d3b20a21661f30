package org.monami.projection.internal.transform;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.transform.LineTransform.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.ejml.data.DMatrixRMaj;
import org.monami.numerics.simd.VectorApi;

/**
 * A square matrix that multiplies a strip of lines, two vectors wide. The product is formed in
 * tiles of five rows. With six the JIT spills a sum from the registers of AVX2, which halves the
 * speed. EJML's own product has no vector code.
 */
final class StripMatrix {
  private static final int TILE = 5;

  /** Only where the processor has the instruction; emulated, it is far too slow. */
  private static final boolean FUSED = LANES >= 4 && VectorApi.hasFusedMultiplyAdd();

  private final int n;

  /**
   * For each tile its entries, column by column. The last row is repeated to fill the last tile.
   */
  private final double[][] tiles;

  StripMatrix(DMatrixRMaj matrix) {
    n = matrix.numRows;
    tiles = new double[Math.ceilDiv(n, TILE)][TILE * n];
    for (int row = 0; row < tiles.length * TILE; row++) {
      for (int j = 0; j < n; j++) {
        tiles[row / TILE][j * TILE + row % TILE] = matrix.get(Math.min(row, n - 1), j);
      }
    }
  }

  /** y ← A x. Row j of x lies at {@code xAt + j·WIDTH}, and of y at {@code yAt + j·stride}. */
  void multiply(double[] x, int xAt, double[] y, int yAt, int stride) {
    int last = yAt + (n - 1) * stride;
    for (int t = 0; t < tiles.length; t++) {
      multiplyTile(tiles[t], n, x, xAt, y, yAt + t * TILE * stride, stride, last);
    }
  }

  private static void multiplyTile(
      double[] a, int n, double[] x, int xAt, double[] y, int yAt, int stride, int last) {
    var left0 = broadcast(SPECIES, 0.0);
    var right0 = left0;
    var left1 = left0;
    var right1 = left0;
    var left2 = left0;
    var right2 = left0;
    var left3 = left0;
    var right3 = left0;
    var left4 = left0;
    var right4 = left0;

    for (int j = 0; j < n; j++) {
      var left = fromArray(SPECIES, x, xAt + j * WIDTH);
      var right = fromArray(SPECIES, x, xAt + j * WIDTH + LANES);
      var entry = broadcast(SPECIES, a[j * TILE]);
      left0 = addProduct(entry, left, left0);
      right0 = addProduct(entry, right, right0);
      entry = broadcast(SPECIES, a[j * TILE + 1]);
      left1 = addProduct(entry, left, left1);
      right1 = addProduct(entry, right, right1);
      entry = broadcast(SPECIES, a[j * TILE + 2]);
      left2 = addProduct(entry, left, left2);
      right2 = addProduct(entry, right, right2);
      entry = broadcast(SPECIES, a[j * TILE + 3]);
      left3 = addProduct(entry, left, left3);
      right3 = addProduct(entry, right, right3);
      entry = broadcast(SPECIES, a[j * TILE + 4]);
      left4 = addProduct(entry, left, left4);
      right4 = addProduct(entry, right, right4);
    }
    int at = yAt;
    left0.intoArray(y, at);
    right0.intoArray(y, at + LANES);
    at = Math.min(at + stride, last);
    left1.intoArray(y, at);
    right1.intoArray(y, at + LANES);
    at = Math.min(at + stride, last);
    left2.intoArray(y, at);
    right2.intoArray(y, at + LANES);
    at = Math.min(at + stride, last);
    left3.intoArray(y, at);
    right3.intoArray(y, at + LANES);
    at = Math.min(at + stride, last);
    left4.intoArray(y, at);
    right4.intoArray(y, at + LANES);
  }

  /** Small enough that the JIT always inlines it. */
  private static DoubleVector addProduct(DoubleVector a, DoubleVector b, DoubleVector sum) {
    return FUSED ? a.fma(b, sum) : a.mul(b).add(sum);
  }
}
