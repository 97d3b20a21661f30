package org.monami.coupler.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;

/**
 * Contacts that act on each other through movable structures, and so are solved together. An
 * impulse p spread over the sub-step closes their gaps, and a second one at its end sets their
 * velocities.
 */
final class ContactIsland {
  /** The numbers that {@link #rebound} needs for each contact. */
  static final int SPEEDS = 7;

  /** A gap below this share of the tolerance is closed. */
  private static final double CLOSED = 1e-3;

  /** The places of its contacts in the list of all. */
  private final int[] members;

  private final List<ContactPoint> contacts;
  private final List<DelassusBlock> blocks;
  private final ContactLaw law;
  private final ProjectedGaussSeidel gaussSeidel;

  /** The share of the sub-step after which each contact closes. */
  private final double[] arrivals;

  private final double[] gaps;
  private double[] pushes;

  ContactIsland(List<ContactPoint> all, List<DelassusBlock> blocks, ContactLaw law) {
    this.blocks = blocks;
    this.law = law;
    members =
        blocks.stream()
            .flatMapToInt(b -> Arrays.stream(b.contacts()))
            .sorted()
            .distinct()
            .toArray();
    contacts = Arrays.stream(members).mapToObj(all::get).toList();
    gaussSeidel = new ProjectedGaussSeidel(members, blocks, law.friction());
    arrivals = new double[members.length];
    gaps = new double[members.length];
    pushes = new double[3 * members.length];
  }

  /** Finds the impulses that leave no overlap after a sub-step of this length. */
  void separate(double length, double[] allImpulses) {
    double span = length / 2;
    double[] b = new double[pushes.length];
    for (int n = 0; n < members.length; n++) {
      ContactPoint contact = contacts.get(n);
      new Vec3(
              contact.gap(),
              contact.slip().dot(contact.axis(1)),
              contact.slip().dot(contact.axis(2)))
          .times(1 / span)
          .write(b, 3 * n);
    }
    for (DelassusBlock block : blocks) {
      for (int row = 0; row < block.undone().length; row++) {
        b[3 * Arrays.binarySearch(members, block.contacts()[row / 3]) + row % 3] -=
            block.undone()[row];
      }
    }
    for (int n = 0; n < members.length; n++) {
      ContactPoint contact = contacts.get(n);
      double closing = contact.startGap() - Math.min(b[3 * n] * span, 0);
      double open = contact.startGap() - contact.tolerance();
      arrivals[n] = open > 0 ? open / closing : 0;
      // There is no friction before the gap has closed.
      b[3 * n + 1] *= 1 - arrivals[n];
      b[3 * n + 2] *= 1 - arrivals[n];
    }
    pushes = gaussSeidel.solve(b, pushes);
    double[] u = gaussSeidel.velocities(b, 1, pushes);
    Arrays.setAll(gaps, n -> u[3 * n] * span);
    scatter(pushes, allImpulses);
  }

  /** Whether {@link #separate} has left no overlap that an impulse could remove. */
  boolean separated() {
    return IntStream.range(0, members.length)
        .allMatch(n -> gaps[n] >= -contacts.get(n).tolerance() || !gaussSeidel.yields(n));
  }

  /**
   * Finds the impulses at the sub-step's end. They may take back those of {@link #separate}, as the
   * law holds for the sum.
   *
   * @param speeds for each of all contacts: its velocity now, the one that it would have without
   *     contact, and its normal velocity at the start
   */
  void rebound(double[] speeds, double[] allImpulses) {
    double[] free = gaussSeidel.velocities(gather(speeds, 0), -1, pushes);
    double[] total = solveVelocities(free, speeds, law.restitution());
    if (law.restitution() > 0) {
      // W p is what the pushes did to the gaps. What they left out of the velocities is strain.
      double stored = Math.max(0, dot(pushes, blend(gather(speeds, 3), 1, free, -1)));
      if (work(free, total) + stored > 0) {
        total = withoutGain(free, solveVelocities(free, speeds, 0), total, stored);
      }
    }
    scatter(blend(total, 1, pushes, -1), allImpulses);
  }

  private double[] solveVelocities(double[] free, double[] speeds, double restitution) {
    double[] b = free.clone();
    for (int n = 0; n < members.length; n++) {
      double atStart = speeds[SPEEDS * members[n] + 6];
      double atImpact = atStart + arrivals[n] * (speeds[SPEEDS * members[n] + 3] - atStart);
      boolean closed = pushes[3 * n] > 0 || gaps[n] < CLOSED * contacts.get(n).tolerance();
      b[3 * n] += closed ? restitution * Math.min(atImpact, 0) : Double.POSITIVE_INFINITY;
    }
    return gaussSeidel.solve(b, pushes);
  }

  /**
   * Newton's law can create energy: with friction, and where the pushes have {@code stored} some.
   * This rebounds as far as it does not.
   */
  private double[] withoutGain(double[] free, double[] inelastic, double[] elastic, double stored) {
    double share = 0;
    for (double step = 0.5; step > 1e-12; step /= 2) {
      double[] trial = blend(inelastic, 1 - share - step, elastic, share + step);
      share += work(free, trial) + stored > 0 ? 0 : step;
    }
    return blend(inelastic, 1 - share, elastic, share);
  }

  /**
   * The kinetic energy that impulses add: each times the mean of the velocities before and after.
   */
  private double work(double[] free, double[] impulses) {
    return dot(gaussSeidel.velocities(free, 0.5, impulses), impulses);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double[] blend(double[] a, double ofA, double[] b, double ofB) {
    return IntStream.range(0, a.length).mapToDouble(i -> ofA * a[i] + ofB * b[i]).toArray();
  }

  /** The vector that begins at this place in each of its contacts' speeds. */
  private double[] gather(double[] speeds, int place) {
    double[] vectors = new double[pushes.length];
    Arrays.setAll(vectors, i -> speeds[SPEEDS * members[i / 3] + place + i % 3]);
    return vectors;
  }

  private void scatter(double[] own, double[] all) {
    for (int n = 0; n < members.length; n++) {
      System.arraycopy(own, 3 * n, all, 3 * members[n], 3);
    }
  }
}
