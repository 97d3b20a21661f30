package org.monami.runtime.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.coupler.Plugins;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.CaseReader;
import org.monami.runtime.internal.casefile.CaseSource;
import org.monami.runtime.internal.folder.ExistingResults;
import org.monami.runtime.internal.folder.FolderLock;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.output.LatestSurfaceLoads;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.output.RunTimer;
import org.monami.runtime.internal.process.Failures;
import org.monami.runtime.internal.process.MachineResources;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.start.StartFrom;
import org.monami.runtime.internal.verdict.Grade;
import org.monami.runtime.internal.verdict.VerdictForecast;

/** Opens a run. Nothing in its folder is touched before the simulation has been set up. */
public record RunSetup(Plugins plugins, Ranks ranks, int threads, ExistingResults existing) {

  /** The loop holds the folder's lock and the simulation until it is closed. */
  public RunLoop open(CaseDefinition given, Path folder) throws IOException {
    ranks.together(() -> requireMemory(given));
    StartFrom start = StartFrom.forRun(given, folder, existing, ranks);
    CaseDefinition spec = start.spec();
    FolderLock lock = FolderLock.lock(folder, ranks);
    Simulation simulation = null;
    try {
      if (existing == ExistingResults.REFUSE
          && anyRank(() -> ranks.first() && ResultFiles.holdsRun(folder))) {
        throw FolderLock.occupied(folder);
      }
      simulation = start(spec);
      start.completion().accept(simulation);
      RunTimer timer = new RunTimer(simulation);
      List<String> notes = new ArrayList<>(spec.warnings());
      // What is bad from the start is worth knowing before hours of work.
      notes.addAll(VerdictForecast.of(given).texts(Grade.BAD));
      LatestSurfaceLoads loads = new LatestSurfaceLoads(simulation, spec.output().surface());
      RunContext run =
          new RunContext(spec, simulation, folder, ranks, threads, timer, loads, notes);
      RunInputs inputs = new RunInputs(spec);
      CheckpointStore checkpoints = new CheckpointStore(run, inputs);
      prepareFolder(run, existing == ExistingResults.RESUME && checkpoints.restore());
      if (anyRank(() -> !ResultFiles.holdsRun(folder))) {
        throw new InputException(
            folder
                + " is not the same folder on all ranks; choose an --out on a shared file system");
      }
      return new RunLoop(run, lock, inputs, checkpoints, new Failures(Optional.of(plugins)));
    } catch (IOException | RuntimeException | Error e) {
      if (simulation != null) {
        simulation.close();
      }
      lock.close();
      throw e;
    }
  }

  private boolean anyRank(Ranks.Query<Boolean> test) throws IOException {
    return ranks.any(ranks.each(test));
  }

  private void requireMemory(CaseDefinition spec) {
    Optional<String> shortage = MachineResources.memoryShortage(spec.bytes(), ranks);
    if (shortage.isPresent()) {
      boolean graded = spec.fingerprint().values().containsKey("domain.core.cell");
      List<String> key = graded ? List.of("domain", "core", "cell") : List.of("domain", "cells");
      throw spec.tree().located(List.of(new Problem(key, shortage.get())));
    }
  }

  private Simulation start(CaseDefinition spec) {
    try {
      return Simulation.start(spec.scenario(), threads);
    } catch (InputException e) {
      throw spec.located(e.problems());
    }
  }

  private void prepareFolder(RunContext run, boolean restored) throws IOException {
    ranks.onFirst(() -> {
      if (existing == ExistingResults.RESUME && !restored) {
        requireSameCase(run);
      }
      ResultFiles.requireRoomFor(run.folder(), fileNames(run));
      if (!restored) {
        ResultFiles.removeRun(run.folder());
      }
      AtomicFile.write(run.folder().resolve(ResultFiles.CASE), run.spec().asRun());
    });
  }

  /** The files that a run will write, apart from the numbered ones. */
  private static List<String> fileNames(RunContext run) {
    CaseDefinition spec = run.spec();
    List<String> names =
        new ArrayList<>(
            List.of(ResultFiles.CASE, ResultFiles.SUMMARY, ResultFiles.REPORT, ResultFiles.FLUID));
    spec.flow().ifPresent(_ -> names.add(ResultFiles.FIELD_SERIES));
    spec.output().statistics().ifPresent(_ -> names.add(ResultFiles.STATISTICS));
    spec.output().probes().keySet().forEach(probe -> names.add(ResultFiles.probe(probe)));
    spec.joints().forEach(joint -> names.add(ResultFiles.joint(joint.name())));
    spec.output().groups().keySet().forEach(group -> names.add(ResultFiles.group(group)));
    for (String set : spec.output().tracers().keySet()) {
      names.addAll(List.of(ResultFiles.TRACER_SERIES, ResultFiles.tracers(set)));
    }
    spec.output().meanFieldsFrom().ifPresent(_ -> names.add(ResultFiles.MEAN_SERIES));
    spec.inputs().keySet().stream().findAny().ifPresent(_ -> names.add(ResultFiles.INPUTS));
    for (CaseDefinition.StructureEntry member : spec.structures()) {
      names.add(ResultFiles.quantities(member.name()));
      if (spec.output().surface()) {
        names.addAll(List.of(ResultFiles.SURFACE_SERIES, ResultFiles.surface(member.name())));
      }
      names.addAll(List.of(ResultFiles.STRUCTURE_SERIES, ResultFiles.structure(member.name())));
      if (run.simulation().structures().get(member.first()).shape().isPresent()) {
        names.add(ResultFiles.shape(member.name()));
      }
    }
    return names;
  }

  /** Starting anew removes the rows that are there, so they must be those of this case. */
  private void requireSameCase(RunContext run) throws IOException {
    if (ResultFiles.holdsRun(run.folder())) {
      CaseSource source = CaseSource.find(run.folder().resolve(ResultFiles.CASE).toString());
      CheckpointStore.requireSame(
          CaseReader.read(source, List.of(), plugins).fingerprint(), run.spec());
    }
  }
}
