package org.monami.projection.internal.transform;

import org.monami.api.fluid.Axis;

/**
 * Expands a strip of real lines in the eigenvectors of their second derivative, with ends that are
 * periodic or have no gradient. Mode 0 is the constant. Forward and backward together multiply by
 * the number of points. Threads may share an instance, but not a work array.
 */
sealed interface LineTransform permits FourierTransform, EigenvectorTransform {
  /** The number of lines in a strip. */
  int WIDTH = Fft.SLOT;

  static LineTransform along(Axis axis) {
    return axis.stretched()
        ? new EigenvectorTransform(axis)
        : new FourierTransform(axis.cells(), axis.spacing(), axis.periodic());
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
