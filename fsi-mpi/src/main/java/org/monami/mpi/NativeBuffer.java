package org.monami.mpi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * Native memory for one side of a message, which grows to the largest and is then reused.
 *
 * <p>Java arrays may be passed only to native calls that return at once, since garbage collection
 * and exit wait for such a call. A call that waits for another rank needs this copy.
 */
@SuppressWarnings("MustBeClosedChecker") // The last arena lasts as long as the process.
final class NativeBuffer {
  private static final long PAGE = 4096;

  private final MemorySegment counts;
  private final MemorySegment offsets;
  private Arena arena = Arena.ofShared();
  private MemorySegment data = arena.allocate(PAGE, PAGE);

  NativeBuffer(int ranks) {
    counts = Arena.global().allocate(JAVA_INT, ranks);
    offsets = Arena.global().allocate(JAVA_INT, ranks);
  }

  /** The address of room for so many numbers. */
  long reserve(int count) {
    long bytes = (long) count * Double.BYTES;
    if (bytes > data.byteSize()) {
      arena.close();
      arena = Arena.ofShared();
      data = arena.allocate(bytes + bytes / 4, PAGE);
    }
    return data.address();
  }

  /** The address of a copy of these numbers. */
  long put(double[] values, int at, int count) {
    long address = reserve(count);
    MemorySegment.copy(values, at, data, JAVA_DOUBLE, 0, count);
    return address;
  }

  void get(double[] values, int at, int count) {
    MemorySegment.copy(data, JAVA_DOUBLE, 0, values, at, count);
  }

  /** Divides the buffer into one part for each rank, and returns their total length. */
  int divide(int[] lengths) {
    int total = 0;
    for (int rank = 0; rank < counts.byteSize() / Integer.BYTES; rank++) {
      counts.setAtIndex(JAVA_INT, rank, lengths[rank]);
      offsets.setAtIndex(JAVA_INT, rank, total);
      total = Math.addExact(total, lengths[rank]);
    }
    return total;
  }

  /** The address of the parts' lengths. */
  long counts() {
    return counts.address();
  }

  /** The address of the parts' starts. */
  long offsets() {
    return offsets.address();
  }
}
