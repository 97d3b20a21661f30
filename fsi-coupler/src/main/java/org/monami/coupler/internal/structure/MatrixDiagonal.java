package org.monami.coupler.internal.structure;

import java.util.stream.IntStream;
import org.monami.numerics.internal.linear.SparseMatrix;

/** Quick access to the diagonal of a square matrix. */
final class MatrixDiagonal {
  final SparseMatrix matrix;
  private final int[] slots;

  /** The matrix's pattern must hold the whole diagonal. */
  MatrixDiagonal(SparseMatrix matrix) {
    this.matrix = matrix;
    slots = IntStream.range(0, matrix.rows()).map(j -> matrix.slot(j, j)).toArray();
  }

  /** The pattern of a diagonal matrix, to which more may be added. */
  static SparseMatrix.Pattern pattern(int size) {
    SparseMatrix.Pattern pattern = new SparseMatrix.Pattern(size, size);
    IntStream.range(0, size).forEach(j -> pattern.add(j, j));
    return pattern;
  }

  int size() {
    return slots.length;
  }

  int slot(int j) {
    return slots[j];
  }

  double get(int j) {
    return matrix.values[slots[j]];
  }
}
