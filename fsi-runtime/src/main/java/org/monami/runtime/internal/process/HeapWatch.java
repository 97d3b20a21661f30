package org.monami.runtime.internal.process;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Keeps the heap near the size of what is held. The serial collector, which the launcher chooses,
 * frees large and old objects only when the heap has reached its limit, and that is most of the
 * machine. Reading a fine mesh would leave ten times its size behind.
 */
public final class HeapWatch {
  private static final Duration INTERVAL = Duration.ofMillis(20);

  /** Garbage may reach this share of what is held, and {@link #ALLOWANCE} bytes more. */
  private static final double SHARE = 0.05;

  private static final long ALLOWANCE = 48L << 20;

  private HeapWatch() {}

  /** Watches for as long as the process lives, unless it has another collector. */
  public static void start() {
    Thread.ofPlatform().daemon().name("heap-watch").start(HeapWatch::watch);
  }

  private static void watch() {
    long held = 0;
    try {
      while (true) {
        Thread.sleep(INTERVAL);
        if (used() > (1 + SHARE) * (double) held + ALLOWANCE) {
          if (!isSerial()) {
            return;
          }
          System.gc();
          held = used();
        }
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static boolean isSerial() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .anyMatch(collector -> collector.getName().equals("MarkSweepCompact"));
  }
}
