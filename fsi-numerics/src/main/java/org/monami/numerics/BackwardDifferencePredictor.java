package org.monami.numerics;

import java.util.Arrays;
import org.monami.numerics.internal.linear.Vectors;

/**
 * Predicts the next of a sequence of arrays by Newton's backward differences. It uses as many of
 * them as would have predicted the latest array best, so noise gets a low order or none.
 */
final class BackwardDifferencePredictor {
  private static final int DEPTH = 3;

  /** For each row: the latest array, its first difference, and its second. */
  private final double[][][] differences;

  /** One for each difference that the prediction uses, and zero for the others. */
  private final double[] shares = new double[DEPTH];

  private final double[] miss;
  private int recorded;

  BackwardDifferencePredictor(int rows, int size) {
    differences = new double[rows][DEPTH][size];
    miss = new double[size];
  }

  void reset() {
    recorded = 0;
    Arrays.fill(shares, 0);
    for (double[][] row : differences) {
      for (double[] difference : row) {
        Arrays.fill(difference, 0);
      }
    }
  }

  void record(double[][] latest, ErrorNorm norm) {
    int known = Math.min(recorded++, DEPTH);
    int terms = bestTerms(latest[latest.length - 1], differences[latest.length - 1], known, norm);
    if (terms == known && known < DEPTH) {
      terms++;
    }
    for (int k = 0; k < DEPTH; k++) {
      shares[k] = k < terms ? 1 : 0;
    }
    for (int row = 0; row < latest.length; row++) {
      update(latest[row], differences[row][0], differences[row][1], differences[row][2]);
    }
  }

  /** Writes {@code factor} times the prediction; zeros if nothing is recorded. */
  void predict(double factor, double[][] next) {
    for (int row = 0; row < next.length; row++) {
      Vectors.combine(factor, shares, differences[row], DEPTH, next[row]);
    }
  }

  /** How many of the first {@code known} differences would have come nearest to the latest row. */
  private int bestTerms(double[] latest, double[][] before, int known, ErrorNorm norm) {
    double least = norm.of(latest);
    int terms = 0;
    for (int k = 0; k < known; k++) {
      Vectors.add(k == 0 ? latest : miss, -1, before[k], miss);
      double size = norm.of(miss);
      if (size < least) {
        least = size;
        terms = k + 1;
      }
    }
    return terms;
  }

  private static void update(double[] latest, double[] value, double[] first, double[] second) {
    for (int i = 0; i < latest.length; i++) {
      double difference = latest[i] - value[i];
      second[i] = difference - first[i];
      first[i] = difference;
      value[i] = latest[i];
    }
  }
}
