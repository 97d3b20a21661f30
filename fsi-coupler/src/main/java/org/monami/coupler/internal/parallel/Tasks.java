package org.monami.coupler.internal.parallel;

import java.util.function.IntConsumer;
import org.monami.api.Workers;

/** Shares independent tasks among one rank's threads. */
public final class Tasks {
  private Tasks() {}

  /** Does the tasks numbered up to {@code count}. A single one wakes no thread. */
  public static void each(Workers workers, int count, IntConsumer work) {
    Workers team = count > 1 ? workers : Workers.SERIAL;
    team.split(
        count,
        (_, from, to) -> {
          for (int n = from; n < to; n++) {
            work.accept(n);
          }
        });
  }
}
