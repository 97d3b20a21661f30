package org.monami.runtime.internal.checkpoint;

import java.util.Map;

/**
 * All that a checkpoint holds beside the fluid's fields.
 *
 * @param fingerprint the values of the case that must not change
 * @param marks the writers' notes, such as the length of each file
 * @param state that of the simulation, and of any writer that has one
 */
public record CheckpointHead(
    Map<String, String> fingerprint, Map<String, Long> marks, Map<String, double[]> state) {}
