package org.monami.projection.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;

/** Arithmetic on runs of {@code n} numbers. All of it overruns {@code n} to a whole vector. */
public final class RowOps {
  private RowOps() {}

  /** y ← b·y + a·x. */
  public static void mix(double b, double[] y, int yAt, double a, double[] x, int xAt, int n) {
    var va = broadcast(SPECIES, a);
    var vb = broadcast(SPECIES, b);
    for (int i = 0; i < n; i += LANES) {
      var added = fromArray(SPECIES, x, xAt + i).mul(va);
      fromArray(SPECIES, y, yAt + i).mul(vb).add(added).intoArray(y, yAt + i);
    }
  }

  /** y ← a·x. */
  public static void scale(double[] y, int yAt, double a, double[] x, int xAt, int n) {
    for (int i = 0; i < n; i += LANES) {
      fromArray(SPECIES, x, xAt + i).mul(a).intoArray(y, yAt + i);
    }
  }

  /** y ← y + a·x. */
  public static void add(double[] y, int yAt, double a, double[] x, int xAt, int n) {
    mix(1, y, yAt, a, x, xAt, n);
  }
}
