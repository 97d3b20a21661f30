package org.monami.mpi;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for a bounded time, outside of MPI. */
final class TimedWait {
  private TimedWait() {}

  /** Whether the condition comes true in so much time. */
  static boolean within(Duration patience, BooleanSupplier condition) {
    long began = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - began > patience.toNanos()) {
        return false;
      }
      LockSupport.parkNanos(1_000_000);
    }
    return true;
  }

  static void pause(Duration length) {
    within(length, () -> false);
  }
}
