package myscheme;

import org.monami.api.Configured;
import org.monami.api.scheme.SchemePlugin;
import org.monami.testkit.SchemeContract;

class MySchemeTest extends SchemeContract {
  @Override
  protected Configured<SchemePlugin> plugin() {
    return Configured.of(new MyScheme());
  }
}
