package org.monami.runtime.internal.output;

import java.util.Locale;

/**
 * How a run stands.
 *
 * @param message why it failed or stopped, or ""
 */
public record Outcome(Status status, String message) {
  public enum Status {
    RUNNING,
    DONE,
    INTERRUPTED,
    FAILED;

    /** As summary.json has it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean failed() {
    return status == Status.FAILED;
  }
}
