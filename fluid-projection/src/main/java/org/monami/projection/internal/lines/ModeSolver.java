package org.monami.projection.internal.lines;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import java.util.function.Predicate;
import org.monami.api.Workers;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.grid.WorkStealing;
import org.monami.projection.internal.simd.RowOps;
import org.monami.projection.internal.simd.Simd;

/**
 * Solves (λ + T) x = f for each mode of a layer, where T is the second derivative across the layers
 * with ends that are periodic, closed (no gradient) or open (no value). If no side of the domain is
 * open, the constant mode gets a mean of zero.
 *
 * <p>Where the ends are periodic or the layers are shared among ranks, a first sweep that only
 * reads f finds the right-hand sides of the {@link Separators}. Between known separators, as
 * between walls, Thomas's algorithm does the rest. Pivots are computed anew each time, which is
 * cheaper than fetching them from memory.
 */
public final class ModeSolver {
  /** The numbers in a block of modes: it stays in the cache, yet its runs of memory are long. */
  private static final int BLOCK = 1 << 16;

  private final Layout grid;
  private final Workers workers;
  private final Tridiagonal matrix;
  private final int first;
  private final int layers;
  private final boolean separated;
  private final boolean singular;

  /** The number of layers that are not the separator. */
  private final int inner;

  private final int modes;
  private final int width;
  private final double[] shifts;

  /** The shifts for the last layer of all, where that of the singular constant mode is changed. */
  private final double[] lastShifts;

  private final Separators separators;
  private final ReducedModes reduced;

  /** For each thread, a block of g_k, the upper entries after elimination; row −1 is zero. */
  private final double[][] uppers;

  private final double[] mean = new double[1];

  /** A solver for layers of as many modes as {@code eigenvalues}, in 1/m², NaN for fillers. */
  public ModeSolver(Layout grid, double[] eigenvalues, Predicate<Boundary> open, Workers workers) {
    this.grid = grid;
    this.workers = workers;
    Axis stack = grid.domain().axis(grid.outer());
    matrix =
        Tridiagonal.secondDerivative(
            stack, false, open.test(stack.lower()) ? -1 : 1, open.test(stack.upper()) ? -1 : 1);
    singular = !grid.hasSide(open);
    first = grid.firstLayer();
    layers = grid.layers();
    separated = grid.shared() || matrix.cyclic;
    inner = separated ? layers - 1 : layers;
    modes = eigenvalues.length;
    width = blockWidth(layers);
    double regular = -1 / Math.pow(stack.width(matrix.size() - 1), 2);
    shifts = Simd.buffer(modes);
    for (int m = 0; m < modes; m++) {
      shifts[START + m] = Double.isNaN(eigenvalues[m]) ? regular : eigenvalues[m];
    }
    lastShifts = shifts.clone();
    lastShifts[START] = singular ? regular : shifts[START];
    uppers = new double[workers.count()][];
    Arrays.setAll(uppers, worker -> Simd.buffer((layers + 2L) * width));
    separators = new Separators(grid, separated ? modes : 0, workers);
    reduced = new ReducedModes(grid.ranks().size(), separators.share());
    workers.split(separators.share(), (worker, from, to) -> factorReduced(from, to));
  }

  public static int blockWidth(int layers) {
    return Simd.roundUp(Math.clamp(BLOCK / layers, 64, 1024), LANES);
  }

  /**
   * Overwrites f with x; layer k starts at {@code at + k · modes}. Layer −1 receives the solution
   * in the layer below this rank's, if there is one.
   */
  public void solve(double[] f, int at) {
    if (grid.shared()) {
      forEachBlock((mode, n, g) -> condense(f, at + mode, mode, n, g));
      separators.solve(reduced);
    }
    forEachBlock((mode, n, g) -> {
      if (separated && !grid.shared()) {
        condense(f, at + mode, mode, n, g);
        separators.solveAlone(reduced, mode, n);
      }
      finish(f, at + mode, mode, n, g);
    });
    if (singular) {
      removeMean(f, at);
    }
  }

  /** Each rank finds the reduced matrices of its share of the modes from the grid alone. */
  private void factorReduced(int from, int to) {
    int[] starts = grid.firstLayers();
    var condensed = new Tridiagonal(starts.length - 1, true);
    int offset = grid.ranks().rank() * separators.share();
    for (int m = from; m < to && offset + m < modes; m++) {
      double shift = shifts[START + offset + m];
      matrix.condense(shift, 1, starts, condensed);
      condensed.diagonal[condensed.size() - 1] += lastShifts[START + offset + m] - shift;
      reduced.factor(m, condensed);
    }
  }

  private void forEachBlock(ModeBlock block) {
    WorkStealing.split(
        workers,
        modes / LANES,
        width / LANES,
        (worker, from, to) -> {
          for (int m = from * LANES; m < to * LANES; m += width) {
            block.run(m, Math.min(width, to * LANES - m), uppers[worker]);
          }
        });
  }

