package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.monami.api.Vec3;

/**
 * Finds impulses p that satisfy {@link CoulombFriction} at many contacts at once, where u = b + W
 * p. It is Gauss-Seidel, sped up by conjugate directions: the change of a sweep stands for the
 * gradient.
 */
final class ProjectedGaussSeidel {
  private static final int MOST_SWEEPS = 500;

  /** The change of u in a sweep, relative to the largest approach, at which it ends. */
  private static final double CONVERGED = 1e-11;

  /** A contact's rows in a block, and where all that block's contacts lie in u. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record BlockRows(double[] matrix, int slot, int[] members) {}

  private final List<List<BlockRows>> rowsOfContact;
  private final CoulombFriction[] laws;

  /** {@code contacts} ascend, and are all that the blocks name. */
  ProjectedGaussSeidel(int[] contacts, List<DelassusBlock> blocks, double friction) {
    rowsOfContact =
        Stream.<List<BlockRows>>generate(ArrayList::new).limit(contacts.length).toList();
    for (DelassusBlock block : blocks) {
      int[] members =
          Arrays.stream(block.contacts())
              .map(contact -> Arrays.binarySearch(contacts, contact))
              .toArray();
      for (int slot = 0; slot < members.length; slot++) {
        rowsOfContact.get(members[slot]).add(new BlockRows(block.matrix(), slot, members));
      }
    }
    laws =
        rowsOfContact.stream()
            .map(own -> new CoulombFriction(diagonal(own), friction))
            .toArray(CoulombFriction[]::new);
  }

  boolean yields(int contact) {
    return laws[contact].yields();
  }

  /** b + factor · W p. */
  double[] velocities(double[] b, double factor, double[] p) {
    double[] u = b.clone();
    for (int contact = 0; contact < laws.length; contact++) {
      add(contact, Vec3.read(p, 3 * contact).times(factor), u);
    }
    return u;
  }

  /** The impulses, from a first guess. A contact whose normal entry of b is infinite stays open. */
  double[] solve(double[] b, double[] guess) {
    double[] p = guess.clone();
    double[] u = velocities(b, 1, p);
    double[] step = new double[p.length];
    double[] direction = new double[p.length];
    double scale = 0;
    for (int at = 0; at < b.length; at += 3) {
      scale = Math.max(scale, -b[at]);
    }
    double previous = 0;
    for (int sweep = 1; ; sweep++) {
      double change = sweep(p, u, step);
      if (!(Math.sqrt(change) > CONVERGED * scale) || sweep == MOST_SWEEPS) {
        return p;
      }
      double beta = change < previous ? change / previous : 0;
      previous = change;
      for (int contact = 0; contact < laws.length; contact++) {
        Vec3 onward = Vec3.read(direction, 3 * contact).times(p[3 * contact] > 0 ? beta : 0);
        onward.addTo(p, 3 * contact);
        add(contact, onward, u);
        onward.plus(Vec3.read(step, 3 * contact)).write(direction, 3 * contact);
      }
    }
  }

  /**
   * Solves each contact in turn, and returns the sum of the squared changes of their velocities.
   */
  private double sweep(double[] p, double[] u, double[] step) {
    double change = 0;
    for (int contact = 0; contact < laws.length; contact++) {
      Vec3 old = Vec3.read(p, 3 * contact);
      Vec3 without = Vec3.read(u, 3 * contact).minus(laws[contact].response(old));
      Vec3 impulse = laws[contact].impulse(without, old.x());
      Vec3 difference = impulse.minus(old);
      impulse.write(p, 3 * contact);
      difference.write(step, 3 * contact);
      add(contact, difference, u);
      Vec3 response = laws[contact].response(difference);
      change += response.dot(response);
    }
    return change;
  }

  /** Adds to u what an impulse at one contact does to all. */
  private void add(int contact, Vec3 impulse, double[] u) {
    if (impulse.dot(impulse) == 0) {
      return;
    }
    for (BlockRows part : rowsOfContact.get(contact)) {
      double[] w = part.matrix;
      int rows = 3 * part.members.length;
      int at = 3 * part.slot * rows;
      for (int member : part.members) {
        for (int k = 0; k < 3; k++, at++) {
          u[3 * member + k] +=
              w[at] * impulse.x() + w[at + rows] * impulse.y() + w[at + 2 * rows] * impulse.z();
        }
      }
    }
  }

  private static double[] diagonal(List<BlockRows> own) {
    double[] sum = new double[9];
    for (BlockRows part : own) {
      int rows = 3 * part.members.length;
      for (int i = 0; i < 9; i++) {
        sum[i] += part.matrix[(3 * part.slot + i / 3) * rows + 3 * part.slot + i % 3];
      }
    }
    return sum;
  }
}
