package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.runtime.internal.results.SummaryFile;

class StatisticsTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheResultFolder() {
    out = folder.resolve("out");
  }

  /** The covariances are aᵢ aⱼ / 2 times the mean of exp(-3 t) from 0.05 to 0.2. */
  @ParameterizedTest
  @ValueSource(strings = {"x", "y", "z"})
  void aFourierModeHasItsReynoldsStresses(String profile) throws IOException {
    Cases.run("mode", out, "--set", "output.statistics.profile=" + profile);
    double decay = (Math.exp(-0.15) - Math.exp(-0.6)) / 0.45;
    double[] amplitude = {1, 2, -3};
    assertThat(column(profile)[0]).isCloseTo(Math.PI / 24, within(1e-12));
    for (int i = 0; i < 3; i++) {
      assertAll("" + "uvw".charAt(i), i + 1, 1e-12);
      for (int j = i; j < 3; j++) {
        double exact = amplitude[i] * amplitude[j] / 2 * decay;
        assertAll("" + "uvw".charAt(i) + "uvw".charAt(j), exact, 0.02 * Math.abs(exact));
      }
    }
  }

  /** The stress is a (1 - y), and the walls carry ρ a V = 63 N. */
  @ParameterizedTest
  @ValueSource(
      strings = {"output.statistics.profile=y", "domain.stretch={direction: y, tanh: 1.5}"})
  void theShearStressInALaminarChannelIsLinear(String setting) throws IOException {
    Cases.run("channel", out, "--set", setting);
    assertThat(column("total_xy"))
        .containsExactly(Arrays.stream(column("y")).map(y -> 3 * (1 - y)).toArray(), within(1e-6));
    SummaryFile figures = SummaryFile.read(out).at("statistics");
    assertThat(alongX(figures, "driving_force")).isCloseTo(63, within(1e-9));
    assertThat(alongX(figures, "wall_shear")).isCloseTo(63, within(1e-5));
    assertThat(figures.number("imbalance")).isCloseTo(0, within(1e-6));
  }

  /** Each layer gains the momentum that the stresses on its faces bring. The lid has none. */
  @Test
  void theTotalStressClosesTheBalanceOfEachLayerOfAStretchedLargeEddySimulation()
      throws IOException {
    double[] before = Cases.column(turbulent(1e-4, 1e-4), "u");
    double[] after = Cases.column(turbulent(9e-4, 9e-4), "u");
    Path between = turbulent(1e-4, 9e-4);
    double[] centres = Cases.column(between, "y");
    double[] total = Cases.column(between, "total_xy");
    double face = 0.032;
    double stress = 0;
    for (int j = centres.length - 1; j >= 0; j--) {
      double width = 2 * (face - centres[j]);
      double gain = width * ((after[j] - before[j]) / 8e-4 - 0.3);
      assertThat(total[j]).as("layer " + j).isCloseTo(stress - gain / 2, within(1e-7));
      face -= width;
      stress -= gain;
    }
    for (String part : List.of("uv", "subgrid_xy", "viscous_xy")) {
      assertThat(Arrays.stream(Cases.column(between, part)).map(Math::abs).max().orElseThrow())
          .as(part)
          .isGreaterThan(5e-6);
    }
  }

  @Test
  void theForcesOnACanopyBalanceAndItsProfileHoldsAllTheDrag() throws IOException {
    Cases.run("meadow", out);
    SummaryFile figures = SummaryFile.read(out).at("statistics");
    double drag = alongX(figures, "drag");
    assertThat(drag + alongX(figures, "wall_shear") + alongX(figures, "momentum_gain"))
        .isCloseTo(alongX(figures, "driving_force"), withinPercentage(1));
    double layerMass = 1000 * 0.048 * 0.002 * 0.024;
    assertThat(Arrays.stream(column("drag_x")).sum() * layerMass)
        .isCloseTo(drag, withinPercentage(3));
    assertThat(Arrays.copyOfRange(column("drag_x"), 8, 16)).containsOnly(0);

    double[] tips = Cases.column(out.resolve("structures/blade.csv"), "y");
    double height = Arrays.stream(tips, 7 * 6, tips.length).average().orElseThrow();
    assertThat(figures.number("canopy_height")).isCloseTo(height, withinPercentage(0.5));
    assertThat(figures.number("canopy_height_ratio"))
        .isCloseTo(height / 0.014, withinPercentage(0.5));
  }

  @Test
  void aResumedRunOnOtherThreadsAveragesTheSameBits() throws IOException {
    Path split = folder.resolve("split");
    Cases.run("meadow", out);
    Cases.run("meadow", split, "--set", "time.end=0.052");
    Cases.run("meadow", split, "--resume", "--threads", "3");
    assertThat(Cases.tables(split)).containsKey("statistics.csv").isEqualTo(Cases.tables(out));
    assertThat(SummaryFile.read(split).at("statistics").toMap())
        .isEqualTo(SummaryFile.read(out).at("statistics").toMap());
  }

  @Test
  void aResumedRunMayStartAveragingAnew() throws IOException {
    Cases.run("channel", out, "--set", "time.end=1", "--set", "output.statistics.from=0");
    Cases.run("channel", out, "--resume", "--set", "time.end=2");
    assertThat(out.resolve("statistics.csv")).doesNotExist();

    Monami.Result result =
        Cases.run(
            "channel", out, "--resume", "--set", "time.end=3", "--set", "output.statistics.from=1");
    assertThat(result.err()).contains("averaging starts anew");
    assertThat(SummaryFile.read(out).number("statistics", "from")).isCloseTo(2, within(1e-9));
  }

  /** The statistics of the canopy's channel with eddies in place of the blades. */
  private Path turbulent(double from, double end) throws IOException {
    Path results = folder.resolve(from + "-" + end);
    Cases.run(
        "meadow",
        results,
        "--set=structures=null",
        "--set=domain.stretch={direction: y, tanh: 1.5}",
        "--set=fluid.turbulence={model: smagorinsky, constant: 0.3}",
        "--set=fluid.initial-noise=0.03",
        "--set=time={step: 1e-4, end: " + end + "}",
        "--set=output.statistics.from=" + from);
    return results.resolve("statistics.csv");
  }

  private double[] column(String name) throws IOException {
    return Cases.column(out.resolve("statistics.csv"), name);
  }

  private void assertAll(String name, double value, double tolerance) throws IOException {
    assertThat(Arrays.stream(column(name)).boxed())
        .as(name)
        .hasSize(24)
        .allSatisfy(one -> assertThat(one).isCloseTo(value, within(tolerance)));
  }

  private static double alongX(SummaryFile figures, String vector) {
    return figures.items(vector).getFirst().number();
  }
}
