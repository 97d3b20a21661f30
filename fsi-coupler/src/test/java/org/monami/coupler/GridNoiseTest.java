package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.monami.coupler.Scenes.PLUGINS;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.box;
import static org.monami.coupler.Scenes.kernel;
import static org.monami.coupler.Scenes.plate;
import static org.monami.coupler.Scenes.scenario;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Flow;
import org.monami.api.kernel.KernelPlugin;

/** The kinks in the force on a plate of 32 cells that heaves by 2 cells. */
class GridNoiseTest {
  private static final int CELLS = 64;
  private static final int STEPS_PER_PERIOD = 128;

  /**
   * The flow's own harmonics are the lowest few; crossing four cells each way makes up to the 13th.
   */
  private static final int FIRST_NOISY_HARMONIC = 6;

  @Test
  void smoothKernelsWithAConstantSumOfSquaresAreQuietAndTheManualListsEach() throws IOException {
    Map<String, Double> noise = new TreeMap<>();
    PLUGINS
        .all(KernelPlugin.class)
        .forEach(kernel -> noise.put(kernel.name(), noise(kernel.name())));
    String manual = Files.readString(Path.of("../docs/kernels.md"));
    assertAll(
        noise.entrySet().stream()
            .map(level -> () -> assertListed(manual, level.getKey(), 100 * level.getValue())));
    // As Yang, Zhang, Li and He (2009) found.
    assertThat(noise.get("yang2s")).isLessThan(noise.get("hat") / 2);
    // Σ φ² is the share of its slip that a sheet removes, so the force wavers if that does.
    assertThat(noise.get("roma3")).isLessThan(noise.get("bspline3") / 2);
    assertThat(noise.get("peskin4")).isLessThan(noise.get("bspline4") / 2);
    assertThat(noise.get("bao6")).isLessThan(noise.get("roma3") / 2);
  }

  /** The kernel's row has this percentage, to as many digits as it shows. */
  private static void assertListed(String manual, String kernel, double percent) {
    Matcher row = Pattern.compile("\\| `" + kernel + "` \\|.* ([\\d.]+) % \\|").matcher(manual);
    assertThat(row.find()).as("a row for %s, with %.2g %%", kernel, percent).isTrue();
    BigDecimal listed = new BigDecimal(row.group(1));
    assertThat(BigDecimal.valueOf(percent)).as(kernel).isCloseTo(listed, within(listed.ulp()));
  }

  /** The r.m.s. of the high harmonics of the force in the fourth period, over its fundamental. */
  private static double noise(String kernel) {
    Formula zero = Formula.constant(0);
    Formula heave = (x, y, z, t, s) -> 2.0 / CELLS * 2 * Math.PI * Math.sin(2 * Math.PI * t);
    Map<String, Object> motion = Map.of("velocity", new VectorFormula(zero, heave, zero));
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(Flow.of(box(2, CELLS), 1, 0.005))
            .kernel(kernel(kernel))
            .timeStep(1.0 / STEPS_PER_PERIOD)
            .structure(
                "plate",
                "rigid",
                body(plate(Vec3.X.times(0.5)), new Vec3(0.503, 0.498, 0), motion));
    double[] force = new double[STEPS_PER_PERIOD];
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(3);
      for (int step = 0; step < force.length; step++) {
        simulation.step();
        force[step] = simulation.structure("plate").force().y();
      }
    }
    Complex[] spectrum =
        new FastFourierTransformer(DftNormalization.STANDARD)
            .transform(force, TransformType.FORWARD);
    double power = 0;
    for (int harmonic = FIRST_NOISY_HARMONIC; harmonic < STEPS_PER_PERIOD / 2; harmonic++) {
      power += Math.pow(spectrum[harmonic].abs(), 2);
    }
    return Math.sqrt(power) / spectrum[1].abs();
  }
}
