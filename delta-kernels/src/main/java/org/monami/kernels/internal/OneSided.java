package org.monami.kernels.internal;

import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.kernel.Stencil;
import org.monami.api.parameter.Arguments;

/**
 * Moving least squares on the fluid's side of a closed body. The weights of the fit are those of
 * {@link Peskin4} times the share of a point's cell that is fluid, so they change without jumps.
 */
public final class OneSided implements KernelPlugin {
  /** Keeps the fit regular in a gap that holds only one layer of points. */
  private static final double LEAST_SHARE = 1e-6;

  @Override
  public String name() {
    return "one-sided";
  }

  @Override
  public String description() {
    return "Moving least squares that leaves out the points inside a body";
  }

  @Override
  public String citation() {
    return "after Bale, Bhalla, Griffith and Tsubokura, arXiv:2104.07738";
  }

  @Override
  public DeltaKernel create(Arguments arguments) {
    return new Peskin4().create(arguments).reweighted(OneSided::fitToFluid);
  }

  private static void fitToFluid(Stencil stencil) {
    double[] weights = stencil.weights();
    for (int point = 0; point < weights.length; point++) {
      weights[point] *= Math.clamp(stencil.distance(point) + 0.5, LEAST_SHARE, 1);
    }
    stencil.fitLinear();
  }
}
