package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.results.SummaryFile;

class ResumeTest {
  @TempDir Path folder;
  private Path whole;
  private Path split;

  @BeforeEach
  void nameTheResultFolders() {
    whole = folder.resolve("whole");
    split = folder.resolve("split");
  }

  /** The case has 40 steps; it is broken after 23 or 20 of them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.115 | coupling.scheme=direct
          0.1   | coupling.scheme=direct
          0.115 | coupling.scheme=incremental
          0.115 | coupling.integrator=sdirk3
          0.115 | coupling.integrator=bdf2
          0.115 | coupling.integrator=midpoint
          0.115 | coupling.integrator=dormand-prince-853
          0.115 | fluid.diffusion=crank-nicolson
          0.115 | output.fields-every=0.035
          0.115 | time={end: 0.2, cfl: 0.3}
          """)
  void anExtendedRunEqualsAnUnbrokenOne(String stop, String setting) throws IOException {
    Cases.run("flap", whole, "--set", setting);
    Cases.run("flap", split, "--set", setting, "--set", "time.end=" + stop);
    assertThat(Cases.run("flap", split, "--set", setting, "--resume").out())
        .contains("resuming at");
    assertThat(Cases.tables(split)).isEqualTo(Cases.tables(whole));
  }

  /** Its last step has a checkpoint, so the second run writes the final output without a step. */
  @Test
  void resumingAFinishedRunChangesNoResult() throws IOException {
    String[] options = {
      "--set=output={surface: true, mean-fields: {from: 0}, statistics: {from: 0}}",
      "--set=time.end=0.05",
      "--resume"
    };
    Cases.run("flap", whole, options);
    Cases.copy(whole, split);
    assertThat(Cases.run("flap", split, options).out()).contains("resuming at t = 0.05 s");
    assertThat(Cases.column(split.resolve("structures/block-surface.csv"), "p")).isNotEmpty();
    assertThat(Cases.tables(split)).isEqualTo(Cases.tables(whole));
    for (Path frame : ResultFiles.list(whole.resolve("vtk"), ".*")) {
      assertThat(split.resolve(whole.relativize(frame))).hasSameBinaryContentAs(frame);
    }
  }

  @Test
  void neitherOutputNorABreakChangesABit() throws IOException {
    String output =
        "--set=output={fields-every: 0.1, checkpoint-every: 0.1, statistics: {from: 0}, probes: {a: [0.1, 0.01]}}";
    Cases.run("flap", whole, "--set=output={}", "--set=time.end=0.5");
    Cases.run("flap", split, output, "--set=time.end=0.25");
    assertThat(Cases.run("flap", split, output, "--set=time.end=0.5", "--resume").out())
        .contains("step 50", "100 steps");
    for (String table : List.of("fluid.csv", "structures/block.csv", "structures/flap.csv")) {
      assertThat(split.resolve(table)).hasSameBinaryContentAs(whole.resolve(table));
    }
  }

