package org.monami.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.time.Duration;
import java.util.stream.IntStream;

/**
 * Finds out which ranks have failed. It has a communicator of its own and never blocks, because the
 * healthy ranks may be stuck in any call.
 */
final class FailureDetector {
  private static final Duration FOR_ALL = Duration.ofSeconds(3);
  private static final Duration FOR_LOWER_RANKS = Duration.ofSeconds(1);
  private static final Duration FOR_THE_ABORT = Duration.ofSeconds(10);

  private final MpiLibrary mpi;
  private final long comm;
  private final int rank;
  private final int size;
  private final MemorySegment request = Arena.global().allocate(JAVA_LONG);
  private final MemorySegment flag = Arena.global().allocate(JAVA_INT);

  FailureDetector(MpiLibrary mpi, int rank, int size) {
    this.mpi = mpi;
    this.comm = mpi.askHandle("MPI_Comm_dup", mpi.abi().commWorld());
    this.rank = rank;
    this.size = size;
  }

  /**
   * Whether all ranks call this in time. If not, only the lowest of the callers returns promptly.
   */
  boolean allFailed() {
    mpi.call("MPI_Ibarrier", comm, request.address());
    if (TimedWait.within(FOR_ALL, this::barrierPassed)) {
      return true;
    }
    for (int higher = rank + 1; higher < size; higher++) {
      mpi.askHandle("MPI_Isend", flag.address(), 0, mpi.abi().typeByte(), higher, 0, comm);
    }
    if (TimedWait.within(
        FOR_LOWER_RANKS, () -> IntStream.rangeClosed(0, rank).anyMatch(this::heardFrom))) {
      TimedWait.pause(FOR_THE_ABORT);
    }
    return false;
  }

  private boolean barrierPassed() {
    mpi.call("MPI_Test", request.address(), flag.address(), mpi.status());
    return flag.get(JAVA_INT, 0) != 0;
  }

  /** A probe for its own rank never succeeds, but lets MPI make progress on this rank's sends. */
  private boolean heardFrom(int other) {
    mpi.call("MPI_Iprobe", other, 0, comm, flag.address(), mpi.status());
    return flag.get(JAVA_INT, 0) != 0;
  }
}
