package org.monami.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.cli.internal.command.MonamiCommand;
import org.monami.mpi.Mpi;
import org.monami.mpi.World;
import org.monami.runtime.internal.process.Failures;
import org.monami.runtime.internal.process.HeapWatch;
import org.monami.runtime.internal.process.Ranks;
import org.monami.studies.internal.console.StopSignal;
import org.monami.studies.internal.console.Terminal;

/** The {@code monami} command. */
public final class Monami {
  /**
   * What a command did.
   *
   * @param status 0 done, 2 bad input, 3 the run failed, 1 a bug in Monami
   * @param out its standard output
   * @param err its warnings and errors
   */
  public record Result(int status, String out, String err) {}

  private Monami() {}

  /** Runs a command line, and ends the process with its status. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    HeapWatch.start();
    Terminal terminal =
        new Terminal(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            Boolean.getBoolean("monami.terminal"));
    int status = StopSignal.guard(() -> executeOnAllRanks(terminal, arguments));
    // After a signal the JVM is already on its way out, with the signal's status.
    if (!StopSignal.received()) {
      System.exit(status);
    }
  }

  /** Runs a command line in this process, such as {@code execute("check", "wall-ramm")}. */
  public static Result execute(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    int status = MonamiCommand.execute(terminal, Ranks.ALONE, arguments);
    return new Result(status, out.toString(), err.toString());
  }

  /**
   * Alone, or with the processes that an MPI launcher has started, of which only the first speaks.
   */
  private static int executeOnAllRanks(Terminal terminal, String... arguments) {
    Optional<World> world;
    try {
      world = Mpi.join();
    } catch (InputException | SimulationException e) {
      terminal.error(String.valueOf(e.getMessage()));
      return e instanceof InputException ? Failures.BAD_INPUT : Failures.RUN_FAILED;
    }
    Ranks ranks = world.map(Ranks::new).orElse(Ranks.ALONE);
    int status =
        MonamiCommand.execute(ranks.first() ? terminal : Terminal.silent(), ranks, arguments);
    // Not closed on an exception: that would wait for ranks which wait for this one.
    world.ifPresent(World::close);
    return status;
  }
}
