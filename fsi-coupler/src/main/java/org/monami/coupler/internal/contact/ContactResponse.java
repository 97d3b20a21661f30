package org.monami.coupler.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.parallel.Messages;
import org.monami.coupler.internal.structure.ElementPoses;

/** How one body answers the contacts of one sub-step, on the rank that integrates it. */
final class ContactResponse {
  /** A correction that moves no vertex by this many tolerances needs no new search. */
  private static final double SETTLED = 20;

  final ContactBody body;

  /** All of them, of any body. */
  private final List<Collider> colliders;

  private final SubStep subStep;
  private final ElementPoses poses;

  private final int velocities;

  /**
   * H⁻¹ times the impulse of the persistent force, which the integrator has applied; once
   * linearised.
   */
  private final double[] anticipated;

  /** The generalised impulse of all contacts, and H⁻¹ times it. */
  private double[] impulse;

  private double[] response;

  /** The same for the earlier impulses that are no longer taken back. */
  private double[] keptImpulse;

  private double[] keptResponse;
  private double normalImpulse;
  private double keptNormalImpulse;
  private ContactJacobian jacobian;
  private boolean linearized;

  /** The structure has just been integrated over the sub-step. */
  ContactResponse(ContactBody body, List<Collider> colliders, SubStep subStep) {
    this.body = body;
    this.colliders = colliders;
    this.subStep = subStep;
    velocities = body.startVelocities.length;
    poses = body.poses();
    anticipated = body.load.impulse(subStep.length());
    impulse = anticipated.clone();
    response = anticipated;
    keptImpulse = new double[velocities];
    keptResponse = keptImpulse;
    jacobian = new ContactJacobian(body, colliders, List.of(), new int[0], poses);
  }

  /** From now on, impulses add to the present ones and do not replace them. */
  void keep() {
    keptImpulse = impulse;
    keptResponse = response;
    keptNormalImpulse = normalImpulse;
  }

  /** Takes on these members of all contacts. */
  void setContacts(List<ContactPoint> all, int[] members) {
    poses.update(subStep.end(), body.assembly.positions());
    jacobian = new ContactJacobian(body, colliders, all, members, poses);
  }

  DelassusBlock block() {
    if (!linearized) {
      body.compliance().linearize(subStep.end(), body.assembly.positions(), subStep.length());
      body.compliance().solve(anticipated);
      linearized = true;
    }
    int rows = jacobian.rows();
    double[] matrix = new double[rows * rows];
    double[] column = new double[velocities];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(column, 0);
      jacobian.addImpulse(row, 1, column);
      body.compliance().solve(column);
      jacobian.multiply(column, matrix, row * rows);
    }
    double[] undone = new double[rows];
    jacobian.multiply(difference(response, keptResponse), undone, 0);
    return new DelassusBlock(body.index(), jacobian.members, matrix, undone);
  }

  /** Moves the structure by its share of these impulses, and says whether that changed little. */
  boolean push(double[] all) {
    impulse = keptImpulse.clone();
    jacobian.addImpulses(all, impulse);
    normalImpulse =
        keptNormalImpulse + Arrays.stream(jacobian.members).mapToDouble(n -> all[3 * n]).sum();
    double[] earlier = response;
    response = impulse.clone();
    body.compliance().solve(response);
    if (Arrays.equals(earlier, response)) {
      return true;
    }
    double[] before = body.endPoints();
    double[] q = body.assembly.positions().clone();
    body.compliance().travel(subStep.length() / 2, difference(response, anticipated), q);
    body.assembly.model.normalize(subStep.end(), q);
    body.assembly.setPositions(q);
    body.colliders.forEach(own -> own.arrive(subStep.end()));
    return MotionBound.largestDistance(before, body.endPoints(), 3)
        <= SETTLED * jacobian.tolerance();
  }

  /**
   * Changes the velocities as the pushes do, and returns its part of the {@link
   * ContactIsland#SPEEDS}. First it removes any vibration that is faster than the sub-step. An
   * impulse cannot damp such a mode, so it would hit the other surface in every sub-step and add
   * energy.
   */
  double[] speeds(boolean elastic) {
    double[] free = body.assembly.velocities().clone();
    if (body.movable()) {
      body.assembly.addToVelocities(-1, body.compliance().vibration(free));
      free = difference(body.assembly.velocities(), inertialPart(anticipated.clone()));
      body.assembly.addToVelocities(1, inertialPart(difference(response, anticipated)));
    }
    List<Vec3> now = jacobian.velocities(body.assembly.velocities());
    List<Vec3> without = jacobian.velocities(free);
    List<Vec3> atStart = without;
    if (elastic) {
      poses.update(subStep.start(), body.startPositions);
      atStart = jacobian.velocities(body.startVelocities);
    }
    DoubleStream.Builder message = DoubleStream.builder();
    for (int n = 0; n < now.size(); n++) {
      Messages.write(now.get(n), message.add(jacobian.members[n]));
      Messages.write(without.get(n), message);
      message.add(atStart.get(n).x());
    }
    return message.build().toArray();
  }

  /** Applies its share of the impulses at the sub-step's end. */
  void rebound(double[] all) {
    double[] change = new double[velocities];
    jacobian.addImpulses(all, change);
    body.compliance().solve(change);
    body.assembly.addToVelocities(1, change);
    body.load.follow(impulse, normalImpulse, subStep.length());
  }

  private double[] inertialPart(double[] change) {
    body.compliance().keepInertialPart(change);
    return change;
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] - b[j]).toArray();
  }
}
