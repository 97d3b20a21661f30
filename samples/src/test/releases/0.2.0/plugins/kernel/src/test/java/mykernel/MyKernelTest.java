package mykernel;

import org.monami.api.Configured;
import org.monami.api.kernel.KernelPlugin;
import org.monami.testkit.KernelContract;

class MyKernelTest extends KernelContract {
  @Override
  protected Configured<KernelPlugin> plugin() {
    return Configured.of(new MyKernel());
  }
}
