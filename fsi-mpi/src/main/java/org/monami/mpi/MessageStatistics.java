package org.monami.mpi;

import java.util.Locale;

/** What one rank has sent to others in one kind of call, and how long the calls took. */
final class MessageStatistics {
  private final String kind;
  private long calls;
  private long messages;
  private long bytes;
  private long nanoseconds;

  MessageStatistics(String kind) {
    this.kind = kind;
  }

  /** Notes a message, unless it is empty. What goes to all ranks counts once. */
  void sent(long length) {
    messages += length > 0 ? 1 : 0;
    bytes += length;
  }

  /** Notes the end of a call that began at this {@link System#nanoTime}. */
  void called(long began) {
    calls++;
    nanoseconds += System.nanoTime() - began;
  }

  String line(int rank) {
    return String.format(
        Locale.ROOT,
        "traffic: rank %d %s calls %d messages %d bytes %d seconds %.3f%n",
        rank,
        kind,
        calls,
        messages,
        bytes,
        nanoseconds * 1e-9);
  }
}
