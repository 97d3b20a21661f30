package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.testing.Programs;

/**
 * The same case on separate processes, over the Open MPI that is installed. Each costs a JVM's
 * start, so threads stand in where only the number of ranks is in question.
 */
class MpirunTest {
  @TempDir static Path folder;
  private static String launcher;
  private static Path alone;
  private static Path onThree;

  @BeforeAll
  static void runAloneAndOnThreeRanks() throws Exception {
    launcher =
        Programs.require(
            "Open MPI (Debian: openmpi-bin)",
            List.of("mpirun.openmpi", "mpirun"),
            "--allow-run-as-root",
            "--version");
    alone = folder.resolve("alone");
    Cases.run("crowd", alone);
    onThree = folder.resolve("on-3");
    assertThat(run(3, onThree)).containsOnlyOnce("done: 30 steps");
  }

  @Test
  void theCaseHasACollisionAndACrossing() throws IOException {
    double[] left = Cases.column(alone.resolve("structures/left.csv"), "vz");
    double[] drifter = Cases.column(alone.resolve("structures/drifter.csv"), "z");
    assertThat(
            IntStream.range(1, left.length)
                .mapToDouble(i -> left[i - 1] - left[i])
                .max()
                .orElseThrow())
        .isGreaterThan(0.05);
    assertThat(drifter[0]).isLessThan(0.048);
    assertThat(drifter[drifter.length - 1]).isGreaterThan(0.048);
  }

  @Test
  void threeProcessesGiveTheResultsOfOne() throws IOException {
    assertThat(SummaryFile.read(onThree).number("ranks")).isEqualTo(3);
    Cases.assertAgree(onThree, alone);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void soDoSlabsWhoseBorderCutsTheBlade(int ranks) throws IOException {
    Path out = folder.resolve("on-" + ranks);
    Cases.runOn(ranks, "crowd", out);
    Cases.assertAgree(out, alone);
  }

  /** Of two ranks, each is the other's neighbour on both sides. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aCheckpointOfThreeProcessesResumesOnFewer(int ranks) throws Exception {
    Path out = folder.resolve("resumed-on-" + ranks);
    Cases.copy(onThree, out);
    Files.delete(out.resolve("checkpoints/step-000000000030.ckpt"));
    String log =
        ranks == 1 ? Cases.run("crowd", out, "--resume").out() : run(ranks, out, "--resume");
    assertThat(log).containsOnlyOnce("resuming at t = 0.04 s, step 20");
    assertThat(SummaryFile.read(out).number("ranks")).isEqualTo(ranks);
    Cases.assertAgree(out, onThree);
  }

  /** A run that must succeed. Returns all that the ranks print. */
  private static String run(int ranks, Path out, String... options) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder job =
        new ProcessBuilder(launcher, "--allow-run-as-root", "--oversubscribe", "-n", "" + ranks);
    // On a busy machine, ranks that spin on a core of their own hold each other up.
    job.command().addAll(List.of("--bind-to", "none", "--mca", "mpi_yield_when_idle", "1"));
    // Without the optimising compiler, the vector module would only slow them down.
    List<String> jvm = List.of("--enable-native-access=ALL-UNNAMED");
    job.command().addAll(Cases.monami(jvm, Cases.line("run", "crowd", out, options)));
    Process process = job.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the job ends").isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }
}
