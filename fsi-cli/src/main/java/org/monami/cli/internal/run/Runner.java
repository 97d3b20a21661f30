package org.monami.cli.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.cli.internal.casefile.Case;
import org.monami.cli.internal.casefile.CaseReader;
import org.monami.cli.internal.casefile.CaseSource;
import org.monami.cli.internal.casefile.Setting;
import org.monami.cli.internal.checkpoint.Checkpoint;
import org.monami.cli.internal.run.ResultFolder.Earlier;
import org.monami.coupler.Plugins;
import org.monami.coupler.Simulation;

/**
 * Runs checked cases into result folders. Nothing there is touched before the simulation stands.
 *
 * @param recorders what a run writes, in the order in which they are called
 */
public record Runner(
    Plugins plugins,
    Ranks ranks,
    int threads,
    Earlier earlier,
    Terminal terminal,
    Function<Run, List<Recorder>> recorders) {

  /** Why this process cannot hold the case, if it cannot. */
  public static Optional<String> memoryShortage(Case spec, Ranks ranks) {
    long available = Machine.memory(ranks);
    return spec.preview().bytes() <= available
        ? Optional.empty()
        : Optional.of(
            "the case needs %s of memory, but this process may take only %s; use fewer cells, or more machines"
                .formatted(Figures.bytes(spec.preview().bytes()), Figures.bytes(available)));
  }

  /** Reads a case for these ranks. */
  public Case read(CaseSource source, List<Setting> settings) throws IOException {
    return ranks.each(() -> CaseReader.read(source, settings, plugins, ranks.all()));
  }

  public Outcome run(Case spec, Path path) throws IOException {
    ranks.together(() -> requireMemory(spec));
    try (ResultFolder folder = ResultFolder.lock(path, ranks)) {
      ranks.onFirst(() -> folder.require(earlier));
      try (Simulation simulation = start(spec)) {
        Clock clock = new Clock(simulation);
        return run(
            new Run(
                spec, simulation, path, ranks, threads, clock, new ArrayList<>(spec.warnings())),
            folder);
      }
    }
  }

  private void requireMemory(Case spec) {
    Optional<String> shortage = memoryShortage(spec, ranks);
    if (shortage.isPresent()) {
      throw spec.tree().located(List.of(new Problem(List.of("domain", "cells"), shortage.get())));
    }
  }

  private Simulation start(Case spec) {
    try {
      return Simulation.start(spec.scenario(), threads);
    } catch (InputException e) {
      throw spec.located(e.problems());
    }
  }

  private Outcome run(Run run, ResultFolder folder) throws IOException {
    Checkpoints checkpoints = new Checkpoints(run);
    Optional<Checkpoint> restored =
        earlier == Earlier.RESUME ? checkpoints.restore() : Optional.empty();
    if (restored.isEmpty() && earlier == Earlier.RESUME) {
      ranks.onFirst(() -> requireSameCase(run));
      terminal.out().println("there is no checkpoint yet; starting at t = 0");
    }
    ranks.onFirst(() -> ResultFiles.requireRoomFor(run.folder(), fileNames(run)));
    if (restored.isEmpty()) {
      ranks.onFirst(() -> ResultFiles.removeRun(run.folder()));
    }
    StopSignal.simulationStarts(terminal);
    ranks.onFirst(
        () -> AtomicFile.write(run.folder().resolve(ResultFiles.CASE), run.spec().asRun()));
    ranks.together(folder::requireVisible);
    List<Recorder> all = new ArrayList<>(List.of(run.clock(), new Progress(run, terminal)));
    all.addAll(recorders.apply(run));
    return new RunLoop(run, all, checkpoints, new Failures(Optional.of(plugins)))
        .complete(restored);
  }

  /** The files that a run will write, apart from the numbered ones. */
  private static List<String> fileNames(Run run) {
    Case spec = run.spec();
    List<String> names =
        new ArrayList<>(
            List.of(ResultFiles.CASE, ResultFiles.SUMMARY, ResultFiles.REPORT, ResultFiles.FLUID));
    spec.flow().ifPresent(_ -> names.add(ResultFiles.FIELD_SERIES));
    spec.output().statistics().ifPresent(_ -> names.add(ResultFiles.STATISTICS));
    spec.output().probes().keySet().forEach(probe -> names.add(ResultFiles.probe(probe)));
    for (Case.Member member : spec.structures()) {
      names.addAll(List.of(ResultFiles.STRUCTURE_SERIES, ResultFiles.structure(member.name())));
      if (run.simulation().structures().get(member.first()).shape().isPresent()) {
        names.add(ResultFiles.shape(member.name()));
      }
    }
    return names;
  }

  /** Starting anew removes the rows that are there, so they must be those of this case. */
  private void requireSameCase(Run run) throws IOException {
    if (ResultFiles.holdsRun(run.folder())) {
      CaseSource source = CaseSource.find(run.folder().resolve(ResultFiles.CASE).toString());
      Checkpoints.requireSame(
          CaseReader.read(source, List.of(), plugins).fingerprint(), run.spec());
    }
  }
}
