package org.monami.rigid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Scales;
import org.monami.api.structure.Structure;
import org.monami.rigid.internal.shape.Shape;

/** What free and driven bodies share: one element, whose origin is the centre of mass. */
abstract sealed class RigidStructure implements Structure permits FreeBody, DrivenBody {
  final BodyPose pose;
  final BodyMotion motion;
  final boolean driven;

  /** The pivot's global velocity, then the angular velocity in the body's frame. */
  final double[] twist = new double[6];

  private final Shape shape;
  private final List<Element> elements;

  RigidStructure(Shape shape, BodyPose pose, BodyMotion motion) {
    this.motion = motion;
    driven = motion.isDriven();
    this.shape = shape;
    this.pose = pose;
    elements = List.of(shape.element());
  }

  /** Makes this the state that {@link #pose} and {@link #twist} describe. */
  abstract void set(double t, double[] q, double[] v);

  /** The same with the prescribed motion alone. */
  void setDriven(double t, double[] q) {
    pose.set(t, q);
    if (driven) {
      motion.velocity().at(pose.pivot(), t).write(twist, 0);
      pose.turn().conjugate().rotate(motion.angularVelocity().at(pose.pivot(), t)).write(twist, 3);
    } else {
      Arrays.fill(twist, 0);
    }
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    setDriven(t, q);
    pose.place(placement);
    if (driven) {
      placement.drive(0, centreVelocity(), pose.turn().rotate(spin()));
    }
  }

  @Override
  public double[] initialPositions() {
    return pose.initial();
  }

  @Override
  public void kinematics(double t, double[] q, double[] v, double[] rate) {
    set(t, q, v);
    pose.rate(q, twist, rate);
  }

  @Override
  public List<Element> elements() {
    return elements;
  }

  @Override
  public void normalize(double[] q) {
    pose.normalize(q);
  }

  @Override
  public Optional<Motion> monitor(double t, double[] q, double[] v) {
    set(t, q, v);
    Vec3 centre = pose.pivot().plus(pose.turn().rotate(pose.arm));
    return Optional.of(new Motion(centre, centreVelocity(), pose.turn().rotate(spin())));
  }

  @Override
  public Optional<Mesh> mesh() {
    return shape.mesh();
  }

  @Override
  public Optional<ContactShape> contactShape() {
    return Optional.of(shape.contactShape().get());
  }

  @Override
  public Optional<String> source() {
    return shape.source();
  }

  @Override
  public Optional<Scales> scales() {
    return Optional.of(new Scales(shape.size(), Double.POSITIVE_INFINITY));
  }

  Vec3 spin() {
    return Vec3.read(twist, 3);
  }

  Vec3 centreVelocity() {
    return Vec3.read(twist, 0).plus(pose.turn().rotate(spin().cross(pose.arm)));
  }
}
