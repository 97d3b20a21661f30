package org.monami.samples;

import org.junit.jupiter.api.Test;
import org.monami.api.Configured;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.Stability;
import org.monami.numerics.RungeKuttaPlugin;
import org.monami.numerics.Tableau;
import org.monami.testkit.IntegratorContract;

/** A method of high order with an implicit stage at the step's start, which none of ours has. */
class LobattoTest {
  private static final class Lobatto3C implements RungeKuttaPlugin {
    private static final double[][] A = {
      {1.0 / 6, -1.0 / 3, 1.0 / 6}, {1.0 / 6, 5.0 / 12, -1.0 / 12}, {1.0 / 6, 2.0 / 3, 1.0 / 6}
    };

    @Override
    public String name() {
      return "lobatto3c";
    }

    @Override
    public String description() {
      return "Lobatto IIIC with three stages";
    }

    @Override
    public Stability stability() {
      return Stability.L_STABLE;
    }

    @Override
    public Tableau tableau() {
      return Tableau.stifflyAccurate(4, A);
    }
  }

  @Test
  @SuppressWarnings("JUnitMethodInvoked") // The whole contract would want it listed as a service.
  void passesTheContractsCheckOfOrder() {
    new IntegratorContract() {
      @Override
      protected Configured<IntegratorPlugin> plugin() {
        return Configured.of(new Lobatto3C());
      }
    }.convergesAtItsDeclaredOrder();
  }
}
