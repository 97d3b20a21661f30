package org.monami.runtime;

import java.io.IOException;
import java.util.Map;

/**
 * Your own output of a {@link Run}. It is called on every rank, after the run's own files have got
 * the step. An exception from it fails the run.
 */
@FunctionalInterface
public interface Recorder {
  /** Before the first step: at time zero or, after {@link #restore}, at a checkpoint. */
  default void start(Run run) throws IOException {}

  /** After each step. Steps after a checkpoint come again if the run resumes from it. */
  void step(Run run) throws IOException;

  /**
   * The numbers to keep in a checkpoint, under names that no other recorder of the run uses. Those
   * of the first rank are kept.
   */
  default Map<String, double[]> state() {
    return Map.of();
  }

  /** When the run resumes: the {@link #state} of all recorders that it had at the checkpoint. */
  default void restore(Map<String, double[]> state) {}

  /** Once, however the run ends. After a failure the fields and structures are not valid. */
  default void finish(Run run) throws IOException {}
}