  /** Work on n modes, with one thread's {@link #uppers}. */
  @FunctionalInterface
  private interface ModeBlock {
    void run(int mode, int n, double[] g);
  }

  /**
   * Finds this rank's part of the separators' right-hand sides. That takes the first and the last
   * inner unknown, as they would be if the separators were zero.
   */
  private void condense(double[] f, int at, int mode, int n, double[] g) {
    Arrays.fill(g, row(0), row(0) + n, 0);
    Arrays.fill(g, row(1), row(1) + n, 1);
    Arrays.fill(separators.own, mode, mode + n, 0);
    Arrays.fill(separators.below, mode, mode + n, 0);
    for (int k = 0; k < inner; k++) {
      condenseLayer(f, at + k * modes, k, mode, n, g);
    }
    RowOps.mix(-matrix.lower[first + inner], separators.own, mode, 1, f, at + inner * modes, n);
    RowOps.scale(separators.below, mode, -matrix.upperBefore(first), separators.below, mode, n);
  }

  private void finish(double[] f, int at, int mode, int n, double[] g) {
    if (separated) {
      System.arraycopy(separators.below, mode, f, at - modes, n);
      System.arraycopy(separators.own, mode, f, at + inner * modes, n);
    }
    for (int k = 0; k < inner; k++) {
      eliminate(f, at + k * modes, k, mode, n, g);
    }
    for (int k = layers - 2; k >= 0; k--) {
      substitute(f, at + k * modes, modes, g, row(k), n);
    }
  }

  private void removeMean(double[] f, int at) {
    mean[0] = 0;
    for (int k = 0; k < layers; k++) {
      mean[0] += f[at + k * modes] * grid.share(k);
    }
    grid.ranks().sum(mean);
    for (int k = separated ? -1 : 0; k < layers; k++) {
      f[at + k * modes] -= mean[0];
    }
  }

  private int row(int k) {
    return START + (k + 1) * width;
  }

  /** With p = 1 / (diagonal + λ − lower·g_{k−1}): g_k = upper·p, f_k ← (f_k − lower·f_{k−1}) p. */
  private void eliminate(double[] f, int at, int k, int mode, int n, double[] g) {
    double[] shift = first + k == matrix.size() - 1 ? lastShifts : shifts;
    var lower = broadcast(SPECIES, matrix.lower[first + k]);
    var diagonal = broadcast(SPECIES, matrix.diagonal[first + k]);
    var upper = broadcast(SPECIES, matrix.upper[first + k]);
    var one = broadcast(SPECIES, 1.0);
    int before = at - modes;
    int row = row(k);
    int rowBefore = row(k - 1);
    for (int i = 0; i < n; i += LANES) {
      var own = fromArray(SPECIES, shift, START + mode + i).add(diagonal);
      var pivot = one.div(own.sub(fromArray(SPECIES, g, rowBefore + i).mul(lower)));
      pivot.mul(upper).intoArray(g, row + i);
      var rest = fromArray(SPECIES, f, at + i).sub(fromArray(SPECIES, f, before + i).mul(lower));
      rest.mul(pivot).intoArray(f, at + i);
    }
  }

  /**
   * As {@link #eliminate}, keeping only the latest g and f. It also sums the first unknown, f_0 −
   * g_0 f_1 + g_0 g_1 f_2 − …, with the product of the g in the next row.
   */
  private void condenseLayer(double[] f, int at, int k, int mode, int n, double[] g) {
    double[] shift = shifts;
    double[] latest = separators.own;
    double[] sum = separators.below;
    var lower = broadcast(SPECIES, matrix.lower[first + k]);
    var diagonal = broadcast(SPECIES, matrix.diagonal[first + k]);
    var upper = broadcast(SPECIES, matrix.upper[first + k]);
    var one = broadcast(SPECIES, 1.0);
    var tiny = broadcast(SPECIES, Tridiagonal.TINY);
    int row = row(0);
    int products = row(1);
    for (int i = 0; i < n; i += LANES) {
      var own = fromArray(SPECIES, shift, START + mode + i).add(diagonal);
      var pivot = one.div(own.sub(fromArray(SPECIES, g, row + i).mul(lower)));
      var known = fromArray(SPECIES, latest, mode + i).mul(lower);
      var rest = fromArray(SPECIES, f, at + i).sub(known).mul(pivot);
      var product = fromArray(SPECIES, g, products + i);
      var next = pivot.mul(upper);
      next.intoArray(g, row + i);
      rest.intoArray(latest, mode + i);
      fromArray(SPECIES, sum, mode + i).add(product.mul(rest)).intoArray(sum, mode + i);
      tiny.sub(product.mul(next)).intoArray(g, products + i);
    }
  }

  /** x_k ← x_k − g_k x_{k+1}. */
  private static void substitute(double[] x, int at, int next, double[] g, int row, int n) {
    for (int i = 0; i < n; i += LANES) {
      var known = fromArray(SPECIES, x, at + next + i).mul(fromArray(SPECIES, g, row + i));
      fromArray(SPECIES, x, at + i).sub(known).intoArray(x, at + i);
    }
  }
}
