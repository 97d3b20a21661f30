package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;

/**
 * Kernels whose weights vary much with a marker's shift must still be stable under every scheme.
 */
class GeneralKernelsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"bspline1", "cubic4", "composite-bspline", "wendland", "mls", "one-sided"})
  void aMasslessAndAFixedDiscStayBounded(String kernel) {
    for (String scheme : Scenes.STABLE_SCHEMES) {
      Scenario scenario =
          Scenes.scenario(scheme)
              .kernel(Scenes.kernel(kernel))
              .flow(Scenes.stream(0.02, 24, 3, 1.5))
              .timeStep(0.0125)
              .structure(
                  "fixed",
                  "rigid",
                  Scenes.body(Scenes.circle(0.5), new Vec3(1.9, 0.76, 0), "fixed"))
              .structure(
                  "light",
                  "rigid",
                  Scenes.with(
                      Scenes.freeBody(Scenes.circle(0.5), new Vec3(0.6, 0.73, 0), 0), "spring", 3));
      try (Simulation simulation = Simulation.start(scenario, 1)) {
        simulation.runUntil(6);
        // The spring holds the drag, so the disc has come to rest.
        assertThat(simulation.structure("light").motion().velocity().norm())
            .as(scheme)
            .isLessThan(0.05);
        assertThat(simulation.structure("fixed").slip()).as(scheme).isLessThan(0.1);
      }
    }
  }
}
