package org.monami.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes under the {@code mpirun} on the PATH. */
class MpiTest {
  private static final List<String> MPIRUN = List.of("mpirun", "-n", "3");
  private static final Map<String, String> ANY_MACHINE =
      Map.of(
          "OMPI_ALLOW_RUN_AS_ROOT", "1",
          "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1",
          "OMPI_MCA_rmaps_base_oversubscribe", "1",
          "PRTE_MCA_rmaps_default_mapping_policy", ":oversubscribe");

  @TempDir Path temporary;

  private record Ended(int status, String text) {}

  @BeforeAll
  static void needsMpi() throws InterruptedException {
    try {
      new ProcessBuilder("mpirun", "--version").start().waitFor();
    } catch (IOException _) {
      assumeTrue("true".equals(System.getenv("CI")), "mpirun is not installed");
    }
  }

  @Test
  void withNoLauncherThereIsNoWorld() {
    assertThat(Mpi.join()).isEmpty();
  }

  /** Before the library starts, since Open MPI's start may make them global by itself. */
  @Test
  void componentsThatTheLibraryLoadsWouldFindItsSymbols() {
    MethodHandle dlsym =
        NativeLibrary.libc().function("dlsym", NativeLibrary.POINTER, NativeLibrary.POINTER);
    long anywhere = System.getProperty("os.name").startsWith("Mac") ? -2 : 0;
    MpiLibrary.first(
        LibrarySearch.candidates(
            new LauncherEnvironment(LauncherEnvironment.Launcher.PMI, System.getenv())));
    long name = Arena.global().allocateFrom("MPI_Init").address();
    assertThat(NativeLibrary.call(dlsym, anywhere, name)).isNotZero();
  }

  @Test
  void everyKindOfMessageArrivesAndIsCounted() throws Exception {
    Ended ended = start(MPIRUN, Map.of("MONAMI_MPI_TRAFFIC", "1"), "talk");
    String same = " [5, 5] here=3 lean=true null=true together=true";
    assertThat(ended.text())
        .contains("0 [-1, 2, 12] [-1] [] [1, 2, 21] [[5, 5], [6], []]" + same)
        .contains("1 [-1, 0, 10] [0] [1, 11, 21] [1, 2, 21] []" + same)
        .contains("2 [-1, 1, 11] [1] [2, 3, 12, 13, 22, 23] [1, 2, 21] []" + same)
        .contains("rank 2 exchange calls 302 messages 301 bytes " + 8 * (2 + 300 * 30_000))
        .contains("rank 2 all-to-all calls 301 messages 601 bytes " + 8 * (1 + 600 * 100));
    assertThat(ended.status()).isZero();
  }

  @Test
  void ofTwoFailedRanksOneReportsAndEndsTheStuckThird() throws Exception {
    Ended ended = start(MPIRUN, Map.of(), "fail");
    assertThat(ended.text()).containsOnlyOnce("reports");
    assertThat(ended.status()).isEqualTo(3);
  }

  /** A library finds no launcher in another MPI's variables, just as it finds none here. */
  @Test
  void aLibraryThatDoesNotKnowTheLauncherIsCaught() throws Exception {
    Ended ended =
        start(List.of(), Map.of("SLURM_STEP_NUM_TASKS", "4", "SLURM_LOCALID", "0"), "talk");
    assertThat(ended.text()).contains("srun started 4 processes", "sees 1", "MONAMI_MPI");
    assertThat(ended.status()).isEqualTo(2);
  }

  @Test
  void soIsOneUnderALauncherThatTellsNoSize() throws Exception {
    Map<String, String> variables =
        Map.of("PMI_ID", "2", "MPI_LOCALRANKID", "0", "MONAMI_MPI", "libmpi.so.40");
    Ended ended = start(List.of(), variables, "talk");
    assertThat(ended.text()).contains("started at least 3 processes", "sees 1");
    assertThat(ended.status()).isEqualTo(2);
  }

  @Test
  void aMissingLibraryIsNamed() throws Exception {
    Map<String, String> variables =
        Map.of("PMI_SIZE", "2", "PMI_RANK", "0", "MONAMI_MPI", "/no.so");
    Ended ended = start(List.of(), variables, "talk");
    assertThat(ended.text()).contains("cannot load an MPI library; tried /no.so");
    assertThat(ended.status()).isEqualTo(2);
  }

  private Ended start(List<String> launcher, Map<String, String> variables, String task)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Rank.class.getName(), task));
    Path log = temporary.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(ANY_MACHINE);
    builder.environment().putAll(variables);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the ranks end").isTrue();
      return new Ended(process.exitValue(), Files.readString(log));
    } finally {
      process.destroy();
    }
  }
}
