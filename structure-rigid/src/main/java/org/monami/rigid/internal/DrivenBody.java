package org.monami.rigid.internal;

import org.monami.api.structure.Energy;
import org.monami.api.structure.MassMatrix;
import org.monami.rigid.internal.shape.Shape;

/** A body whose motion is prescribed. It has no velocities v and, if it is fixed, no q either. */
final class DrivenBody extends RigidStructure {
  private static final double[] NONE = {};

  DrivenBody(Shape shape, BodyPose pose, BodyMotion motion) {
    super(shape, pose, motion);
  }

  @Override
  void set(double t, double[] q, double[] v) {
    setDriven(t, q);
  }

  @Override
  public double[] initialVelocities() {
    return NONE;
  }

  /** It has no mass. */
  @Override
  public Energy energy(double t, double[] q, double[] v) {
    return new Energy(0, 0, 0, 0);
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {}

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {}
}
