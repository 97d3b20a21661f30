package org.monami.runtime.internal.output;

import java.io.IOException;
import java.util.Map;
import org.monami.api.fluid.Field;

/**
 * Writes some of the results as a run goes. It gets {@link #start} or {@link #resume}, then any
 * number of steps and checkpoints, and {@link #finish} however the run ends. Each call is made on
 * all ranks {@linkplain Ranks#together together}.
 */
public interface OutputWriter {

  /** How the names of a writer's {@link #fields} start. */
  String FIELD_PREFIX = "output/";

  /** At time zero, in a folder without results. */
  default void start() throws IOException {}

  /** At the checkpoint at which these marks were noted. Removes whatever was recorded after it. */
  default void resume(Map<String, Long> marks) throws IOException {
    start();
  }

  /** After each step. */
  default void step() throws IOException {}

  /** After that step's {@link #step}: puts all on the disk, and notes how far that is. */
  default void checkpoint(Map<String, Long> marks) throws IOException {}

  /** Numbers that a checkpoint keeps for it, under names of its own. */
  default Map<String, double[]> state() throws IOException {
    return Map.of();
  }

  /** Fields that a checkpoint keeps for it. Those that it has after {@link #restore} are filled. */
  default Map<String, Field> fields() {
    return Map.of();
  }

  /** Before {@link #resume}: the state of all writers at that checkpoint. */
  default void restore(Map<String, double[]> state) throws IOException {}

  /** At the end. After a failure the simulation's fields and structures are not to be trusted. */
  default void finish(Outcome outcome) throws IOException {}
}
