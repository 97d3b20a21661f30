package org.monami.numerics.internal.linear;

import static org.monami.numerics.internal.linear.Tiles.SIDE;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factorised sum of some {@link KroneckerTerm}s over s coupled stages. The stages are
 * interleaved in groups of four unknowns, which preserves the pattern and the tiles.
 */
public final class StageMatrix {
  /** Factors with fewer unknowns than this take too little memory to be worth rounding. */
  private static final int WORTH_ROUNDING = 100;

  private final List<KroneckerTerm> terms;
  private final Factoring factoring;
  private final Stages stages;
  private final int size;

  private final EliminationOrder order;

  private final double[] interleaved;
  private final double[][][] coefficients;
  private final TileFactors tiles;

  /** Made when a matrix first needs pivoting. */
  private @Nullable LuMatrix pivoted;

  private @Nullable LuMatrix pivotedInUse;
  private boolean regular;

  StageMatrix(List<KroneckerTerm> terms, EliminationOrder order, Factoring factoring, int count) {
    this.order = order;
    this.terms = terms;
    this.factoring = factoring;
    stages = new Stages(count);
    size = terms.getFirst().matrix().rows();
    interleaved = new double[count * order.size()];
    coefficients = new double[terms.size()][count][count];
    boolean large = count > 1 && interleaved.length >= WORTH_ROUNDING;
    tiles = new TileFactors(interleaved.length, factoring == Factoring.COMPACT_SPARSE && large);
  }

  /** One more for as many stages, which shares the work space of the first. */
  StageMatrix(StageMatrix first) {
    order = first.order;
    terms = first.terms;
    factoring = first.factoring;
    size = first.size;
    interleaved = first.interleaved;
    coefficients = first.coefficients;
    stages = first.stages.another();
    tiles = first.tiles.another();
  }

  public Stages stages() {
    return stages;
  }

  /** False if the matrix is singular or not finite. */
  public boolean regular() {
    return regular;
  }

  /** Solves in place, if regular, for the unknowns that begin at {@code from} in each stage. */
  public void solve(double[][] x, int from) {
    for (int i = 0; i < x.length; i++) {
      interleave(x[i], from, i);
    }
    if (pivotedInUse == null) {
      tiles.solve(interleaved);
    } else {
      pivotedInUse.solve(interleaved);
    }
    for (int i = 0; i < x.length; i++) {
      extract(i, x[i], from);
    }
  }

  void factorize(double[][] weights, double[] times, double interval) {
    prepare(weights, times, interval);
    regular =
        (factoring != Factoring.DENSE && TileLu.factorize(order, coefficients, tiles))
            || factorizeWithPivoting();
  }

  /**
   * Whether all pivots are positive without an exchange of rows. It leaves nothing to solve with.
   */
  boolean hasPositivePivots(double[][] weights, double[] times) {
    prepare(weights, times, 1);
    regular = false;
    return TileLu.factorize(order, coefficients, tiles)
        && Arrays.stream(tiles.inversePivots).allMatch(pivot -> pivot > 0);
  }

  private void prepare(double[][] weights, double[] times, double interval) {
    stages.set(weights, times, interval);
    pivotedInUse = null;
    order.refresh();
    for (int n = 0; n < terms.size(); n++) {
      for (int i = 0; i < stages.count(); i++) {
        for (int j = 0; j < stages.count(); j++) {
          coefficients[n][i][j] = terms.get(n).coefficient().of(stages, i, j);
        }
      }
    }
  }

  private boolean factorizeWithPivoting() {
    if (pivoted == null) {
      pivoted = newPivoted();
    }
    pivoted.clear();
    for (int n = 0; n < terms.size(); n++) {
      addEntries(coefficients[n], order.terms.get(n), pivoted);
    }
    for (int n : order.padding) {
      for (int stage = 0; stage < stages.count(); stage++) {
        pivoted.add(place(n, stage), place(n, stage), 1);
      }
    }
    pivotedInUse = pivoted;
    return pivoted.factorize();
  }

  private LuMatrix newPivoted() {
    if (factoring == Factoring.DENSE) {
      return new DenseMatrix(interleaved.length);
    }
    return order.reorders()
        ? new CompressedMatrix(interleaved.length)
        : new BandMatrix(interleaved.length, SIDE * stages.count() * (order.reach + 1) - 1);
  }

  private void addEntries(double[][] factors, SparseMatrix block, LuMatrix sum) {
    for (int slot = 0; slot < block.values.length; slot++) {
      double value = block.values[slot];
      for (int i = 0; i < factors.length && value != 0; i++) {
        for (int j = 0; j < factors.length; j++) {
          sum.add(place(block.row(slot), i), place(block.column(slot), j), factors[i][j] * value);
        }
      }
    }
  }

  private void interleave(double[] x, int from, int stage) {
    if (order.reorders()) {
      for (int n : order.padding) {
        interleaved[place(n, stage)] = 0;
      }
      for (int n = 0; n < size; n++) {
        interleaved[place(order.places[n], stage)] = x[from + n];
      }
      return;
    }
    int whole = size & -SIDE;
    for (int n = 0; n < whole; n += SIDE) {
      System.arraycopy(x, from + n, interleaved, place(n, stage), SIDE);
    }
    for (int n = whole; n < size || n % SIDE != 0; n++) {
      interleaved[place(n, stage)] = n < size ? x[from + n] : 0;
    }
  }

  private void extract(int stage, double[] x, int from) {
    if (order.reorders()) {
      for (int n = 0; n < size; n++) {
        x[from + n] = interleaved[place(order.places[n], stage)];
      }
      return;
    }
    int whole = size & -SIDE;
    for (int n = 0; n < whole; n += SIDE) {
      System.arraycopy(interleaved, place(n, stage), x, from + n, SIDE);
    }
    for (int n = whole; n < size; n++) {
      x[from + n] = interleaved[place(n, stage)];
    }
  }

  /** The number of a stage's n-th place in the whole matrix. */
  private int place(int n, int stage) {
    return (n & -SIDE) * stages.count() + SIDE * stage + (n & (SIDE - 1));
  }
}
