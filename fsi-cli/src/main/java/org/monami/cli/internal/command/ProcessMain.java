package org.monami.cli.internal.command;

import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.mpi.Mpi;
import org.monami.mpi.World;
import org.monami.runtime.internal.process.Failures;
import org.monami.runtime.internal.process.Ranks;
import org.monami.studies.internal.console.Terminal;

/**
 * Runs a process's one command line: alone, or with the others that an MPI launcher has started.
 */
public final class ProcessMain {
  private ProcessMain() {}

  /** Returns the exit status. Only the first rank speaks, unless another fails alone. */
  public static int execute(Terminal terminal, String... arguments) {
    Optional<World> joined;
    try {
      joined = Mpi.join();
    } catch (InputException | SimulationException e) {
      terminal.error(String.valueOf(e.getMessage()));
      return e instanceof InputException ? Failures.BAD_INPUT : Failures.RUN_FAILED;
    }
    if (joined.isEmpty()) {
      return MonamiCommand.execute(terminal, Ranks.ALONE, arguments);
    }
    World world = joined.get();
    Ranks ranks = new Ranks(world);
    // Not closed on an exception: that would wait for ranks which wait for this one.
    int status =
        MonamiCommand.execute(ranks.first() ? terminal : Terminal.silent(), ranks, arguments);
    world.close();
    return status;
  }
}
