package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.monami.api.fluid.Domain;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.output.CellValues;
import org.monami.runtime.internal.output.RunContext;

/**
 * The Q criterion over the whole grid, at a byte a voxel, from which the page draws a surface. The
 * code c stands for Q = floor · 2^((c − 1)/6). Voxels below the floor have the code zero, and they
 * are so many that the volume compresses well.
 */
final class QuantisedVortices {
  private static final int MOST_VOXELS = 1_000_000;
  private static final int CODES_PER_DOUBLING = 6;

  /** A vortex turns at least at this share of the r.m.s. speed over the domain's length. */
  private static final double SLOWEST_VORTEX = 0.02;

  /** The shares of the voxels that lie above the floor, and above the level that is suggested. */
  private static final double STORED = 0.12;

  private static final double ENCLOSED = 0.03;

  /** Quantiles are taken from one voxel in so many; a prime number meets all columns. */
  private static final int QUANTILE_STRIDE = 13;

  private QuantisedVortices() {}

  /** Writes the codes of this share of the most voxels, and returns what is needed to read them. */
  static Map<String, Object> write(RunContext run, double share, ByteArrayOutputStream out) {
    CellValues flow = new CellValues(run);
    Rasteriser grid = Rasteriser.ofVolume(flow.layout(), share * MOST_VOXELS);
    float[] q = grid.sample(flow::qCriterion, run.simulation().workers());
    double negligible = negligible(flow.layout().domain(), run.simulation().flow().energy());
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

  /** The Q in 1/s² below which nothing counts as a vortex, in a flow of this energy per mass. */
  private static double negligible(Domain domain, double energy) {
    double length =
        IntStream.range(0, 3).mapToDouble(axis -> domain.axis(axis).length()).max().orElseThrow();
    double slowest = SLOWEST_VORTEX * Math.sqrt(2 * energy) / length;
    return slowest > 0 ? slowest * slowest : Float.MIN_NORMAL;
  }
}
