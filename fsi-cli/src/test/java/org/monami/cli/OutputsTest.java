package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.runtime.testing.VtkReader.numbers;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.runtime.Case;
import org.monami.runtime.Run;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.testing.CaseFiles;
import org.monami.runtime.testing.VtkReader;

/** Tracers, mean fields, groups, surface loads and inputs among the results. */
class OutputsTest {
  private static final String ALL =
      """
      --set=output={surface: true, fields-every: 0.03, mean-fields: {from: 0.01}, groups: {both: [block, flap]}, \
      probes: {nose: [3 cm, 4 cm]}, tracers: {ink: {line: [[1 cm, 1 cm], [15.9 cm, 7 cm]], every: 0.02}}}\
      """;

  @TempDir Path folder;

  @Test
  void allAreTheSameOnMoreThreadsOnRanksAndAfterAResume() throws Exception {
    Path one = folder.resolve("one");
    Path resumed = folder.resolve("resumed");
    Path shared = folder.resolve("shared");
    Cases.run("flap", one, ALL, "--set=time.end=0.085");
    Cases.run("flap", resumed, ALL, "--set=time.end=0.065");
    String[] line = Cases.line("run", "flap", resumed, ALL, "--set=time.end=0.085", "--resume");
    line[Arrays.asList(line).indexOf("--threads") + 1] = "3";
    assertThat(Monami.execute(line).status()).isZero();
    assertThat(Cases.tables(resumed)).isEqualTo(Cases.tables(one));
    for (Path frame : ResultFiles.list(one.resolve("vtk"), ".*")) {
      assertThat(resumed.resolve(one.relativize(frame))).hasSameBinaryContentAs(frame);
    }

    Cases.runOn(2, "flap", shared, ALL, "--set=time.end=0.065");
    Cases.runOn(3, "flap", shared, ALL, "--set=time.end=0.085", "--resume");
    Cases.assertAgree(shared, one);
    VtkReader reader = new VtkReader();
    assertThat(
            numbers(reader.read(shared.resolve("mean-fields.pvd")).getFirst(), "reynolds_stress"))
        .containsExactly(
            numbers(reader.read(one.resolve("mean-fields.pvd")).getFirst(), "reynolds_stress"),
            within(1e-8));
  }

  @Test
  void paraViewHasTheLoadsOfTheTables() throws Exception {
    Path out = folder.resolve("out");
    Cases.run("flap", out, ALL, "--set=time.end=0.025");
    VtkReader reader = new VtkReader();
    double[] pressures = Cases.column(out.resolve("structures/block-surface.csv"), "p");
    assertThat(numbers(reader.read(out.resolve("surface.pvd")).getLast(), "pressure"))
        .startsWith(pressures);
    JsonValue structures = reader.read(out.resolve("structures.pvd")).getLast();
    assertThat(numbers(structures, "pressure")[0]).isIn(Arrays.stream(pressures).boxed().toList());
    double[] loads = numbers(structures, "fluid_load");
    assertThat(IntStream.range(0, loads.length / 3).mapToDouble(n -> loads[3 * n]).sum())
        .isCloseTo(Cases.column(out.resolve("groups/both.csv"), "fx")[4], withinPercentage(1e-9));
    // Two releases of twenty, of which two have left through the outlet.
    assertThat(numbers(reader.read(out.resolve("tracers.pvd")).getLast(), "index")).hasSize(38);
  }

  /** Each hinge turns at 3 rad/s, so its damper of 2 N m s takes 18 W. */
  @Test
  void aGroupCountsTheJointsAtTheEndsOfItsRodsAndThoseOfSingleCopies() throws IOException {
    Path out =
        run(
            """
            fluid: none
            time: {end: 0.02, step: 0.01}
            structures:
              - {name: fin, model: cosserat-rod, start: [0, 0, 0], direction: [1, 0, 0], length: 1, elements: 2,
                 section: {type: circle, diameter: 0.1}, density: 1, young-modulus: 1e6, poisson-ratio: 0.3,
                 array: {count: [1, 1, 3], spacing: [0, 0, 1]}}
            joints:
              - {name: root, type: hinge, between: [world, fin.start], angle: 3*t, damper: 2}
            output: {report: false, groups: {all: [fin], one: [fin-1]}}
            """);
    assertThat(Cases.column(out.resolve("groups/all.csv"), "power_damping")[1])
        .isCloseTo(3 * 18, withinPercentage(1e-3));
    assertThat(Cases.column(out.resolve("groups/one.csv"), "power_damping")[1])
        .isCloseTo(18, withinPercentage(1e-3));
  }

