package org.monami.coupler.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monami.api.Formula;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;

/**
 * One joint's constraints g(t, q) = 0, and its forces. Each row of g is a relative displacement of
 * its two sides, or a relative rotation times a length, so all are in m.
 *
 * <p>Its unknowns follow the members' positions: a multiplier λ in N for each row, then the angle
 * or travel along its axis, which counts whole turns.
 */
final class JointConstraint {
  /** Receives the entries of a row of G = ∂ġ/∂v, or of a generalised force. */
  interface Terms {
    void add(int velocity, double value);
  }

  /** A relative motion along or about a direction, which is global or turns with the first side. */
  private record Row(boolean turns, Vec3 direction, boolean global) {}

  /** By velocity, the sum of G² over one side's part of the rows of one kind, at the start. */
  private record Levers(boolean turns, boolean rigid, Map<Integer, Double> squares) {}

  final AttachedJoint joint;

  /** The place of its first multiplier in q. */
  final int first;

  private final HeldElement one;
  private final HeldElement other;
  private final double length;
  private final List<Row> rows = new ArrayList<>();

  private final List<Levers> levers = new ArrayList<>();

  /** K of the rows that shift and of those that turn, in N/m. */
  private final double[] stiffness = new double[2];

  /** Its own motion; the last of the rows if that is driven. */
  private final Row free;

  private final Formula drive;
  private final Formula driveRate;

  // In each element's frame: the joint's point, and the rotation from the global frame at the
  // start.
  private final Vec3 onOne;
  private final Vec3 onOther;
  private final Quaternion oneBack;
  private final Quaternion otherBack;

  /**
   * The elements are in their initial poses. {@code length} is about the structure's size, in m.
   */
  JointConstraint(
      AttachedJoint joint,
      HeldElement one,
      HeldElement other,
      int first,
      double length,
      boolean planar) {
    this.joint = joint;
    this.one = one;
    this.other = other;
    this.first = first;
    this.length = length;
    oneBack = one.turn.conjugate();
    otherBack = other.turn.conjugate();
    onOne = oneBack.rotate(joint.point().minus(one.origin));
    onOther = otherBack.rotate(joint.point().minus(other.origin));
    drive = joint.definition().drive().orElse(Formula.constant(0));
    driveRate = drive.derivative('t');
    JointType type = joint.type();
    Vec3 axis = joint.axis();
    Vec3 across = axis.cross(Math.abs(axis.z()) < 0.9 ? Vec3.Z : Vec3.X).normalized();
    List<Vec3> normals = planar ? List.of(across) : List.of(across, axis.cross(across));
    List<Vec3> all = planar ? List.of(Vec3.X, Vec3.Y) : List.of(Vec3.X, Vec3.Y, Vec3.Z);
    boolean slides = type == JointType.SLIDER;
    (slides ? normals : all).forEach(along -> rows.add(new Row(false, along, !slides)));
    if (type == JointType.WELD || slides) {
      (planar ? List.of(Vec3.Z) : all).forEach(about -> rows.add(new Row(true, about, true)));
    } else if (type == JointType.HINGE && !planar) {
      normals.forEach(about -> rows.add(new Row(true, about, false)));
    }
    free = new Row(!slides, axis, false);
    if (isDriven()) {
      rows.add(free);
    }
    for (boolean turns : new boolean[] {false, true}) {
      levers.add(new Levers(turns, one.rigid, squaredLevers(one, turns)));
      levers.add(new Levers(turns, other.rigid, squaredLevers(other, turns)));
    }
  }

  /**
   * Makes each K a multiple of the stiffness that the softer side sets against such rows.
   *
   * @param diagonal that of M/Δt² + C/Δt + ∂F/∂q, by velocity
   * @param ofRigid the least that a rigid side counts for, in N/m
   */
  void setStiffness(double ratio, double[] diagonal, double ofRigid) {
    double[] compliance = new double[2];
    for (Levers side : levers) {
      double own = 0;
      for (Map.Entry<Integer, Double> lever : side.squares.entrySet()) {
        own += lever.getValue() > 0 ? lever.getValue() / diagonal[lever.getKey()] : 0;
      }
      compliance[side.turns ? 1 : 0] +=
          side.rigid || Double.isInfinite(own) ? Math.min(own, 1 / ofRigid) : own;
    }
    Arrays.setAll(
        stiffness, kind -> ratio * (compliance[kind] > 0 ? 1 / compliance[kind] : ofRigid));
  }

  /** Writes the rates of its unknowns to their places. */
  void kinematics(double t, double[] v, double[] rate) {
    rates(t, v, rate, first);
    for (int k = 0; k < rows.size(); k++) {
      rate[first + k] *= stiffness[rows.get(k).turns ? 1 : 0];
    }
    rate[coordinate()] = coordinateRate(v);
  }

  int rows() {
    return rows.size();
  }

  /** The place of its angle or travel in q, which is the last of its unknowns. */
  int coordinate() {
    return first + rows.size();
  }

  boolean isDriven() {
    return joint.definition().drive().isPresent();
  }

  /** The speed in m/s that its drive gives the structure's far end at the time t. */
  double drivenSpeed(double t) {
    return lever(free) * driveRate.at(0, 0, 0, t, 0);
  }

