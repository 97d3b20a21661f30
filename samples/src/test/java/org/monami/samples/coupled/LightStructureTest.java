package org.monami.samples.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;

/** A quick cut through the {@link StabilityTable}. */
class LightStructureTest {
  private static final List<String> STABLE_SCHEMES = List.of("direct", "incremental", "sharp");

  @ParameterizedTest
  @EnumSource(names = {"ROD", "BODY"})
  void anyDensityIsBoundedWithNothingToTune(LightStructure structure) {
    for (String scheme : STABLE_SCHEMES) {
      for (double density : new double[] {3000, 42, 1, 0.1, 0}) {
        assertThat(structure.run(scheme, "radau5", density, 0.6))
            .as("%s at %s", scheme, density)
            .isPresent();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLightStructureMovesAlikeUnderEachKindOfIntegrator(LightStructure structure) {
    for (String scheme : STABLE_SCHEMES) {
      Vec3 reference = structure.run(scheme, "radau5", 0.001, 0.6).orElseThrow();
      for (String integrator : List.of("radau1", "midpoint", "newmark", "generalized-alpha")) {
        assertThat(structure.run(scheme, integrator, 0.001, 0.6))
            .as("%s, %s", scheme, integrator)
            .hasValueSatisfying(end -> assertThat(end.minus(reference).norm()).isLessThan(0.01));
      }
    }
    assertThat(structure.run("explicit", "radau1", 0.001, 0.6)).isEmpty();
  }

  @Test
  void aMasslessCylinderRisesAlikeUnderEveryIntegrator() {
    for (String scheme : STABLE_SCHEMES) {
      double reference = rise(scheme, "radau5");
      assertThat(reference).isPositive();
      for (IntegratorPlugin integrator : LightStructure.PLUGINS.all(IntegratorPlugin.class)) {
        assertThat(rise(scheme, integrator.name()))
            .as("%s, %s", scheme, integrator.name())
            .isCloseTo(reference, withinPercentage(3));
      }
    }
  }

  private static double rise(String scheme, String integrator) {
    Scenario scenario =
        LightStructure.scenario(scheme, integrator)
            .flow(Flow.of(Domain.planar(Axis.of(1, 24), Axis.of(1, 24), 1), 1, 0.01))
            .gravity(Vec3.Y.times(-1))
            // The forms of the equation differ at second order: by 3 % at twice this step.
            .timeStep(0.005)
            .structure(
                "bubble",
                "rigid",
                Map.of(
                    "shape",
                    Map.of("type", "circle", "diameter", 0.3),
                    "position",
                    new Vec3(0.51, 0, 0),
                    "motion",
                    "free",
                    "density",
                    0));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.6);
      return simulation.structure("bubble").motion().position().y();
    }
  }
}
