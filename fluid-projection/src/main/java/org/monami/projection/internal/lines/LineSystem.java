package org.monami.projection.internal.lines;

import org.monami.projection.internal.simd.RowOps;

/**
 * The system (shift + weight·T) x = f, solved for many adjacent lines with one matrix. Row k of the
 * lines lies at {@code at + k·stride}, counted from the first row of this system.
 *
 * <p>Where the lines are cyclic or go on beyond its rows, the last row is set aside as a
 * {@linkplain Separators separator}. The others are solved as if the separators were zero, and then
 * gain their response to them.
 */
public final class LineSystem {
  /** A response dies away within a few cells; what is far below round-off need not be added. */
  private static final double NEGLIGIBLE = 1e-18;

  private final Tridiagonal matrix;
  private final int from;
  private final int rows;

  /** The number of rows that are not the separator. */
  private final int inner;

  private final double[] pivots;
  private final double[] ofBelow;
  private final double[] ofOwn;
  private double weight;
  private double separatorPivot;

  /** A system of whole lines. */
  public LineSystem(Tridiagonal matrix) {
    this(matrix, 0, matrix.size());
  }

  /** The rows {@code [from, to)} of the lines. */
  LineSystem(Tridiagonal matrix, int from, int to) {
    this.matrix = matrix;
    this.from = from;
    rows = to - from;
    inner = matrix.cyclic || rows < matrix.size() ? rows - 1 : rows;
    pivots = new double[inner];
    ofBelow = new double[rows];
    ofOwn = new double[rows];
    ofOwn[rows - 1] = 1;
  }

  /** Prepares for new coefficients. */
  public void factor(double shift, double weightOfMatrix) {
    weight = weightOfMatrix;
    for (int k = 0; k < inner; k++) {
      double fill = k == 0 ? 0 : lower(k) * upper(k - 1) * pivots[k - 1];
      pivots[k] = 1 / (shift + weight * matrix.diagonal[from + k] - fill);
    }
    if (inner < rows) {
      respond();
      double diagonal = shift + weight * matrix.diagonal[from + inner];
      double last = inner == 0 ? 1 : ofBelow[inner - 1] + ofOwn[inner - 1];
      separatorPivot =
          1 / (diagonal + lower(inner) * last + upper(inner) * (ofBelow[0] + ofOwn[0]));
    }
  }

  /** Overwrites f with x on n whole lines. */
  public void solve(double[] f, int at, int stride, int n) {
    solveInner(f, at, stride, n);
    if (inner < rows) {
      int separator = at + inner * stride;
      double ofFirst = inner == 0 ? 0 : -upper(inner) * separatorPivot;
      RowOps.mix(separatorPivot, f, separator, ofFirst, f, at, n);
      for (int k = 0; k < inner; k++) {
        addResponse(f, at + k * stride, ofBelow[k] + ofOwn[k], f, separator, n);
      }
    }
  }

  /** Solves n lines up to their separators, which get their right-hand sides. */
  void open(double[] f, int at, int stride, int n, Separators separators, int line) {
    solveInner(f, at, stride, n);
    double ofFirst = inner == 0 ? 0 : -weight * matrix.upperBefore(from);
    RowOps.scale(separators.below, line, ofFirst, f, at, n);
    System.arraycopy(f, at + inner * stride, separators.own, line, n);
  }

  /** Finishes those lines, once the separators are known. */
  void close(double[] f, int at, int stride, int n, Separators separators, int line) {
    System.arraycopy(separators.own, line, f, at + inner * stride, n);
    for (int k = 0; k < inner; k++) {
      addResponse(f, at + k * stride, ofBelow[k], separators.below, line, n);
      addResponse(f, at + k * stride, ofOwn[k], separators.own, line, n);
    }
  }

  /** Thomas's algorithm; the last inner unknown then leaves the separator's row. */
  private void solveInner(double[] f, int at, int stride, int n) {
    for (int k = 0, row = at; k < inner; k++, row += stride) {
      double ofBefore = k == 0 ? 0 : -lower(k) * pivots[k];
      RowOps.mix(pivots[k], f, row, ofBefore, f, k == 0 ? row : row - stride, n);
    }
    if (0 < inner && inner < rows) {
      RowOps.add(f, at + inner * stride, -lower(inner), f, at + (inner - 1) * stride, n);
    }
    for (int k = inner - 2, row = at + k * stride; k >= 0; k--, row -= stride) {
      RowOps.add(f, row, -upper(k) * pivots[k], f, row + stride, n);
    }
  }

  /** What each unknown gains for a unit of the separator below, and of this system's own. */
  private void respond() {
    for (int k = 0; k < inner; k++) {
      ofBelow[k] = Tridiagonal.TINY - lower(k) * (k == 0 ? 1 : ofBelow[k - 1]) * pivots[k];
    }
    for (int k = inner - 1; k >= 0; k--) {
      ofBelow[k] -= upper(k) * pivots[k] * ofBelow[k + 1];
      ofOwn[k] = Tridiagonal.TINY - upper(k) * pivots[k] * ofOwn[k + 1];
    }
  }

  private static void addResponse(double[] x, int at, double response, double[] s, int sAt, int n) {
    if (Math.abs(response) > NEGLIGIBLE) {
      RowOps.add(x, at, response, s, sAt, n);
    }
  }

  private double lower(int k) {
    return weight * matrix.lower[from + k];
  }

  private double upper(int k) {
    return weight * matrix.upper[from + k];
  }
}
