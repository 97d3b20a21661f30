package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.Simulation;
import org.monami.runtime.Case;
import org.monami.runtime.Run;
import org.monami.runtime.testing.CaseFiles;

/** The key start-from. Its folders are relative to the case files, which lie beside them. */
@Timeout(120)
class StartFromTest {
  private static final String FROM_FIRST = "--set=start-from=first";

  @TempDir Path folder;
  private Path first;
  private Path second;

  @BeforeEach
  void nameTheResultFolders() {
    first = folder.resolve("first");
    second = folder.resolve("second");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flap       | 0.005 | gravity=[0, 0]
          graded     | 0.005 | domain.core.growth=1.3
          meadow     | 0.004 | domain.stretch={direction: y, uniform: [0, 20 mm], cell: 2 mm}
          channel    | 0.001 | domain.stretch={direction: y, tanh: 1.5}
          travelling | 0.02  | domain.boundaries.x=pressure
          """)
  void theSameGridGetsTheSameFlowAndStructures(String name, double step, String setting)
      throws IOException {
    String[] parts = setting.split("=", 2);
    Case spec =
        load(name).set(parts[0], parts[1]).set("time", Map.of("end", 10 * step, "step", step));
    // The inflow must be what it was at the checkpoint.
    spec = name.equals("flap") ? spec.set("domain.boundaries.x-min.velocity", "[$speed, 0]") : spec;
    try (Run before = start(spec, first)) {
      before.stepToEnd();
      try (Run after = start(spec.set("start-from", "first"), second)) {
        Simulation then = before.simulation();
        Simulation now = after.simulation();
        assertThat(now.time()).isZero();
        assertThat(now.gridOffset()).isEqualTo(then.gridOffset());
        then.fluid()
            .orElseThrow()
            .state()
            .forEach((key, field) -> {
              Field copy = now.fluid().orElseThrow().state().get(key);
              field.forEachCell((i, j, k) ->
                  assertThat(copy.get(i, j, k))
                      .as(key)
                      .isCloseTo(field.get(i, j, k), within(1e-12)));
            });
        then.structures()
            .forEach(structure ->
                assertThat(now.structure(structure.name()).motion()).isEqualTo(structure.motion()));
      }
    }
  }

  /** From a graded grid to a uniform one, and from a travelling grid to one at rest. */
  @ParameterizedTest
  @ValueSource(strings = {"vortex", "travelling"})
  void anotherGridGetsTheTaylorGreenVortexAtSecondOrder(String source) throws IOException {
    double[] coarse = errorsAfterTransfer(source, 1);
    double[] fine = errorsAfterTransfer(source, 2);
    for (int field = 0; field < 3; field++) {
      assertThat(Math.log(coarse[field] / fine[field]) / Math.log(2)).isGreaterThan(1.8);
    }
  }

  /** The r.m.s. errors of u, v and p. */
  private double[] errorsAfterTransfer(String source, int n) throws IOException {
    // The solver's pressure is of first order in time.
    Case spec =
        load(source)
            .set("time", Map.of("end", 0.2, "step", 0.01 / (n * n)))
            .set("domain.cells", null);
    spec =
        source.equals("vortex")
            ? spec.set(
                "domain.core",
                "{min: [2, 2], max: [4, 4], cell: %s, growth: %s}".formatted(0.1 / n, 1 + 0.06 / n))
            : spec.set("domain.cells", List.of(48 * n, 24 * n));
    try (Run run = start(spec, first)) {
      run.stepToEnd();
    }
    Case target =
        load("vortex")
            .set("fluid.initial-velocity", null)
            .set("domain.size", "[2*pi, pi]")
            .set("domain.boundaries.y", "slip")
            .set("domain.cells", List.of(71 * n, 29 * n));
    try (Run run = start(target.set("start-from", "first"), second)) {
      FluidSolver fluid = run.simulation().fluid().orElseThrow();
      double decay = Math.exp(-2 * 0.1 * 0.2);
      double[] errors = new double[3];
      fluid
          .pressure()
          .forEachCell((i, j, k) -> {
            Vec3 u = fluid.velocity(0).position(i, j, k);
            Vec3 v = fluid.velocity(1).position(i, j, k);
            Vec3 p = fluid.pressure().position(i, j, k);
            double pressure = decay * decay * (Math.cos(2 * p.x()) + Math.cos(2 * p.y())) / 4;
            errors[0] +=
                square(fluid.velocity(0).get(i, j, k) - decay * Math.sin(u.x()) * Math.cos(u.y()));
            errors[1] +=
                square(fluid.velocity(1).get(i, j, k) + decay * Math.cos(v.x()) * Math.sin(v.y()));
            errors[2] += square(fluid.pressure().get(i, j, k) - pressure);
          });
      for (int field = 0; field < 3; field++) {
        errors[field] = Math.sqrt(errors[field] / (double) fluid.domain().cellCount());
      }
      return errors;
    }
  }

  /** Its enclosed fluid must be measured where the body now is, or that would kick it. */
  @Test
  void aFollowedBodyWithoutMassGoesOnAsInAnUnbrokenRun() throws IOException {
    Path whole = folder.resolve("whole");
    Cases.run("rising", whole, "--set=time.end=2");
    Cases.run("rising", first, "--set=time.end=1.6");
    Cases.run("rising", second, "--set=time.end=0.4", FROM_FIRST);
    for (String column : List.of("y", "vy")) {
      double[] unbroken = Cases.column(whole.resolve("structures/body.csv"), column);
      double[] continued = Cases.column(second.resolve("structures/body.csv"), column);
      // The loads that the coupling carries are taken over too, so the seam is hard to find.
      double change = 0.1 * Math.abs(unbroken[80] - unbroken[79]);
      for (int step = 0; step < 20; step++) {
        assertThat(continued[step]).isCloseTo(unbroken[80 + step], within(change));
      }
    }
  }

  /**
   * The flap turns on a spring, which must still be as far from slack. The scheme is one that does
   * not treat the first steps of a run differently.
   */
  @Test
  void joinedStructuresGoOnAsInAnUnbrokenRunUnlessAJointHasChanged() throws IOException {
    String hinge =
        "--set=joints=[{name: root, type: hinge, between: [block, flap.start], spring: 0.01}]";
    String inflow = "--set=domain.boundaries.x-min.velocity=[$speed, 0]";
    String scheme = "--set=coupling.scheme=direct";
    Path whole = folder.resolve("whole");
    Cases.run("flap", whole, hinge, inflow, scheme, "--set=time.end=0.125");
    Cases.run("flap", first, hinge, inflow, scheme, "--set=time.end=0.1");
    Monami.Result result =
        Cases.run("flap", second, hinge, inflow, scheme, "--set=time.end=0.025", FROM_FIRST);
    assertThat(result.err()).contains("velocities: 'block', 'flap'");
    double[] unbroken = Cases.column(whole.resolve("joints/root.csv"), "angle");
    assertThat(Cases.column(second.resolve("joints/root.csv"), "angle"))
        .containsExactly(
            Arrays.copyOfRange(unbroken, 20, 25),
            within(0.1 * Math.abs(unbroken[20] - unbroken[19])));

    String file = folder.resolve("flap.yaml").toString();
    String moved = "--set=joints.root.at=[5.1 cm, 4.1 cm]";
    assertThat(Monami.execute("check", file, hinge, moved, FROM_FIRST).out())
        .contains("the key 'joints.0.at' has changed")
        .doesNotContain("taken over");
  }

  @Test
  void checkAndRunSayWhatHappensToStructuresAndToNewSpace() throws IOException {
    Cases.run("flap", first, "--set=time.end=0.05");
    List<String> changes =
        List.of(
            FROM_FIRST,
            "--set=domain.size=[20 cm, 8 cm]",
            "--set=domain.cells=[40, 16]",
            "--set=structures.flap.elements=6",
            "--set=time.end=0.01");
    List<String> check = new ArrayList<>(List.of("check", folder.resolve("flap.yaml").toString()));
    check.addAll(changes);
    for (String told :
        List.of(
            Monami.execute(check.toArray(String[]::new)).out(),
            Cases.run("flap", second, changes.toArray(String[]::new)).err())) {
      assertThat(told)
          .contains(
              "at t = 0.05 s (step 10)",
              "along x the box spans 0 to 0.2 m, and the earlier flow 0 to 0.16 m",
              "taken over with their positions and velocities: 'block'",
              "'flap' starts as the case says",
              "its key 'elements' has changed",
              "formulas in t begin again");
    }
    try (Run run =
        start(load("flap").set("start-from", "first").set("structures.flap.elements", 6), second)) {
      assertThat(run.simulation().structure("flap").motion().position().y())
          .isCloseTo(0.041, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          structures.body.density=0.5          | velocities: 'body'
          domain.follow.directions=[y]         | velocities: 'body'
          domain.follow=null                   | and the earlier flow
          domain.follow=body                   | not the same domain.follow
          structures.body.shape.diameter=0.9   | its key 'shape' has changed
          fluid.initial-noise=0.01             | initial-noise is added
          """)
  void eachChangeIsExplained(String setting, String explanation) throws IOException {
    Cases.run("rising", first, "--set=time.end=0.2");
    String file = folder.resolve("rising.yaml").toString();
    assertThat(Monami.execute("check", file, FROM_FIRST, "--set", setting).out())
        .contains(explanation);
  }

