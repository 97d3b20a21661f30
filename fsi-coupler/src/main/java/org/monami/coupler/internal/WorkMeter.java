package org.monami.coupler.internal;

import org.monami.coupler.Work;

/** Counts an integrator's work over a whole run, which may have begun in another process. */
final class WorkMeter {
  /** In the order of {@link Work}'s components, as they are stored. */
  final double[] counts = new double[5];

  private final double[] lastReading = new double[counts.length];

  /** Takes a reading of all that this process has done. */
  void read(Work done) {
    advance(0, done.evaluations());
    advance(1, done.jacobians());
    advance(2, done.factorizations());
    advance(3, done.steps());
    advance(4, done.rejections());
  }

  Work total() {
    return new Work(
        (long) counts[0], (long) counts[1], (long) counts[2], (long) counts[3], (long) counts[4]);
  }

  private void advance(int counter, long reading) {
    counts[counter] += (double) reading - lastReading[counter];
    lastReading[counter] = (double) reading;
  }
}
