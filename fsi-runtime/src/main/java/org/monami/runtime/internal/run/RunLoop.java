package org.monami.runtime.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.fluid.Field;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.checkpoint.CheckpointHead;
import org.monami.runtime.internal.film.FilmWriter;
import org.monami.runtime.internal.folder.FolderLock;
import org.monami.runtime.internal.output.EarlierWarnings;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.Outcome.Status;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.output.Tracers;
import org.monami.runtime.internal.process.Failures;
import org.monami.runtime.internal.results.CsvWriter;
import org.monami.runtime.internal.results.ProbeSampler;
import org.monami.runtime.internal.results.SummaryWriter;
import org.monami.runtime.internal.start.StartFrom;
import org.monami.runtime.internal.statistics.StatisticsWriter;
import org.monami.runtime.internal.verdict.VerdictRecorder;
import org.monami.runtime.internal.vtk.MeanFields;
import org.monami.runtime.internal.vtk.ParaViewWriter;

/** Steps a simulation, calls the writers of its results, and saves checkpoints. */
public final class RunLoop {
  private static final String CLOSED_EARLY = "stopped before its end; go on with --resume";

  private static final String OUT_OF_STEP =
      "step and close the run: not its simulation, and not from a recorder";

  private final RunContext run;
  private final Simulation simulation;
  private final FolderLock lock;
  private final RunInputs inputs;
  private final CheckpointStore checkpoints;
  private final Failures failures;
  private final ProbeSampler probes;
  private final Tracers tracers;
  private final ParaViewWriter paraView;
  private final List<OutputWriter> writers = new ArrayList<>();
  private volatile String stopReason = "";
  private boolean checkpointWanted;
  private boolean stopped;
  private boolean finished;

  /** While the writers are being called, some have the present step and some do not. */
  private boolean writing;

  private long writtenSteps;

  RunLoop(
      RunContext run,
      FolderLock lock,
      RunInputs inputs,
      CheckpointStore checkpoints,
      Failures failures) {
    this.run = run;
    this.simulation = run.simulation();
    this.lock = lock;
    this.inputs = inputs;
    this.checkpoints = checkpoints;
    this.failures = failures;
    probes = new ProbeSampler(run);
    tracers = new Tracers(run);
    paraView = new ParaViewWriter(run, tracers);
  }

  public RunContext context() {
    return run;
  }

  public ProbeSampler probes() {
    return probes;
  }

  public RunInputs inputs() {
    return inputs;
  }

  /** Starts the writers at time zero, or at the restored checkpoint. If that fails, it closes. */
  public void start(OutputWriter recorders) throws IOException {
    writing = true;
    try {
      addWriters(recorders);
      Optional<CheckpointHead> restored = checkpoints.restored();
      for (OutputWriter writer : writers) {
        if (restored.isPresent()) {
          writer.restore(restored.get().state());
          run.ranks().together(() -> checkpoints.restoreFields(writer.fields()));
          run.ranks().together(() -> writer.resume(restored.get().marks()));
        } else {
          run.ranks().together(writer::start);
        }
      }
      // The case in the folder now spells out any defaults that are newer than the checkpoint.
      if (restored.isPresent()
          && !restored.get().fingerprint().equals(run.spec().fingerprint().values())) {
        saveCheckpoint();
      }
    } catch (IOException | RuntimeException | Error e) {
      finished = true;
      close();
      throw e;
    }
    writtenSteps = simulation.steps();
    writing = false;
  }

  /** Each writer may read the files of those before it. */
  private void addWriters(OutputWriter recorders) {
    writers.add(run.surfaceLoads());
    writers.add(new EarlierWarnings(run));
    Optional<StatisticsWriter> statistics = StatisticsWriter.of(run);
    VerdictRecorder verdict = new VerdictRecorder(run);
    writers.addAll(
        List.of(run.timer(), probes, tracers, new CsvWriter(run, probes, tracers), verdict));

    statistics.ifPresent(writers::add);
    run.spec().output().meanFieldsFrom().ifPresent(from -> writers.add(new MeanFields(run, from)));
    writers.add(paraView);
    if (run.spec().output().report()) {
      writers.add(new FilmWriter(run, tracers));
    }
    writers.add(recorders);
    writers.add(
        new SummaryWriter(run, () -> statistics.flatMap(StatisticsWriter::figures), verdict));
  }

