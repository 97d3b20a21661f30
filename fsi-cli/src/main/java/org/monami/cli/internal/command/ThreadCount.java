package org.monami.cli.internal.command;

import org.monami.api.InputException;

/** The bounds of {@code --threads}. */
final class ThreadCount {
  private static final int MOST = 1024;

  private ThreadCount() {}

  static int checked(int threads) {
    if (threads < 1 || threads > MOST) {
      throw new InputException("--threads must be from 1 to " + MOST + ", not " + threads);
    }
    return threads;
  }
}
