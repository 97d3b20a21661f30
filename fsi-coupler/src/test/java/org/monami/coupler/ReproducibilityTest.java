package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.coupler.Scenes.PLUGINS;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.steps;
import static org.monami.coupler.Scenes.stream;
import static org.monami.coupler.Scenes.strip;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;

/** The same bits, however a run is cut up. */
class ReproducibilityTest {
  @ParameterizedTest
  @CsvSource({
    "direct, roma3, radau5",
    "incremental, roma3, radau5",
    "sharp, sharp8, radau5",
    "direct, one-sided, newmark",
    "incremental, composite-bspline, generalized-alpha"
  })
  void overlappingStencilsGiveTheSameBitsOnAnyNumberOfThreads(
      String scheme, String kernel, String integrator) {
    Scenario scenario =
        scenario(scheme, integrator)
            .kernel(Scenes.kernel(kernel))
            .flow(stream(0.01, 24, 1.5, 1, 1))
            .markerSpacing(0.5)
            .timeStep(0.01)
            .structure("ball", "rigid", freeBody(sphere(0.5), new Vec3(0.5, 0.5, 0.5), 1.5))
            .structure("near", "cosserat-rod", strip(new Vec3(0.76, 0, 0.45), 4, 2, 1e5))
            .structure("far", "cosserat-rod", strip(new Vec3(0.78, 0, 0.55), 4, 2, 1e5));
    List<List<Long>> results = new ArrayList<>();
    for (int threads : new int[] {1, 2, 3, 7, 1, 2, 3, 7}) {
      try (Simulation simulation = Simulation.start(scenario, threads)) {
        simulation.runUntil(0.1);
        results.add(fingerprint(simulation));
      }
    }
    assertThat(results).containsOnly(results.getFirst());
  }

  @Test
  void aRestoredRunGoesOnWithTheSameBits() {
    // Heavy and soft, so that the explicit scheme and the explicit integrators cope too.
    List<String> integrators =
        PLUGINS.all(IntegratorPlugin.class).stream().map(IntegratorPlugin::name).toList();
    for (String scheme : List.of("direct", "incremental", "sharp", "explicit")) {
      for (String integrator : integrators) {
        Scenario scenario =
            scenario(scheme, integrator)
                .flow(stream(0.01, 16, 3, 1))
                .courant(0.15, 1)
                .structure("disc", "rigid", freeBody(circle(0.4), new Vec3(1.2, 0.45, 0), 5))
                .structure("rod", "cosserat-rod", strip(new Vec3(0.5, 0, 0), 3, 500, 200));
        try (Simulation unbroken = Simulation.start(scenario, 1);
            Simulation resumed = Simulation.start(scenario, 1)) {
          steps(unbroken, 10);
          Scenes.resume(unbroken, resumed);
          steps(unbroken, 10);
          steps(resumed, 10);
          assertThat(fingerprint(resumed))
              .as("%s, %s", scheme, integrator)
              .isEqualTo(fingerprint(unbroken));
        }
      }
    }
  }

  @Test
  void everyKernelGivesTheSameBitsOnMoreThreadsAndAfterAResume() {
    for (KernelPlugin kernel : PLUGINS.all(KernelPlugin.class)) {
      Scenario scenario =
          scenario("sharp")
              .kernel(Configured.of(kernel))
              .flow(stream(0.01, 16, 3, 1))
              .courant(0.3, 1)
              .structure("disc", "rigid", freeBody(circle(0.4), new Vec3(1.2, 0.45, 0), 2));
      try (Simulation unbroken = Simulation.start(scenario, 1);
          Simulation resumed = Simulation.start(scenario, 3)) {
        steps(unbroken, 10);
        Scenes.resume(unbroken, resumed);
        steps(unbroken, 10);
        steps(resumed, 10);
        assertThat(fingerprint(resumed)).as(kernel.name()).isEqualTo(fingerprint(unbroken));
      }
    }
  }

  @Test
  void aWarmStepAllocatesNothingThatGrowsWithTheGrid() {
    // Sixteen times the cells, with the same structures in cells.
    long small = bytesPerStep(1);
    assertThat(bytesPerStep(4)).isLessThan(small + 4096);
  }

  private static long bytesPerStep(int size) {
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(stream(0.01, 32, 2 * size, size))
            .timeStep(0.005)
            .structure("rod", "cosserat-rod", strip(new Vec3(0.5, 0, 0), 4, 2, 1e5));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      // The compiler works in the background, so wait for the best that it reaches.
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 40 || (least > 20_000 && round < 1000); round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        steps(simulation, 20);
        least = Math.min(least, (threads.getCurrentThreadAllocatedBytes() - before) / 20);
      }
      assertThat(least).isLessThanOrEqualTo(20_000);
      return least;
    }
  }

  private static List<Long> fingerprint(Simulation simulation) {
    List<Long> bits = new ArrayList<>();
    simulation
        .state()
        .values()
        .forEach(
            values -> Arrays.stream(values).forEach(v -> bits.add(Double.doubleToLongBits(v))));
    Field u = simulation.fluid().orElseThrow().velocity(0);
    u.forEachCell((i, j, k) -> bits.add(Double.doubleToLongBits(u.get(i, j, k))));
    return bits;
  }
}
