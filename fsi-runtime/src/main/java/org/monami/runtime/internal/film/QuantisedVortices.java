package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.monami.runtime.internal.io.Json;

/**
 * The Q criterion over the whole grid, at a byte a voxel, from which the page draws a surface. The
 * code c stands for Q = floor · 2^((c − 1)/6). Voxels below the floor have the code zero, and they
 * are so many that the volume compresses well.
 */
final class QuantisedVortices {
  private static final int CODES_PER_DOUBLING = 6;

  /** The shares of the voxels that lie above the floor, and above the level that is suggested. */
  private static final double STORED = 0.12;

  private static final double ENCLOSED = 0.03;

  /** Quantiles are taken from one voxel in so many; a prime number meets all columns. */
  private static final int QUANTILE_STRIDE = 13;

  private QuantisedVortices() {}

  /**
   * Writes the codes, and returns what is needed to read them.
   *
   * @param negligible a Q in 1/s² below which nothing counts as a vortex
   */
  static Map<String, Object> write(
      Rasteriser grid, float[] q, double negligible, ByteArrayOutputStream out) {
    double[] sorted =
        IntStream.iterate(0, i -> i < q.length, i -> i + QUANTILE_STRIDE)
            .mapToDouble(i -> q[i] > negligible ? q[i] : negligible)
            .sorted()
            .toArray();
    double floor = sorted[(int) ((1 - STORED) * sorted.length)];
    // In a wide domain few cells have any vortex, and the level must lie within those.
    long turning = Arrays.stream(sorted).filter(value -> value > negligible).count();
    int enclosed = (int) Math.min(ENCLOSED * sorted.length, turning / 3.0);
    byte[] codes = new byte[q.length];
    for (int i = 0; i < q.length; i++) {
      if (q[i] > floor) {
        double doublings = Math.log(q[i] / floor) / Math.log(2);
        codes[i] = (byte) Math.min(Byte.MAX_VALUE, 1 + Math.rint(CODES_PER_DOUBLING * doublings));
      }
    }
    out.writeBytes(codes);
    return Json.object(
        "sizes",
        IntStream.range(0, 3).map(grid::size).boxed().toList(),
        "blocks",
        IntStream.range(0, 3).map(grid::block).boxed().toList(),
        "floor",
        floor,
        "level",
        sorted[sorted.length - 1 - enclosed]);
  }
}
