package org.monami.runtime.internal.statistics;

import java.util.Arrays;
import org.monami.api.Communicator;

/**
 * Sums a long array over the ranks, in their order. Each adds up one piece, and all gather those
 * (reduce-scatter, then all-gather), so none receives more than twice the array, where {@link
 * Communicator#sum} gathers one from each.
 */
final class ArrayAllReduce {
  private final Communicator ranks;

  /** The length of each rank's piece, and that of this rank's once for each. */
  private final int[] pieces;

  private final int[] ownPieces;
  private final double[] received;

  ArrayAllReduce(Communicator ranks, int length) {
    this.ranks = ranks;
    pieces = new int[ranks.size()];
    Arrays.setAll(pieces, rank -> (length + rank) / ranks.size());
    ownPieces = new int[ranks.size()];
    Arrays.fill(ownPieces, pieces[ranks.rank()]);
    received = new double[ranks.size() * pieces[ranks.rank()]];
  }

  /** Replaces the values by their sums. */
  void apply(double[] values) {
    ranks.allToAll(values, pieces, received, ownPieces);
    int piece = pieces[ranks.rank()];
    for (int i = piece; i < received.length; i++) {
      received[i % piece] += received[i];
    }
    ranks.allGather(received, values, pieces);
  }
}
