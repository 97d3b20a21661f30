package org.monami.samples.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.monami.api.Communicator;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Motion;
import org.monami.coupler.Preview;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;
import org.monami.numerics.internal.ThreadRanks;
import org.monami.samples.StokesFluid;

/** What the coupler does for the example plug-ins, which know nothing of contact or of ranks. */
class SamplePluginsTest {
  @Test
  void aPlugInSheetCatchesABall() {
    Map<String, Object> sheet =
        Map.of(
            "corner",
            new Vec3(0, 0, -0.5),
            "span",
            Vec3.Z,
            "chord",
            Vec3.X,
            "edge",
            "clamped",
            "thickness",
            0.02,
            "density",
            100,
            "young-modulus",
            1e8);
    Map<String, Object> thrown =
        Map.of(
            "shape",
            Map.of("type", "sphere", "diameter", 0.05),
            "position",
            new Vec3(0.6, 0.1, 0.1),
            "motion",
            "free",
            "mass",
            0.1,
            "velocity",
            Vec3.Y.times(-1));
    Scenario scenario =
        new Scenario()
            .timeStep(0.01)
            .structure("sheet", "sheet", sheet)
            .structure("ball", "rigid", thrown);
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.4);
      Motion ball = simulation.structure("ball").motion();
      assertThat(ball.velocity().y()).isBetween(0.0, 1.0);
      assertThat(ball.position().y()).isGreaterThan(0.02);
    }
  }

  @Test
  void aSolverThatCannotBeDistributedSaysSoBeforeTheRun() {
    assertThatThrownBy(() -> ThreadRanks.run(2, SamplePluginsTest::previewStokes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be distributed");
  }

  private static Preview previewStokes(Communicator ranks) {
    Domain domain = Domain.planar(Axis.of(1, 16), Axis.of(1, 16), 1).sharedAmong(ranks);
    return Preview.of(
        new Scenario()
            .timeStep(0.01)
            .flow(Flow.of(domain, 1, 0.01), Configured.of(new StokesFluid())));
  }
}
