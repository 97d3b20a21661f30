package org.monami.rigid.internal;

import java.util.List;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/** The springs, dampers and applied loads at a free body's pivot. */
final class PivotLoads {
  private static final Parameter<Vec3> SPRING =
      Parameter.of("spring", perDirection("N/m"), "per direction, from the initial position")
          .optional();
  private static final Parameter<Vec3> DAMPER =
      Parameter.of("damper", perDirection("N*s/m"), "per direction").optional();
  private static final Parameter<VectorFormula> FORCE =
      Parameter.of("force", new ValueType.VaryingVector("N", "xyzt", false), "applied").optional();
  private static final Parameter<Double> TORSION_SPRING =
      Parameter.nonNegative("torsion-spring", "N*m", "per radian, about the only free axis")
          .optional();
  private static final Parameter<Double> TORSION_DAMPER =
      Parameter.nonNegative("torsion-damper", "N*m*s", "per radian, about the only free axis")
          .optional();
  private static final Parameter<VectorFormula> MOMENT =
      Parameter.of("moment", new ValueType.VaryingVector("N*m", "xyzt", true), "applied")
          .optional();

  static final List<Parameter<?>> PARAMETERS =
      List.of(SPRING, DAMPER, FORCE, TORSION_SPRING, TORSION_DAMPER, MOMENT);

  private final BodyPose pose;
  private final Vec3 spring;
  private final Vec3 damper;
  private final VectorFormula force;
  private final double torsionSpring;
  private final double torsionDamper;
  private final VectorFormula moment;
  private final boolean applied;

  PivotLoads(Arguments body, BodyPose pose, int freeTurns) {
    for (Parameter<Double> key : List.of(TORSION_SPRING, TORSION_DAMPER)) {
      if (body.find(key).isPresent() && (freeTurns != 1 || pose.turns.length != 1)) {
        throw body.reject(key, "needs exactly one free rotation, as in motion: {free: [y, rz]}");
      }
    }
    this.pose = pose;
    spring = body.find(SPRING).orElse(Vec3.ZERO);
    damper = body.find(DAMPER).orElse(Vec3.ZERO);
    force = body.find(FORCE).orElse(VectorFormula.ZERO);
    torsionSpring = body.find(TORSION_SPRING).orElse(0.0);
    torsionDamper = body.find(TORSION_DAMPER).orElse(0.0);
    moment = body.find(MOMENT).orElse(VectorFormula.ZERO);
    applied = !(force.isZero() && moment.isZero());
  }

  boolean isRestrained() {
    return spring.norm() + damper.norm() + torsionSpring + torsionDamper > 0;
  }

  /**
   * Overwrites the global force, then the moment in the body's frame, for a {@link
   * RigidStructure#twist}.
   */
  void write(double t, double[] twist, double[] wrench) {
    for (int axis = 0; axis < 3; axis++) {
      double stretch = pose.displacement().get(axis);
      wrench[axis] = -spring.get(axis) * stretch - damper.get(axis) * twist[axis];
      wrench[3 + axis] =
          -torsionSpring * pose.angle() * pose.axis(0).get(axis) - torsionDamper * twist[3 + axis];
    }
    if (applied) {
      addApplied(t, wrench);
    }
  }

  /** In J. */
  double springEnergy() {
    return (weightedSquare(spring, pose.displacement())
            + torsionSpring * pose.angle() * pose.angle())
        / 2;
  }

  /** In W, for a {@link RigidStructure#twist}. */
  double dampedPower(double[] twist) {
    Vec3 spin = Vec3.read(twist, 3);
    return weightedSquare(damper, Vec3.read(twist, 0)) + torsionDamper * spin.dot(spin);
  }

  double appliedPower(double t, double[] twist) {
    double[] wrench = new double[6];
    addApplied(t, wrench);
    return Vec3.read(wrench, 0).dot(Vec3.read(twist, 0))
        + Vec3.read(wrench, 3).dot(Vec3.read(twist, 3));
  }

  private static double weightedSquare(Vec3 weights, Vec3 v) {
    return weights.dot(new Vec3(v.x() * v.x(), v.y() * v.y(), v.z() * v.z()));
  }

  private void addApplied(double t, double[] wrench) {
    force.at(pose.pivot(), t).addTo(wrench, 0);
    pose.turn().conjugate().rotate(moment.at(pose.pivot(), t)).addTo(wrench, 3);
  }

  /** A value for each direction, or one for all. */
  private static ValueType<Vec3> perDirection(String unit) {
    return ValueType.vector(unit)
        .map(PivotLoads::nonNegative)
        .or(ValueType.nonNegative(unit).map(value -> new Vec3(value, value, value)));
  }

  private static Vec3 nonNegative(Vec3 values) {
    if (BodyPose.axes(axis -> values.get(axis) < 0).length > 0) {
      throw new InputException("no entry may be negative");
    }
    return values;
  }
}
