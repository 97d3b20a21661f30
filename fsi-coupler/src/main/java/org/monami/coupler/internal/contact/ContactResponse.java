package org.monami.coupler.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.parallel.Messages;
import org.monami.coupler.internal.structure.ElementPoses;

/** How one structure answers the contacts of one sub-step, on the rank that integrates it. */
final class ContactResponse {
  /** A correction that moves no vertex by this many tolerances needs no new search. */
  private static final double SETTLED = 20;

  final Collider collider;

  private final SubStep subStep;
  private final ElementPoses poses;

  /** The structure's present velocities. */
  private final double[] v;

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
  private double pressure;
  private double keptPressure;
  private ContactJacobian jacobian;
  private boolean linearized;

  /** The structure has just been integrated over the sub-step. */
  ContactResponse(Collider collider, SubStep subStep) {
    this.collider = collider;
    this.subStep = subStep;
    v = collider.structure.velocities();
    poses = collider.poses();
    anticipated = collider.load.impulse(subStep.length());
    impulse = anticipated.clone();
    response = anticipated;
    keptImpulse = new double[v.length];
    keptResponse = keptImpulse;
    jacobian = new ContactJacobian(collider, List.of(), new int[0], poses);
  }

  /** From now on, impulses add to the present ones and do not replace them. */
  void keep() {
    keptImpulse = impulse;
    keptResponse = response;
    keptPressure = pressure;
  }

  /** Takes on these members of all contacts. */
  void jacobian(List<ContactPoint> all, int[] members) {
    poses.update(subStep.end(), collider.structure.positions());
    jacobian = new ContactJacobian(collider, all, members, poses);
  }

  DelassusBlock block() {
    if (!linearized) {
      collider
          .compliance()
          .linearize(subStep.end(), collider.structure.positions(), subStep.length());
      collider.compliance().yieldTo(anticipated);
      linearized = true;
    }
    int rows = jacobian.rows();
    double[] matrix = new double[rows * rows];
    double[] column = new double[v.length];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(column, 0);
      jacobian.addImpulse(row, 1, column);
      collider.compliance().yieldTo(column);
      jacobian.multiply(column, matrix, row * rows);
    }
    double[] undone = new double[rows];
    jacobian.multiply(difference(response, keptResponse), undone, 0);
    return new DelassusBlock(collider.index, jacobian.members, matrix, undone);
  }

  /** Moves the structure by its share of these impulses, and says whether that changed little. */
  boolean push(double[] all) {
    impulse = keptImpulse.clone();
    jacobian.addImpulses(all, impulse);
    pressure = keptPressure + Arrays.stream(jacobian.members).mapToDouble(n -> all[3 * n]).sum();
    double[] earlier = response;
    response = impulse.clone();
    collider.compliance().yieldTo(response);
    if (Arrays.equals(earlier, response)) {
      return true;
    }
    collider.sweep();
    double[] before = collider.end.points.clone();
    double[] q = collider.structure.positions().clone();
    collider.compliance().travel(subStep.length() / 2, difference(response, anticipated), q);
    collider.structure.model.structure().normalize(q);
    collider.structure.setPositions(q);
    collider.arrive(subStep.end());
    collider.sweep();
    return MotionBound.largestDistance(before, collider.end.points, 3)
        <= SETTLED * jacobian.tolerance();
  }

  /**
   * Changes the velocities as the pushes do, and returns its part of the {@link
   * ContactIsland#SPEEDS}. First it removes any vibration that is faster than the sub-step. An
   * impulse cannot damp such a mode, so it would hit the other surface in every sub-step and add
   * energy.
   */
  double[] speeds(boolean elastic) {
    double[] free = v.clone();
    if (collider.movable()) {
      collider.structure.addToVelocities(-1, collider.compliance().vibration(v));
      free = difference(v, inertialPart(anticipated.clone()));
      collider.structure.addToVelocities(1, inertialPart(difference(response, anticipated)));
    }
    List<Vec3> now = jacobian.velocities(v);
    List<Vec3> without = jacobian.velocities(free);
    List<Vec3> atStart = without;
    if (elastic) {
      poses.update(subStep.start(), collider.start.q);
      atStart = jacobian.velocities(collider.startVelocities);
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
    double[] change = new double[v.length];
    jacobian.addImpulses(all, change);
    collider.compliance().yieldTo(change);
    collider.structure.addToVelocities(1, change);
    collider.load.follow(impulse, pressure, subStep.length());
  }

  private double[] inertialPart(double[] change) {
    collider.compliance().keepInertialPart(change);
    return change;
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] - b[j]).toArray();
  }
}
