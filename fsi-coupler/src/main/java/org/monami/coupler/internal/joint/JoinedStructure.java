package org.monami.coupler.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.OffsetPlacement;

/**
 * Structures and their joints as one structure, which any implicit integrator can solve:
 *
 * <pre>M v̇ = F − Gᵀ λ,   λ̇ = K (G v + ∂g/∂t)</pre>
 *
 * For K → ∞ these are the constrained equations, of index two. K is so large that the joints give
 * way by far less than an integrator errs, and {@link #close} removes both. The multipliers λ are
 * integrated, and not taken as K g(q): a Newton step with an old Jacobian would change that wildly.
 *
 * <p>q holds the members' positions and then the unknowns of each {@link JointConstraint}.
 */
public final class JoinedStructure implements Structure {
  /** Of the size: a gap that is left alone, and one that ends the run. */
  private static final double CLOSED = 1e-9;

  private static final double OPEN = 1e-6;
  private static final int MOST_CORRECTIONS = 20;

  final List<JointConstraint> constraints = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Element> elements;
  private final double size;
  private final int memberPositions;
  private final double[] initialPositions;
  private final double[] initialVelocities;
  private final double[] residuals;
  private final ConstraintProjection projection;

  /**
   * Initial velocities that the joints do not allow are changed as by an inelastic impact.
   *
   * @param size about the extent of all structures together, in m
   */
  public JoinedStructure(
      List<Structure> structures, List<AttachedJoint> joints, double size, boolean planar) {
    this.size = size;
    structures.forEach(
        own -> members.add(new Member(own, members.isEmpty() ? null : members.getLast())));
    elements = structures.stream().flatMap(own -> own.elements().stream()).toList();
    double[] positions =
        members.stream().flatMapToDouble(member -> Arrays.stream(member.q)).toArray();
    initialVelocities =
        members.stream().flatMapToDouble(member -> Arrays.stream(member.v)).toArray();
    memberPositions = positions.length;
    List<List<HeldElement>> sides =
        joints.stream().map(joint -> List.of(held(joint.first()), held(joint.second()))).toList();
    moveTo(0, positions);
    int next = memberPositions;
    for (int n = 0; n < joints.size(); n++) {
      constraints.add(
          new JointConstraint(
              joints.get(n), sides.get(n).getFirst(), sides.get(n).getLast(), next, size, planar));
      next = constraints.getLast().coordinate() + 1;
    }
    initialPositions = Arrays.copyOf(positions, next);
    residuals = new double[constraints.stream().mapToInt(JointConstraint::rows).sum()];
    double[] masses = new double[initialVelocities.length];
    mass(positions, (row, column, value) -> masses[row] += row == column ? value : 0);
    projection = new ConstraintProjection(constraints, masses);
    projectAtStart(initialVelocities, this::presentRates);
  }

  /** The number of positions that belong to the members. */
  public int memberPositions() {
    return memberPositions;
  }

  public List<AttachedJoint> joints() {
    return constraints.stream().map(constraint -> constraint.joint).toList();
  }

  /** See {@link JointConstraint#setStiffness}. */
  public void setStiffness(double ratio, double[] diagonal, double ofRigid) {
    constraints.forEach(constraint -> constraint.setStiffness(ratio, diagonal, ofRigid));
  }

  /** To be called when a formula of a drive has new values for the present time. */
  public void formulasChanged() {
    members.forEach(Member::forgetPoses);
  }

  /** Writes the speed in m/s that each joint's drive may cause at the time t. */
  public void drivenSpeeds(double t, double[] speeds) {
    Arrays.setAll(speeds, n -> constraints.get(n).drivenSpeed(t));
  }

  public List<JointLoad> loads(double t, double[] q, double[] v) {
    moveTo(t, q);
    return constraints.stream().map(constraint -> constraint.report(t, q, v)).toList();
  }

  /** Adds the power in W that the joints put into each member. */
  public void addPowers(double t, double[] q, double[] v, double[] powers) {
    moveTo(t, q);
    constraints.forEach(constraint -> constraint.addPowers(q, v, powers));
  }

