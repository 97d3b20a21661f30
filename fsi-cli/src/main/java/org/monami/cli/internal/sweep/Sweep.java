package org.monami.cli.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.cli.internal.casefile.CaseReader;
import org.monami.cli.internal.casefile.CaseSource;
import org.monami.cli.internal.casefile.Setting;
import org.monami.cli.internal.report.Report;
import org.monami.cli.internal.results.JsonValue;
import org.monami.cli.internal.results.SummaryFile;
import org.monami.cli.internal.run.Failures;
import org.monami.cli.internal.run.Outcome;
import org.monami.cli.internal.run.Ranks;
import org.monami.cli.internal.run.ResultFiles;
import org.monami.cli.internal.run.ResultFolder;
import org.monami.cli.internal.run.ResultFolder.Earlier;
import org.monami.cli.internal.run.Runner;
import org.monami.cli.internal.run.StopSignal;

/**
 * Runs every combination of a plan, each into a folder of its own. One that fails ends only itself.
 *
 * @param shared the settings of all runs
 */
public record Sweep(
    CaseSource source, List<Setting> shared, Plan plan, Runner runner, Path folder) {
  /** Prints the table, and returns the exit status. */
  @SuppressWarnings("try") // The lock is only held.
  public int run() throws IOException {
    Ranks ranks = runner.ranks();
    ranks.together(this::check);
    List<Row> rows = new ArrayList<>();
    try (ResultFolder lock = ResultFolder.lock(folder, ranks)) {
      ranks.onFirst(this::prepare);
      while (rows.size() < plan.size() && !ranks.any(StopSignal.received())) {
        rows.add(run(rows.size()));
        ranks.onFirst(() -> SweepFiles.write(folder, source.name(), comparison(rows)));
      }
      if (!rows.isEmpty()) {
        ranks.onFirst(() -> Report.write(folder));
      }
    }
    PrintWriter out = runner.terminal().out();
    out.println();
    Table.lines(comparison(rows)).forEach(out::println);
    out.printf(
        "All figures are in %s, and the plots in %s beside it%n",
        folder.resolve(ResultFiles.SWEEP_TABLE), ResultFiles.REPORT);
    if (rows.stream().anyMatch(row -> row.status().equals(Outcome.Status.FAILED.word()))) {
      return Failures.RUN_FAILED;
    }
    return rows.stream().anyMatch(row -> row.status().equals(Row.REFUSED)) ? Failures.BAD_INPUT : 0;
  }

  private Comparison comparison(List<Row> rows) {
    return new Comparison(plan, rows, Convergence.of(plan, rows));
  }

  /** Tells of bad input before any work, and stops there if no combination is left. */
  private void check() {
    Set<String> mistakes = new LinkedHashSet<>();
    int refused = 0;
    for (int run = 0; run < plan.size(); run++) {
      try {
        CaseReader.read(source, plan.settings(run, shared), runner.plugins(), runner.ranks().all());
      } catch (RuntimeException | LinkageError e) {
        mistakes.addAll(failures().message(e).lines().toList());
        refused++;
      }
    }
    if (refused == plan.size()) {
      throw new InputException(String.join("\n", mistakes));
    }
    mistakes.forEach(mistake -> runner.terminal().warn("a run will be left out: " + mistake));
  }

  private void prepare() throws IOException {
    ResultFiles.requireReplaceable(
        folder, ResultFiles.SWEEP_INDEX, ResultFiles.SWEEP_TABLE, ResultFiles.REPORT);
    if (runner.earlier() == Earlier.REFUSE
        && Stream.of(ResultFiles.SWEEP_INDEX, ResultFiles.SWEEP_TABLE, plan.folder(0))
            .map(folder::resolve)
            .anyMatch(Files::exists)) {
      throw ResultFolder.occupied(folder);
    }
    if (runner.earlier() == Earlier.OVERWRITE
        && Files.exists(folder.resolve(ResultFiles.SWEEP_INDEX))) {
      removeEarlierRuns();
    }
  }

  /** Only those that the index lists: any other run here is the user's own, or a copy. */
  private void removeEarlierRuns() throws IOException {
    List<String> listed =
        JsonValue.ofFile(folder.resolve(ResultFiles.SWEEP_INDEX)).items("runs").stream()
            .map(run -> run.text("folder"))
            .toList();
    for (Path entry : ResultFiles.list(folder, ".*")) {
      if (listed.contains(entry.getFileName().toString()) && ResultFiles.holdsRun(entry)) {
        ResultFolder.remove(entry);
      }
    }
  }

  private Row run(int run) {
    String name = plan.folder(run);
    List<String> values = plan.values(run);
    runner.terminal().out().printf("run %d of %d: %s%n", run + 1, plan.size(), plan.label(run));
    Row row;
    try {
      Outcome outcome =
          runner.run(runner.read(source, plan.settings(run, shared)), folder.resolve(name));
      Optional<SummaryFile> summary =
          runner
              .ranks()
              .each(() ->
                  runner.ranks().first()
                      ? Optional.of(SummaryFile.read(folder.resolve(name)))
                      : Optional.empty());
      row = new Row(name, values, outcome.status().word(), outcome.message(), summary);
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
      runner.ranks().failure().accept(failures().verdict(e));
      String status = e instanceof InputException ? Row.REFUSED : Outcome.Status.FAILED.word();
      row = new Row(name, values, status, failures().message(e), Optional.empty());
    }
    runner.terminal().error(row.message());
    return row;
  }

  private Failures failures() {
    return new Failures(Optional.of(runner.plugins()));
  }
}
