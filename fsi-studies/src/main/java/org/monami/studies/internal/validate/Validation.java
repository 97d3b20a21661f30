package org.monami.studies.internal.validate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.api.InputException;
import org.monami.runtime.Case;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.folder.ExistingResults;
import org.monami.runtime.internal.folder.FolderLock;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.FileNames;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.process.Failures;
import org.monami.studies.internal.console.ConsoleRunner;
import org.monami.studies.internal.console.StopSignal;
import org.monami.studies.internal.report.ReportFile;

/**
 * Runs benchmarks, each into a folder of its own. A run that fails is a miss, and ends only itself.
 *
 * @param assignments the arguments of {@code --set}, for all runs
 */
public record Validation(List<String> assignments, ConsoleRunner runner, Path folder) {
  /** Prints the verdicts, and returns the exit status. */
  public int run(List<Benchmark> benchmarks) throws IOException {
    check(benchmarks);
    Map<Benchmark, List<BenchmarkOutcome>> done = new LinkedHashMap<>();
    for (Benchmark benchmark : benchmarks) {
      Files.deleteIfExists(home(benchmark).resolve(ResultFiles.VERDICTS));
      List<BenchmarkOutcome> outcomes = new ArrayList<>();
      for (BenchmarkRun trial : benchmark.trials()) {
        outcomes.add(runAndJudge(benchmark, trial));
        if (StopSignal.received()) {
          return Failures.RUN_FAILED;
        }
      }
      done.put(benchmark, outcomes);
      write(benchmark, outcomes);
    }
    return conclude(done);
  }

  /** Tells of all bad input before any work. */
  private void check(List<Benchmark> benchmarks) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file; --out needs a folder");
    }
    if (ResultFiles.holdsRun(folder)) {
      throw new InputException(folder + " holds the results of a run; choose another --out");
    }
    ResultFiles.requireReplaceable(folder, ResultFiles.REPORT);
    Set<String> mistakes = new LinkedHashSet<>();
    for (Benchmark benchmark : benchmarks) {
      ResultFiles.requireReplaceable(home(benchmark), ResultFiles.VERDICTS);
      if (runner.existing() == ExistingResults.REFUSE && Files.exists(home(benchmark))) {
        throw FolderLock.occupied(home(benchmark));
      }
      for (BenchmarkRun trial : benchmark.trials()) {
        try {
          configure(benchmark, trial).scenario();
        } catch (InputException e) {
          e.problems().forEach(problem -> mistakes.add(benchmark.name() + ": " + problem));
        }
      }
      warnOfHeldKeys(benchmark);
    }
    if (!mistakes.isEmpty()) {
      throw new InputException(String.join("\n", mistakes));
    }
  }

  private void warnOfHeldKeys(Benchmark benchmark) {
    benchmark.trials().stream()
        .flatMap(trial -> trial.held().stream())
        .filter(held -> settings().stream().anyMatch(given -> overlap(given, held)))
        .map(held ->
            benchmark.name() + " keeps its own " + held.key() + ", which its references need")
        .distinct()
        .forEach(runner.terminal()::warn);
  }

  private static boolean overlap(Setting one, Setting other) {
    return one.path().equals(other.path()) || one.liesWithin(other) || other.liesWithin(one);
  }

  private BenchmarkOutcome runAndJudge(Benchmark benchmark, BenchmarkRun trial) {
    Path path = home(benchmark).resolve(trial.folder());
    runner.terminal().out().println((benchmark.name() + " " + trial.name()).strip());
    String message;
    try {
      Outcome ended = runner.run(configure(benchmark, trial), path);
      if (ended.status() == Outcome.Status.DONE) {
        return BenchmarkOutcome.judged(trial, path);
      }
      message = ended.message();
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
      message = runner.failures().message(e);
    }
    runner.terminal().error(message);
    return BenchmarkOutcome.failed(trial, message);
  }

  private void write(Benchmark benchmark, List<BenchmarkOutcome> outcomes) throws IOException {
    Map<String, Object> json = Json.object("name", benchmark.name(), "title", benchmark.title());
    json.putAll(Json.object("source", benchmark.source(), "set", assignments));
    json.put("verdict", outcomes.stream().anyMatch(BenchmarkOutcome::missed) ? "miss" : "pass");
    json.put("runs", outcomes.stream().map(BenchmarkOutcome::toJson).toList());
    Path home = Files.createDirectories(home(benchmark));
    AtomicFile.write(home.resolve(ResultFiles.VERDICTS), Json.write(json));
    ReportFile.write(folder);
  }

  private int conclude(Map<Benchmark, List<BenchmarkOutcome>> done) {
    PrintWriter out = runner.terminal().out();
    List<String> missed = new ArrayList<>();
    out.printf("%n%s%n", FigureComparison.HEADER);
    done.forEach((benchmark, outcomes) -> {
      out.println(benchmark.name() + ": " + benchmark.title());
      for (BenchmarkOutcome outcome : outcomes) {
        outcome
            .comparisons()
            .forEach(comparison -> out.println(comparison.line(outcome.trial().name())));
      }
      out.printf("  source: %s%n%n", benchmark.source());
      if (outcomes.stream().anyMatch(BenchmarkOutcome::missed)) {
        missed.add(benchmark.name());
      }
    });
    out.printf(
        "%d of %d passed%s; the plots are in %s%n",
        done.size() - missed.size(),
        done.size(),
        missed.isEmpty() ? "" : ", and " + String.join(", ", missed) + " missed",
        folder.resolve(ResultFiles.REPORT));
    return missed.isEmpty() ? 0 : Failures.RUN_FAILED;
  }

  private Case configure(Benchmark benchmark, BenchmarkRun trial) {
    return runner.configure(benchmark.spec(), trial.settingsWith(settings()));
  }

  private List<Setting> settings() {
    return assignments.stream().map(Setting::parse).toList();
  }

  private Path home(Benchmark benchmark) {
    return folder.resolve(FileNames.of(benchmark.name()));
  }
}
