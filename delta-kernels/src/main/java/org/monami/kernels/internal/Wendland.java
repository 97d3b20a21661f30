package org.monami.kernels.internal;

import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.parameter.Arguments;

/**
 * The radial function (1 − s)⁴ (1 + 4s), which has two continuous derivatives; s is r over 2 cells.
 */
public final class Wendland implements KernelPlugin {
  @Override
  public String name() {
    return "wendland";
  }

  @Override
  public String description() {
    return "Wendland's radial function; conserves torque only approximately";
  }

  @Override
  public DeltaKernel create(Arguments arguments) {
    return DeltaKernel.radial(4, r -> Math.pow(1 - r / 2, 4) * (1 + 2 * r));
  }
}
