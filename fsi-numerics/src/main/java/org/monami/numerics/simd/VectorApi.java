package org.monami.numerics.simd;

/** Java's Vector API, which is there only with {@code --add-modules jdk.incubator.vector}. */
public final class VectorApi {
  private VectorApi() {}

  /** Whether this JVM has it. If not, no class that uses it may be loaded. */
  public static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }
}
