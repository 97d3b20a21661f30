package org.monami.cli.internal.command;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.runtime.internal.folder.ExistingResults;
import org.monami.runtime.internal.io.FileNames;
import org.monami.runtime.internal.process.MachineResources;
import org.monami.studies.internal.console.ConsoleRunner;
import picocli.CommandLine.Option;

/** How to run, and where the results go. */
final class RunOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder; by default in out/.")
  @Nullable Path out;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Of each rank; by default one for each processor that it has to itself.")
  @Nullable Integer threads;

  @Option(names = "--resume", description = "Goes on from the latest checkpoint in DIR.")
  boolean resume;

  @Option(names = "--overwrite", description = "Replaces the results in DIR.")
  boolean overwrite;

  static int checkedThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return threads;
  }

  Path folder(String defaultName) {
    return Objects.requireNonNullElseGet(out, () -> Path.of("out", FileNames.of(defaultName)));
  }

  ConsoleRunner runner(MonamiCommand monami) {

    if (resume && overwrite) {
      throw new InputException("--resume keeps the results and --overwrite does not; choose one");
    }
    ExistingResults existing =
        resume
            ? ExistingResults.RESUME
            : overwrite ? ExistingResults.OVERWRITE : ExistingResults.REFUSE;
    return new ConsoleRunner(
        monami.plugins(),
        monami.ranks(),
        threads != null ? checkedThreads(threads) : MachineResources.threads(monami.ranks()),
        existing,
        monami.terminal());
  }
}
