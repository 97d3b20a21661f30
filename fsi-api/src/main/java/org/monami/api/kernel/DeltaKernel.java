package org.monami.api.kernel;

import java.util.function.DoubleUnaryOperator;

/**
 * The one-dimensional factor φ of the delta function δ(x) = φ(x/h) φ(y/h) φ(z/h) / h³. Its values
 * at any set of points one cell apart sum to one. The coupler tabulates it, so it may be slow.
 *
 * @param support the width in cells outside of which φ is zero
 * @param profile φ(r) for 0 ≤ r &lt; support / 2, with r in cells
 */
public record DeltaKernel(int support, DoubleUnaryOperator profile) {
  /** Refuses a support outside 1 to 16 cells. */
  public DeltaKernel {
    if (support < 1 || support > 16) {
      throw new IllegalArgumentException("a kernel's support is 1 to 16 cells, not " + support);
    }
  }

  /** φ at any signed distance {@code r}, in cells. */
  public double phi(double r) {
    double distance = Math.abs(r);
    return distance < support / 2.0 ? profile.applyAsDouble(distance) : 0;
  }

  /**
   * δ, the distance in cells by which the fluid sticks in front of a wall along the grid. It is ½
   * Σᵢ Σⱼ wᵢ wⱼ |i − j| for the weights w across the wall, on average over the wall's shifts.
   */
  public double thickness() {
    int shifts = 256;
    double[] weights = new double[support];
    double sum = 0;
    for (int shift = 0; shift < shifts; shift++) {
      for (int i = 0; i < support; i++) {
        weights[i] = phi(i + (shift + 0.5) / shifts - support / 2.0);
        for (int j = 0; j < i; j++) {
          sum += weights[i] * weights[j] * (i - j);
        }
      }
    }
    return sum / shifts;
  }
}
