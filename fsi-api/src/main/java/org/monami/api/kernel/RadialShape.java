package org.monami.api.kernel;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.monami.api.Vec3;

/** A radial kernel's shape and its integral across a line, as tables over the distance in cells. */
final class RadialShape {
  private static final int PER_CELL = 1024;

  /** Points of the midpoint rule in each cell. */
  private static final int SAMPLES = 16;

  private final int support;
  private final double[] values;
  private final double[] integrals;

  RadialShape(DoubleUnaryOperator shape, int support) {
    this.support = support;
    values = new double[support * PER_CELL / 2 + 1];
    Arrays.setAll(values, n -> shape.applyAsDouble((double) n / PER_CELL));
    integrals = new double[values.length];
    for (int n = 0; n < values.length; n++) {
      for (int k = 0; k < support * SAMPLES / 2; k++) {
        integrals[n] += at(new Vec3((double) n / PER_CELL, (k + 0.5) / SAMPLES, 0).norm());
      }
    }
  }

  double at(double distance) {
    return interpolate(values, distance);
  }

  /** The integral across the line at r, scaled so that its values a cell apart sum to one. */
  double marginal(double r) {
    double sum = 0;
    for (int j = -support; j <= support; j++) {
      sum += interpolate(integrals, Math.abs(r - j));
    }
    return interpolate(integrals, r) / sum;
  }

  private static double interpolate(double[] table, double distance) {
    double place = distance * PER_CELL;
    int below = (int) place;
    return below >= table.length - 1
        ? 0
        : table[below] + (place - below) * (table[below + 1] - table[below]);
  }
}
