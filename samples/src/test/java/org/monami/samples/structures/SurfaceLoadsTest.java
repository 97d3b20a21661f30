package org.monami.samples.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Vec3;
import org.monami.coupler.Simulation;
import org.monami.coupler.SurfaceLoad;
import org.monami.runtime.Case;
import org.monami.runtime.Results;
import org.monami.runtime.Run;

/** Pressure and shear at the surface, against exact flows. */
class SurfaceLoadsTest extends CaseInFolder {
  /** u = A r + B/r with A = −1/3 and B = 4/3, so τ = 2μB/r², and p rises by ρ ∫ u²/r dr. */
  @Test
  void betweenTurningCylindersTheyAreThoseOfCouetteFlow() throws IOException {
    Case flow =
        Case.load("taylor-couette")
            .set("fluid", "{density: 2, kinematic-viscosity: 0.25}")
            .set("time", "{end: 4, step: 0.0125}")
            .set("structures.outer.shape.fluid", "inside")
            .set(
                "output", "{surface: true, probes: {inner: [1.015, -0.01], outer: [0.015, 1.99]}}");
    Results results = run(flow);
    double rise = 2 * (1.0 / 6 - 8.0 / 9 * Math.log(2) + 2.0 / 3);
    Map<String, double[]> inner = results.table("structures/inner-surface.csv");
    Map<String, double[]> outer = results.table("structures/outer-surface.csv");
    double meanShear = 0;
    for (int n = 0; n < inner.get("p").length; n++) {
      double turning =
          inner.get("nx")[n] * inner.get("ty")[n] - inner.get("ny")[n] * inner.get("tx")[n];
      assertThat(turning).isCloseTo(-4.0 / 3, withinPercentage(5));
      meanShear += turning / inner.get("p").length;
    }
    assertThat(meanShear).isCloseTo(-4.0 / 3, withinPercentage(1));
    assertThat(outer.get("nx")[0] * (outer.get("x")[0] - 0.015)).isNotPositive();
    // On a turning body the pressure errs by up to 2 % of the shear, which is three times the rise.
    assertThat(mean(outer, "p") - mean(inner, "p")).isCloseTo(rise, within(0.02 * 4 / 3));
    assertThat(
            results.figure("probes", "outer", "p", "final")
                - results.figure("probes", "inner", "p", "final"))
        .isCloseTo(rise, withinPercentage(10));
  }

  /** A sphere that starts from rest has the pressure ½ ρ a R cos θ of its added mass. */
  @Test
  void anAcceleratingSphereHasThePressureOfPotentialFlow() {
    String text =
        """
        domain: {origin: [-4, -4, -4], size: [8, 8, 8], core: {min: [-0.75, -0.75, -0.75], max: [0.75, 0.75, 0.75], cell: 1/24, growth: 1.2},
          boundaries: {x: slip, y: slip, z: slip}}
        fluid: {density: 3, kinematic-viscosity: 1e-4}
        time: {end: 0.06, step: 0.001}
        structures: [{name: s, model: rigid, shape: {type: sphere, diameter: 1}, motion: {velocity: [2*t, 0, 0]}}]
        """;
    try (Simulation simulation = Simulation.start(load(text).scenario().withSurfaceLoads(), 1)) {
      simulation.runUntil(0.06);
      List<SurfaceLoad> loads = simulation.surfaceLoads(0);
      for (SurfaceLoad load : loads) {
        assertThat(load.pressure()).isCloseTo(1.5 * load.normal().x(), within(0.15));
      }
      Vec3 sum =
          loads.stream()
              .map(load ->
                  load.shear().minus(load.normal().times(load.pressure())).times(load.area()))
              .reduce(Vec3.ZERO, Vec3::plus);
      assertThat(sum.minus(simulation.structure("s").force()).norm()).isLessThan(1e-4 * sum.norm());
    }
  }

  /**
   * The sheet holds back all that drives a periodic box: along it by shear, across it by pressure.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1, 1] | [16, 16] | [1, 0] | [0.5, 0.52] | [2, 3]",
        "[1, 1, 0.5] | [16, 16, 8] | [1, 0, 0.5] | [0.5, 0.52, 0.25] | [2, 3, 0]"
      })
  void aThinSheetHasTheJumpsOfBothSides(
      String box, String cells, String size, String centre, String push) throws IOException {
    Results results =
        run(
            load(
                """
                domain: {size: %s, cells: %s}
                fluid: {density: 1, kinematic-viscosity: 0.25, acceleration: %s}
                time: {end: 3, step: 0.01}
                structures: [{name: s, model: rigid, shape: {type: plate, size: %s}, position: %s}]
                output: {surface: true}
                """
                    .formatted(box, cells, push, size, centre)));
    Map<String, double[]> sheet = results.table("structures/s-surface.csv");
    assertThat(Arrays.stream(sheet.get("ny")).min().orElseThrow()).isCloseTo(1, within(1e-9));
    assertThat(mean(sheet, "tx")).isCloseTo(2, withinPercentage(1));
    assertThat(mean(sheet, "p")).isCloseTo(-3, withinPercentage(1));
  }

  private Results run(Case spec) throws IOException {
    try (Run run =
        Run.builder(spec.set("output.report", false), folder.resolve("out")).threads(1).start()) {
      run.stepToEnd();
    }
    return Results.read(folder.resolve("out"));
  }

  private static double mean(Map<String, double[]> table, String column) {
    double[] areas = table.get("area");
    return IntStream.range(0, areas.length).mapToDouble(n -> areas[n] * table.get(column)[n]).sum()
        / Arrays.stream(areas).sum();
  }
}
