package org.monami.api;

import java.util.Arrays;

/**
 * The processes, or ranks, that share one simulation. Only a fluid solver that can be distributed
 * ever meets this. One thread at a time calls it, and all ranks make the same calls in the same
 * order.
 */
public interface Communicator {
  /** A single process. */
  @SuppressWarnings("ClassInitializationDeadlock") // Nothing else ever initialises that class.
  Communicator ALONE = new SerialCommunicator();

  /** In place of a rank: nothing is sent, or nothing received. */
  int NOBODY = -1;

  /** This process, from zero. */
  int rank();

  /** The number of processes. */
  int size();

  /** Sends a run of numbers to the rank {@code to}, while it receives one from {@code from}. */
  void exchange(
      double[] sent, int sentAt, int to, double[] received, int receivedAt, int from, int count);

  /**
   * Sends {@code sentCounts[r]} numbers to each rank r, and receives {@code receivedCounts[r]} from
   * it. Both arrays hold their parts one after another, in the order of the ranks.
   */
  void allToAll(double[] sent, int[] sentCounts, double[] received, int[] receivedCounts);

  /** Fills {@code all} with the first {@code counts[r]} numbers of each rank r's {@code own}. */
  void allGather(double[] own, double[] all, int[] counts);

  /** Rank 0 gets each rank's bytes, which may differ in length; the others get no arrays. */
  byte[][] gather(byte[] own);

  /** Every rank gets the bytes that rank 0 gave. */
  byte[] broadcast(byte[] bytes);

  /** Replaces each number by its sum over the ranks, taken in their order. For short arrays. */
  default void sum(double[] values) {
    double[] all = ofAllRanks(values);
    for (int i = values.length; i < all.length; i++) {
      all[i % values.length] += all[i];
    }
    System.arraycopy(all, 0, values, 0, values.length);
  }

  /** Replaces each number by its largest value on any rank. For short arrays. */
  default void max(double[] values) {
    double[] all = ofAllRanks(values);
    for (int i = 0; i < all.length; i++) {
      values[i % values.length] = Math.max(values[i % values.length], all[i]);
    }
  }

  /** The arrays of all ranks, which are equally long, one after another. */
  default double[] ofAllRanks(double[] own) {
    int[] counts = new int[size()];
    Arrays.fill(counts, own.length);
    double[] all = new double[size() * own.length];
    allGather(own, all, counts);
    return all;
  }
}
