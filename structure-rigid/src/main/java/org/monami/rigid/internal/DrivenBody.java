package org.monami.rigid.internal;

import org.monami.api.Formula;
import org.monami.api.VectorFormula;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.rigid.internal.shape.Shape;

/** A body whose motion is prescribed. It has no velocities v and, if it is fixed, no q either. */
final class DrivenBody extends RigidStructure {
  private static final double[] NONE = {};

  private final VectorFormula velocity;
  private final VectorFormula angularVelocity;

  DrivenBody(Shape shape, BodyPose pose, VectorFormula velocity, VectorFormula angularVelocity) {
    super(shape, pose);
    this.velocity = velocity;
    this.angularVelocity = angularVelocity;
  }

  /** The axes on which a formula is not known to vanish. */
  static int[] axes(VectorFormula formula) {
    Formula zero = Formula.constant(0);
    return BodyPose.axes(axis -> !new VectorFormula(formula.get(axis), zero, zero).isZero());
  }

  @Override
  void set(double t, double[] q, double[] v) {
    pose.set(q);
    velocity.at(pose.pivot(), t).write(twist, 0);
    pose.turn().conjugate().rotate(angularVelocity.at(pose.pivot(), t)).write(twist, 3);
  }

  @Override
  public double[] initialVelocities() {
    return NONE;
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {}

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {}

  @Override
  public void place(double t, double[] q, Placement placement) {
    pose.set(q);
    pose.place(placement);
    if (q.length > 0) {
      set(t, q, NONE);
      placement.drive(0, centreVelocity(), pose.turn().rotate(spin()));
    }
  }
}