  @Test
  void overwritingLeavesNoneOfThemAndNoReportIsWrittenIfNoneIsWanted() throws IOException {
    Path out = folder.resolve("out");
    Cases.run("flap", out, ALL, "--set=time.end=0.025", "--set=inputs.a=1");
    Cases.run("flap", out, "--overwrite", "--set=output={report: false}", "--set=time.end=0.01");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            ".lock",
            "case.yaml",
            "summary.json",
            "fluid.csv",
            "fields.pvd",
            "structures.pvd",
            "structures",
            "vtk");
    assertThat(out.resolve("structures").toFile().list())
        .noneMatch(name -> name.contains("surface"));
    assertThat(Monami.execute("report", out.toString()).status()).isZero();
  }

  /**
   * Without viscosity, Taylor and Green's vortex is steady, with the stream function sin x sin y.
   */
  @Test
  void tracersKeepToTheirStreamlinesForTwentyTurns() throws IOException {
    Path out =
        run(
            """
            domain: {size: [pi, pi], cells: [32, 32], boundaries: {x: slip, y: slip}}
            fluid: {density: 1, kinematic-viscosity: 0, initial-velocity: ["sin(x)*cos(y)", "-cos(x)*sin(y)"]}
            time: {end: 200, cfl: 0.8}
            output: {report: false, tracers: {t: {line: {from: [0.4, 1.4], to: [1.3, 1.5], count: 5}}}}
            """);
    double[] x = Cases.column(out.resolve("tracers/t.csv"), "x");
    double[] y = Cases.column(out.resolve("tracers/t.csv"), "y");
    int[] turns = new int[5];
    for (int row = 5; row < x.length; row++) {
      assertThat(Math.sin(x[row]) * Math.sin(y[row]))
          .isCloseTo(Math.sin(x[row % 5]) * Math.sin(y[row % 5]), withinPercentage(1));
      turns[row % 5] += x[row] > Math.PI / 2 && x[row - 5] <= Math.PI / 2 ? 1 : 0;
    }
    assertThat(Arrays.stream(turns).min().orElseThrow()).isGreaterThanOrEqualTo(20);
  }

  /** u = 1 + sin 2πt and v = 2 sin 2πt, everywhere. */
  @Test
  void meanFieldsAreThoseOfAnOscillatingStream() throws Exception {
    Path out =
        run(
            """
            domain: {size: [8, 8], cells: [4, 4]}
            fluid: {density: 1, kinematic-viscosity: 0.1, initial-velocity: [1, 0],
              acceleration: ["2*pi*cos(2*pi*t)", "4*pi*cos(2*pi*t)"]}
            time: {end: 3, step: 0.01}
            output: {mean-fields: {from: 1}}
            """);
    JsonValue mean = new VtkReader().read(out.resolve("mean-fields.pvd")).getFirst();
    assertThat(numbers(mean, "velocity"))
        .satisfies(all ->
            assertThat(Arrays.copyOf(all, 3))
                .containsExactly(new double[] {1, 0, 0}, within(1e-3)));
    assertThat(numbers(mean, "reynolds_stress"))
        .satisfies(all ->
            assertThat(Arrays.copyOf(all, 6))
                .containsExactly(new double[] {0.5, 2, 0, 1, 0, 0}, within(1e-3)));
  }

  @Test
  void anInputThatDrivesTheFlowGivesTheSameBitsAfterAResume() throws IOException {
    Case flap =
        Case.parse("flap", CaseFiles.text("flap"), folder)
            .set("inputs.a", 0)
            .set("domain.boundaries.x-min.velocity", "[0.2 + 0.01*$a, 0]")
            .set("fluid.acceleration", "[0, $a]")
            .set("structures.flap.rest-curvature", "$a")
            .set("coupling.integrator", "generalized-alpha");
    for (String name : List.of("whole", "broken")) {
      for (int last : name.equals("whole") ? List.of(17) : List.of(13, 17)) {
        try (Run run = Run.builder(flap, folder.resolve(name)).threads(1).resume().start()) {
          while (run.simulation().steps() < last) {
            run.setInput("a", run.inputs().get("a") + run.probe("wake")[0]);
            run.step();
          }
        }
      }
    }
    assertThat(Cases.tables(folder.resolve("broken")))
        .isEqualTo(Cases.tables(folder.resolve("whole")));
    assertThat(Cases.column(folder.resolve("whole/inputs.csv"), "a")[16]).isGreaterThan(1);
  }

  @Test
  void aSweepNamesTheFormsAndWarnsOfUnlikeOnes() throws IOException {
    String[] both = {
      "--vary=coupling.integrator=radau5,newmark", "--set=time.end=0.01", "--overwrite"
    };
    Monami.Result unlike = Cases.execute("sweep", "flap", folder.resolve("out"), both);
    assertThat(unlike.out())
        .containsPattern("radau5 .* secant")
        .containsPattern("newmark .* tangent");
    assertThat(unlike.err()).contains("different forms of the coupled equation (secant, tangent)");
    assertThat(folder.resolve("out/sweep.csv"))
        .content()
        .contains("flap.power_fluid.final", ",form\n");
    String[] alike = ObjectArrays.concat(both, "--set=coupling.form=tangent");
    assertThat(Cases.execute("sweep", "flap", folder.resolve("out"), alike).err())
        .doesNotContain("forms");
  }

  @Test
  void mistakesInTheNewKeysAreLocated() throws IOException {
    Monami.Result refused =
        Cases.execute(
            "run",
            "flap",
            folder.resolve("out"),
            "--set=output={groups: {g: [flpa]}, tracers: {far: {points: [[1, 1]]}, many: {line: [[0, 0], [0.1, 0]], every: 1e-9}}}");
    assertThat(refused.err())
        .contains(
            "output.groups.g",
            "did you mean 'flap'",
            "output.tracers.far: has a point outside",
            "at most 1000000");
  }

  private Path run(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), text);
    Monami.Result result =
        Monami.execute("run", file.toString(), "--threads=1", "--out=" + folder.resolve("out"));
    assertThat(result.status()).as(result.err()).isZero();
    return folder.resolve("out");
  }
}
