package org.monami.samples;

import org.monami.api.Configured;
import org.monami.api.scheme.SchemePlugin;
import org.monami.testkit.SchemeContract;

class RelaxedSchemeTest extends SchemeContract {
  @Override
  protected Configured<SchemePlugin> plugin() {
    return Configured.of(new RelaxedScheme());
  }
}
