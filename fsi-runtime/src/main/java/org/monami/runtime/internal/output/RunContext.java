package org.monami.runtime.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.process.Ranks;

/**
 * What a {@link OutputWriter} may look at.
 *
 * @param notes the case's warnings, then those about the run itself, such as a damaged checkpoint;
 *     the list only grows
 */
public record RunContext(
    CaseDefinition spec,
    Simulation simulation,
    Path folder,
    Ranks ranks,
    int threads,
    RunTimer timer,
    LatestSurfaceLoads surfaceLoads,
    List<String> notes) {

  /** Whether the last step reached another multiple of {@code interval} s. */
  public boolean passed(double interval) {
    return passed(interval, simulation.time() - simulation.stepSize());
  }

  /** Whether a multiple of {@code interval} s has been reached after the time {@code since}. */
  public boolean passed(double interval, double since) {
    double slack = 1e-4 * simulation.stepSize();
    return Math.floor((simulation.time() + slack) / interval)
        > Math.floor((since + slack) / interval);
  }

  /**
   * Whether the present step gets rows of shapes and tracers. The default ignores the end, so that
   * an extended run writes what an unbroken one does.
   */
  public boolean shapesDue() {
    long steps = simulation.steps();
    boolean byDefault = steps % Math.max(16, Long.highestOneBit(steps) / 64) == 0;
    return spec.output().fieldsEvery().map(this::passed).orElse(byDefault);
  }

  /** All so far, of the case and of the run, each once. */
  public List<String> warnings() {
    return Stream.concat(notes.stream(), warningsOfSteps()).distinct().toList();
  }

  /** The simulation's, without those that it started with, which are among the notes. */
  Stream<String> warningsOfSteps() {
    return simulation.warnings().stream().skip(spec.preview().warnings().size());
  }
}
