package org.monami.studies.internal.console;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.coupler.Plugins;
import org.monami.runtime.Case;
import org.monami.runtime.Run;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.folder.ExistingResults;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.Outcome.Status;
import org.monami.runtime.internal.process.Failures;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.yaml.YamlWriter;
import org.monami.studies.internal.report.ReportFile;

/** Runs cases with the command's options. It shows their progress, and adds their reports. */
public record ConsoleRunner(
    Plugins plugins, Ranks ranks, int threads, ExistingResults existing, Terminal terminal) {

  /** The case with these changes, for these plug-ins and ranks. */
  public Case configure(Case original, List<Setting> settings) {
    Case spec = original.using(plugins).sharedAmong(ranks.all());
    for (Setting setting : settings) {
      spec =
          spec.set(
              setting.key(), YamlWriter.flow(setting.value().plain()), setting.value().origin());
    }
    return spec;
  }

  /** Throws if the run cannot start. A later failure is an outcome, with results up to there. */
  public Outcome run(Case spec, Path folder) throws IOException {
    Run.Builder builder = Run.builder(spec, folder).threads(threads);
    builder.attach(new ProgressDisplay(terminal, existing == ExistingResults.RESUME));
    builder.attach(StopSignal::stopIfReceived);
    Run run =
        switch (existing) {
          case REFUSE -> builder.start();
          case RESUME -> builder.resume().start();
          case OVERWRITE -> builder.overwrite().start();
        };
    Outcome outcome;
    try (run) {
      StopSignal.simulationStarts(terminal);
      run.stepToEnd();
      boolean done = run.simulation().reached(run.endTime());
      outcome =
          done ? new Outcome(Status.DONE, "") : new Outcome(Status.INTERRUPTED, StopSignal.REASON);
    } catch (IOException | RuntimeException | Error e) {
      outcome = new Outcome(Status.FAILED, failures().message(e));
    }
    try {
      if (run.wantsReport()) {
        ranks.onFirst(() -> ReportFile.write(folder));
      }
    } catch (IOException | InputException e) {
      return outcome.failed() ? outcome : new Outcome(Status.FAILED, failures().message(e));
    }
    return outcome;
  }

  public Failures failures() {
    return new Failures(Optional.of(plugins));
  }
}
