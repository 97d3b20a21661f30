package org.monami.mpi;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a launcher has told this process through its environment. */
record LauncherEnvironment(Launcher launcher, Map<String, String> environment) {
  /** Names the library to load, or is {@code none} for processes that each run on their own. */
  static final String LIBRARY = "MONAMI_MPI";

  /** In order of precedence: an mpirun inside a Slurm job sets the variables of both. */
  enum Launcher {
    OPEN_MPI("Open MPI's launcher", "OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_LOCAL_RANK"),
    MVAPICH_2("mpirun_rsh", "MV2_COMM_WORLD_SIZE", "MV2_COMM_WORLD_LOCAL_RANK"),
    MVAPICH_3("mpirun_rsh", "MVP_COMM_WORLD_SIZE", "MVP_COMM_WORLD_LOCAL_RANK"),
    HYDRA_PORT("MPICH's launcher", "PMI_ID", "MPI_LOCALRANKID"),
    HYDRA("MPICH's launcher", "PMI_SIZE", "MPI_LOCALRANKID"),
    // A batch script itself has SLURM_NTASKS too, but only srun gives a step its tasks.
    SLURM("srun", "SLURM_STEP_NUM_TASKS", "SLURM_LOCALID"),
    PMI("the launcher", "PMI_SIZE", "PMI_RANK"),
    PMI_PORT("the launcher", "PMI_ID", "PMI_ID"),
    PMIX("the launcher", "PMIX_RANK", "PMIX_RANK");

    final String title;

    /** The variable that gives the launcher away: the size if it tells that, or else the rank. */
    private final String sign;

    private final String localRank;

    Launcher(String title, String sign, String localRank) {
      this.title = title;
      this.sign = sign;
      this.localRank = localRank;
    }

    /** The others tell the number of processes to the library alone. */
    boolean tellsSize() {
      return this != HYDRA_PORT && this != PMI_PORT && this != PMIX;
    }

    private boolean started(Map<String, String> environment) {
      // Hydra and the others share their signs, and differ in their local ranks.
      return environment.containsKey(sign)
          && (environment.containsKey(localRank) || this == MVAPICH_2 || this == MVAPICH_3);
    }
  }

  /** Empty unless this process may be one of several that are to work together. */
  static Optional<LauncherEnvironment> in(Map<String, String> environment) {
    if ("none".equals(environment.get(LIBRARY))) {
      return Optional.empty();
    }
    return Stream.of(Launcher.values())
        .filter(launcher -> launcher.started(environment))
        .findFirst()
        .map(launcher -> new LauncherEnvironment(launcher, environment))
        .filter(launch -> launch.leastSize() > 1 || !launch.launcher.tellsSize())
        .filter(launch -> !launch.isTypedIntoSlurmShell());
  }

  /** How many processes the launcher started; a lower bound unless it tells their number. */
  int leastSize() {
    return launcher.tellsSize()
        ? number(launcher.sign)
        : Math.max(number(launcher.sign) + 1, number("MPI_LOCALNRANKS"));
  }

  /** Whether a library that sees so many processes has found this launcher. */
  boolean fits(int size) {
    return launcher.tellsSize() ? size == leastSize() : size >= leastSize();
  }

  boolean firstOnItsMachine() {
    return number(launcher.localRank) == 0;
  }

  /** The variable's value, or "". */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  /**
   * A command typed into {@code srun -n 4 --pty bash} inherits the step's variables, but runs once.
   * An srun typed there passes on SLURM_PTY_PORT too; its task, though, is this process or a
   * script, and not a shell with nothing to run.
   */
  private boolean isTypedIntoSlurmShell() {
    if (launcher != Launcher.SLURM || !environment.containsKey("SLURM_PTY_PORT")) {
      return false;
    }
    long task = number("SLURM_TASK_PID");
    return task != ProcessHandle.current().pid()
        && ProcessHandle.of(task).flatMap(process -> process.info().arguments()).stream()
            .flatMap(Stream::of)
            .allMatch(argument -> argument.startsWith("-"));
  }

  private int number(String name) {
    try {
      return Integer.parseInt(variable(name).strip());
    } catch (NumberFormatException _) {
      return 0;
    }
  }
}
