package org.monami.cosserat.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The means of a function along a rod, weighted by each node's hat function. They keep a load's sum
 * and its moment, however it lies between the nodes. Simpson's rule is refined where it errs, which
 * finds jumps. The adaptive rules of Commons Math refine everywhere at once, and stall on a jump.
 */
final class HatQuadrature {
  private static final int MOST_HALVINGS = 30;

  /** The error allowed in a panel's mean, as a share of the largest value so far. */
  private static final double TOLERANCE = 1e-7;

  private final int elements;
  private final int panels;

  /** Each node's integral. */
  private final double[] sums;

  private DoubleUnaryOperator function = _ -> 0;
  private double allowed;

  /** It starts from at least {@code samples} points, and may miss what lies between two of them. */
  HatQuadrature(int elements, int samples) {
    this.elements = elements;
    panels = Math.ceilDiv(samples, 4 * elements);
    sums = new double[elements + 1];
  }

  /**
   * The mean at each node, which stays valid until the next call.
   *
   * @param ofPlace takes the arc length in elements
   */
  double[] means(DoubleUnaryOperator ofPlace) {
    function = ofPlace;
    Arrays.fill(sums, 0);
    allowed = 0;
    double before = ofPlace.applyAsDouble(0);
    for (int panel = 0; panel < elements * panels; panel++) {
      double from = (double) panel / panels;
      double to = (panel + 1.0) / panels;
      double after = ofPlace.applyAsDouble(to);
      add(panel / panels, from, to, before, ofPlace.applyAsDouble((from + to) / 2), after, 0);
      before = after;
    }
    sums[0] *= 2;
    sums[elements] *= 2;
    return sums;
  }

  private void add(
      int element, double from, double to, double first, double middle, double last, int halvings) {
    double width = to - from;
    double left = function.applyAsDouble(from + width / 4);
    double right = function.applyAsDouble(to - width / 4);
    allowed = Math.max(allowed, TOLERANCE / panels * Math.max(Math.abs(left), Math.abs(right)));
    double error = width * Math.abs(first - 4 * left + 6 * middle - 4 * right + last) / 180;
    if (error > allowed && halvings < MOST_HALVINGS) {
      add(element, from, from + width / 2, first, left, middle, halvings + 1);
      add(element, from + width / 2, to, middle, right, last, halvings + 1);
      return;
    }
    double integral = width * (first + 4 * left + 2 * middle + 4 * right + last) / 12;
    double moment =
        (from - element) * integral + width * width * (left + middle + 3 * right + last) / 12;
    sums[element] += integral - moment;
    sums[element + 1] += moment;
  }
}
