package org.monami.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.projection.Flows.PLUGIN;
import static org.monami.projection.Flows.ZERO;
import static org.monami.projection.Flows.diffusion;
import static org.monami.projection.Flows.domain;
import static org.monami.projection.Flows.run;
import static org.monami.projection.Flows.solver;

import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;

class ProjectionPluginTest {
  /** Its fastest viscous decay, ν Σ 4/h², is 512/s. */
  private static final Flow VISCOUS =
      Flow.of(domain(Axis.of(1, 8), Axis.of(1, 8)), 1, 1).withInitialVelocity(Flows.UNRULY);

  @Test
  void isFoundAsAService() {
    assertThat(ServiceLoader.load(Plugin.class)).extracting(Plugin::name).contains("projection");
  }

  @Test
  void autoIsExplicitAsLongAsThatIsStable() {
    assertThat(Flows.difference(run(VISCOUS, "auto", 0.003, 1), run(VISCOUS, "explicit", 0.003, 1)))
        .isZero();
    FluidSolver implicit = run(VISCOUS, "crank-nicolson", 0.004, 1);
    assertThat(Flows.difference(run(VISCOUS, "auto", 0.004, 1), implicit)).isZero();
    assertThat(Flows.difference(run(VISCOUS, "explicit", 0.004, 1), implicit)).isPositive();
    assertThat(solver(VISCOUS, "auto").longestStep()).isInfinite();
  }

  @Test
  void explicitDiffusionIsStableUpToTheStepThatCheckRefuses() {
    double longest = solver(VISCOUS, "explicit").longestStep();
    assertThat(PLUGIN.check(VISCOUS, diffusion("explicit"), longest)).isEmpty();
    assertThat(PLUGIN.check(VISCOUS, diffusion("explicit"), Double.NaN)).isEmpty();
    assertThat(PLUGIN.check(VISCOUS, diffusion("explicit"), 2.4 / 512)).hasSize(1);
    assertThat(run(VISCOUS, "explicit", 200 * 2.4 / 512, 200).summary().energy()).isLessThan(1);
    assertThatThrownBy(() -> PLUGIN.check(VISCOUS, diffusion("explicit"), 2.7 / 512))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("time.step", "0.00319", "auto");
    assertThat(run(VISCOUS, "explicit", 200 * 2.7 / 512, 200).summary().energy()).isNaN();
  }

  @Test
  void aFormulaWithoutAValueIsNamed() {
    var root = new VectorFormula((x, y, z, t, s) -> Math.sqrt(x - 0.5), ZERO, ZERO);
    assertThatThrownBy(() -> solver(VISCOUS.withInitialVelocity(root), "auto"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("fluid.initial-velocity", "NaN");
  }

  @Test
  void formulasAreEvaluatedOnlyOverWhatTheyUse() {
    assertThat(evaluationsInOneStep("y")).isEqualTo(8);
    assertThat(evaluationsInOneStep("xy")).isEqualTo(64);
    assertThat(evaluationsInOneStep("t")).isEqualTo(3);
  }

  @Test
  void aLargeGridTakesTenFieldsAndTheirHalos() {
    Axis axis = Axis.of(1, 256);
    long bytes = PLUGIN.memory(Flow.of(domain(axis, axis, axis), 1, 1), diffusion("auto"));
    assertThat(bytes / Math.pow(256, 3)).isBetween(80.0, 88.0);
  }

  @Test
  void theMemoryOfAnAbsurdGridDoesNotOverflow() {
    Axis axis = Axis.of(1, 100_000);
    Flow flow = Flow.of(domain(axis, axis, axis), 1, 1);
    assertThat(PLUGIN.check(flow, diffusion("auto"), 1)).isEmpty();
    assertThat((double) PLUGIN.memory(flow, diffusion("auto")))
        .isCloseTo(80e15, withinPercentage(2));
  }

  private static int evaluationsInOneStep(String variables) {
    AtomicInteger count = new AtomicInteger();
    Formula counted =
        new Formula() {
          @Override
          public double at(double x, double y, double z, double t, double s) {
            return count.incrementAndGet();
          }

          @Override
          public boolean uses(char variable) {
            return variables.indexOf(variable) >= 0;
          }
        };
    run(VISCOUS.withAcceleration(new VectorFormula(counted, ZERO, ZERO)), "auto", 1e-3, 1);
    return count.get();
  }
}
