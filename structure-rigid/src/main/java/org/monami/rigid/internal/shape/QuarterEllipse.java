package org.monami.rigid.internal.shape;

import java.util.Arrays;

/** The arc (a cos φ, b sin φ) from φ = 0 to π/2, measured by its length. */
final class QuarterEllipse {
  private static final int STEPS = 1024;

  private static final double STEP = Math.PI / 2 / STEPS;

  /** The length up to each step of φ. A library's interpolant would take 16 times the memory. */
  private final double[] arcs = new double[STEPS + 1];

  QuarterEllipse(double a, double b) {
    // The midpoint rule converges exponentially here, since the speed is periodic and even.
    for (int i = 1; i <= STEPS; i++) {
      double middle = (i - 0.5) * STEP;
      arcs[i] = arcs[i - 1] + STEP * Math.hypot(a * Math.sin(middle), b * Math.cos(middle));
    }
  }

  double length() {
    return arcs[STEPS];
  }

  /** The parameter φ after this fraction of the length. */
  double angle(double fraction) {
    double arc = fraction * length();
    int found = Arrays.binarySearch(arcs, arc);
    int i = Math.min(found < 0 ? -found - 2 : found, STEPS - 1);
    double slope = ((i + 1) * STEP - i * STEP) / (arcs[i + 1] - arcs[i]);
    return slope * (arc - arcs[i]) + i * STEP;
  }
}
