package org.monami.runtime.internal.process;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import com.sun.management.VMOption;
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

  /**
   * What a process takes beyond its case: the working memory, the JVM's code and its compilers.
   * Runs have shown 128 to 164 MiB.
   */
  private static final long PROCESS_OVERHEAD = 176L << 20;

  /** The heap grows to what it holds plus a twentieth. */
  private static final double HEAP_FILL = 0.95;

  /** As much as the launcher lets one process take. */
  private static final double USABLE = 0.9;

  private MachineResources() {}

  /** Why this process cannot hold a case of so many bytes, if it cannot. */
  public static Optional<String> memoryShortage(long bytes, Ranks ranks) {
    long available =
        roomForCase(Runtime.getRuntime().maxMemory(), machineMemory() / ranks.onThisMachine());
    return bytes <= available
        ? Optional.empty()
        : Optional.of(
            "the case needs %s of memory, but this process may take only %s; use fewer cells, or more machines"
                .formatted(NumberText.bytes(bytes), NumberText.bytes(available)));
  }

  /** The bytes that a case may hold, given the largest heap and the memory of the process. */
  static long roomForCase(long heap, long process) {
    long inHeap = Math.min(heap, (long) (USABLE * (double) process)) - WORKING_MEMORY;
    return Math.max(
        0, Math.min(inHeap, (long) (HEAP_FILL * (double) (process - PROCESS_OVERHEAD))));
  }

  /** The memory of the machine or container, or what {@code -XX:MaxRAM} says that it is. */
  private static long machineMemory() {
    long total =
        ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
            ? system.getTotalMemorySize()
            : Long.MAX_VALUE;
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      VMOption stated = jvm == null ? null : jvm.getVMOption("MaxRAM");
      return stated == null || stated.getOrigin() == VMOption.Origin.DEFAULT
          ? total
          : Math.min(total, Long.parseLong(stated.getValue()));
    } catch (IllegalArgumentException _) {
      return total; // This JVM has no such option.
    }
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
