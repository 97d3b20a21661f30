package org.monami.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.Optional;

/** A loaded C library of a 64-bit system, whose functions take integers and pointers. */
@SuppressWarnings("restricted")
record NativeLibrary(SymbolLookup symbols) {
  static final ValueLayout INT = JAVA_INT;
  static final ValueLayout POINTER = JAVA_LONG;

  /** RTLD_LAZY and RTLD_GLOBAL. */
  private static final int GLOBAL = System.getProperty("os.name").startsWith("Mac") ? 0x9 : 0x101;

  static NativeLibrary libc() {
    return new NativeLibrary(Linker.nativeLinker().defaultLookup());
  }

  /** Empty if the system's loader cannot find or load the file. */
  static Optional<NativeLibrary> load(String file) {
    // Open MPI's components need the library's symbols, which Java's own loading keeps private.
    try (Arena arena = Arena.ofConfined()) {
      call(libc().function("dlopen", POINTER, INT), arena.allocateFrom(file).address(), GLOBAL);
      return Optional.of(new NativeLibrary(SymbolLookup.libraryLookup(file, Arena.global())));
    } catch (IllegalArgumentException _) {
      return Optional.empty();
    }
  }

  boolean has(String symbol) {
    return symbols.find(symbol).isPresent();
  }

  long address(String symbol) {
    return symbols.findOrThrow(symbol).address();
  }

  /** A function that returns an int. In Java all its arguments are {@code long}. */
  MethodHandle function(String name, MemoryLayout... arguments) {
    MemorySegment entry = symbols.findOrThrow(name);
    return MethodHandles.explicitCastArguments(
        Linker.nativeLinker().downcallHandle(entry, FunctionDescriptor.of(JAVA_INT, arguments)),
        MethodType.methodType(int.class, Collections.nCopies(arguments.length, long.class)));
  }

  /** Calls a {@link #function} the slow way, which allocates. */
  static int call(MethodHandle function, long... arguments) {
    try {
      return (int) function.asSpreader(long[].class, arguments.length).invokeExact(arguments);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Method handles declare {@code Throwable}, though a C function throws nothing. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
  }
}
