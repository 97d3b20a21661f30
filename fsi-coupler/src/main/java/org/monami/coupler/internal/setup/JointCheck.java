package org.monami.coupler.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.joint.JointDefinition;
import org.monami.coupler.internal.joint.JointType;

/** Refuses a joint whose keys do not fit together, or whose parts do not meet. */
final class JointCheck {
  /**
   * How far from a part its joint may lie, over the part's size. Hinged bodies often leave a gap.
   */
  private static final double FROM_BODY = 0.075;

  private static final double FROM_FLEXIBLE = 0.01;

  private JointCheck() {}

  /** Checks the keys, and returns the axis at unit length. */
  static Vec3 axis(JointDefinition joint, boolean planar) {
    if (!(joint.spring() >= 0
        && joint.damper() >= 0
        && Double.isFinite(joint.spring() + joint.damper()))) {
      throw joint.reject(
          joint.spring() >= 0 ? "damper" : "spring", "must be finite, and not negative");
    }
    if (joint.type() == JointType.WELD && joint.spring() + joint.damper() > 0) {
      throw joint.reject("type", "a weld has no motion for a spring or a damper to act on");
    }
    joint.drive().ifPresent(drive -> checkDrive(joint, drive));
    if (joint.type() == JointType.SLIDER && joint.axis().isEmpty()) {
      throw joint.reject("axis", "is missing: the direction along which it slides");
    }
    Vec3 axis = joint.axis().filter(_ -> joint.type().hasAxis()).orElse(Vec3.Z);
    if (!(axis.norm() > 0 && Double.isFinite(axis.norm()))) {
      throw joint.reject("axis", "must not be zero");
    }
    if (planar
        && (joint.type() == JointType.SLIDER ? axis.z() != 0 : axis.x() != 0 || axis.y() != 0)) {
      throw joint.reject(
          "axis", "in 2D a hinge turns about z, so leave it out, and a slider moves in the plane");
    }
    return axis.normalized();
  }

  /**
   * A rigid body may be held from afar as by an arm, if {@code at} says so and the other part is
   * there.
   *
   * @param parts those of its two sides that are not the world
   * @return a warning
   */
  static Optional<String> requireMeeting(
      JointSites.Located located, Function<String, PartGeometry> parts) {
    JointDefinition joint = located.joint();
    List<String> apart = new ArrayList<>();
    boolean allowed = joint.at().isPresent();
    for (JointSites.Site site : List.of(located.first(), located.second())) {
      if (site.structure().isPresent()) {
        PartGeometry part = parts.apply(site.structure().get());
        double distance = part.distance(located.point());
        double along =
            site.end()
                .map(end -> end.minus(located.point()).norm() + Math.min(0, part.distance(end)))
                .orElse(0.0);
        if (Math.max(distance, along) > (part.isRigid() ? FROM_BODY : FROM_FLEXIBLE) * part.size) {
          apart.add(
              "%s m from %s'%s'"
                  .formatted(
                      ErrorText.number(Math.max(distance, along)),
                      site.end().isPresent() ? "that end of " : "",
                      part.model.name()));
          allowed &= part.isRigid();
        }
      }
    }
    if (apart.isEmpty()) {
      return Optional.empty();
    }
    String where =
        "at " + ErrorText.point(located.point()) + " it is " + String.join(" and ", apart);
    if (!allowed || apart.size() > 1) {
      throw joint.reject(
          joint.at().isPresent() ? "at" : "between",
          "the parts do not meet: "
              + where
              + ". Put the joint on one of them; if the other is rigid, an arm then bridges the gap");
    }
    boolean onWorld =
        located.first().structure().isEmpty() || located.second().structure().isEmpty();
    return onWorld
        ? Optional.empty()
        : Optional.of(
            "The joint '%s' holds a body by a rigid arm without mass or drag: %s"
                .formatted(joint.name(), where));
  }

  private static void checkDrive(JointDefinition joint, Formula drive) {
    if (!joint.type().hasAxis()) {
      throw joint.reject("angle", "only a hinge or a slider can be driven");
    }
    double start = drive.at(0, 0, 0, 0, 0);
    if (!(Math.abs(start) < 1e-12)) {
      throw joint.reject(
          "angle",
          "counts from the set-up, so it must be 0 at t = 0, and not %s. Place the parts as they start, and subtract that"
              .formatted(ErrorText.number(start)));
    }
  }
}
