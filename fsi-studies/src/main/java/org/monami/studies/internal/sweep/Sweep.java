package org.monami.studies.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.runtime.Case;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.folder.ExistingResults;
import org.monami.runtime.internal.folder.FolderLock;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.process.Failures;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.internal.start.StartFrom;
import org.monami.studies.internal.console.ConsoleRunner;
import org.monami.studies.internal.console.StopSignal;
import org.monami.studies.internal.console.VerdictText;
import org.monami.studies.internal.report.ReportFile;

/**
 * Runs every combination of a plan, each into a folder of its own. One that fails ends only itself.
 *
 * @param reader reads the case with these settings
 * @param shared the settings of all runs
 */
public record Sweep(
    Case source,
    Function<List<Setting>, CaseDefinition> reader,
    List<Setting> shared,
    List<ChosenFigure> figures,
    SweepPlan plan,
    ConsoleRunner runner,
    Path folder) {
  /** Prints the table, and returns the exit status. */
  @SuppressWarnings("try") // The lock is only held.
  public int run() throws IOException {
    Ranks ranks = runner.ranks();
    ranks.together(this::check);
    List<SweepRun> rows = new ArrayList<>();
    try (FolderLock lock = FolderLock.lock(folder, ranks)) {
      ranks.onFirst(this::prepare);
      while (rows.size() < plan.size() && !ranks.any(StopSignal.received())) {
        rows.add(run(rows.size()));
        ranks.onFirst(() -> SweepFiles.write(folder, source.name(), comparison(rows)));
      }
      if (!rows.isEmpty()) {
        ranks.onFirst(() -> ReportFile.write(folder));
      }
    }
    PrintWriter out = runner.terminal().out();
    out.println();
    SweepTable.lines(comparison(rows)).forEach(out::println);
    comparison(rows).unlikeForms().ifPresent(runner.terminal()::warn);
    if (ranks.first()) {
      plan.conclusion(comparison(rows), folder).lines().forEach(out::println);
    }
    out.printf(
        "All figures are in %s, and the plots in %s beside it%n",
        folder.resolve(ResultFiles.SWEEP_TABLE), ResultFiles.REPORT);
    if (rows.stream().anyMatch(row -> row.status().equals(Outcome.Status.FAILED.word()))) {
      return Failures.RUN_FAILED;
    }
    return rows.stream().anyMatch(row -> row.status().equals(SweepRun.REFUSED))
        ? Failures.BAD_INPUT
        : 0;
  }

  private SweepResults comparison(List<SweepRun> rows) {
    return new SweepResults(plan, rows, plan.refinements(rows));
  }

  /** Tells of bad input before any work, and stops there if no combination is left. */
  private void check() {
    Set<String> mistakes = new LinkedHashSet<>();
    int refused = 0;
    for (int run = 0; run < plan.size(); run++) {
      try {
        check(run);
      } catch (RuntimeException | LinkageError e) {
        mistakes.addAll(runner.failures().message(e).lines().toList());
        refused++;
      }
    }
    if (refused == plan.size()) {
      throw new InputException(String.join("\n", mistakes));
    }
    mistakes.forEach(mistake -> runner.terminal().warn("a run will be left out: " + mistake));
  }

  private void check(int run) {
    try {
      combination(run).scenario();
    } catch (InputException e) {
      if (!(e.getCause() instanceof StartFrom.NeedsRun valid)) {
        throw e;
      }
      StartFrom.requireOutside(valid.spec(), folder);
      StartFrom.forRun(
          valid.spec(), folder.resolve(plan.folder(run)), runner.existing(), Ranks.ALONE);
    }
  }

  private void prepare() throws IOException {
    ResultFiles.requireReplaceable(
        folder, ResultFiles.SWEEP_INDEX, ResultFiles.SWEEP_TABLE, ResultFiles.REPORT);
    if (runner.existing() == ExistingResults.REFUSE
        && Stream.of(ResultFiles.SWEEP_INDEX, ResultFiles.SWEEP_TABLE, plan.folder(0))
            .map(folder::resolve)
            .anyMatch(Files::exists)) {
      throw FolderLock.occupied(folder);
    }
    if (runner.existing() == ExistingResults.OVERWRITE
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
        FolderLock.remove(entry);
      }
    }
  }

  private SweepRun run(int run) {
    String name = plan.folder(run);
    List<String> values = plan.values(run);
    runner.terminal().out().printf("run %d of %d: %s%n", run + 1, plan.size(), plan.label(run));
    SweepRun row;
    try {
      Outcome outcome = runner.run(combination(run), folder.resolve(name));
      Ranks ranks = runner.ranks();
      Path home = folder.resolve(name);
      Optional<SummaryFile> summary =
          ranks.each(() -> Optional.ofNullable(ranks.first() ? SummaryFile.read(home) : null));
      summary
          .filter(_ -> !outcome.failed())
          .ifPresent(file -> VerdictText.warn(file, runner.terminal()));
      CaseDefinition spec = ranks.each(() -> reader.apply(plan.settings(run, shared)));
      List<String> main =
          summary
              .filter(_ -> outcome.status() == Outcome.Status.DONE)
              .map(file -> MainFigures.of(spec, file))
              .orElse(List.of());
      row =
          new SweepRun(
              name, values, outcome.status().word(), outcome.message(), summary, figures, main);
      if (ranks.first()) {
        row.missingFigures()
            .forEach(mistake ->
                runner
                    .terminal()
                    .warn(
                        mistake
                            + " Repeat the command with --resume and the right name; finished runs are kept."));
      }
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
      runner.ranks().fail(runner.failures().diagnose(e));
      String status = e instanceof InputException ? SweepRun.REFUSED : Outcome.Status.FAILED.word();
      row =
          new SweepRun(
              name,
              values,
              status,
              runner.failures().message(e),
              Optional.empty(),
              figures,
              List.of());
    }
    runner.terminal().error(row.message());
    return row;
  }

  private Case combination(int run) {
    return runner.configure(source, plan.settings(run, shared));
  }
}
