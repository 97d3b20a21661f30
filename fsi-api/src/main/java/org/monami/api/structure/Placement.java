package org.monami.api.structure;

import org.monami.api.Quaternion;
import org.monami.api.Vec3;

/**
 * Collects the pose of each element and the linear map from the velocities v to its motion, all in
 * the global frame. Name the same pairs of element and velocity for every state, even where a
 * direction happens to vanish. Repeated pairs add up.
 */
public interface Placement {
  /** Puts the element's origin at this point, in m. */
  void position(int element, double x, double y, double z);

  /** Turns the element's frame by this unit quaternion. If not called, it is not turned. */
  void orientation(int element, double w, double x, double y, double z);

  /** The element's origin moves with {@code v[velocity]} times this vector. */
  void translation(int element, int velocity, double x, double y, double z);

  /** The element turns with the angular velocity {@code v[velocity]} times this vector. */
  void rotation(int element, int velocity, double x, double y, double z);

  /**
   * The element also has this prescribed velocity, in m/s, and angular velocity, in rad/s. A driven
   * structure must call this at all times, even while it rests.
   */
  void drive(int element, Vec3 velocity, Vec3 angularVelocity);

  /** The same as the method of this name that takes single numbers. */
  default void position(int element, Vec3 origin) {
    position(element, origin.x(), origin.y(), origin.z());
  }

  /** The same as the method of this name that takes single numbers. */
  default void orientation(int element, Quaternion turn) {
    orientation(element, turn.w(), turn.x(), turn.y(), turn.z());
  }

  /** The same as the method of this name that takes single numbers. */
  default void translation(int element, int velocity, Vec3 direction) {
    translation(element, velocity, direction.x(), direction.y(), direction.z());
  }

  /** The same as the method of this name that takes single numbers. */
  default void rotation(int element, int velocity, Vec3 axis) {
    rotation(element, velocity, axis.x(), axis.y(), axis.z());
  }
}
