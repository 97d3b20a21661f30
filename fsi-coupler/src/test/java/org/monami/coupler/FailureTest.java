package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.stream;
import static org.monami.coupler.Scenes.strip;
import static org.monami.coupler.Scenes.with;

import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Flow;

/** A run that cannot go on says when, where and why. */
class FailureTest {
  @Test
  void aStepAHundredTimesTooLong() {
    failure(
            scenario(Scheme.DIRECT)
                .flow(stream(0.001, 16, 3, 2))
                .timeStep(3)
                .structure("post", "rigid", body(circle(0.4), new Vec3(1, 1, 0), "fixed")))
        .hasMessageMatching("In step \\d+, at t = .* m/s at \\(.*\\) m.*time step is too long.*");
  }

  @Test
  void anExplicitMethodOnAStiffRod() {
    failure(
            scenario(Scheme.DIRECT, "dormand-prince-853")
                .flow(stream(0.01, 16, 2, 1))
                .timeStep(0.02)
                .structure("blade", "cosserat-rod", strip(new Vec3(0.5, 0, 0), 4, 1, 1e12)))
        .hasMessageContainingAll("In step 1,", "'blade'", "choose an implicit one");
  }

  @Test
  void theExplicitSchemeWithALightBody() {
    failure(
            scenario(Scheme.EXPLICIT)
                .flow(stream(0.01, 16, 8, 4))
                .timeStep(0.02)
                .structure(
                    "bubble",
                    "rigid",
                    with(
                        freeBody(circle(0.5), new Vec3(2, 2, 0), 0.01),
                        "spring",
                        new Vec3(1, 1, 0))))
        .hasMessageContaining("explicit coupling scheme is unstable");
  }

  @Test
  void anInitialVelocityThatIsNotFiniteIsRefusedBeforehand() {
    Formula root = (x, y, z, t, s) -> Math.sqrt(x - 1);
    Flow flow = stream(0.01, 16, 2, 1).withInitialVelocity(new VectorFormula(root, root, root));
    assertThatThrownBy(() -> Preview.of(scenario(Scheme.DIRECT).flow(flow).timeStep(0.01)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("fluid.initial-velocity");
  }

  private static AbstractThrowableAssert<?, ? extends Throwable> failure(Scenario scenario) {
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      return assertThatThrownBy(() -> simulation.runUntil(100))
          .isInstanceOf(SimulationException.class);
    }
  }
}
