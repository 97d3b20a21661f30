package org.monami.numerics.internal.linear;

import java.util.ArrayList;
import java.util.List;

/**
 * Factorises a sum of {@link KroneckerTerm}s for the stages that are asked for, and keeps the last
 * few.
 */
public final class StageMatrices {
  private final List<KroneckerTerm> terms;
  private final Factoring factoring;
  private final int capacity;
  private final EliminationOrder order;

  /** The most recently used comes first. Those from {@link #known} on are only spare memory. */
  private final List<StageMatrix> matrices = new ArrayList<>();

  private int known;
  private long factorizations;

  /** Keeps up to {@code capacity} matrices. */
  public StageMatrices(List<KroneckerTerm> terms, Factoring factoring, int capacity) {
    this.terms = terms;
    this.factoring = factoring;
    this.capacity = capacity;
    order =
        new EliminationOrder(
            terms.stream().map(KroneckerTerm::matrix).toList(), factoring != Factoring.DENSE);
  }

  /** The matrix of these stages in an interval of this length; valid until the next call. */
  public StageMatrix get(double[][] weights, double[] times, double interval) {
    int found = find(weights, times, interval);
    StageMatrix matrix =
        found < known ? matrices.remove(found) : factorize(weights, times, interval);
    matrices.addFirst(matrix);
    return matrix;
  }

  /** Whether {@link #get} would need no factorisation. */
  public boolean knows(double[][] weights, double[] times, double interval) {
    return find(weights, times, interval) < known;
  }

  /** To be called when the terms have changed. */
  public void forget() {
    known = 0;
  }

  public long factorizations() {
    return factorizations;
  }

  private int find(double[][] weights, double[] times, double interval) {
    int found = 0;
    while (found < known && !matrices.get(found).stages().are(weights, times, interval)) {
      found++;
    }
    return found;
  }

  private StageMatrix factorize(double[][] weights, double[] times, double interval) {
    known = Math.min(known, capacity - 1);
    int spare = known;
    while (spare < matrices.size() && matrices.get(spare).stages().count() != weights.length) {
      spare++;
    }
    StageMatrix matrix =
        spare < matrices.size() ? matrices.remove(spare) : newMatrix(weights.length);
    matrix.factorize(weights, times, interval);
    factorizations++;
    known++;
    return matrix;
  }

  private StageMatrix newMatrix(int stages) {
    return matrices.stream()
        .filter(matrix -> matrix.stages().count() == stages)
        .findFirst()
        .map(StageMatrix::new)
        .orElseGet(() -> new StageMatrix(terms, order, factoring, stages));
  }
}
