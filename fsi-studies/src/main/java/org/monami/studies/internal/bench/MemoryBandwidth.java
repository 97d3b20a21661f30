package org.monami.studies.internal.bench;

import java.util.Arrays;
import org.monami.numerics.internal.ThreadTeam;

/** The speed of main memory, and the floor that it sets for a step of the fluid. */
record MemoryBandwidth(double bytesPerNanosecond) {
  /** Two such arrays are several times a large cache. */
  private static final int LENGTH = 1 << 24;

  private static final int PASSES = 8;

  /** The best of several passes of y ← y + x/2, which reads two numbers and writes one. */
  static MemoryBandwidth measure(int threads) {
    double[] x = new double[LENGTH];
    double[] y = new double[LENGTH];
    Arrays.fill(x, 1);
    long best = Long.MAX_VALUE;
    try (ThreadTeam team = new ThreadTeam(threads)) {
      for (int pass = 0; pass < PASSES; pass++) {
        long start = System.nanoTime();
        team.split(LENGTH, (_, from, to) -> addHalf(x, y, from, to));
        best = Math.min(best, System.nanoTime() - start);
      }
    }
    return new MemoryBandwidth(3.0 * Double.BYTES * LENGTH / best);
  }

  /**
   * The nanoseconds a cell that a fully fused step needs just to move its numbers. In each of three
   * sub-steps the predictor reads the pressure and rewrites the velocity and its rate, the pressure
   * solve moves three numbers, and the corrector rewrites the velocity and the pressure.
   */
  double floor(int dimensions) {
    int numbers = (1 + 4 * dimensions) + 3 + 2 * (dimensions + 1);
    return 3.0 * numbers * Double.BYTES / bytesPerNanosecond;
  }

  private static void addHalf(double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += 0.5 * x[i];
    }
  }
}