  /**
   * Normalises q, and moves the members so that no joint has a gap at the time t.
   *
   * @throws SimulationException if that cannot be done
   */
  public void close(double t, double[] q) {
    normalize(q);
    for (int n = 0; widestGap(t, q) > CLOSED * size && n < MOST_CORRECTIONS; n++) {
      projection.linearize();
      double[] travel = new double[initialVelocities.length];
      projection.addCorrection(residuals, travel);
      for (Member member : members) {
        Arrays.fill(member.v, 0);
        member.structure.kinematics(t, member.q, member.v, member.rate);
        double[] driven = member.rate.clone();
        member.takeVelocities(travel);
        member.structure.kinematics(t, member.q, member.v, member.rate);
        for (int i = 0; i < driven.length; i++) {
          q[member.firstPosition + i] += member.rate[i] - driven[i];
        }
      }
      normalize(q);
    }
    if (largestResidual() > OPEN * size) {
      throw new SimulationException(
          "the joint '%s' is %s m open and cannot be closed, as the drives ask for a place that the parts cannot reach"
              .formatted(worst().joint.definition().name(), ErrorText.number(largestResidual())));
    }
  }

  @Override
  public double[] initialPositions() {
    return initialPositions.clone();
  }

  @Override
  public double[] initialVelocities() {
    return initialVelocities.clone();
  }

  @Override
  public void kinematics(double t, double[] q, double[] v, double[] rate) {
    moveTo(t, q);
    for (Member member : members) {
      member.takeVelocities(v);
      member.structure.kinematics(t, member.q, member.v, member.rate);
      System.arraycopy(member.rate, 0, rate, member.firstPosition, member.rate.length);
    }
    for (JointConstraint constraint : constraints) {
      constraint.kinematics(t, v, rate);
    }
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {
    for (Member member : members) {
      int first = member.firstVelocity;
      member.takePositions(q);
      member.structure.mass(
          member.q, (row, column, value) -> matrix.add(first + row, first + column, value));
    }
  }

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {
    moveTo(t, q);
    for (Member member : members) {
      member.takeVelocities(v);
      Arrays.fill(member.force, 0);
      member.structure.forces(t, member.q, member.v, member.force);
      System.arraycopy(member.force, 0, force, member.firstVelocity, member.force.length);
    }
    for (JointConstraint constraint : constraints) {
      constraint.addForces(q, v, force);
    }
  }

  @Override
  public List<Element> elements() {
    return elements;
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    for (Member member : members) {
      member.takePositions(q);
      member.structure.place(
          t,
          member.q,
          new OffsetPlacement(placement, member.firstElement, member.firstVelocity, Vec3.ZERO));
    }
  }

  @Override
  public void normalize(double[] q) {
    for (Member member : members) {
      member.takePositions(q);
      member.structure.normalize(member.q);
      System.arraycopy(member.q, 0, q, member.firstPosition, member.q.length);
    }
  }

  /**
   * Changes v at time zero until the residuals that it leads to vanish.
   *
   * @param measure writes those
   * @return the joint with the largest that is left, if that is more than a millionth of the first
   */
  Optional<JointConstraint> projectAtStart(double[] v, BiConsumer<double[], double[]> measure) {
    moveTo(0, initialPositions);
    projection.linearize();
    measure.accept(v, residuals);
    double first = largestResidual();
    for (int n = 0; n < MOST_CORRECTIONS && largestResidual() > 1e-13 * first; n++) {
      projection.addCorrection(residuals, v);
      measure.accept(v, residuals);
    }
    // Velocities that already fit leave only round-off, which cannot be reduced further.
    double speed = Math.min(1, size) * Arrays.stream(v).map(Math::abs).max().orElse(0);
    return largestResidual() > OPEN * Math.max(first, speed)
        ? Optional.of(worst())
        : Optional.empty();
  }

  /** Writes ġ of all joints, at time zero. */
  void presentRates(double[] v, double[] rates) {
    int row = 0;
    for (JointConstraint constraint : constraints) {
      constraint.rates(0, v, rates, row);
      row += constraint.rows();
    }
  }

  private double widestGap(double t, double[] q) {
    moveTo(t, q);
    int row = 0;
    for (JointConstraint constraint : constraints) {
      constraint.gaps(t, q, residuals, row);
      row += constraint.rows();
    }
    return largestResidual();
  }

  private double largestResidual() {
    return Arrays.stream(residuals).map(Math::abs).max().orElse(0);
  }

  private JointConstraint worst() {
    double largest = largestResidual();
    int row = 0;
    for (JointConstraint constraint : constraints) {
      if (Arrays.stream(residuals, row, row + constraint.rows())
          .anyMatch(value -> Math.abs(value) == largest)) {
        return constraint;
      }
      row += constraint.rows();
    }
    return constraints.getLast();
  }

  private void moveTo(double t, double[] q) {
    for (Member member : members) {
      member.takePositions(q);
      member.placeHeld(t);
    }
  }

  private HeldElement held(AttachedJoint.Side side) {
    return side.equals(AttachedJoint.Side.WORLD)
        ? new HeldElement()
        : members.get(side.member()).hold(side.element());
  }
}
