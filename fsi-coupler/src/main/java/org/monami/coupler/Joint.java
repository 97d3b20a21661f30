package org.monami.coupler;

import java.util.List;
import java.util.Optional;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.coupler.internal.joint.JointDefinition;
import org.monami.coupler.internal.joint.JointType;

/**
 * A joint between two parts, for {@link Scenario#joint}. Immutable. A part is {@code "world"}, a
 * structure's name, or a rod's name with {@code ".start"} or {@code ".end"}. All is given as it is
 * at time zero, in the global frame and in SI units.
 */
public final class Joint {
  private final JointDefinition keys;

  private Joint(JointDefinition keys) {
    this.keys = keys;
  }

  /** Allows no relative motion. */
  public static Joint weld(String name, String first, String second) {
    return of(name, JointType.WELD, first, second);
  }

  /** Allows a rotation about its {@link #axis}, which is z by default. */
  public static Joint hinge(String name, String first, String second) {
    return of(name, JointType.HINGE, first, second);
  }

  /** Allows all rotations. */
  public static Joint ball(String name, String first, String second) {
    return of(name, JointType.BALL, first, second);
  }

  /** Allows a translation along its {@link #axis}. */
  public static Joint slider(String name, String first, String second) {
    return of(name, JointType.SLIDER, first, second);
  }

  /** This joint at a point. It is needed unless a part is an end. */
  public Joint at(Vec3 point) {
    return with(Optional.of(point), keys.axis(), keys.spring(), keys.damper(), keys.drive());
  }

  /** This hinge or slider with an axis, which turns with the first part. */
  public Joint axis(Vec3 direction) {
    return with(keys.at(), Optional.of(direction), keys.spring(), keys.damper(), keys.drive());
  }

  /** This joint with a spring that is slack at the start, in N m/rad or, for a slider, in N/m. */
  public Joint spring(double stiffness) {
    return with(keys.at(), keys.axis(), stiffness, keys.damper(), keys.drive());
  }

  /** This joint with a damper, in N m s/rad or, for a slider, in N s/m. */
  public Joint damper(double damping) {
    return with(keys.at(), keys.axis(), keys.spring(), damping, keys.drive());
  }

  /**
   * This hinge or slider with its angle or travel prescribed, as a function of t that starts at
   * zero.
   */
  public Joint driven(Formula angle) {
    if (angle.usesInputs()) {
      throw keys.reject(
          "angle",
          "cannot use an input, since the parts would jump when that changes; apply a moment to them instead");
    }
    return with(keys.at(), keys.axis(), keys.spring(), keys.damper(), Optional.of(angle));
  }

  JointDefinition definition() {
    return keys;
  }

  private static Joint of(String name, JointType type, String first, String second) {
    return new Joint(
        new JointDefinition(
            name,
            type,
            List.of(first, second),
            Optional.empty(),
            Optional.empty(),
            0,
            0,
            Optional.empty()));
  }

  private Joint with(
      Optional<Vec3> at,
      Optional<Vec3> axis,
      double spring,
      double damper,
      Optional<Formula> drive) {
    return new Joint(
        new JointDefinition(
            keys.name(), keys.type(), keys.between(), at, axis, spring, damper, drive));
  }
}
