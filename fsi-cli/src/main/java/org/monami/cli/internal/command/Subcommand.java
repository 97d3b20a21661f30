package org.monami.cli.internal.command;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command of {@code monami}. It reports bad input by throwing an {@code InputException}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable MonamiCommand parent;

  /** Does the work, and returns the exit status. */
  protected abstract int execute(MonamiCommand monami) throws IOException;

  /** Whether all ranks of an MPI job take part. If not, the first does it as a single process. */
  protected boolean usesAllRanks() {
    return false;
  }

  @Override
  public final Integer call() throws IOException {
    MonamiCommand monami = Objects.requireNonNull(parent);
    return usesAllRanks() || monami.continueAlone() ? execute(monami) : 0;
  }
}
