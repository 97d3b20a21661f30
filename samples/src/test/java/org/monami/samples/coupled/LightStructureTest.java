package org.monami.samples.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.coupler.Scenario;
import org.monami.coupler.Scheme;
import org.monami.coupler.Simulation;

/** A quick cut through the {@link StabilityTable}. */
class LightStructureTest {
  @ParameterizedTest
  @EnumSource(names = {"ROD", "BODY"})
  void anyDensityIsBoundedWithNothingToTune(LightStructure structure) {
    for (Scheme scheme : Scenes.STABLE_SCHEMES) {
      for (double density : new double[] {3000, 42, 1, 0.1, 0}) {
        assertThat(structure.run(scheme, "radau5", density, 0.6))
            .as("%s at %s", scheme, density)
            .isPresent();
      }
    }
  }

  /**
   * Without viscosity its acceleration would be (ρ − 1) g / (ρ + 1/2); drag only takes from that.
   */
  @ParameterizedTest
  @ValueSource(doubles = {3000, 42, 1, 0.1, 0})
  void aFreeSphereSinksOrRisesNoFasterThanInAnIdealFluid(double density) {
    double ideal = (density - 1) / (density + 0.5);
    for (Scheme scheme : Scenes.STABLE_SCHEMES) {
      Scenario scenario =
          Scenes.scenario(scheme)
              .flow(Flow.of(Scenes.box(3, 16), 1, 0.01))
              .gravity(Vec3.Y)
              .timeStep(0.02)
              .structure(
                  "ball",
                  "rigid",
                  Scenes.freeBody(Scenes.sphere(0.4), new Vec3(0.51, 0.5, 0.48), density));
      try (Simulation simulation = Simulation.start(scenario, 1)) {
        while (!simulation.reached(0.6)) {
          simulation.step();
          Vec3 velocity = simulation.structure("ball").motion().velocity();
          assertThat(velocity.norm())
              .as("%s", scheme)
              .isLessThan(Math.abs(ideal) * simulation.time() + 1e-12);
          assertThat(density == 1 || velocity.y() * ideal > 0)
              .as("%s: the direction", scheme)
              .isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLightStructureMovesAlikeUnderEachKindOfIntegrator(LightStructure structure) {
    for (Scheme scheme : Scenes.STABLE_SCHEMES) {
      Vec3 reference = structure.run(scheme, "radau5", 0.001, 0.6).orElseThrow();
      for (String integrator : List.of("radau1", "midpoint")) {
        assertThat(structure.run(scheme, integrator, 0.001, 0.6))
            .as("%s, %s", scheme, integrator)
            .hasValueSatisfying(end -> assertThat(end.minus(reference).norm()).isLessThan(0.01));
      }
    }
    assertThat(structure.run(Scheme.EXPLICIT, "radau1", 0.001, 0.6)).isEmpty();
  }

  @Test
  void aMasslessCylinderRisesAlikeUnderEveryIntegrator() {
    for (Scheme scheme : Scenes.STABLE_SCHEMES) {
      double reference = rise(scheme, "radau5");
      assertThat(reference).isPositive();
      for (IntegratorPlugin integrator : Scenes.PLUGINS.all(IntegratorPlugin.class)) {
        assertThat(rise(scheme, integrator.name()))
            .as("%s, %s", scheme, integrator.name())
            .isCloseTo(reference, withinPercentage(3));
      }
    }
  }

  private static double rise(Scheme scheme, String integrator) {
    Scenario scenario =
        Scenes.scenario(scheme, integrator)
            .flow(Flow.of(Scenes.box(2, 24), 1, 0.01))
            .gravity(Vec3.Y.times(-1))
            .timeStep(0.01)
            .structure(
                "bubble", "rigid", Scenes.freeBody(Scenes.circle(0.3), new Vec3(0.51, 0, 0), 0));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.6);
      return simulation.structure("bubble").motion().position().y();
    }
  }
}