  /** Writes ġ from the index {@code at}. */
  void rates(double t, double[] v, double[] rates, int at) {
    Vec3 velocity = relativeVelocity(v);
    Vec3 spin = relativeSpin(v);
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      rates[at + k] = lever(row) * direction(row).dot(row.turns ? spin : velocity);
    }
    if (isDriven()) {
      rates[at + rows.size() - 1] -= drivenSpeed(t);
    }
  }

  /** That of its angle or travel. */
  private double coordinateRate(double[] v) {
    return joint.type().hasAxis()
        ? direction(free).dot(free.turns ? relativeSpin(v) : relativeVelocity(v))
        : 0;
  }

  /** How fast its two sides move against each other, in m/s. */
  double relativeSpeed(double[] v) {
    return relativeVelocity(v).norm() + length * relativeSpin(v).norm();
  }

  /**
   * Makes its coordinate in q that of the present poses, and writes g from the index {@code at}.
   */
  void gaps(double t, double[] q, double[] gaps, int at) {
    Vec3 apart = secondPoint().minus(one.origin.plus(one.turn.rotate(onOne)));
    Vec3 turned = relativeRotation();
    if (joint.type() == JointType.HINGE) {
      Quaternion expected = Quaternion.about(direction(free), q[coordinate()]);
      turned = relativeTurn().times(expected.conjugate()).rotationVector();
      q[coordinate()] += turned.dot(direction(free));
    } else if (joint.type() == JointType.SLIDER) {
      q[coordinate()] = apart.dot(direction(free));
    }
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      gaps[at + k] = lever(row) * direction(row).dot(row.turns ? turned : apart);
    }
    if (isDriven()) {
      gaps[at + rows.size() - 1] = lever(free) * (q[coordinate()] - drive.at(0, 0, 0, t, 0));
    }
  }

  /** Visits the entries of a row of G. A velocity may come more than once. */
  void visitRow(int k, Terms terms) {
    Row row = rows.get(k);
    Vec3 unit = direction(row).times(lever(row));
    apply(row.turns ? Vec3.ZERO : unit, row.turns ? unit : Vec3.ZERO, terms);
  }

  /** Adds −Gᵀ λ, and the forces of the spring and the damper. */
  void addForces(double[] q, double[] v, double[] force) {
    apply(load(false, q, v), load(true, q, v), (velocity, value) -> force[velocity] += value);
  }

  /** Adds its power on each side, at the number of that side's member. */
  void addPowers(double[] q, double[] v, double[] powers) {
    Vec3 force = load(false, q, v);
    Vec3 moment = load(true, q, v);
    if (joint.first().member() >= 0) {
      powers[joint.first().member()] -=
          force.dot(one.velocity(firstPoint(), v)) + moment.dot(one.spin(v));
    }
    if (joint.second().member() >= 0) {
      powers[joint.second().member()] +=
          force.dot(other.velocity(secondPoint(), v)) + moment.dot(other.spin(v));
    }
  }

  JointLoad report(double t, double[] q, double[] v) {
    double angle =
        switch (joint.type()) {
          case WELD -> 0;
          case BALL -> relativeRotation().norm();
          case HINGE, SLIDER -> q[coordinate()];
        };
    double power = isDriven() ? -q[coordinate() - 1] * drivenSpeed(t) : 0;
    double rate = joint.type() == JointType.BALL ? relativeSpin(v).norm() : coordinateRate(v);
    double damped = joint.share() * joint.definition().damper() * rate * rate;
    return new JointLoad(
        joint.definition().name(), angle, load(false, q, v), load(true, q, v), power, damped);
  }

  /** The moment or the force that the first side exerts on the second. */
  private Vec3 load(boolean moment, double[] q, double[] v) {
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      if (row.turns == moment) {
        sum = sum.minus(direction(row).times(lever(row) * q[first + k]));
      }
    }
    double spring = joint.share() * joint.definition().spring();
    double damper = joint.share() * joint.definition().damper();
    if (spring + damper == 0 || free.turns != moment) {
      return sum;
    }
    return sum.minus(
        joint.type() == JointType.BALL
            ? relativeRotation().times(spring).plus(relativeSpin(v).times(damper))
            : direction(free).times(spring * q[coordinate()] + damper * coordinateRate(v)));
  }

  private Map<Integer, Double> squaredLevers(HeldElement side, boolean turns) {
    Map<Integer, Double> squares = new TreeMap<>();
    for (Row row : rows.stream().filter(row -> row.turns == turns).toList()) {
      Vec3 unit = direction(row).times(lever(row));
      side.project(
          joint.point(),
          turns ? Vec3.ZERO : unit,
          turns ? unit : Vec3.ZERO,
          (velocity, value) -> squares.merge(velocity, value * value, Double::sum));
    }
    return squares;
  }

  private void apply(Vec3 force, Vec3 moment, Terms terms) {
    other.project(secondPoint(), force, moment, terms);
    one.project(firstPoint(), force.times(-1), moment.times(-1), terms);
  }

  private Vec3 relativeVelocity(double[] v) {
    return other.velocity(secondPoint(), v).minus(one.velocity(firstPoint(), v));
  }

  private Vec3 relativeSpin(double[] v) {
    return other.spin(v).minus(one.spin(v));
  }

  /** Since the start, in the global frame. */
  private Quaternion relativeTurn() {
    return other.turn.times(otherBack).times(one.turn.times(oneBack).conjugate());
  }

  private Vec3 relativeRotation() {
    return relativeTurn().rotationVector();
  }

  /** Where the joint acts on the first side. A slider acts wherever the second has got to. */
  private Vec3 firstPoint() {
    return joint.type() == JointType.SLIDER
        ? secondPoint()
        : one.origin.plus(one.turn.rotate(onOne));
  }

  private Vec3 secondPoint() {
    return other.origin.plus(other.turn.rotate(onOther));
  }

  private Vec3 direction(Row row) {
    return row.global ? row.direction : one.turn.rotate(oneBack.rotate(row.direction));
  }

  private double lever(Row row) {
    return row.turns ? length : 1;
  }
}
