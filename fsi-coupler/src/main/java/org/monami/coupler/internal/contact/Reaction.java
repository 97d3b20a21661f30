package org.monami.coupler.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.motion.Poses;

/** How one structure answers the contacts of one sub-step, on the rank that integrates it. */
final class Reaction {
  /** A correction that moves no vertex by this many tolerances needs no new search. */
  private static final double SETTLED = 20;

  final Collider collider;

  private final SubStep subStep;
  private final Poses poses;
  private final double[] v;

  /**
   * H⁻¹ times the impulse of the lasting load, which the integrator has applied; once linearised.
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
  private Grip grip;
  private boolean linearized;

  /** The structure has just been integrated over the sub-step. */
  Reaction(Collider collider, SubStep subStep) {
    this.collider = collider;
    this.subStep = subStep;
    v = collider.party.v();
    poses = collider.poses();
    anticipated = collider.load.impulse(subStep.length());
    impulse = anticipated.clone();
    response = anticipated;
    keptImpulse = new double[v.length];
    keptResponse = keptImpulse;
    grip = new Grip(collider, List.of(), new int[0], poses);
  }

  /** From now on, impulses add to the present ones and do not replace them. */
  void keep() {
    keptImpulse = impulse;
    keptResponse = response;
    keptPressure = pressure;
  }

  /** Takes on these members of all touches. */
  void grip(List<Touch> all, int[] members) {
    poses.update(subStep.end(), collider.party.q());
    grip = new Grip(collider, all, members, poses);
  }

  Block block() {
    if (!linearized) {
      collider.compliance().linearize(subStep.end(), collider.party.q(), subStep.length());
      collider.compliance().yieldTo(anticipated);
      linearized = true;
    }
    int rows = grip.rows();
    double[] matrix = new double[rows * rows];
    double[] column = new double[v.length];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(column, 0);
      grip.addImpulse(row, 1, column);
      collider.compliance().yieldTo(column);
      grip.multiply(column, matrix, row * rows);
    }
    double[] undone = new double[rows];
    grip.multiply(difference(response, keptResponse), undone, 0);
    return new Block(collider.index, grip.members, matrix, undone);
  }

  /** Moves the structure by its share of these impulses, and says whether that changed little. */
  boolean push(double[] all) {
    impulse = keptImpulse.clone();
    grip.addImpulses(all, impulse);
    pressure = keptPressure + Arrays.stream(grip.members).mapToDouble(n -> all[3 * n]).sum();
    double[] earlier = response;
    response = impulse.clone();
    collider.compliance().yieldTo(response);
    if (Arrays.equals(earlier, response)) {
      return true;
    }
    collider.sweep();
    double[] before = collider.end.points.clone();
    double[] q = collider.party.q();
    collider.compliance().travel(subStep.length() / 2, difference(response, anticipated), q);
    collider.party.structure().normalize(q);
    collider.arrive(subStep.end());
    collider.sweep();
    return Odometer.longestWay(before, collider.end.points, 3) <= SETTLED * grip.tolerance();
  }

  /**
   * Changes the velocities as the pushes do, and returns its part of the {@link Island#SPEEDS}.
   * First it stills any vibration that is faster than the sub-step. An impulse could not slow that,
   * so it would strike the rest like a driven hammer, again and again.
   */
  double[] speeds(boolean elastic) {
    double[] free = v.clone();
    if (collider.movable()) {
      accelerate(-1, collider.compliance().vibration(v));
      free = difference(v, inertialPart(anticipated.clone()));
      accelerate(1, inertialPart(difference(response, anticipated)));
    }
    List<Vec3> now = grip.velocities(v);
    List<Vec3> without = grip.velocities(free);
    List<Vec3> atStart = without;
    if (elastic) {
      poses.update(subStep.start(), collider.start.q);
      atStart = grip.velocities(collider.startVelocities);
    }
    DoubleStream.Builder letter = DoubleStream.builder();
    for (int n = 0; n < now.size(); n++) {
      Letters.write(now.get(n), letter.add(grip.members[n]));
      Letters.write(without.get(n), letter);
      letter.add(atStart.get(n).x());
    }
    return letter.build().toArray();
  }

  /** Applies its share of the impulses at the sub-step's end. */
  void rebound(double[] all) {
    double[] change = new double[v.length];
    grip.addImpulses(all, change);
    collider.compliance().yieldTo(change);
    accelerate(1, change);
    collider.load.follow(impulse, pressure, subStep.length());
  }

  private void accelerate(double sign, double[] change) {
    for (int j = 0; j < v.length; j++) {
      v[j] += sign * change[j];
      collider.party.target()[j] += sign * change[j];
    }
  }

  private double[] inertialPart(double[] change) {
    collider.compliance().keepInertialPart(change);
    return change;
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] - b[j]).toArray();
  }
}