  @Test
  void threadsRanksAndAResumeWithoutTheSourceAgree() throws IOException {
    Cases.runOn(3, "rising", first, "--set=time.end=0.4");
    String finer = "--set=parameters.n=10";
    String end = "--set=time.end=0.5";
    String courant = "--set=time={end: 0.5, cfl: 0.4, max-step: 0.02}";
    Path whole = folder.resolve("whole");
    Cases.run("rising", whole, FROM_FIRST, finer, courant, end);
    Path shared = folder.resolve("shared");
    Cases.runOn(2, "rising", shared, FROM_FIRST, finer, courant, end);
    Cases.assertAgree(shared, whole);

    String[] line =
        Cases.line("run", "rising", second, FROM_FIRST, finer, courant, "--set=time.end=0.25");
    line[List.of(line).indexOf("--threads") + 1] = "3";
    assertThat(Monami.execute(line).status()).isZero();
    MoreFiles.deleteRecursively(first);
    assertThat(Cases.run("rising", second, FROM_FIRST, finer, courant, end, "--resume").out())
        .contains("step 10");
    assertThat(Cases.tables(second)).isEqualTo(Cases.tables(whole));
    assertThat(
            Cases.execute(
                    "run", "rising", second, "--set=start-from=whole", finer, courant, "--resume")
                .err())
        .contains("start-from: cannot change in a resumed run");
  }

