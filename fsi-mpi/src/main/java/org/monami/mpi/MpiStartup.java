package org.monami.mpi;

import java.time.Duration;
import java.util.List;
import org.monami.api.InputException;

/** Loads the launcher's library, starts it, and makes sure that the two have found each other. */
final class MpiStartup {
  /** When set, each rank says at its end what it has sent. */
  private static final String TRAFFIC = "MONAMI_MPI_TRAFFIC";

  private MpiStartup() {}

  static World join(LauncherEnvironment launch) {
    try {
      return SignalHandlers.keptDuring(() -> start(launch));
    } catch (InputException e) {
      if (launch.firstOnItsMachine()) {
        throw new InputException(
            "%s%n  Set %s to the library of %s, or to 'none' for processes that each run alone."
                .formatted(e.getMessage(), LauncherEnvironment.LIBRARY, launch.launcher().title));
      }
      // The launcher kills all ranks when one ends, so the others wait for the one that prints the
      // error.
      TimedWait.pause(Duration.ofSeconds(3));
      throw new InputException(List.of());
    }
  }

  private static World start(LauncherEnvironment launch) {
    MpiLibrary mpi = MpiLibrary.first(LibrarySearch.candidates(launch));
    // This pair would end the process from within MPI's start, with a stack trace from each rank.
    if (launch.launcher() == LauncherEnvironment.Launcher.OPEN_MPI
        && mpi.version().contains("MPICH")) {
      throw new InputException(mpi.file() + " is MPICH, which Open MPI's launcher cannot start");
    }
    mpi.askInt("MPI_Init_thread", 0, 0, mpi.abi().threadSerialized());
    World world = new MpiWorld(mpi, !launch.variable(TRAFFIC).isEmpty());
    // Under a foreign launcher a library takes each process for a whole run, and says nothing.
    if (!launch.fits(world.size())) {
      world.close();
      throw new InputException(
          "%s started %s%d processes, but %s sees %d: they do not belong together"
              .formatted(
                  launch.launcher().title,
                  launch.launcher().tellsSize() ? "" : "at least ",
                  launch.leastSize(),
                  mpi.file(),
                  world.size()));
    }
    return world;
  }
}