  public boolean ended() {
    return finished || stopped || reachedEnd();
  }

  public void step() throws IOException {
    if (ended()) {
      throw new IllegalStateException(
          "the run has ended; to go further, resume it with a later time.end");
    }
    if (!allWritten()) {
      throw new IllegalStateException(OUT_OF_STEP);
    }
    writing = true;
    try {
      inputs.apply(simulation);
      run.timer().timeStep();
      for (OutputWriter writer : writers) {
        run.ranks().together(writer::step);
      }
      if (simulation.atRestartPoint()) {
        stopped = run.ranks().any(!stopReason.isEmpty());
        if (stopped || run.ranks().any(checkpointWanted || checkpoints.due())) {
          saveCheckpoint();
        }
      }
    } catch (IOException | RuntimeException | Error e) {
      finish(failed(e), 0);
      throw e;
    }
    writtenSteps++;
    writing = false;
  }

  public void requestStop(String reason) {
    stopReason = reason.isEmpty() ? CLOSED_EARLY : reason;
  }

  public void requestCheckpoint() throws IOException {
    requireUnfinished();
    checkpointWanted = true;
    if (canCheckpoint()) {
      saveCheckpoint();
    }
  }

  public void writeFields() throws IOException {
    requireUnfinished();
    run.ranks().together(paraView::write);
  }

  public void close() throws IOException {
    if (writing && !finished) {
      throw new IllegalStateException(OUT_OF_STEP);
    }
    try (lock;
        simulation) {
      if (!finished && !allWritten()) {
        finish(new Outcome(Status.FAILED, OUT_OF_STEP), 0);
        throw new IllegalStateException(OUT_OF_STEP);
      }
      if (!finished && !reachedEnd() && canCheckpoint() && !checkpoints.isUpToDate()) {
        try {
          saveCheckpoint();
        } catch (IOException | RuntimeException e) {
          finish(failed(e), 0);
          throw e;
        }
      }
      if (!finished) {
        String reason = stopReason.isEmpty() ? CLOSED_EARLY : stopReason;
        finish(
            reachedEnd() ? new Outcome(Status.DONE, "") : new Outcome(Status.INTERRUPTED, reason),
            0);
      }
    } finally {
      finished = true;
    }
  }

  private boolean reachedEnd() {
    return simulation.reached(run.spec().time().end());
  }

  private boolean canCheckpoint() {
    return allWritten() && simulation.steps() > 0 && simulation.atRestartPoint();
  }

  /** Whether all writers have every step that the simulation has taken. */
  private boolean allWritten() {
    return !writing && simulation.steps() == writtenSteps;
  }

  private void requireUnfinished() {
    if (finished) {
      throw new IllegalStateException("the run has failed or been closed");
    }
  }

  private void saveCheckpoint() throws IOException {
    Map<String, Long> marks = new LinkedHashMap<>();
    Map<String, Field> fields = new LinkedHashMap<>();
    Map<String, double[]> state = new LinkedHashMap<>(simulation.state());
    for (OutputWriter writer : writers) {
      run.ranks().together(() -> writer.checkpoint(marks));
      state.putAll(writer.state());
      fields.putAll(writer.fields());
    }
    StartFrom.mark(run.spec(), marks);
    checkpoints.save(marks, state, fields);
    checkpointWanted = false;
  }

  /**
   * Finishes all writers from the one at {@code first} on. If one fails, the rest learn that the
   * run has failed. Only the run's first failure is thrown.
   */
  private void finish(Outcome outcome, int first) throws IOException {
    finished = true;
    for (int i = first; i < writers.size(); i++) {
      OutputWriter writer = writers.get(i);
      try {
        run.ranks().together(() -> writer.finish(outcome));
      } catch (IOException | RuntimeException e) {
        Outcome failure = failed(e);
        if (!outcome.failed()) {
          finish(failure, i + 1);
          throw e;
        }
      }
    }
  }

  /** Returns only if all ranks have failed, so that they can finish the results together. */
  private Outcome failed(Throwable cause) {
    Failures.Diagnosis diagnosis = failures.diagnose(cause);
    int status = diagnosis.status() == Failures.BUG ? Failures.BUG : Failures.RUN_FAILED;
    run.ranks().fail(new Failures.Diagnosis(status, diagnosis.message()));
    return new Outcome(Status.FAILED, diagnosis.message());
  }
}
