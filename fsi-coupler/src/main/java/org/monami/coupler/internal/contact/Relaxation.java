package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.monami.api.Vec3;

/**
 * Finds impulses p that satisfy {@link Coulomb} at many touches at once, where u = b + W p. It is
 * Gauss-Seidel, sped up by conjugate directions: the change of a sweep stands for the gradient.
 */
final class Relaxation {
  private static final int MOST_SWEEPS = 500;

  /** The change of u in a sweep, relative to the largest approach, at which it ends. */
  private static final double CONVERGED = 1e-11;

  /** A touch's rows in a block, and where all that block's touches lie in u. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Share(double[] matrix, int slot, int[] members) {}

  private final List<List<Share>> shares;
  private final Coulomb[] laws;

  /** {@code touches} ascend, and are all that the blocks name. */
  Relaxation(int[] touches, List<Block> blocks, double friction) {
    shares = Stream.<List<Share>>generate(ArrayList::new).limit(touches.length).toList();
    for (Block block : blocks) {
      int[] members =
          Arrays.stream(block.touches())
              .map(touch -> Arrays.binarySearch(touches, touch))
              .toArray();
      for (int slot = 0; slot < members.length; slot++) {
        shares.get(members[slot]).add(new Share(block.matrix(), slot, members));
      }
    }
    laws = shares.stream().map(own -> new Coulomb(diagonal(own), friction)).toArray(Coulomb[]::new);
  }

  boolean yields(int touch) {
    return laws[touch].yields();
  }

  /** b + factor · W p. */
  double[] velocities(double[] b, double factor, double[] p) {
    double[] u = b.clone();
    for (int touch = 0; touch < laws.length; touch++) {
      add(touch, Vec3.read(p, 3 * touch).times(factor), u);
    }
    return u;
  }

  /** The impulses, from a first guess. A touch whose normal entry of b is infinite stays open. */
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
      for (int touch = 0; touch < laws.length; touch++) {
        Vec3 onward = Vec3.read(direction, 3 * touch).times(p[3 * touch] > 0 ? beta : 0);
        onward.addTo(p, 3 * touch);
        add(touch, onward, u);
        onward.plus(Vec3.read(step, 3 * touch)).write(direction, 3 * touch);
      }
    }
  }

  /** Solves each touch in turn, and returns the sum of the squared changes of their velocities. */
  private double sweep(double[] p, double[] u, double[] step) {
    double change = 0;
    for (int touch = 0; touch < laws.length; touch++) {
      Vec3 old = Vec3.read(p, 3 * touch);
      Vec3 without = Vec3.read(u, 3 * touch).minus(laws[touch].response(old));
      Vec3 impulse = laws[touch].impulse(without, old.x());
      Vec3 difference = impulse.minus(old);
      impulse.write(p, 3 * touch);
      difference.write(step, 3 * touch);
      add(touch, difference, u);
      Vec3 response = laws[touch].response(difference);
      change += response.dot(response);
    }
    return change;
  }

  /** Adds to u what an impulse at one touch does to all. */
  private void add(int touch, Vec3 impulse, double[] u) {
    if (impulse.dot(impulse) == 0) {
      return;
    }
    for (Share share : shares.get(touch)) {
      double[] w = share.matrix;
      int rows = 3 * share.members.length;
      int at = 3 * share.slot * rows;
      for (int member : share.members) {
        for (int k = 0; k < 3; k++, at++) {
          u[3 * member + k] +=
              w[at] * impulse.x() + w[at + rows] * impulse.y() + w[at + 2 * rows] * impulse.z();
        }
      }
    }
  }

  private static double[] diagonal(List<Share> own) {
    double[] sum = new double[9];
    for (Share share : own) {
      int rows = 3 * share.members.length;
      for (int i = 0; i < 9; i++) {
        sum[i] += share.matrix[(3 * share.slot + i / 3) * rows + 3 * share.slot + i % 3];
      }
    }
    return sum;
  }
}
