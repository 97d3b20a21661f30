package org.monami.kernels.internal;

import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.kernel.Stencil;
import org.monami.api.parameter.Arguments;

/** A linear fit to the points within 1.5 cells, under a radial cubic spline as their weight. */
public final class MovingLeastSquares implements KernelPlugin {
  @Override
  public String name() {
    return "mls";
  }

  @Override
  public String description() {
    return "Moving least squares: a linear fit around each marker";
  }

  @Override
  public String citation() {
    return "after Vanella and Balaras, J. Comput. Phys. (2009)";
  }

  @Override
  public DeltaKernel create(Arguments arguments) {
    return DeltaKernel.radial(3, r -> BSpline.of(4, r * 4 / 3)).reweighted(Stencil::fitLinear);
  }
}
