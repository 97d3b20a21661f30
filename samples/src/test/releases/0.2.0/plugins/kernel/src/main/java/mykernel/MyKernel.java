package mykernel;

import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.parameter.Arguments;

/** A bump of any shape, scaled so that its weights on the grid sum to one. */
public final class MyKernel implements KernelPlugin {
  private static final int SUPPORT = 4;

  @Override
  public String name() {
    return "my-kernel";
  }

  @Override
  public String description() {
    return "A polynomial bump over four cells";
  }

  @Override
  public DeltaKernel create(Arguments arguments) {
    return new DeltaKernel(SUPPORT, r -> bump(r) / sumOverGrid(r));
  }

  /** The shape, with r in cells. It must fall to zero at half the support. */
  private static double bump(double r) {
    return Math.pow(Math.max(0, 1 - Math.pow(2 * r / SUPPORT, 2)), 3);
  }

  private static double sumOverGrid(double r) {
    double sum = 0;
    for (int j = -SUPPORT; j <= SUPPORT; j++) {
      sum += bump(r - j);
    }
    return sum;
  }
}
