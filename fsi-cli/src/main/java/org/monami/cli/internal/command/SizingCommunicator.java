package org.monami.cli.internal.command;

import org.monami.api.Communicator;

/**
 * So many ranks as the last of them sees them, which has the largest slab. It serves to size a case
 * up, and has nobody to talk to.
 */
record SizingCommunicator(int size) implements Communicator {
  @Override
  public int rank() {
    return size - 1;
  }

  @Override
  public void exchange(
      double[] sent, int sentAt, int to, double[] received, int receivedAt, int from, int count) {
    throw nobody();
  }

  @Override
  public void allToAll(double[] sent, int[] sentCounts, double[] received, int[] receivedCounts) {
    throw nobody();
  }

  @Override
  public void allGather(double[] own, double[] all, int[] counts) {
    throw nobody();
  }

  @Override
  public byte[][] gather(byte[] own) {
    throw nobody();
  }

  @Override
  public byte[] broadcast(byte[] bytes) {
    throw nobody();
  }

  private static IllegalStateException nobody() {
    return new IllegalStateException("a case that is only checked exchanges no messages");
  }
}
