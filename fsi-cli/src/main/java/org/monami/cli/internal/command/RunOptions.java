package org.monami.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.cli.internal.casefile.FileNames;
import org.monami.cli.internal.film.Film;
import org.monami.cli.internal.report.Report;
import org.monami.cli.internal.results.Histories;
import org.monami.cli.internal.results.Shapes;
import org.monami.cli.internal.results.Summary;
import org.monami.cli.internal.run.Machine;
import org.monami.cli.internal.run.Recorder;
import org.monami.cli.internal.run.ResultFolder.Earlier;
import org.monami.cli.internal.run.Run;
import org.monami.cli.internal.run.Runner;
import org.monami.cli.internal.statistics.Statistics;
import org.monami.cli.internal.vtk.ParaView;
import picocli.CommandLine.Option;

/** How to run, and where the results go. */
final class RunOptions {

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

  Path folder(String defaultName) {
    return Objects.requireNonNullElseGet(out, () -> Path.of("out", FileNames.of(defaultName)));
  }

  Runner runner(MonamiCommand monami) {

    if (resume && overwrite) {
      throw new InputException("--resume keeps the results and --overwrite does not; choose one");
    }
    Earlier earlier = resume ? Earlier.RESUME : overwrite ? Earlier.OVERWRITE : Earlier.REFUSE;
    return new Runner(
        monami.plugins(),
        monami.ranks(),
        threads != null ? ThreadCount.checked(threads) : Machine.threads(monami.ranks()),
        earlier,
        monami.terminal(),
        RunOptions::recorders);
  }

  /** All that a run writes. Each may read the files of those before it. */
  private static List<Recorder> recorders(Run run) {
    Optional<Statistics> statistics = Statistics.of(run);
    boolean first = run.ranks().first();
    return List.of(
        new Histories(run),
        first ? new Shapes(run) : Recorder.NONE,
        statistics.isPresent() ? statistics.get() : Recorder.NONE,
        new ParaView(run),
        new Film(run),
        first ? new Summary(run, () -> statistics.flatMap(Statistics::figures)) : Recorder.NONE,
        first ? Report.atTheEnd(run) : Recorder.NONE);
  }
}
