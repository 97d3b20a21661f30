package org.monami.projection.internal.transform;

import java.util.function.Predicate;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;

/**
 * Expands a strip of real lines in the eigenvectors of their second derivative, with ends that are
 * periodic, closed (no gradient) or open (no value). Without an open end, mode 0 is the constant.
 * Forward and backward together multiply by the number of points. Threads may share an instance,
 * but not a work array.
 */
sealed interface LineTransform
    permits FourierTransform, QuarterWaveTransform, EigenvectorTransform {
  /** The number of lines in a strip. */
  int WIDTH = Fft.SLOT;

  static LineTransform along(Axis axis, Predicate<Boundary> open) {
    boolean lower = open.test(axis.lower());
    boolean upper = open.test(axis.upper());
    if (axis.stretched()) {
      return new EigenvectorTransform(axis, lower, upper);
    }
    return lower == upper
        ? new FourierTransform(axis, lower)
        : new QuarterWaveTransform(axis, lower);
  }

  /** In 1/m². */
  double eigenvalue(int mode);

  double[] newWork();

  /**
   * Where in the work array {@link #forward} expects each point; more than a line has are ignored.
   */
  int[] pointsIn(int count);

  /** Where in the work array {@link #backward} leaves each point; more than a line has are zero. */
  int[] pointsOut(int count);

  /** Transforms the points in {@code work}; mode k of the strip goes to {@code at + k·stride}. */
  void forward(double[] work, double[] modes, int at, int stride);

  /** The reverse of {@link #forward}. */
  void backward(double[] modes, int at, int stride, double[] work);
}
