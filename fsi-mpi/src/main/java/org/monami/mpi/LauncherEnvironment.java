package org.monami.mpi;

import java.util.Map;
import java.util.Optional;

/** What a launcher has told this process through its environment. */
record LauncherEnvironment(Launcher launcher, Map<String, String> environment) {
  /** Names the library to load, or is {@code none} for processes that each run on their own. */
  static final String LIBRARY = "MONAMI_MPI";

  /** In order of precedence: an mpirun inside a Slurm job sets the variables of both. */
  enum Launcher {
    OPEN_MPI("Open MPI's launcher", "OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_LOCAL_RANK"),
    HYDRA("MPICH's launcher", "PMI_SIZE", "MPI_LOCALRANKID"),
    // A batch script itself has SLURM_NTASKS too, but only srun gives a step its tasks.
    SLURM("srun", "SLURM_STEP_NUM_TASKS", "SLURM_LOCALID"),
    OTHER("the launcher", "PMI_SIZE", "PMI_RANK");

    final String title;
    private final String size;
    private final String localRank;

    Launcher(String title, String size, String localRank) {
      this.title = title;
      this.size = size;
      this.localRank = localRank;
    }
  }

  /** Empty unless this process is one of several that are to work together. */
  static Optional<LauncherEnvironment> in(Map<String, String> environment) {
    if ("none".equals(environment.get(LIBRARY))) {
      return Optional.empty();
    }
    for (Launcher launcher : Launcher.values()) {
      if (environment.containsKey(launcher.size) && environment.containsKey(launcher.localRank)) {
        LauncherEnvironment launch = new LauncherEnvironment(launcher, environment);
        return launch.size() > 1 ? Optional.of(launch) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** How many processes the launcher started. */
  int size() {
    return number(launcher.size);
  }

  boolean firstOnItsMachine() {
    return number(launcher.localRank) == 0;
  }

  /** The variable's value, or "". */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  private int number(String name) {
    try {
      return Integer.parseInt(variable(name).strip());
    } catch (NumberFormatException _) {
      return 0;
    }
  }
}
