package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.runtime.internal.io.JsonValue;

class ConvergeTest {
  /** The exact torque is 4 pi mu omega a² b² / (b² - a²). */
  private static final String TURNING =
      """
      parameters: {n: 7}
      domain: {origin: [-2.5, -2.5], size: [5, 5], cells: [5*$n, 5*$n]}
      fluid: {density: 1, kinematic-viscosity: 1}
      time: {end: 1.2, step: 1/$n^2}
      contact: none
      structures:
        - {name: in.ner, model: rigid, shape: {type: circle, diameter: 2}, position: [0.015, -0.01], motion: {angular-velocity: 1}}
        - {name: outer, model: rigid, shape: {type: circle, diameter: 4}, position: [0.015, -0.01], motion: fixed}
      """;

  private static final String POST =
      """
      domain:
        size: [6, 4.1]
        boundaries: {x-min: {type: inflow, velocity: [1, 0]}, x-max: outflow, y: slip}
        GRID
      fluid: {density: 1, kinematic-viscosity: 0.1, initial-velocity: [1, 0]}
      time: {end: 0.05, cfl: 0.5, max-step: 0.02}
      structures:
        - {name: post, model: rigid, shape: {type: circle, diameter: 1}, position: [2, 2], motion: fixed}
      """;

  @TempDir Path folder;

  @Test
  void aVortexOnTwoRanksHasItsExactEnergyWithinTheBar() throws IOException {
    Path out = folder.resolve("out");
    String[] line = Cases.line("converge", "vortex", out, "--set=parameters.n=27");
    Monami.Result result = Cases.onRanks(2, _ -> line);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).doesNotContain("not used");
    JsonValue energy = assertHolds("fluid.energy.final", Math.exp(-0.2) / 4, 0.002);
    assertThat(energy.number("order")).isCloseTo(2, within(0.05));
  }

  /** Timoshenko's beam: F L³ / (3 E I) + F L / (k G A). Left out, the elements are 20. */
  @Test
  void aBeamInVacuumHasItsDeflectionWithinTheBar() throws IOException {
    Cases.execute(
        "converge",
        "beam",
        folder.resolve("out"),
        "--set=structures.0.elements=null",
        "--set=structures.0.name=beam");
    double exact = 0.5 / (3 * 200e9 * 0.05 * 8e-6 / 12) + 0.5 / (5.0 / 6 * 200e9 / 2.6 * 1e-3);
    assertHolds("beam.y.final", exact, 0.002);
    assertThat(index().texts("runs", "0", "values")).first().isEqualTo("9 elements");
  }

  @Test
  void aTurningCylinderHasItsTorqueWithinTheBar() throws IOException {
    Monami.Result result = converge(TURNING, "--figure=in.ner.mz.final", "--figure=outer.mz.fnal");
    assertHolds("in.ner.mz.final", -16 * Math.PI / 3, 0.05);
    assertThat(result.out())
        .contains("error bar", "did you mean 'outer.mz.final'")
        .doesNotContain(".fx.");
  }

  /** The exact torque is 16 π / 3, so this figure should be one. */
  @Test
  void aFormulaInResultsGetsABarOfItsOwnAndComesFirst() throws IOException {
    converge(TURNING, "--figure=ratio = 3/16/pi*sqrt(-$in.ner.mz.mean*$outer.mz.mean)");
    assertHolds("ratio", 1, 0.05);
    assertThat(index().texts("headlines")).first().isEqualTo("ratio");
    assertThat(Files.readAllLines(folder.resolve("out/sweep.csv")).getFirst()).contains(",ratio");
  }

  /** Under this scheme the wall leaks, by as much on each grid of a series. */
  @Test
  void anErrorThatOnlyAShorterStepRemovesIsInTheBar() throws IOException {
    converge(
        TURNING,
        "--set=coupling.scheme=direct",
        "--set=time.step=0.05",
        "--figure=in.ner.mz.final");
    JsonValue torque = figure("in.ner.mz.final");
    assertThat(torque.number("parts", "step"))
        .isGreaterThan(0.5 * Math.abs(torque.number("value") + 16 * Math.PI / 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cells: [60, 41]",
        "core: {min: [1.3, 1.3], max: [2.7, 2.7], cell: 10 cm}",
        "cells: [60, 30]\n  stretch: {direction: y, uniform: [1.3, 2.7], cell: 0.1}"
      })
  void coarsensEveryKindOfGrid(String grid) throws IOException {
    Monami.Result result = converge(POST.replace("GRID", grid));
    List<Double> cells = new ArrayList<>();
    for (JsonValue run : index().items("runs")) {
      cells.add(
          JsonValue.ofFile(folder.resolve("out/" + run.text("folder") + "/summary.json"))
              .number("cells"));
    }
    assertThat(cells.get(1) / cells.get(0)).isBetween(1.5, 4.0);
    assertThat(cells.get(2)).isEqualTo(cells.get(1));
    assertThat(cells.get(3) / cells.get(1)).isBetween(1.5, 4.0);
    assertThat(result.out().contains("No coarser cubes fit"))
        .isEqualTo(grid.equals("cells: [60, 41]"));
  }

  /**
   * On the coarsest grid the wave lasts two cells, so the energy neither rises nor falls
   * throughout.
   */
  @Test
  void saysSoIfAFigureHasNotConverged() throws IOException {
    Monami.Result result =
        converge(
            """
            domain: {size: [2*pi, 2*pi], cells: [18, 18]}
            fluid: {density: 1, kinematic-viscosity: 0.001, initial-velocity: [sin(6*y) + cos(4*y), 0]}
            time: {end: 0.1, step: 0.02}
            """);
    assertThat(result.out()).contains("has not converged");
    assertThat(figure("fluid.energy.final").number("error")).isNaN();
  }

  @Test
  void refusesAGridThatCannotBeCoarsened() throws IOException {
    Path out = folder.resolve("out");
    Monami.Result result = Cases.execute("converge", "flap", out, "--set=domain.cells=[4,2]");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("too few cells");
    assertThat(out).doesNotExist();
  }

  private Monami.Result converge(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), text);
    List<String> line =
        new ArrayList<>(
            List.of("converge", file.toString(), "--threads=1", "--out=" + folder.resolve("out")));
    line.addAll(List.of(options));
    Monami.Result result = Monami.execute(line.toArray(String[]::new));
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  /** The bar must also be shorter than this share, or it would say nothing. */
  private JsonValue assertHolds(String name, double exact, double longest) throws IOException {
    JsonValue figure = figure(name);
    assertThat(figure.number("error"))
        .as(name)
        .isBetween(Math.abs(figure.number("value") - exact), longest * Math.abs(exact));
    return figure;
  }

  private JsonValue figure(String name) throws IOException {
    return index().items("figures").stream()
        .filter(one -> one.text("name").equals(name))
        .findFirst()
        .orElseThrow();
  }

  private JsonValue index() throws IOException {
    return JsonValue.ofFile(folder.resolve("out/sweep.json"));
  }
}
