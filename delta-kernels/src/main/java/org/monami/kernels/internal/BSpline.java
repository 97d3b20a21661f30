package org.monami.kernels.internal;

/** The centred B-splines: a box of one cell, convolved with itself until it is n cells wide. */
public abstract class BSpline extends PublishedKernel {
  static final String SOURCE = "Schoenberg, Quart. Appl. Math. 4 (1946) 45-99";

  private final int width;

  private BSpline(int width) {
    super("bspline" + width, support(width), "B-spline of degree " + (width - 1), SOURCE);
    this.width = width;
  }

  @Override
  final double phi(double r) {
    return of(width, r);
  }

  /** The points that it can reach. */
  static int support(int width) {
    return Math.max(2, width);
  }

  /** Σₖ (−1)ᵏ C(n, k) (n/2 − r − k)₊ⁿ⁻¹ / (n − 1)! */
  static double of(int width, double r) {
    if (width == 1) {
      // The mean at the jump keeps the sum at one for a marker midway between two points.
      return (1 - Math.signum(r - 0.5)) / 2;
    }
    double coefficient = 1;
    for (int k = 2; k < width; k++) {
      coefficient /= k;
    }
    double sum = 0;
    for (int k = 0; k < width / 2.0 - r; k++) {
      sum += coefficient * Math.pow(width / 2.0 - r - k, width - 1);
      coefficient *= (k - width) / (k + 1.0);
    }
    return sum;
  }

  /** One cell wide: all weight goes to the nearest point. */
  public static final class Constant extends BSpline {
    public Constant() {
      super(1);
    }
  }

  /** Three cells wide. */
  public static final class Quadratic extends BSpline {
    public Quadratic() {
      super(3);
    }
  }

  /** Four cells wide. */
  public static final class Cubic extends BSpline {
    public Cubic() {
      super(4);
    }
  }

  /** Five cells wide. */
  public static final class Quartic extends BSpline {
    public Quartic() {
      super(5);
    }
  }

  /** Six cells wide. */
  public static final class Quintic extends BSpline {
    public Quintic() {
      super(6);
    }
  }
}
