package org.monami.cli.internal.command;

import org.monami.api.Communicator;

/**
 * Stands for the last of so many ranks, which has the largest slab. It serves only to estimate the
 * memory of a case, and cannot exchange messages.
 */
record SizingCommunicator(int size) implements Communicator {
  @Override
  public int rank() {
    return size - 1;
  }

  @Override
  public void exchange(
      double[] sent, int sentAt, int to, double[] received, int receivedAt, int from, int count) {
    throw noMessages();
  }

  @Override
  public void allToAll(double[] sent, int[] sentCounts, double[] received, int[] receivedCounts) {
    throw noMessages();
  }

  @Override
  public void allGather(double[] own, double[] all, int[] counts) {
    throw noMessages();
  }

  @Override
  public byte[][] gather(byte[] own) {
    throw noMessages();
  }

  @Override
  public byte[] broadcast(byte[] bytes) {
    throw noMessages();
  }

  private static IllegalStateException noMessages() {
    return new IllegalStateException("a case that is only checked exchanges no messages");
  }
}
