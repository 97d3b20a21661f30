package org.monami.coupler.internal.contact;

import java.util.Arrays;

/**
 * The part of a structure's contact force that is expected to last into the next sub-step. The
 * integrator gets it as a load, so that a steady contact needs no correction and causes no jolt.
 */
final class PersistentForce {
  /** The generalised force; then its size, and that of the latest contact force, in N. */
  final double[] state;

  // The places of those two sizes in the state.
  private final int sizeAt;
  private final int latestAt;

  PersistentForce(int velocities) {
    state = new double[velocities + 2];
    sizeAt = velocities;
    latestAt = velocities + 1;
  }

  boolean acts() {
    return state[sizeAt] > 0;
  }

  /** Its impulse over this time. */
  double[] impulse(double length) {
    return Arrays.stream(state, 0, sizeAt).map(force -> force * length).toArray();
  }

  /**
   * Moves halfway to the contact force of a sub-step, since all the way would overshoot for a
   * motion whose period is near that length. An impact does not last, so the new force counts only
   * as far as the one before it reached, and the old load only as far as the new force reaches.
   *
   * @param normalImpulse the sum of the normal impulses that make up the generalised {@code
   *     impulse}
   */
  void follow(double[] impulse, double normalImpulse, double length) {
    double force = normalImpulse / length;
    if (!(force > 0)) {
      drop();
      return;
    }
    double ofNew = Math.min(1, state[latestAt] / force) / 2;
    double ofOld = Math.min(1, force / state[sizeAt]) / 2;
    for (int j = 0; j < sizeAt; j++) {
      state[j] = ofNew * impulse[j] / length + ofOld * state[j];
    }
    state[sizeAt] = ofNew * force + ofOld * state[sizeAt];
    state[latestAt] = force;
  }

  void drop() {
    if (state[latestAt] > 0) {
      Arrays.fill(state, 0);
    }
  }
}
