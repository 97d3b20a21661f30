package myintegrator;

import org.monami.api.Configured;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.testkit.IntegratorContract;

class MyIntegratorTest extends IntegratorContract {
  @Override
  protected Configured<IntegratorPlugin> plugin() {
    return Configured.of(new MyIntegrator());
  }
}
