package org.monami.coupler.internal.parallel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Chooses the rank that integrates each structure: its owner. */
public final class LoadBalance {
  private LoadBalance() {}

  /**
   * Every rank gets the same work, give or take one structure's. Assigning the structures in the
   * order of their places along the layer axis keeps an even canopy where its cells are.
   */
  public static int[] owners(double[] work, double[] places, int ranks) {
    double share = Arrays.stream(work).sum() / ranks;
    int[] owners = new int[work.length];
    double assigned = 0;
    for (int n :
        IntStream.range(0, work.length)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> places[n]))
            .toList()) {
      owners[n] = (int) ((assigned + work[n] / 2) / share);
      assigned += work[n];
    }
    return owners;
  }
}
