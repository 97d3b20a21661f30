package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.results.SummaryFile;

class VerdictTest {
  /** A cylinder of 6 cells at Re 10, in a box that is wide enough. */
  private static final String CYLINDER =
      """
      domain:
        origin: [-3, -4]
        size: [6, 8]
        cells: [36, 48]
        boundaries: {x-min: {type: inflow, velocity: [1, 0]}, x-max: outflow, y: slip}
      fluid: {density: 1, kinematic-viscosity: 0.1, initial-velocity: [1, 0]}
      time: {end: 1.5, step: 0.05}
      structures:
        - {name: c, model: rigid, shape: {type: circle, diameter: 1}, position: [0, 0], motion: fixed}
      """;

  @TempDir Path folder;

  @Test
  void aGoodCaseStaysQuietAndItsFiguresFollowFromItsSizes() throws IOException {
    Monami.Result result = run("out");
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("verdict: good");
    assertThat(value("cells-across")).isCloseTo(6, within(1e-9));
    assertThat(value("blockage")).isCloseTo(1 / 8.0, withinPercentage(2));
    assertThat(value("open-side")).isCloseTo(2.5, withinPercentage(3));
    assertThat(value("cell-reynolds")).isCloseTo(1 / 6.0 / 0.1, withinPercentage(10));
    // Potential flow passes a cylinder at no more than twice the stream's speed.
    assertThat(value("boundary-layer")).isBetween(30 / Math.sqrt(20), 30 / Math.sqrt(10));
  }

  /** An empty grade means that the criterion does not apply. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell-reynolds  | bad      | fluid.kinematic-viscosity=1e-6
          cell-reynolds  | bad      | fluid.kinematic-viscosity=0
          cell-reynolds  |          | fluid.kinematic-viscosity=1e-6; fluid.turbulence=smagorinsky
          boundary-layer | doubtful | fluid.kinematic-viscosity=0.016
          boundary-layer | bad      | fluid.kinematic-viscosity=0.003; structures.c.shape={type: plate, size: [1, 0]}
          boundary-layer |          | fluid.kinematic-viscosity=0.003; structures.c.shape={type: plate, size: [0, 1]}
          plate-edges    | doubtful | fluid.kinematic-viscosity=0.03; structures.c.shape={type: plate, size: [0, 1]}
          plate-edges    | good     | structures.c.shape={type: plate, size: [0, 1]}
          cells-across   | bad      | structures.c.shape.diameter=0.4
          cells-across   |          | structures.c.shape.diameter=0.2
          blockage       | doubtful | structures.c.shape.diameter=1.5
          blockage       | bad      | structures.c.shape.diameter=2.5; domain.boundaries.y=periodic
          blockage       |          | structures.c.shape.diameter=2.5; domain.boundaries.y=no-slip
          blockage       | good     | structures.c.shape.diameter=2; structures.c.position=[0, -4]
          open-side      | doubtful | structures.c.position=[-1, 0]
          open-side      | good     | structures.c.position=[-1, 0]; domain.boundaries.y=no-slip
          open-side      | bad      | structures.c.position=[2.1, 0]
          """)
  void checkAndRunBothFindEachFault(String check, String grade, String changes) throws IOException {
    List<String> options = new ArrayList<>(List.of("--set=time.end=0.15"));
    Stream.of(changes.split("; ")).forEach(change -> options.add("--set=" + change));
    Monami.Result result = run("out", options.toArray(String[]::new));
    assertThat(finding(check).map(one -> one.text("grade"))).isEqualTo(Optional.ofNullable(grade));
    if (grade != null && !grade.equals("good")) {
      String message = finding(check).orElseThrow().text("message");
      assertThat(result.err()).contains("warning: " + grade + ": " + message);
      assertThat(result.out()).containsPattern("verdict: (bad|doubtful) \\(.*" + check);
      options.addAll(0, List.of("check", folder.resolve("case.yaml").toString()));
      assertThat(Monami.execute(options.toArray(String[]::new)).out())
          .contains("warning: " + grade + ": " + message.substring(0, 12));
    }
  }

  /** A wall across a periodic box should stop the flow, so all that still moves has slipped. */
  @Test
  void aLeakingWallSlipsAtTheSpeedOfTheFlow() throws IOException {
    run(
        "out",
        "--set=domain={size: [1, 1], cells: [12, 12]}",
        "--set=fluid={density: 1, kinematic-viscosity: 1, acceleration: [1, 0]}",
        "--set=structures.c.shape={type: plate, size: [0, 1]}",
        "--set=structures.c.position=[0.5, 0.5]",
        "--set=coupling.scheme=direct");
    assertThat(value("slip")).isCloseTo(1, within(0.02));
    assertThat(SummaryFile.read(folder.resolve("out")).text("verdict")).isEqualTo("bad");
  }

  @Test
  void aParticleThatTheFlowCarriesDoesNotSlip() throws IOException {
    run(
        "out",
        "--set=structures.c.motion=free",
        "--set=structures.c.density=1",
        "--set=structures.c.velocity=[1, 0]",
        "--set=time.end=0.3");
    assertThat(value("slip")).isLessThan(0.01);
  }

  @Test
  void isTheSameAfterAResumeAndOnRanks() throws IOException {
    run("out", "--set=time.end=3.5");
    run("resumed", "--set=time.end=1.2");
    run("resumed", "--set=time.end=3.5", "--resume");
    assertThat(SummaryFile.read(folder.resolve("resumed")).toMap().get("checks"))
        .isEqualTo(SummaryFile.read(folder.resolve("out")).toMap().get("checks"));
    String[] line = line("run", "shared", "--set=time.end=3.5");
    assertThat(Cases.onRanks(3, _ -> line).status()).isZero();
    List<JsonValue> shared = SummaryFile.read(folder.resolve("shared")).items("checks");
    assertThat(shared).hasSize(6);
    for (JsonValue one : shared) {
      assertThat(one.number("value")).isCloseTo(value(one.text("check")), withinPercentage(1e-6));
    }
  }

  @Test
  void aSweepHasItInItsTableButNotInItsCsvFile() throws IOException {
    Monami.Result result =
        Monami.execute(
            line("sweep", "out", "--set=time.end=0.5", "--vary=structures.c.shape.diameter=1,0.4"));
    assertThat(result.out())
        .containsPattern("done +good ")
        .containsPattern("done +bad \\(cells-across");
    assertThat(JsonValue.ofFile(folder.resolve("out/sweep.json")).text("runs", "1", "verdict"))
        .isEqualTo("bad");
    assertThat(folder.resolve("out/sweep.csv")).content().doesNotContain("verdict");
  }

  private Monami.Result run(String out, String... options) throws IOException {
    Monami.Result result = Monami.execute(line("run", out, options));
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  private String[] line(String command, String out, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), CYLINDER);
    return Stream.concat(
            Stream.of(command, file.toString(), "--threads=1", "--out=" + folder.resolve(out)),
            Stream.of(options))
        .toArray(String[]::new);
  }

  private double value(String check) throws IOException {
    return finding(check).orElseThrow().number("value");
  }

  private Optional<JsonValue> finding(String check) throws IOException {
    return SummaryFile.read(folder.resolve("out")).items("checks").stream()
        .filter(one -> one.text("check").equals(check))
        .findFirst();
  }
}
