package org.monami.numerics.internal.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** A full matrix, factorised by EJML. */
public final class DenseMatrix implements LuMatrix {
  private final DMatrixRMaj entries;
  private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();

  public DenseMatrix(int size) {
    entries = new DMatrixRMaj(size, size);
  }

  @Override
  public void clear() {
    entries.zero();
  }

  @Override
  public void add(int row, int column, double value) {
    entries.add(row, column, value);
  }

  @Override
  public boolean factorize() {
    // EJML's own test for singularity is absolute, and so depends on the units.
    boolean regular = lu.decompose(entries) && !MatrixFeatures_DDRM.hasUncountable(lu.getLU());
    for (int k = 0; regular && k < entries.numRows; k++) {
      regular = lu.getLU().get(k, k) != 0;
    }
    return regular;
  }

  @Override
  public void solve(double[] b) {
    lu._solveVectorInternal(b);
  }
}
