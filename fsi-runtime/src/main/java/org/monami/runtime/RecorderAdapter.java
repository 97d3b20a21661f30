package org.monami.runtime;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monami.api.SimulationException;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;

/** Calls the user's recorders among the run's own writers, and keeps their state apart. */
record RecorderAdapter(Run run, List<Recorder> recorders) implements OutputWriter {
  private static final String PREFIX = "recorder/";

  private interface RecorderCall {
    void on(Recorder recorder) throws IOException;
  }

  @Override
  public void start() throws IOException {
    each(recorder -> recorder.start(run));
  }

  @Override
  public void step() throws IOException {
    each(recorder -> recorder.step(run));
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    each(recorder -> recorder.finish(run));
  }

  @Override
  public Map<String, double[]> state() throws IOException {
    Map<String, double[]> all = new TreeMap<>();
    each(recorder ->
        recorder
            .state()
            .forEach((name, values) -> {
              if (all.put(PREFIX + name, values) != null) {
                throw new IllegalStateException(
                    "another recorder has a state called '" + name + "'");
              }
            }));
    return all;
  }

  @Override
  public void restore(Map<String, double[]> state) throws IOException {
    Map<String, double[]> own = new TreeMap<>();
    state.forEach((name, values) -> {
      if (name.startsWith(PREFIX)) {
        own.put(name.substring(PREFIX.length()), values);
      }
    });
    each(recorder -> recorder.restore(Collections.unmodifiableMap(own)));
  }

  /** A recorder's exception must not pass for a bug in Monami. */
  private void each(RecorderCall call) throws IOException {
    for (Recorder recorder : recorders) {
      try {
        call.on(recorder);
      } catch (RuntimeException e) {
        throw new SimulationException("a recorder threw " + e, e);
      }
    }
  }
}
