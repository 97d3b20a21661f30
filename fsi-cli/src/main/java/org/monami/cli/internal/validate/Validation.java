package org.monami.cli.internal.validate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.monami.api.InputException;
import org.monami.cli.internal.casefile.Case;
import org.monami.cli.internal.casefile.CaseReader;
import org.monami.cli.internal.casefile.FileNames;
import org.monami.cli.internal.casefile.Setting;
import org.monami.cli.internal.report.Report;
import org.monami.cli.internal.run.AtomicFile;
import org.monami.cli.internal.run.Failures;
import org.monami.cli.internal.run.Outcome;
import org.monami.cli.internal.run.ResultFiles;
import org.monami.cli.internal.run.ResultFolder;
import org.monami.cli.internal.run.ResultFolder.Earlier;
import org.monami.cli.internal.run.Runner;
import org.monami.cli.internal.run.StopSignal;
import org.monami.cli.internal.yaml.Json;

/**
 * Runs benchmarks, each into a folder of its own. A run that fails is a miss, and ends only itself.
 *
 * @param assignments the arguments of {@code --set}, for all runs
 */
public record Validation(List<String> assignments, Runner runner, Path folder) {
  /** Prints the verdicts, and returns the exit status. */
  public int run(List<Benchmark> benchmarks) throws IOException {
    check(benchmarks);
    Map<Benchmark, List<Attempt>> done = new LinkedHashMap<>();
    for (Benchmark benchmark : benchmarks) {
      Files.deleteIfExists(home(benchmark).resolve(ResultFiles.VERDICTS));
      List<Attempt> attempts = new ArrayList<>();
      for (Trial trial : benchmark.trials()) {
        attempts.add(attempt(benchmark, trial));
        if (StopSignal.received()) {
          return Failures.RUN_FAILED;
        }
      }
      done.put(benchmark, attempts);
      write(benchmark, attempts);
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
      if (runner.earlier() == Earlier.REFUSE && Files.exists(home(benchmark))) {
        throw ResultFolder.occupied(home(benchmark));
      }
      for (Trial trial : benchmark.trials()) {
        try {
          read(benchmark, trial);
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
        .map(Setting::key)
        .distinct()
        .forEach(key ->
            runner
                .terminal()
                .warn(benchmark.name() + " keeps its own " + key + ", which its references need"));
  }

  private static boolean overlap(Setting one, Setting other) {
    return one.path().equals(other.path()) || one.liesWithin(other) || other.liesWithin(one);
  }

  private Attempt attempt(Benchmark benchmark, Trial trial) {
    Path path = home(benchmark).resolve(trial.folder());
    runner.terminal().out().println((benchmark.name() + " " + trial.name()).strip());
    String message;
    try {
      Outcome outcome = runner.run(read(benchmark, trial), path);
      if (outcome.status() == Outcome.Status.DONE) {
        return Attempt.judged(trial, path);
      }
      message = outcome.message();
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
      message = new Failures(Optional.of(runner.plugins())).message(e);
    }
    runner.terminal().error(message);
    return Attempt.failed(trial, path, message);
  }

  private void write(Benchmark benchmark, List<Attempt> attempts) throws IOException {
    Map<String, Object> json = Json.object("name", benchmark.name(), "title", benchmark.title());
    json.putAll(Json.object("source", benchmark.source(), "set", assignments));
    json.put("verdict", attempts.stream().anyMatch(Attempt::missed) ? "miss" : "pass");
    json.put("runs", attempts.stream().map(Attempt::toJson).toList());
    Path home = Files.createDirectories(home(benchmark));
    AtomicFile.write(home.resolve(ResultFiles.VERDICTS), Json.write(json));
    Report.write(folder);
  }

  private int conclude(Map<Benchmark, List<Attempt>> done) {
    PrintWriter out = runner.terminal().out();
    List<String> missed = new ArrayList<>();
    out.printf("%n%s%n", Finding.HEADER);
    done.forEach((benchmark, attempts) -> {
      out.println(benchmark.name() + ": " + benchmark.title());
      for (Attempt attempt : attempts) {
        attempt.findings().forEach(finding -> out.println(finding.line(attempt.trial().name())));
      }
      out.printf("  source: %s%n%n", benchmark.source());
      if (attempts.stream().anyMatch(Attempt::missed)) {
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

  private Case read(Benchmark benchmark, Trial trial) {
    return CaseReader.read(
        benchmark.caseSource(), trial.settingsWith(settings()), runner.plugins());
  }

  private List<Setting> settings() {
    return assignments.stream().map(Setting::parse).toList();
  }

  private Path home(Benchmark benchmark) {
    return folder.resolve(FileNames.of(benchmark.name()));
  }
}
