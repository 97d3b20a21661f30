package org.monami.numerics.internal.linear;

/** A summand C ⊗ B of a stage matrix, for a square matrix B that its owner may refill. */
public record KroneckerTerm(Coefficient coefficient, SparseMatrix matrix) {
  /** The entries of C. */
  @FunctionalInterface
  public interface Coefficient {
    /** The factor of B where the equations of stage i meet the unknowns of stage j. */
    double of(Stages stages, int i, int j);
  }
}
