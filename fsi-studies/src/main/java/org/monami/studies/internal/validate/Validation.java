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
 * @param coarsest whether to run only the coarsest grid of each series
 */
public record Validation(
    List<String> assignments, boolean coarsest, ConsoleRunner runner, Path folder) {
  /** Prints the verdicts, and returns the exit status. */
  public int run(List<Benchmark> benchmarks) throws IOException {
    checkFolders(benchmarks);
    Map<Benchmark, List<RunPlan>> plans = plan(benchmarks);
    // An earlier verdict must not pass for that of a benchmark which this run does not reach.
    for (Benchmark benchmark : benchmarks) {
      Files.deleteIfExists(home(benchmark).resolve(ResultFiles.VERDICTS));
    }
    Files.deleteIfExists(folder.resolve(ResultFiles.REPORT));
    Map<Benchmark, List<RunOutcome>> done = new LinkedHashMap<>();
    for (Map.Entry<Benchmark, List<RunPlan>> entry : plans.entrySet()) {
      Benchmark benchmark = entry.getKey();
      List<RunOutcome> outcomes = new ArrayList<>();
      for (RunPlan plan : entry.getValue()) {
        List<SimulationOutcome> found = new ArrayList<>();
        for (BenchmarkRun simulation : plan.simulations()) {
          found.add(runAndJudge(benchmark, simulation));
          if (StopSignal.received()) {
            return Failures.RUN_FAILED;
          }
        }
        outcomes.add(RunOutcome.of(plan, found));
      }
      done.put(benchmark, outcomes);
      write(benchmark, outcomes, benchmarks);
    }
    return conclude(done);
  }

  private void checkFolders(List<Benchmark> benchmarks) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file; --out needs a folder");
    }
    if (ResultFiles.holdsRun(folder)) {
      throw new InputException(folder + " holds the results of a run; choose another --out");
    }
    ResultFiles.requireReplaceable(folder, ResultFiles.REPORT);
    for (Benchmark benchmark : benchmarks) {
      ResultFiles.requireReplaceable(home(benchmark), ResultFiles.VERDICTS);
      if (runner.existing() == ExistingResults.REFUSE && Files.exists(home(benchmark))) {
        throw FolderLock.occupied(home(benchmark));
      }
    }
  }

  /** Tells of all bad input before any work. */
  private Map<Benchmark, List<RunPlan>> plan(List<Benchmark> benchmarks) {
    Map<Benchmark, List<RunPlan>> all = new LinkedHashMap<>();
    Set<String> mistakes = new LinkedHashSet<>();
    for (Benchmark benchmark : benchmarks) {
      List<RunPlan> plans = new ArrayList<>();
      for (BenchmarkRun trial : benchmark.trials()) {
        try {
          RunPlan series = RunPlan.of(trial, settings(), runner.plugins());
          plans.add(coarsest ? series.coarsestOnly() : series);
          plans.getLast().simulations().forEach(simulation -> configure(simulation).scenario());
        } catch (InputException e) {
          e.problems().forEach(problem -> mistakes.add(benchmark.name() + ": " + problem));
        }
      }
      all.put(benchmark, plans);
      warnOfHeldKeys(benchmark);
      if (plans.stream().anyMatch(RunPlan::seriesReplaced)) {
        runner
            .terminal()
            .warn(
                benchmark.name()
                    + " runs only on the grid that --set gives, with the tolerances of its finest");
      }
    }
    if (!mistakes.isEmpty()) {
      throw new InputException(String.join("\n", mistakes));
    }
    return all;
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

  private SimulationOutcome runAndJudge(Benchmark benchmark, BenchmarkRun trial) {
    Path path = home(benchmark).resolve(trial.folder());
    runner.terminal().out().println((benchmark.name() + " " + trial.name()).strip());
    String message;
    try {
      Outcome ended = runner.run(configure(trial), path);
      if (ended.status() == Outcome.Status.DONE) {
        return SimulationOutcome.judged(trial, path);
      }
      message = ended.message();
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
      message = runner.failures().message(e);
    }
    runner.terminal().error(message);
    return SimulationOutcome.failed(trial, message);
  }

  private void write(Benchmark benchmark, List<RunOutcome> outcomes, List<Benchmark> planned)
      throws IOException {
    Map<String, Object> json = Json.object("name", benchmark.name(), "title", benchmark.title());
    json.putAll(Json.object("source", benchmark.source(), "set", assignments));
    json.put("verdict", outcomes.stream().anyMatch(RunOutcome::missed) ? "miss" : "pass");
    json.put("planned", planned.stream().map(Benchmark::name).toList());
    json.put("judged", outcomes.stream().anyMatch(RunOutcome::judged));
    json.put(
        "runs",
        outcomes.stream()
            .flatMap(run -> run.simulations().stream())
            .map(SimulationOutcome::toJson)
            .toList());
    json.put(
        "series",
        outcomes.stream().flatMap(run -> run.series().stream()).map(FigureSeries::toJson).toList());
    Path home = Files.createDirectories(home(benchmark));
    AtomicFile.write(home.resolve(ResultFiles.VERDICTS), Json.write(json));
    ReportFile.write(folder);
  }

  private int conclude(Map<Benchmark, List<RunOutcome>> done) {
    PrintWriter out = runner.terminal().out();
    VerdictTable table = new VerdictTable(out);
    List<String> missed = new ArrayList<>();
    List<String> unjudged = new ArrayList<>();
    table.header();
    done.forEach((benchmark, outcomes) -> {
      table.print(benchmark, outcomes);
      if (outcomes.stream().anyMatch(RunOutcome::missed)) {
        missed.add(benchmark.name());
      } else if (outcomes.stream().noneMatch(RunOutcome::judged)) {
        unjudged.add(benchmark.name());
      }
    });
    if (!unjudged.isEmpty()) {
      out.println("only shown, since no tolerance applied: " + String.join(", ", unjudged));
    }
    out.printf(
        "%d of %d passed%s; the plots are in %s%n",
        done.size() - missed.size(),
        done.size(),
        missed.isEmpty() ? "" : ", and " + String.join(", ", missed) + " missed",
        folder.resolve(ResultFiles.REPORT));
    return missed.isEmpty() ? 0 : Failures.RUN_FAILED;
  }

  private Case configure(BenchmarkRun trial) {
    return runner.configure(trial.original().spec(), trial.settingsWith(settings()));
  }

  private List<Setting> settings() {
    return assignments.stream().map(Setting::parse).toList();
  }

  private Path home(Benchmark benchmark) {
    return folder.resolve(FileNames.of(benchmark.name()));
  }
}
