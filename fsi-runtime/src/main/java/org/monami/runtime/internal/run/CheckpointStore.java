package org.monami.runtime.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.Fingerprint;
import org.monami.runtime.internal.checkpoint.CheckpointHead;
import org.monami.runtime.internal.checkpoint.CheckpointReader;
import org.monami.runtime.internal.checkpoint.CheckpointWriter;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.FileErrors;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;

/** The two latest checkpoints of a run: when one is due, and which one to resume from. */
final class CheckpointStore {

  private static final Duration LONGEST_GAP = Duration.ofMinutes(15);

  private final RunContext run;
  private final RunInputs inputs;
  private final Simulation simulation;
  private final Path folder;
  private Optional<Path> latest = Optional.empty();
  private Optional<CheckpointHead> restored = Optional.empty();
  private double savedTime;
  private long savedNanos = System.nanoTime();

  CheckpointStore(RunContext run, RunInputs inputs) {
    this.run = run;
    this.inputs = inputs;
    this.simulation = run.simulation();
    this.folder = run.folder().resolve(ResultFiles.CHECKPOINTS);
  }

  /** At a restart point: whether an interval has passed, or the run may end before the next. */
  boolean due() {
    // A Courant number may lengthen the steps to come.
    int steps = Simulation.RESTART_INTERVAL;
    double horizon = run.spec().time().step().isPresent() ? steps - 1 + 1e-3 : 2 * steps;
    Optional<Double> interval = run.spec().output().checkpointEvery();
    return simulation.time() + horizon * simulation.stepSize() >= run.spec().time().end()
        || (interval.isPresent() && run.passed(interval.get(), savedTime))
        || System.nanoTime() - savedNanos > LONGEST_GAP.toNanos();
  }

  /** {@code ofWriters} holds their fields. */
  void save(Map<String, Long> marks, Map<String, double[]> state, Map<String, Field> ofWriters)
      throws IOException {
    inputs.store(state);
    Map<String, Field> all = new LinkedHashMap<>(fields());
    all.putAll(ofWriters);
    CheckpointHead checkpoint = new CheckpointHead(run.spec().fingerprint().values(), marks, state);
    Path file = folder.resolve(String.format(Locale.ROOT, "step-%012d.ckpt", simulation.steps()));
    CheckpointWriter.write(file, checkpoint, all, run.ranks());
    if (!isUpToDate()) {
      run.ranks().onFirst(() -> removeAllBut(file));
    }
    noteLatest(file);
  }

  /** Fills a writer's fields from the checkpoint that the run has resumed from. */
  void restoreFields(Map<String, Field> fields) throws IOException {
    if (!fields.isEmpty()) {
      CheckpointReader.readFields(latest.orElseThrow(), fields, fields::containsKey);
    }
  }

  /** Whether the latest checkpoint is of the present step. */
  boolean isUpToDate() {
    return latest.isPresent() && savedTime == simulation.time();
  }

  /** The checkpoint from which the run has resumed. */
  Optional<CheckpointHead> restored() {
    return restored;
  }

  /** The one before it stays too. */
  private void removeAllBut(Path file) throws IOException {
    for (Path other : ResultFiles.list(folder, ResultFiles.CHECKPOINT + ResultFiles.UNFINISHED)) {
      if (!other.equals(file) && !latest.equals(Optional.of(other))) {
        Files.delete(other);
      }
    }
  }

  /** Puts the latest sound checkpoint into the simulation. Returns whether there is any. */
  boolean restore() throws IOException {
    List<String> damage = new ArrayList<>();
    for (Path file : ResultFiles.checkpoints(run.folder(), run.ranks())) {
      try {
        restored = Optional.of(restore(file));
        damage.forEach(note -> run.notes().add(note + "; resuming from the one before"));
        return true;
      } catch (IOException e) {
        damage.add("the checkpoint " + file + " is damaged: " + FileErrors.reason(e));
      }
    }
    if (!damage.isEmpty()) {
      throw new InputException(String.join("; ", damage) + ". Start anew with --overwrite");
    }
    return false;
  }

  /** Refuses to go on with another case than {@code earlier}. */
  static void requireSame(Fingerprint earlier, CaseDefinition spec) {
    List<Problem> differences = earlier.differences(spec);
    if (!differences.isEmpty()) {
      throw spec.tree().located(differences);
    }
  }

  private CheckpointHead restore(Path file) throws IOException {
    CheckpointHead checkpoint = CheckpointReader.read(file, run.ranks());
    CaseDefinition spec = run.spec();
    requireSame(new Fingerprint(checkpoint.fingerprint()), spec);
    run.ranks()
        .together(() ->
            CheckpointReader.readFields(
                file, fields(), name -> !name.startsWith(OutputWriter.FIELD_PREFIX)));
    inputs.restore(checkpoint.state());
    try {
      simulation.restore(checkpoint.state());
    } catch (InputException e) {
      throw new InputException(
          file + " comes from another version of a plug-in: " + e.getMessage());
    }
    if (simulation.time() - (1 - 1e-4) * simulation.stepSize() > spec.time().end()) {
      String message = "lies before the checkpoint, which is at " + simulation.time() + " s";
      throw spec.tree().located(List.of(new Problem(List.of("time", "end"), message)));
    }
    noteLatest(file);
    return checkpoint;
  }

  private void noteLatest(Path file) {
    latest = Optional.of(file);
    savedTime = simulation.time();
    savedNanos = System.nanoTime();
  }

  private Map<String, Field> fields() {
    return simulation.fluid().map(FluidSolver::state).orElse(Map.of());
  }
}
