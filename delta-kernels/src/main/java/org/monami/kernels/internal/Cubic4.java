package org.monami.kernels.internal;

/** Lagrange interpolation through four points. Its moments from the first to the third are zero. */
public final class Cubic4 extends PublishedKernel {
  public Cubic4() {
    super(
        "cubic4",
        4,
        "Piecewise cubic interpolation; has negative weights",
        "IBAMR's PIECEWISE_CUBIC");
  }

  @Override
  double phi(double r) {
    return (1 - r) * (2 - r) * (r < 1 ? (1 + r) / 2 : (3 - r) / 6);
  }
}
