package org.monami.projection.internal.simd;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that all hot loops use.
 *
 * <p>Hot loops call no helper methods but the very smallest: where the JIT fails to inline one, it
 * boxes every vector. Fused multiply-add is a thousand times slower where the processor lacks it,
 * so only the dense transforms use it, and they check first.
 */
public final class Simd {
  /** The most lanes for which the rows of a field are padded. */
  private static final int MAX_LANES = 8;

  public static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > MAX_LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  public static final int LANES = SPECIES.length();

  /** The first index that lies on a cache line's start, if the array's header does. */
  public static final int START = 6;

  private Simd() {}

  /** Zeros, with room for {@code length} of them from {@link #START}. */
  public static double[] buffer(long length) {
    return new double[Math.toIntExact(START + length)];
  }

  /** From {@link #START}, a one for each of n cells, then zeros for the lanes that overrun them. */
  public static double[] mask(int n) {
    double[] mask = buffer(roundUp(n, LANES));
    Arrays.fill(mask, START, START + n, 1);
    return mask;
  }

  /** The least multiple of {@code multiple} that holds {@code count}. */
  public static int roundUp(int count, int multiple) {
    return Math.ceilDiv(count, multiple) * multiple;
  }
}
