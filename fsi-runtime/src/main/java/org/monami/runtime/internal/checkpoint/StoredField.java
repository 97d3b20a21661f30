package org.monami.runtime.internal.checkpoint;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/**
 * A field with its halo, mapped from a checkpoint file. Only the pages that are read take memory,
 * and any thread may read them. The extents count the halo, of which 2D has none along z.
 */
public record StoredField(MemorySegment values, int extentX, int extentY, int extentZ) {
  private static final ValueLayout.OfDouble NUMBER =
      ValueLayout.JAVA_DOUBLE_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);

  /** The number of cells along an axis. */
  public int cells(int axis) {
    return axis == 0 ? extentX - 2 : axis == 1 ? extentY - 2 : Math.max(1, extentZ - 2);
  }

  /** The value of a cell or of the halo; k is zero in 2D. */
  public double get(int i, int j, int k) {
    long row = (extentZ == 1 ? 0 : k + 1L) * extentY + j + 1;
    return values.getAtIndex(NUMBER, row * extentX + i + 1);
  }
}
