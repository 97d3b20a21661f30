package org.monami.runtime.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/** The outside programs that some tests need. */
public final class Programs {
  private Programs() {}

  /** The first candidate that succeeds with these arguments. Without one, only CI fails. */
  public static String require(String what, List<String> candidates, String... arguments)
      throws InterruptedException {
    for (String candidate : candidates) {
      ProcessBuilder probe =
          new ProcessBuilder(candidate).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
      probe.command().addAll(List.of(arguments));
      if (succeeds(probe)) {
        return candidate;
      }
    }
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(what + " is not installed");
    }
    String message = "Skipped: the tests that need " + what + ", which is not installed";
    System.err.println(message);
    return abort(message);
  }

  private static boolean succeeds(ProcessBuilder probe) throws InterruptedException {
    try {
      return probe.start().waitFor() == 0;
    } catch (IOException _) {
      return false;
    }
  }
}
