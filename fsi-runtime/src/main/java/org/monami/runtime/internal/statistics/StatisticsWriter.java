package org.monami.runtime.internal.statistics;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.monami.api.fluid.Flow;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.casefile.OutputSettings;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.NumberText;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;

/**
 * Averages the flow from a time on, and writes statistics.csv at each checkpoint and at the end.
 */
public final class StatisticsWriter implements OutputWriter {

  /** The flow moves a few cells in so many steps, so closer samples would tell little more. */
  private static final int STEPS_PER_SAMPLE = 8;

  private static final String SETTING = "statistics/setting";
  private static final String FIRST_HEIGHT = "statistics/first-height";

  private final RunContext run;
  private final Simulation simulation;
  private final Flow flow;
  private final OutputSettings.Averaging averaging;
  private final FlowSampler sampler;
  private final TimeAverages averages;
  private double firstHeight = Double.NaN;

  private StatisticsWriter(RunContext run, OutputSettings.Averaging averaging) {
    this.run = run;
    this.simulation = run.simulation();
    this.flow = run.spec().flow().orElseThrow();
    this.averaging = averaging;
    sampler = new FlowSampler(run, averaging.axis());
    averages = new TimeAverages(flow, averaging.axis());
  }

  /** If the case asks for them. */
  public static Optional<StatisticsWriter> of(RunContext run) {
    return run.spec().output().statistics().map(averaging -> new StatisticsWriter(run, averaging));
  }

  @Override
  public void start() {
    firstHeight = sampler.canopyHeight();
    startIfDue();
  }

  @Override
  public Map<String, double[]> state() {
    Map<String, double[]> state = averages.state();
    state.put(SETTING, setting());
    state.put(FIRST_HEIGHT, new double[] {firstHeight});
    return state;
  }

  /** Sums that were gathered with another setting are dropped. */
  @Override
  public void restore(Map<String, double[]> state) {
    double[] earlier = state.getOrDefault(SETTING, new double[] {Double.NaN, Double.NaN});
    if (earlier[1] == averaging.axis()) {
      firstHeight = requireNonNull(state.get(FIRST_HEIGHT))[0];
    }
    if (Arrays.equals(earlier, setting())) {
      averages.restore(state);
    } else if (simulation.time() - simulation.stepSize() >= averaging.from()) {
      String now = NumberText.rounded(simulation.time()) + " s";
      run.notes()
          .add(
              "output.statistics has changed, so averaging starts anew at the checkpoint, at "
                  + now);
    }
  }

  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    startIfDue();
    write();
  }

  @Override
  public void step() {
    if (averages.started()) {
      averages.addStep(simulation);
      if (simulation.steps() % STEPS_PER_SAMPLE == 0) {
        averages.addSample(simulation, sampler);
      }
    }
    startIfDue();
  }

  @Override
  public void checkpoint(Map<String, Long> marks) throws IOException {
    write();
  }

  /** The closing sample is in no checkpoint, so an extended run averages as an unbroken one. */
  @Override
  public void finish(Outcome outcome) throws IOException {
    if (!outcome.failed() && averages.lagging()) {
      averages.addSample(simulation, sampler);
    }
    write();
  }

  /** For summary.json, once averaging has started. */
  public Optional<Map<String, Object>> figures() {
    if (!averages.started()) {
      return Optional.empty();
    }
    Map<String, Object> json = averages.figures();
    FlowSample mean = averages.mean();
    double height = mean.values[mean.height()];
    if (!Double.isNaN(height)) {
      json.put("canopy_height", height);
      json.put("canopy_height_ratio", height / firstHeight);
    }
    return Optional.of(json);
  }

  private double[] setting() {
    return new double[] {averaging.from(), averaging.axis()};
  }

  private void startIfDue() {
    if (!averages.started() && simulation.reached(averaging.from())) {
      averages.addSample(simulation, sampler);
    }
  }

  private void write() throws IOException {
    if (!run.ranks().first()) {
      return;
    }
    if (averages.started()) {
      AtomicFile.write(
          run.folder().resolve(ResultFiles.STATISTICS), Profiles.csv(averages.mean(), flow));
    } else {
      Files.deleteIfExists(run.folder().resolve(ResultFiles.STATISTICS));
    }
  }
}
