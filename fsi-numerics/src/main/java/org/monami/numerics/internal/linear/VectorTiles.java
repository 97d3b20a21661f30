package org.monami.numerics.internal.linear;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.F2D;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.monami.numerics.simd.VectorApi;

/** Tile arithmetic with one vector for each column. Loaded only where that module is present. */
final class VectorTiles implements Tiles {
  private static final VectorSpecies<Double> COLUMN = DoubleVector.SPECIES_256;
  private static final VectorSpecies<Float> SINGLE = FloatVector.SPECIES_128;

  /** Whether the processor's vectors hold a column, and it has fused multiply-add. */
  static boolean fit() {
    return DoubleVector.SPECIES_PREFERRED.length() >= SIDE && VectorApi.hasFusedMultiplyAdd();
  }

  @Override
  public void multiplyAdd(
      double factor, double[] a, int tile, double[] x, int column, double[] y, int row) {
    DoubleVector left =
        fromArray(COLUMN, a, tile + 4)
            .fma(broadcast(COLUMN, x[column + 1]), fromArray(COLUMN, a, tile).mul(x[column]));
    DoubleVector right =
        fromArray(COLUMN, a, tile + 12)
            .fma(
                broadcast(COLUMN, x[column + 3]),
                fromArray(COLUMN, a, tile + 8).mul(x[column + 2]));
    left.add(right).fma(broadcast(COLUMN, factor), fromArray(COLUMN, y, row)).intoArray(y, row);
  }

  @Override
  public void multiplySubtract(float[] a, int tile, double[] x, int column, int row) {
    DoubleVector left =
        ((DoubleVector) FloatVector.fromArray(SINGLE, a, tile + 4).convertShape(F2D, COLUMN, 0))
            .fma(
                broadcast(COLUMN, x[column + 1]),
                ((DoubleVector) FloatVector.fromArray(SINGLE, a, tile).convertShape(F2D, COLUMN, 0))
                    .mul(x[column]));
    DoubleVector right =
        ((DoubleVector) FloatVector.fromArray(SINGLE, a, tile + 12).convertShape(F2D, COLUMN, 0))
            .fma(
                broadcast(COLUMN, x[column + 3]),
                ((DoubleVector)
                        FloatVector.fromArray(SINGLE, a, tile + 8).convertShape(F2D, COLUMN, 0))
                    .mul(x[column + 2]));
    fromArray(COLUMN, x, row).sub(left.add(right)).intoArray(x, row);
  }

  @Override
  public void subtractProduct(double[] a, int left, double[] b, int right, double[] c, int target) {
    DoubleVector a0 = fromArray(COLUMN, a, left);
    DoubleVector a1 = fromArray(COLUMN, a, left + 4);
    DoubleVector a2 = fromArray(COLUMN, a, left + 8);
    DoubleVector a3 = fromArray(COLUMN, a, left + 12);
    for (int j = 0; j < AREA; j += SIDE) {
      int at = right + j;
      DoubleVector sum = a1.fma(broadcast(COLUMN, b[at + 1]), a0.mul(b[at]));
      sum = a3.fma(broadcast(COLUMN, b[at + 3]), a2.fma(broadcast(COLUMN, b[at + 2]), sum));
      fromArray(COLUMN, c, target + j).sub(sum).intoArray(c, target + j);
    }
  }

  /** The right tile stays in registers. */
  @Override
  public void subtractProducts(
      double[] a, int from, int to, int right, int[] rows, int[] targets, int offset) {
    DoubleVector b00 = broadcast(COLUMN, a[right]);
    DoubleVector b10 = broadcast(COLUMN, a[right + 1]);
    DoubleVector b20 = broadcast(COLUMN, a[right + 2]);
    DoubleVector b30 = broadcast(COLUMN, a[right + 3]);
    DoubleVector b01 = broadcast(COLUMN, a[right + 4]);
    DoubleVector b11 = broadcast(COLUMN, a[right + 5]);
    DoubleVector b21 = broadcast(COLUMN, a[right + 6]);
    DoubleVector b31 = broadcast(COLUMN, a[right + 7]);
    DoubleVector b02 = broadcast(COLUMN, a[right + 8]);
    DoubleVector b12 = broadcast(COLUMN, a[right + 9]);
    DoubleVector b22 = broadcast(COLUMN, a[right + 10]);
    DoubleVector b32 = broadcast(COLUMN, a[right + 11]);
    DoubleVector b03 = broadcast(COLUMN, a[right + 12]);
    DoubleVector b13 = broadcast(COLUMN, a[right + 13]);
    DoubleVector b23 = broadcast(COLUMN, a[right + 14]);
    DoubleVector b33 = broadcast(COLUMN, a[right + 15]);
    for (int tile = from; tile < to; tile++) {
      int target = offset + targets[rows[tile]];
      DoubleVector a0 = fromArray(COLUMN, a, AREA * tile);
      DoubleVector a1 = fromArray(COLUMN, a, AREA * tile + 4);
      DoubleVector a2 = fromArray(COLUMN, a, AREA * tile + 8);
      DoubleVector a3 = fromArray(COLUMN, a, AREA * tile + 12);
      fromArray(COLUMN, a, target)
          .sub(a3.fma(b30, a2.fma(b20, a1.fma(b10, a0.mul(b00)))))
          .intoArray(a, target);
      fromArray(COLUMN, a, target + 4)
          .sub(a3.fma(b31, a2.fma(b21, a1.fma(b11, a0.mul(b01)))))
          .intoArray(a, target + 4);
      fromArray(COLUMN, a, target + 8)
          .sub(a3.fma(b32, a2.fma(b22, a1.fma(b12, a0.mul(b02)))))
          .intoArray(a, target + 8);
      fromArray(COLUMN, a, target + 12)
          .sub(a3.fma(b33, a2.fma(b23, a1.fma(b13, a0.mul(b03)))))
          .intoArray(a, target + 12);
    }
  }

  @Override
  public void add(double factor, double[] a, int source, double[] c, int target) {
    for (int j = 0; j < AREA; j += SIDE) {
      fromArray(COLUMN, a, source + j)
          .fma(broadcast(COLUMN, factor), fromArray(COLUMN, c, target + j))
          .intoArray(c, target + j);
    }
  }

  @Override
  public void scaleColumns(double[] a, int tile, double[] factors, int from) {
    for (int j = 0; j < SIDE; j++) {
      fromArray(COLUMN, a, tile + SIDE * j).mul(factors[from + j]).intoArray(a, tile + SIDE * j);
    }
  }
}
