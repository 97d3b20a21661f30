package org.monami.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.monami.mpi.NativeLibrary.INT;
import static org.monami.mpi.NativeLibrary.POINTER;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Optional;

/**
 * What {@code mpi.h} would have told a C compiler, for each of the three binary interfaces.
 *
 * @param handle the C type of communicators, data types and the like
 */
record Abi(
    ValueLayout handle,
    long commWorld,
    long typeDouble,
    long typeByte,
    long infoNull,
    long errorsReturn,
    int procNull,
    int commTypeShared,
    int threadSerialized) {

  /** Also that of Intel MPI, MVAPICH and Cray MPICH. */
  private static final Abi MPICH =
      new Abi(INT, 0x44000000, 0x4c00080b, 0x4c00010d, 0x1c000000, 0x54000001, -1, 1, 2);

  /** That of the MPI 5.0 standard. */
  private static final Abi STANDARD =
      new Abi(POINTER, 0x101, 0x214, 0x247, 0x130, 0x143, -3, 221, 2048);

  /** Empty for a library that is no MPI, or one with an interface of its own. */
  static Optional<Abi> of(NativeLibrary library) {
    if (isStandard(library)) {
      return Optional.of(STANDARD);
    }
    if (library.has("ompi_mpi_comm_world")) {
      return Optional.of(openMpi(library));
    }
    // The one function outside the standard that every library with MPICH's interface exports.
    return library.has("MPIR_Dup_fn") ? Optional.of(MPICH) : Optional.empty();
  }

  private static Abi openMpi(NativeLibrary library) {
    return new Abi(
        POINTER,
        library.address("ompi_mpi_comm_world"),
        library.address("ompi_mpi_double"),
        library.address("ompi_mpi_byte"),
        library.address("ompi_mpi_info_null"),
        library.address("ompi_mpi_errors_return"),
        -2,
        0,
        2);
  }

  /** A library with an interface of its own gives the version -1, if it has the function. */
  private static boolean isStandard(NativeLibrary library) {
    if (!library.has("MPI_Abi_get_version")) {
      return false;
    }
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment major = arena.allocate(JAVA_INT);
      MemorySegment minor = arena.allocate(JAVA_INT);
      NativeLibrary.call(
          library.function("MPI_Abi_get_version", POINTER, POINTER),
          major.address(),
          minor.address());
      return major.get(JAVA_INT, 0) > 0;
    }
  }
}
