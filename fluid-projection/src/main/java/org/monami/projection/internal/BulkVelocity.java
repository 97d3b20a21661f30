package org.monami.projection.internal;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.boundary.Boundaries;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.lines.LineSystem;
import org.monami.projection.internal.simd.RowOps;
import org.monami.projection.internal.simd.Simd;

/**
 * Holds the volume mean of the velocity along the periodic axes, by a uniform acceleration. A
 * projection does not change that mean, so it is measured in the projection's first pass and made
 * good in its last. Nothing is carried from one sub-step to the next.
 *
 * <p>The velocity that the acceleration adds in a sub-step is called the push. Had it been in ũ,
 * implicit diffusion would have reduced it near walls. It is therefore added in that shape, (1 −
 * β∇²)⁻¹ 1, a product of one profile for each axis.
 */
final class BulkVelocity {
  private final Layout grid;
  private final Vec3 target;

  /** The components that are held; none if the case asks for no bulk velocity. */
  private final int[] held;

  private final LineSystem[] lines = new LineSystem[3];
  private final double[][] profiles = new double[3][];
  private final double[] column;

  /** By component, the weights of the values of a row in their mean. */
  private final double[][] weights = new double[3][];

  private final double[][] tallies;
  private final double[][] byLayer;
  private final double[] pushes = new double[3];

  BulkVelocity(Layout grid, Optional<Vec3> velocity, Boundaries boundaries, int workers) {
    this.grid = grid;
    target = velocity.orElse(Vec3.ZERO);
    held =
        IntStream.range(0, velocity.isEmpty() ? 0 : grid.dimensions())
            .filter(grid::periodic)
            .toArray();
    int longest = 0;
    for (int axis = 0; axis < 3 && holds(); axis++) {
      int cells = grid.domain().axis(axis).cells();
      longest = Math.max(longest, cells);
      profiles[axis] = new double[cells + LANES];
      Arrays.fill(profiles[axis], 0, cells, 1);
      if (!grid.periodic(axis)) {
        // All held components lie along these sides, and so meet the same conditions.
        lines[axis] = new LineSystem(boundaries.secondDerivative(held[0], axis));
      }
    }
    column = new double[longest * LANES];
    Arrays.setAll(weights, c -> grid.alongRow(i -> weight(c, 0, i)));
    tallies = new double[workers][];
    Arrays.setAll(tallies, worker -> Simd.buffer(LANES + 16));
    byLayer = new double[3][grid.layers()];
  }

  /** Whether the case asks for a bulk velocity. */
  boolean holds() {
    return held.length > 0;
  }

  /** Sets the shape of the next push, for implicit diffusion with this β, or for none with zero. */
  void shape(double beta) {
    for (int axis = 0; axis < 3 && holds(); axis++) {
      if (!grid.periodic(axis)) {
        Arrays.fill(column, 1);
        lines[axis].factor(1, -beta);
        lines[axis].solve(column, 0, LANES, 1);
        for (int i = 0; i < profiles[axis].length - LANES; i++) {
          profiles[axis][i] = column[i * LANES];
        }
      }
    }
  }

  /** Takes one layer's part of the mean. */
  void measure(Field[] velocity, int layer, int worker) {
    double[] tally = tallies[worker];
    for (int c : held) {
      Arrays.fill(tally, 0);
      for (int row = 0; row < grid.rows(); row++) {
        int at = grid.start(velocity[c], row, layer);
        addRow(velocity[c].data(), at, weights[c], weight(c, grid.mid(), row), tally);
      }
      double sum = 0;
      for (int lane = 0; lane < LANES; lane++) {
        sum += tally[START + lane];
      }
      int outer = grid.outer();
      double height = c == outer ? grid.gap(outer, layer) : grid.size(outer, layer);
      byLayer[c][layer] = sum * height / grid.domain().axis(outer).length();
    }
  }

  /** Finds what is lacking, on all ranks at once, when all layers have been measured. */
  void resolve() {
    if (!holds()) {
      return;
    }
    Arrays.fill(pushes, 0);
    for (int c : held) {
      for (double part : byLayer[c]) {
        pushes[c] += part;
      }
    }
    grid.ranks().sum(pushes);
    double meanShape = meanProfile(0, 1) * meanProfile(1, 1) * meanProfile(2, 1);
    for (int c : held) {
      pushes[c] = (target.get(c) - pushes[c] / grid.width() / grid.rows()) / meanShape;
    }
  }

  /** Adds it to one layer. */
  void push(Field[] velocity, int layer) {
    for (int c : held) {
      double push = pushes[c] * profiles[grid.outer()][grid.firstLayer() + layer];
      for (int row = 0; row < grid.rows(); row++) {
        int at = grid.start(velocity[c], row, layer);
        double weight = push * profiles[grid.mid()][row];
        RowOps.add(velocity[c].data(), at, weight, profiles[0], 0, grid.width());
      }
    }
  }

  /** The last push in m/s: the acceleration times the length of the sub-step. */
  Vec3 lastPush() {
    return Vec3.read(pushes, 0);
  }

  /**
   * The uniform impulse per mass that has the last push's effect under unfactored diffusion, by
   * Galerkin's method. It differs from the push only where two directions have walls.
   */
  Vec3 lastImpulse() {
    double excess = 1;
    for (int across = 1; across < 3 && holds(); across++) {
      int axis = (held[0] + across) % 3;
      excess *= 1 - meanProfile(axis, 2) / meanProfile(axis, 1);
    }
    return lastPush().times(1 - excess);
  }

  /** The mean of a profile's first or second power. */
  private double meanProfile(int axis, int power) {
    double sum = 0;
    for (int i = 0; i < profiles[axis].length - LANES; i++) {
      sum +=
          profiles[axis][i]
              * (power == 1 ? 1 : profiles[axis][i])
              * grid.domain().axis(axis).width(i);
    }
    return sum / grid.domain().axis(axis).length();
  }

  /** The weight of value i of component c in a mean along an axis. */
  private double weight(int c, int axis, int i) {
    return c == axis ? (grid.weight(axis, i - 1) + grid.weight(axis, i)) / 2 : grid.weight(axis, i);
  }

  private void addRow(double[] u, int at, double[] alongRow, double ofRow, double[] tally) {
    var sum = fromArray(SPECIES, tally, START);
    for (int i = 0, n = grid.width(); i < n; i += LANES) {
      var weight = fromArray(SPECIES, alongRow, START + i).mul(ofRow);
      sum = sum.add(fromArray(SPECIES, u, at + i).mul(weight));
    }
    sum.intoArray(tally, START);
  }
}
