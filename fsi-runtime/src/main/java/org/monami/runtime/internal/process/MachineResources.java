package org.monami.runtime.internal.process;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.monami.runtime.internal.io.NumberText;

/** What a rank may take of the machine that it shares with others. */
public final class MachineResources {
  /** Room for short-lived objects and the results' buffers. */
  private static final long WORKING_MEMORY = 32L << 20;

  /** As much as the launcher lets one process take. */
  private static final double USABLE = 0.9;

  private MachineResources() {}

  /** Why this process cannot hold a case of so many bytes, if it cannot. */
  public static Optional<String> memoryShortage(long bytes, Ranks ranks) {
    long available = memory(ranks);
    return bytes <= available
        ? Optional.empty()
        : Optional.of(
            "the case needs %s of memory, but this process may take only %s; use fewer cells, or more machines"
                .formatted(NumberText.bytes(bytes), NumberText.bytes(available)));
  }

  /** In bytes. */
  private static long memory(Ranks ranks) {
    long heap = Runtime.getRuntime().maxMemory();
    if (ranks.onThisMachine() > 1
        && ManagementFactory.getOperatingSystemMXBean()
            instanceof com.sun.management.OperatingSystemMXBean system) {
      double share = USABLE * (double) system.getTotalMemorySize() / ranks.onThisMachine();
      heap = Math.min(heap, (long) share);
    }
    return heap - WORKING_MEMORY;
  }

  /**
   * The processors that this rank may run on, divided among all ranks that are bound to the same.
   * All ranks call this together.
   */
  public static int threads(Ranks ranks) {
    int processors = Runtime.getRuntime().availableProcessors();
    if (ranks.all().size() == 1) {
      return processors;
    }
    int own = binding().hashCode();
    long alike =
        Arrays.stream(ranks.all().ofAllRanks(new double[] {own}))
            .filter(other -> other == own)
            .count();
    return Math.max(1, processors / Math.clamp(alike, 1, ranks.onThisMachine()));
  }

  /** This machine's name where Linux tells it, and otherwise "". It asks no name server. */
  public static String hostName() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException _) {
      return "";
    }
  }

  /** The machine and the processors that are allowed, where Linux tells them. */
  private static String binding() {
    try {
      return hostName()
          + Files.readAllLines(Path.of("/proc/self/status")).stream()
              .filter(line -> line.startsWith("Cpus_allowed:"))
              .toList();
    } catch (IOException _) {
      return "";
    }
  }
}
