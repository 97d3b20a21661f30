package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * One structure's part of the Delassus matrix W = J H⁻¹ Jᵀ, with three rows for each of its
 * touches.
 *
 * @param touches their places in the list of all touches
 * @param matrix by columns
 * @param undone the velocity along each row that is owed to impulses which will now be replaced
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Block(int collider, int[] touches, double[] matrix, double[] undone) {
  static Block read(DoubleBuffer in) {
    int collider = (int) in.get();
    int[] touches = new int[(int) in.get()];
    for (int k = 0; k < touches.length; k++) {
      touches[k] = (int) in.get();
    }
    int rows = 3 * touches.length;
    return new Block(
        collider, touches, Letters.numbers(in, rows * rows), Letters.numbers(in, rows));
  }

  double[] written() {
    DoubleBuffer out = DoubleBuffer.allocate(2 + touches.length + matrix.length + undone.length);
    out.put(collider).put(touches.length);
    Arrays.stream(touches).forEach(out::put);
    return out.put(matrix).put(undone).array();
  }
}
