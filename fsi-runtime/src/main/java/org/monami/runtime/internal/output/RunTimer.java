package org.monami.runtime.internal.output;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.monami.coupler.Phase;
import org.monami.coupler.Simulation;

/** The wall time of a run, with that of the runs which it resumes. */
public final class RunTimer implements OutputWriter {
  private static final String MARK = "nanoseconds/";
  private static final String MEDIAN = "median-step";

  /** Steps are counted by their logarithm, so the median needs no list of them. */
  private static final int BINS_PER_E = 200;

  private final Simulation simulation;
  private final long started = System.nanoTime();
  private final int[] bins = new int[44 * BINS_PER_E];
  private Map<String, Long> earlier = Map.of();
  private long steps;
  private long stepping;

  public RunTimer(Simulation simulation) {
    this.simulation = simulation;
  }

  /** Takes one step of the simulation, and times it. */
  public void timeStep() {
    long before = System.nanoTime();
    long nanos;
    try {
      simulation.step();
    } finally {
      // The phases count a step that fails, so it is no output.
      nanos = Math.max(1, System.nanoTime() - before);
      stepping += nanos;
    }
    bins[(int) Math.round(Math.log((double) nanos) * BINS_PER_E)]++;
    steps++;
  }

  /** In ns. */
  public double medianStep() {
    long seen = 0;
    for (int bin = 0; bin < bins.length && steps > 0; bin++) {
      seen += bins[bin];
      if (2 * seen >= steps) {
        return Math.exp((double) bin / BINS_PER_E);
      }
    }
    return (double) earlier.getOrDefault(MARK + MEDIAN, 0L);
  }

  /** By phase, then "output" for all between the steps, and "total". */
  public Map<String, Double> seconds() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Phase phase : Phase.values()) {
      seconds.put(phase.name().toLowerCase(Locale.ROOT), simulation.seconds(phase));
    }
    long total = System.nanoTime() - started;
    seconds.put("output", (total - stepping) / 1e9);
    seconds.put("total", total / 1e9);
    seconds.replaceAll((phase, now) -> now + earlier.getOrDefault(MARK + phase, 0L) / 1e9);
    return seconds;
  }

  @Override
  public void resume(Map<String, Long> marks) {
    earlier = marks;
  }

  @Override
  public void checkpoint(Map<String, Long> marks) {
    seconds().forEach((phase, seconds) -> marks.put(MARK + phase, Math.round(seconds * 1e9)));
    marks.put(MARK + MEDIAN, Math.round(medianStep()));
  }
}
