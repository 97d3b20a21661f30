package org.monami.studies.internal.console;

import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where a command's words go.
 *
 * @param interactive whether a person watches, so that a line may be redrawn
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  private static final int MOST_LINES = 100;

  /** One whose words go nowhere. */
  public static Terminal silent() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return new Terminal(nowhere, nowhere, false);
  }

  public void warn(String message) {
    err.println("warning: " + message);
  }

  /** Each line of the message is a mistake of its own, unless it is indented. */
  public void error(String message) {
    message
        .lines()
        .limit(MOST_LINES)
        .forEach(line -> err.println(line.startsWith(" ") ? line : "error: " + line));
    long more = message.lines().count() - MOST_LINES;
    if (more > 0) {
      err.println("and " + more + " more");
    }
  }
}
