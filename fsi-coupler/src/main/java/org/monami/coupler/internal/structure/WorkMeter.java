package org.monami.coupler.internal.structure;

import java.util.List;

/** Counts an integrator's work over a whole run, which may have begun in another process. */
@SuppressWarnings("EnumOrdinal") // The counts are stored and sent as an array.
public final class WorkMeter {
  /** In the order in which checkpoints store them. */
  public enum Counter {
    EVALUATIONS,
    JACOBIANS,
    FACTORIZATIONS,
    STEPS,
    REJECTIONS
  }

  private static final List<Counter> COUNTERS = List.of(Counter.values());

  final double[] counts = new double[COUNTERS.size()];
  private final double[] lastReading = new double[counts.length];

  public long total(Counter counter) {
    return (long) counts[counter.ordinal()];
  }

  /** Adds what the solver has done since the last reading. */
  void read(StructureSolver solver) {
    for (int n = 0; n < counts.length; n++) {
      double reading = (double) solver.count(COUNTERS.get(n));
      counts[n] += reading - lastReading[n];
      lastReading[n] = reading;
    }
  }
}
