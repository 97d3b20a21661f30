package org.monami.studies.internal.console;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.monami.runtime.Run;

/** Lets a run reach its next checkpoint after SIGTERM, SIGHUP or Ctrl-C, before the JVM ends. */
public final class StopSignal {
  static final String REASON = "stopped by a signal; go on with --resume";

  private static volatile boolean received;

  /** Set once there is something worth waiting for. */
  private static volatile @Nullable Terminal watchedTerminal;

  private StopSignal() {}

  /** Runs the process's one command. A signal waits for it only if it has started to simulate. */
  public static int guard(IntSupplier command) {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> await(ended)));
    try {
      return command.getAsInt();
    } finally {
      ended.complete(true);
    }
  }

  public static boolean received() {
    return received;
  }

  /** From now on a signal waits for the command to end. */
  static void simulationStarts(Terminal terminal) {
    watchedTerminal = terminal;
  }

  /** As a recorder: makes the run stop once a signal has come. */
  static void stopIfReceived(Run run) {
    if (received) {
      run.stop(REASON);
    }
  }

  private static void await(CompletableFuture<Boolean> ended) {
    received = true;
    Terminal terminal = watchedTerminal;
    if (terminal != null && !ended.isDone()) {
      terminal.err().println("\nstopping at the next checkpoint, within ten steps");
      ended.join();
    }
  }
}
