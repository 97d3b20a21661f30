package myfluid;

import org.monami.api.Configured;
import org.monami.api.fluid.FluidPlugin;
import org.monami.testkit.FluidContract;

class MyFluidTest extends FluidContract {
  @Override
  protected Configured<FluidPlugin> plugin() {
    return Configured.of(new MyFluid());
  }
}
