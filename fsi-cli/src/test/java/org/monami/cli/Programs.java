package org.monami.cli;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The outside programs that some tests need. */
final class Programs {
  private Programs() {}

  /** The first candidate that succeeds with these arguments. Without one, only CI fails. */
  static String require(String what, List<String> candidates, String... arguments)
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

  /** The command that starts Monami in a JVM of its own, which is set up for a short life. */
  static List<String> monami(List<String> jvmOptions, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Monami.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  private static boolean succeeds(ProcessBuilder probe) throws InterruptedException {
    try {
      return probe.start().waitFor() == 0;
    } catch (IOException _) {
      return false;
    }
  }
}
