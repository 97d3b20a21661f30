package org.monami.api;

/** The communicator of a single process, whose messages all go to itself. */
final class SerialCommunicator implements Communicator {
  @Override
  public int rank() {
    return 0;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public void exchange(
      double[] sent, int sentAt, int to, double[] received, int receivedAt, int from, int count) {
    if (from != NOBODY) {
      System.arraycopy(sent, sentAt, received, receivedAt, count);
    }
  }

  @Override
  public void allToAll(double[] sent, int[] sentCounts, double[] received, int[] receivedCounts) {
    System.arraycopy(sent, 0, received, 0, sentCounts[0]);
  }

  @Override
  public void allGather(double[] own, double[] all, int[] counts) {
    System.arraycopy(own, 0, all, 0, counts[0]);
  }

  @Override
  public byte[][] gather(byte[] own) {
    return new byte[][] {own};
  }

  @Override
  public byte[] broadcast(byte[] bytes) {
    return bytes;
  }
}
