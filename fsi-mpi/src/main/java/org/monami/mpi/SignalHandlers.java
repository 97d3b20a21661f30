package org.monami.mpi;

import static org.monami.mpi.NativeLibrary.INT;
import static org.monami.mpi.NativeLibrary.POINTER;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the JVM's signal handlers. The JVM meets SIGSEGV in its ordinary work, as in a
 * NullPointerException, and several network libraries would take that for a crash.
 */
final class SignalHandlers {
  /** These stop UCX, PSM and Open MPI from installing handlers even for a moment. */
  private static final Map<String, String> HANDS_OFF =
      Map.of(
          "UCX_ERROR_SIGNALS", "",
          "UCX_DEBUG_SIGNO", "0",
          "IPATH_NO_BACKTRACE", "1",
          "HFI_NO_BACKTRACE", "1",
          "OMPI_MCA_opal_signal", "");

  /** HUP, INT, ILL, BUS, FPE, SEGV and TERM. */
  private static final int[] KEPT = {1, 2, 4, 7, 8, 11, 15};

  /** More than a {@code struct sigaction} takes on any system. */
  private static final long ACTION_BYTES = 256;

  private SignalHandlers() {}

  /** Loads or starts native code, and then puts back any handler that it has replaced. */
  static <T> T keptDuring(Supplier<T> start) {
    MethodHandle setenv = NativeLibrary.libc().function("setenv", POINTER, POINTER, INT);
    MethodHandle sigaction = NativeLibrary.libc().function("sigaction", INT, POINTER, POINTER);
    try (Arena arena = Arena.ofConfined()) {
      HANDS_OFF.forEach((name, value) ->
          NativeLibrary.call(
              setenv, arena.allocateFrom(name).address(), arena.allocateFrom(value).address(), 1));
      MemorySegment saved = arena.allocate(KEPT.length * ACTION_BYTES, Long.BYTES);
      for (int i = 0; i < KEPT.length; i++) {
        NativeLibrary.call(sigaction, KEPT[i], 0, saved.address() + i * ACTION_BYTES);
      }
      try {
        return start.get();
      } finally {
        for (int i = 0; i < KEPT.length; i++) {
          NativeLibrary.call(sigaction, KEPT[i], saved.address() + i * ACTION_BYTES, 0);
        }
      }
    }
  }
}