  @Test
  void aSweepStartsEachRunFromTheFolderAndNeverReplacesIt() throws IOException {
    Cases.run("vortex", first);
    String vary = "--vary=parameters.n=24,40";
    assertThat(Cases.execute("sweep", "vortex", second, FROM_FIRST, vary).status()).isZero();
    double[] energy = Cases.column(first.resolve("fluid.csv"), "energy");
    // Linear interpolation loses up to h²/8 of the amplitude along each axis, and a step 2 ν Δt.
    double loss = 2 * (2 * square(2 * Math.PI / 32) / 8 + 2 * 0.1 * 0.01);
    for (String run : List.of("001-24", "002-40")) {
      assertThat(Cases.column(second.resolve(run + "/fluid.csv"), "energy")[0] / energy[49])
          .isBetween(1 - loss, 1.0);
    }
    Map<String, String> results = Cases.tables(second);
    for (String source : List.of("second/001-24", "missing")) {
      Monami.Result refused =
          Cases.execute(
              "sweep", "vortex", second, "--set=start-from=" + source, vary, "--overwrite");
      assertThat(refused.status()).isEqualTo(2);
      assertThat(Cases.tables(second)).isEqualTo(results);
    }
    MoreFiles.deleteRecursively(first);
    assertThat(Cases.execute("sweep", "vortex", second, FROM_FIRST, vary, "--resume").status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          missing   | vortex |                            | there is no folder
          flap.yaml | vortex |                            | is a file
          .         | vortex |                            | is not the result folder of a run
          second    | vortex |                            | is this run's own folder
          first     | vortex | time.end=0.05              | has no checkpoint
          first     | waves  | time.end=0.1               | is 3D, and this case is 2D
          first     | spring | time={end: 0.1, step: 0.01} | was in vacuum
          first     | rising | domain.origin=[-3, -30]    | nothing in common
          """)
  void aBadSourceIsRefusedAndNothingIsLost(
      String source, String earlier, String setting, String why) throws IOException {
    if (earlier.equals("rising")) {
      Cases.run(
          earlier,
          first,
          "--set",
          setting,
          "--set=domain.core={min: [-1, -28], max: [1, -26], cell: 0.125}",
          "--set=structures.body.position=[0, -27]",
          "--set=time.end=0.2");
    } else if (setting != null) {
      Cases.run(earlier, first, "--set", setting);
    }
    Cases.run("flap", second, "--set=time.end=0.05");
    Map<String, String> results = Cases.tables(second);
    Path file = folder.resolve("next.yaml");
    Files.writeString(file, "#\nstart-from: " + source + "\n" + CaseFiles.text("flap"));
    Monami.Result refused =
        Monami.execute("run", file.toString(), "--out", second.toString(), "--overwrite");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("next.yaml:2:1: start-from: ", why);
    assertThat(Cases.tables(second)).isEqualTo(results);
  }

  @Test
  void aStructureThatHasLeftTheNewCoreIsRefusedAndNothingIsLost() throws IOException {
    Cases.run("rising", first, "--set=time.end=3");
    Cases.run("rising", second, "--set=time.end=0.02");
    Map<String, String> results = Cases.tables(second);
    Monami.Result refused =
        Cases.execute(
            "run", "rising", second, FROM_FIRST, "--set=domain.follow=null", "--overwrite");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("start-from: the earlier run left 'body' at");
    assertThat(Cases.tables(second)).isEqualTo(results);
  }

  @Test
  void aDamagedCheckpointGivesWayToTheOneBefore() throws IOException {
    Cases.run("vortex", first, "--set=output.checkpoint-every=0.1");
    Files.writeString(first.resolve("checkpoints/step-000000000050.ckpt"), "lost");
    assertThat(Cases.run("vortex", second, FROM_FIRST).err()).contains("(step 40)", "is damaged");
  }

  @Test
  void aScenarioWithoutARunIsRefused() throws IOException {
    assertThatThrownBy(load("vortex").set("start-from", "first")::scenario)
        .hasMessageContaining("start-from: needs a run");
  }

  private Case load(String name) throws IOException {
    return Case.load(
        Files.writeString(folder.resolve(name + ".yaml"), CaseFiles.text(name)).toString());
  }

  private static Run start(Case spec, Path out) throws IOException {
    return Run.builder(spec, out).threads(1).overwrite().start();
  }

  private static double square(double x) {
    return x * x;
  }
}
