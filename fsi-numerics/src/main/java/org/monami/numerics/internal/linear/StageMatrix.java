package org.monami.numerics.internal.linear;

import static org.monami.numerics.internal.linear.Tiles.SIDE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factorised sum of some {@link KroneckerTerm}s over s coupled stages. The stages are
 * interleaved in groups of four unknowns, which preserves the band and the tiles.
 */
public final class StageMatrix {
  /** Factors with fewer unknowns than this take too little memory to be worth rounding. */
  private static final int WORTH_ROUNDING = 100;

  private final List<KroneckerTerm> terms;
  private final Factoring factoring;
  private final Stages stages;
  private final int size;

  /** How many tiles from the diagonal the furthest one lies. */
  private final int reach;

  private final double[] interleaved;
  private final double[][] coefficients;
  private final TileFactors tiles;

  /** Made when a matrix first needs pivoting. */
  private @Nullable LuMatrix pivoted;

  private @Nullable LuMatrix pivotedInUse;
  private boolean regular;

  StageMatrix(List<KroneckerTerm> terms, Factoring factoring, int count) {
    this.terms = terms;
    this.factoring = factoring;
    stages = new Stages(count);
    size = terms.getFirst().matrix().rows();
    int widest = terms.stream().mapToInt(term -> term.matrix().reach()).max().orElseThrow();
    reach = count * (widest + 1) - 1;
    interleaved = new double[count * SIDE * Math.ceilDiv(size, SIDE)];
    coefficients = new double[count][count];
    boolean large = count > 1 && interleaved.length >= WORTH_ROUNDING;
    tiles = new TileFactors(interleaved.length, factoring == Factoring.COMPACT_BAND && large);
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
    stages.set(weights, times, interval);
    pivotedInUse = null;
    regular = (factoring != Factoring.DENSE && factorizeInTiles()) || factorizeWithPivoting();
  }

  private boolean factorizeInTiles() {
    TileBand band = TileBand.zeros(interleaved.length / SIDE, reach);
    for (int n = 0; n < terms.size(); n++) {
      band.add(coefficientsOf(terms.get(n)), terms.get(n).matrix());
    }
    for (int n = firstPadded(); n < interleaved.length; n++) {
      if (isPadding(n)) {
        band.addUnit(n);
      }
    }
    return band.factorize(tiles);
  }

  private boolean factorizeWithPivoting() {
    if (pivoted == null) {
      pivoted =
          factoring == Factoring.DENSE
              ? new DenseMatrix(interleaved.length)
              : new BandMatrix(interleaved.length, SIDE * (reach + 1) - 1);
    }
    pivoted.clear();
    for (int n = 0; n < terms.size(); n++) {
      addEntries(coefficientsOf(terms.get(n)), terms.get(n).matrix(), pivoted);
    }
    for (int n = firstPadded(); n < interleaved.length; n++) {
      pivoted.add(n, n, isPadding(n) ? 1 : 0);
    }
    pivotedInUse = pivoted;
    return pivoted.factorize();
  }

  private double[][] coefficientsOf(KroneckerTerm term) {
    for (int i = 0; i < stages.count(); i++) {
      for (int j = 0; j < stages.count(); j++) {
        coefficients[i][j] = term.coefficient().of(stages, i, j);
      }
    }
    return coefficients;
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

  /** Where the tiles begin that the unknowns do not fill. */
  private int firstPadded() {
    return place(size & -SIDE, 0);
  }

  /** Whether a place in those tiles holds no unknown, and so a row of the identity. */
  private boolean isPadding(int place) {
    return place % SIDE >= size % SIDE;
  }

  private void interleave(double[] x, int from, int stage) {
    int whole = size & -SIDE;
    for (int n = 0; n < whole; n += SIDE) {
      System.arraycopy(x, from + n, interleaved, place(n, stage), SIDE);
    }
    for (int n = whole; n < size || n % SIDE != 0; n++) {
      interleaved[place(n, stage)] = n < size ? x[from + n] : 0;
    }
  }

  private void extract(int stage, double[] x, int from) {
    int whole = size & -SIDE;
    for (int n = 0; n < whole; n += SIDE) {
      System.arraycopy(interleaved, place(n, stage), x, from + n, SIDE);
    }
    for (int n = whole; n < size; n++) {
      x[from + n] = interleaved[place(n, stage)];
    }
  }

  /** The number of a stage's n-th unknown in the whole matrix. */
  private int place(int n, int stage) {
    return (n & -SIDE) * stages.count() + SIDE * stage + (n & (SIDE - 1));
  }
}
