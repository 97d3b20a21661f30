package org.monami.coupler.internal.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.monami.api.Communicator;

/** Tells all ranks what the owner of each structure has found. All ranks make the same calls. */
public final class StateAllGather {
  private final Communicator ranks;
  private final int[] counts;
  private final int[] cursors;
  private double[] own = new double[0];
  private double[] all = new double[0];

  public StateAllGather(Collectives collectives) {
    ranks = collectives.communicator;
    counts = new int[ranks.size()];
    cursors = new int[ranks.size()];
  }

  /** Overwrites each item's arrays with its owner's. */
  public <T> void share(List<T> items, ToIntFunction<T> owner, Function<T, double[][]> arrays) {
    if (ranks.size() == 1 || items.isEmpty()) {
      return;
    }
    Arrays.fill(counts, 0);
    for (T item : items) {
      for (double[] array : arrays.apply(item)) {
        counts[owner.applyAsInt(item)] += array.length;
      }
    }
    int total = 0;
    for (int rank = 0; rank < counts.length; total += counts[rank++]) {
      cursors[rank] = total;
    }
    own = own.length < counts[ranks.rank()] ? new double[counts[ranks.rank()]] : own;
    all = all.length < total ? new double[total] : all;
    int packed = 0;
    for (T item : items) {
      if (owner.applyAsInt(item) == ranks.rank()) {
        for (double[] array : arrays.apply(item)) {
          System.arraycopy(array, 0, own, packed, array.length);
          packed += array.length;
        }
      }
    }
    ranks.allGather(own, all, counts);
    for (T item : items) {
      int rank = owner.applyAsInt(item);
      for (double[] array : arrays.apply(item)) {
        System.arraycopy(all, cursors[rank], array, 0, array.length);
        cursors[rank] += array.length;
      }
    }
  }
}
