package org.monami.cli.internal.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.cli.internal.checkpoint.Checkpoint;
import org.monami.cli.internal.run.Outcome.Status;
import org.monami.coupler.Simulation;

/** Steps a simulation to its end, and tells the recorders. */
record RunLoop(Run run, List<Recorder> recorders, Checkpoints checkpoints, Failures failures) {
  /** Runs from time zero, or from the checkpoint that has been restored. */
  Outcome complete(Optional<Checkpoint> restored) throws IOException {
    for (Recorder recorder : recorders) {
      if (restored.isPresent()) {
        recorder.restore(restored.get().state());
        run.ranks().together(() -> recorder.resume(restored.get().marks()));
      } else {
        run.ranks().together(recorder::start);
      }
    }
    Outcome outcome;
    try {
      outcome = advance();
    } catch (IOException
        | RuntimeException
        | LinkageError
        | VirtualMachineError
        | AssertionError e) {
      outcome = failed(e);
    }
    for (Recorder recorder : recorders) {
      Outcome known = outcome;
      try {
        run.ranks().together(() -> recorder.finish(known));
      } catch (IOException | RuntimeException e) {
        Outcome later = failed(e);
        outcome = outcome.failed() ? outcome : later;
      }
    }
    return outcome;
  }

  private Outcome advance() throws IOException {
    Simulation simulation = run.simulation();
    double end = run.spec().time().end();
    while (!simulation.reached(end)) {
      run.clock().timeStep();
      for (Recorder recorder : recorders) {
        run.ranks().together(recorder::step);
      }
      if (simulation.atRestartPoint()) {
        boolean stop = run.ranks().any(StopSignal.received());
        if (stop || run.ranks().any(checkpoints.due())) {
          saveCheckpoint();
        }
        if (stop && !simulation.reached(end)) {
          return new Outcome(Status.INTERRUPTED, "stopped by a signal; go on with --resume");
        }
      }
    }
    return new Outcome(Status.DONE, "");
  }

  private void saveCheckpoint() throws IOException {
    Map<String, Long> marks = new LinkedHashMap<>();
    Map<String, double[]> state = new LinkedHashMap<>(run.simulation().state());
    for (Recorder recorder : recorders) {
      run.ranks().together(() -> recorder.checkpoint(marks));
      state.putAll(recorder.state());
    }
    checkpoints.save(marks, state);
  }

  /** Returns only if all ranks have failed, so that they can finish the results together. */
  private Outcome failed(Throwable cause) {
    Failures.Verdict verdict = failures.verdict(cause);
    int status = verdict.status() == Failures.BUG ? Failures.BUG : Failures.RUN_FAILED;
    run.ranks().failure().accept(new Failures.Verdict(status, verdict.message()));
    return new Outcome(Status.FAILED, failures.message(cause));
  }
}
