package org.monami.kernels.internal;

import java.util.List;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;

/**
 * One B-spline along each velocity component, and another across it. If the first is a cell wider,
 * a velocity that is free of divergence on the staggered grid is so at the markers too.
 */
public final class CompositeBSpline implements KernelPlugin {
  private static final Parameter<Integer> ALONG =
      Parameter.integer("along", 1, 6, "the width along a velocity component, in cells")
          .withDefault(4);
  private static final Parameter<Integer> ACROSS =
      Parameter.integer("across", 1, 6, "the width across it, in cells; by default one less")
          .optional();

  @Override
  public String name() {
    return "composite-bspline";
  }

  @Override
  public String description() {
    return "B-splines of two widths, which interpolate without divergence";
  }

  @Override
  public String citation() {
    return "Gruninger and Griffith, J. Comput. Phys. 546, 114472; arXiv:2408.08280";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALONG, ACROSS);
  }

  @Override
  public DeltaKernel create(Arguments arguments) {
    int along = arguments.get(ALONG);
    int across = arguments.find(ACROSS).orElse(Math.max(1, along - 1));
    return DeltaKernel.composite(spline(along), spline(across));
  }

  private static DeltaKernel spline(int width) {
    return new DeltaKernel(BSpline.support(width), r -> BSpline.of(width, r));
  }
}
