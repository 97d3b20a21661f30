package org.monami.implicit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.monami.api.Configured;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.OdeSystem;
import org.monami.numerics.StepMethod;

/** Many steps in one call. Single steps are left to the contract tests. */
class ImplicitMethodsTest {
  private record Planar(BiConsumer<double[], double[]> formula) implements OdeSystem {
    @Override
    public int size() {
      return 2;
    }

    @Override
    public void rate(double t, double[] y, double[] f) {
      formula.accept(y, f);
    }
  }

  private static final OdeSystem ROTATION =
      new Planar((y, f) -> {
        f[0] = -y[1];
        f[1] = y[0];
      });

  private static final OdeSystem VAN_DER_POL =
      new Planar((y, f) -> {
        f[0] = y[1];
        f[1] = 1000 * (1 - y[0] * y[0]) * y[1] - y[0];
      });

  /** The end state is from the Test Set for IVP Solvers of Mazzia and Magherini. */
  @Test
  void adaptiveMethodsFollowVanDerPolsOscillator() {
    for (IntegratorPlugin plugin : new IntegratorPlugin[] {new Sdirk3(), new Bdf2()}) {
      double[] y = {2, 0};
      Integrator integrator = create(plugin, VAN_DER_POL, Map.of("tolerance", 1e-7));
      integrator.advance(0, 2000, y);
      assertThat(y[0]).as(plugin.name()).isCloseTo(1.706167732170469, within(1e-3));
      assertThat(integrator.steps()).isLessThan(10_000);
    }
  }

  /** If the Jacobian of the first jump is kept for the slow phase, the second jump is missed. */
  @Test
  void aLooseToleranceStillFindsEachJump() {
    double[] y = {2, 0};
    create(new Sdirk3(), VAN_DER_POL, Map.of("tolerance", 1e-4)).advance(0, 2000, y);
    assertThat(y[0]).isCloseTo(1.706167732170469, within(0.01));
  }

  /** In equal steps, (3yₙ₊₁ − 4yₙ + yₙ₋₁)/2h = f(yₙ₊₁), with the local error 2h³y‴/9. */
  @Test
  void bdf2TakesTheTextbookStepAndEstimatesItsError() {
    double h = 0.01;
    double tolerance = 1e-6;
    StepMethod method = new Bdf2Step(ROTATION, tolerance);
    double[][] y = new double[21][2];
    y[0][0] = 1;
    double estimate = 0;
    for (int n = 0; n < 20; n++) {
      method.moveTo(n * h, y[n], n > 0);
      estimate = tolerance * method.attempt(h, y[n + 1]);
    }
    double slope = (3 * y[20][0] - 4 * y[19][0] + y[18][0]) / (2 * h);
    assertThat(slope).isCloseTo(-y[20][1], within(1e-8));
    double third = Math.hypot(y[19][1] / (1 + y[19][0]), y[19][0] / (1 + y[19][1])) / Math.sqrt(2);
    assertThat(estimate / (2 * h * h * h / 9 * third)).isCloseTo(1, within(0.25));
  }

  @Test
  void midpointKeepsTheEnergyOfAModeThatItCannotResolve() {
    double[] y = {1, 0};
    Integrator integrator = create(new ImplicitMidpoint(), ROTATION, Map.of("steps", 7));
    integrator.advance(0, 1e4, y);
    assertThat(Math.hypot(y[0], y[1])).isCloseTo(1, within(1e-9));
    assertThat(integrator.steps()).isEqualTo(7);
  }

  private static Integrator create(
      IntegratorPlugin plugin, OdeSystem system, Map<String, ?> values) {
    return plugin.create(system, Configured.of(plugin, values).arguments());
  }
}
