package org.monami.api.fluid;

import org.monami.api.Vec3;

/**
 * The uniform motion of a grid through the laboratory. What the {@link Axis axes} and {@link Field
 * fields} place at x lies at x + {@link #offsetAt}(t) there.
 *
 * @param time in s
 * @param offset of the grid at that time, in m
 * @param velocity of the grid, in m/s
 */
public record GridMotion(double time, Vec3 offset, Vec3 velocity) {
  /** A grid that stays where its axes say. */
  public static final GridMotion AT_REST = new GridMotion(0, Vec3.ZERO, Vec3.ZERO);

  /** The offset at time t, in m. */
  public Vec3 offsetAt(double t) {
    return offset.plus(velocity.times(t - time));
  }
}
