package org.monami.mpi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherEnvironmentTest {
  private static final Map<String, String> SRUN =
      Map.of("SLURM_NTASKS", "8", "SLURM_STEP_NUM_TASKS", "8", "SLURM_LOCALID", "3");
  private static final Map<String, String> HYDRA =
      Map.of("PMI_SIZE", "4", "PMI_RANK", "2", "MPI_LOCALRANKID", "0");

  @TempDir Path temporary;

  @Test
  void aBatchScriptOrASingleTaskIsNoLaunch() {
    assertThat(LauncherEnvironment.in(Map.of())).isEmpty();
    assertThat(LauncherEnvironment.in(Map.of("SLURM_NTASKS", "8", "SLURM_LOCALID", "0"))).isEmpty();
    assertThat(LauncherEnvironment.in(with(SRUN, "SLURM_STEP_NUM_TASKS", "1"))).isEmpty();
    assertThat(LauncherEnvironment.in(with(SRUN, "MONAMI_MPI", "none"))).isEmpty();
  }

  @Test
  void anMpirunInsideAJobCountsItsOwnProcesses() {
    Map<String, String> both = new HashMap<>(SRUN);
    both.putAll(HYDRA);
    assertThat(LauncherEnvironment.in(both).orElseThrow().leastSize()).isEqualTo(4);
    assertThat(LauncherEnvironment.in(SRUN).orElseThrow().leastSize()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({
    "OMPI_COMM_WORLD_SIZE=6 OMPI_COMM_WORLD_LOCAL_RANK=1 PMIX_RANK=4, 6, true, libmpi.so.40",
    "MV2_COMM_WORLD_SIZE=6 MV2_COMM_WORLD_LOCAL_RANK=1 PMI_ID=4, 6, true, libmpi.so.12",
    "MVP_COMM_WORLD_SIZE=6 MVP_COMM_WORLD_LOCAL_RANK=1 PMI_ID=4, 6, true, libmpi.so.12",
    "PMI_SIZE=6 PMI_RANK=4, 6, true, libmpi.so.40",
    "PMI_ID=0 MPI_LOCALRANKID=0 MPI_LOCALNRANKS=3, 3, false, libmpi.so.12",
    "PMI_ID=4 MPI_LOCALRANKID=1 MPI_LOCALNRANKS=3, 5, false, libmpi.so.12",
    "PMI_ID=0, 1, false, libmpi.so.12",
    "PMIX_RANK=4, 5, false, libmpi.so.40"
  })
  void eachLauncherTellsItsSizeOrALowerBound(
      String variables, int least, boolean exact, String library) {
    LauncherEnvironment launch = LauncherEnvironment.in(parse(variables)).orElseThrow();
    assertThat(launch.fits(least - 1)).isFalse();
    assertThat(launch.fits(least)).isTrue();
    assertThat(launch.fits(least + 1)).isEqualTo(!exact);
    assertThat(LibrarySearch.candidates(launch, List.of())).startsWith(library);
  }

  @Test
  void aCommandTypedIntoSlurmsShellRunsAloneButWhatItLaunchesDoesNot() throws IOException {
    Process shell = new ProcessBuilder("sh", "-s").start();
    Process script = new ProcessBuilder("sh", "-c", "read line").start();
    try {
      Map<String, String> step = with(SRUN, "SLURM_PTY_PORT", "40000");
      step.putAll(Map.of("PMI_SIZE", "8", "PMI_RANK", "0", "SLURM_TASK_PID", "" + shell.pid()));
      assertThat(LauncherEnvironment.in(step)).isEmpty();
      for (long task : new long[] {script.pid(), ProcessHandle.current().pid()}) {
        assertThat(LauncherEnvironment.in(with(step, "SLURM_TASK_PID", "" + task))).isPresent();
      }
      step.putAll(HYDRA);
      assertThat(LauncherEnvironment.in(step).orElseThrow().leastSize()).isEqualTo(4);
    } finally {
      shell.destroy();
      script.destroy();
    }
  }

  @Test
  void theLaunchersOwnLibraryComesBeforeThoseOnTheSearchPaths() throws IOException {
    Path own = install("own", "hydra_pmi_proxy", "libmpi.so.12");
    Path other = install("other", "mpiexec", "libmpi.so.12");
    LauncherEnvironment launch =
        LauncherEnvironment.in(with(HYDRA, "LD_LIBRARY_PATH", other + "/lib")).orElseThrow();
    assertThat(LibrarySearch.candidates(launch, List.of(own.resolve("bin/hydra_pmi_proxy"))))
        .startsWith(own + "/lib/libmpi.so.12", other + "/lib/libmpi.so.12", "libmpi.so.12")
        .doesNotContain("libmpi.so.40");
  }

  @Test
  void underSrunItIsThatOfTheLoadedModule() throws IOException {
    Path system = install("system", "slurmstepd", "libmpi.so.40");
    Path module = install("module", "mpiexec", "libmpi.so.12");
    LauncherEnvironment launch =
        LauncherEnvironment.in(with(SRUN, "PATH", module + "/bin")).orElseThrow();
    assertThat(LibrarySearch.candidates(launch, List.of(system.resolve("bin/slurmstepd"))))
        .startsWith(module + "/lib/libmpi.so.12", "libmpi.so.40");
  }

  @Test
  void aChosenLibraryIsTheOnlyCandidate() {
    LauncherEnvironment launch =
        LauncherEnvironment.in(with(HYDRA, "MONAMI_MPI", "/my/libmpi.so")).orElseThrow();
    assertThat(LibrarySearch.candidates(launch)).containsExactly("/my/libmpi.so");
  }

  private Path install(String name, String program, String library) throws IOException {
    Path prefix = temporary.toRealPath().resolve(name);
    Files.createFile(Files.createDirectories(prefix.resolve("bin")).resolve(program));
    Files.createFile(Files.createDirectories(prefix.resolve("lib")).resolve(library));
    return prefix;
  }

  private static Map<String, String> parse(String variables) {
    return Pattern.compile("(\\w+)=(\\w+)")
        .matcher(variables)
        .results()
        .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
  }

  private static Map<String, String> with(Map<String, String> base, String name, String value) {
    Map<String, String> all = new HashMap<>(base);
    all.put(name, value);
    return all;
  }
}
