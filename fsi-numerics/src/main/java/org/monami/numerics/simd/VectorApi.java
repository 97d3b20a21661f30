package org.monami.numerics.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Java's Vector API, which is there only with {@code --add-modules jdk.incubator.vector}. */
public final class VectorApi {
  private VectorApi() {}

  /** Whether this JVM has it. If not, no class that uses it may be loaded. */
  public static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }

  /**
   * Whether {@code fma} is one instruction. Otherwise Java emulates it, a thousand times slower.
   * Wide vectors do not imply it: some processors and virtual machines have AVX without it.
   */
  public static boolean hasFusedMultiplyAdd() {
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return false;
    }
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException _) {
      return false; // Not HotSpot.
    }
  }
}