  /** The process has a checkpoint every 50 steps, and gets its signal once it is past step 70. */
  @ParameterizedTest
  @CsvSource({"true, running", "false, interrupted"})
  @Timeout(120)
  void aProcessThatIsKilledOrStoppedResumesWithEachTimeOnce(boolean killed, String status)
      throws Exception {
    String output = "--set=output={fields-every: 0.05, checkpoint-every: 0.25}";
    String[] endless = Cases.line("run", "flap", split, output, "--set=time.end=1000");
    Process process =
        new ProcessBuilder(Cases.monami(List.of("--add-modules=jdk.incubator.vector"), endless))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      while (!Files.exists(split.resolve("vtk/structures-000007.vtp")) && process.isAlive()) {
        Thread.sleep(5);
      }
      if (!killed) {
        process.destroy();
        process.waitFor();
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    SummaryFile summary = SummaryFile.read(split);
    assertThat(summary.text("status")).isEqualTo(status);

    String end = "--set=time.end=" + (summary.number("time") + 0.2);
    Cases.run("flap", whole, output, end);
    assertThat(Cases.run("flap", split, output, end, "--resume").out()).contains("resuming at");
    assertThat(Cases.tables(split)).isEqualTo(Cases.tables(whole));
    for (String series : List.of("fields.pvd", "structures.pvd")) {
      assertThat(split.resolve(series)).hasSameBinaryContentAs(whole.resolve(series));
    }
  }

  /** The vortices decay, and their Courant number is below the limit again at the checkpoint. */
  @Test
  void theWarningsOfEarlierStepsStay() throws IOException {
    for (int end : List.of(20, 40, 60)) {
      Cases.run(
          "vortex",
          split,
          "--set=parameters.n=8",
          "--set=fluid.kinematic-viscosity=0.05",
          "--set=time={step: 2, end: " + end + "}",
          "--resume");
      assertThat(SummaryFile.read(split).texts("warnings"))
          .filteredOn(warning -> warning.startsWith("The Courant number reached"))
          .hasSize(1);
    }
  }

  @Test
  void fallsBackFromADamagedCheckpointAndCutsLaterRows() throws IOException {
    Cases.run("flap", split, "--set", "output.checkpoint-every=0.05");
    Map<String, String> unbroken = Cases.tables(split);
    assertThat(split.resolve("checkpoints").toFile().list())
        .containsExactlyInAnyOrder("step-000000000030.ckpt", "step-000000000040.ckpt");
    damage("step-000000000040.ckpt");
    Files.writeString(split.resolve("fluid.csv"), "0.205,0.0", StandardOpenOption.APPEND);
    Monami.Result result = Cases.run("flap", split, "--resume");
    assertThat(result.err()).contains("step-000000000040.ckpt is damaged", "the one before");
    assertThat(result.out()).contains("step 30");
    assertThat(Cases.tables(split)).isEqualTo(unbroken);

    damage("step-000000000030.ckpt");
    damage("step-000000000040.ckpt");
    assertThat(Cases.execute("run", "flap", split, "--resume").status()).isEqualTo(2);
    assertThat(Cases.tables(split)).isEqualTo(unbroken);
  }

  /** The shorter run has no checkpoint yet. */
  @ParameterizedTest
  @ValueSource(strings = {"time.end=0.06", "time.end=0.02"})
  void refusesAChangedCaseAndNamesTheDifference(String end) throws IOException {
    Cases.run("flap", split, "--set", end);
    Map<String, String> before = Cases.tables(split);
    Monami.Result result =
        Cases.execute(
            "run",
            "flap",
            split,
            "--resume",
            "--set",
            "parameters.n=2",
            "--set",
            "parameters.speed=0.1");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("domain.cells", "[32, 16]", "[64, 32]", "x-min.velocity");
    assertThat(Cases.tables(split)).isEqualTo(before);
    Cases.run("flap", split, "--resume", "--set", "structures.flap.length=40 mm");
  }

  @Test
  void refusesToAddRowsUnderOtherColumns() throws IOException {
    Cases.run("spring", split, "--set=inputs={a: 1, b: 2}", "--set=time.end=0.2");
    Monami.Result result =
        Cases.execute("run", "spring", split, "--set=inputs={b: 2, a: 1}", "--resume");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("inputs.csv has other columns", "t,b,a");
    assertThat(Cases.column(split.resolve("inputs.csv"), "a")).hasSize(10).containsOnly(1);
  }

  @Test
  void refusesToShortenARunOrToHideLostRows() throws IOException {
    Cases.run("flap", split);
    assertThat(Cases.execute("run", "flap", split, "--resume", "--set", "time.end=0.1").err())
        .contains("time.end", "before the checkpoint");
    Files.writeString(split.resolve("structures/flap.csv"), "");
    assertThat(Cases.execute("run", "flap", split, "--resume").err())
        .contains("flap.csv has lost rows");
  }

  /** That folder is older than some keys with defaults, and is never made anew. */
  @Test
  void resumesAResultFolderOfTheFirstVersion() throws IOException {
    Cases.copy(Path.of("src/test/results/version-1"), split);
    assertThat(Monami.execute("report", split.toString()).status()).isZero();
    List<String> before = Files.readAllLines(split.resolve("structures/flap.csv"));
    // This takes the run no further, but writes the defaults that it lacked into its case.
    assertThat(Monami.execute("run", split.resolve("case.yaml").toString(), "--resume").status())
        .isZero();
    Monami.Result result =
        Monami.execute(
            "run", split.resolve("case.yaml").toString(), "--resume", "--set", "time.end=0.1");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).contains("resuming at t = 0.05 s, step 10");
    List<String> after = Files.readAllLines(split.resolve("structures/flap.csv"));
    assertThat(after).hasSize(21);
    assertThat(after.subList(0, 11)).isEqualTo(before.subList(0, 11));
  }

  private void damage(String checkpoint) throws IOException {
    Path file = split.resolve("checkpoints").resolve(checkpoint);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }
}
