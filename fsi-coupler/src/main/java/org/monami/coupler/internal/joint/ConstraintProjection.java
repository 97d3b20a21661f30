package org.monami.coupler.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.monami.api.SimulationException;
import org.monami.numerics.internal.linear.SparseLu;
import org.monami.numerics.internal.linear.SparseMatrix;

/**
 * Finds the change δ of the velocities, least in kinetic energy, for which G δ = −r. It solves
 *
 * <pre>(W + κ GᵀG) δ = −κ Gᵀ r</pre>
 *
 * with the masses W and a large κ, which also works where constraints are redundant. Callers repeat
 * it on what is left of r. Only the velocities that joints involve take part.
 */
final class ConstraintProjection {
  /** The least mass, and κ, over the largest mass. */
  private static final double LIGHTEST = 1e-3;

  private static final double PENALTY = 1e8;

  private final List<JointConstraint> constraints;

  /** The involved velocities, ascending. */
  private final int[] involved;

  private final double[] weights;
  private final SparseMatrix matrix;
  private final SparseLu factors;
  private List<List<Term>> rows;

  private record Term(int unknown, double value) {}

  /**
   * @param masses the diagonal of the mass matrix
   */
  ConstraintProjection(List<JointConstraint> constraints, double[] masses) {
    this.constraints = constraints;
    IntStream.Builder found = IntStream.builder();
    for (JointConstraint constraint : constraints) {
      constraint.visitRow(0, (velocity, _) -> found.add(velocity));
    }
    involved = found.build().sorted().distinct().toArray();
    rows = presentRows();
    double[] levers = new double[involved.length];
    SparseMatrix.Pattern pattern = new SparseMatrix.Pattern(involved.length, involved.length);
    for (List<Term> row : rows) {
      for (Term term : row) {
        levers[term.unknown] = Math.max(levers[term.unknown], term.value * term.value);
        row.forEach(beside -> pattern.add(term.unknown, beside.unknown));
      }
    }
    matrix = new SparseMatrix(pattern);
    factors = new SparseLu(matrix);
    weights = weights(masses, levers);
  }

  /** Takes G from the present poses. */
  void linearize() {
    rows = presentRows();
    matrix.clear();
    for (int n = 0; n < involved.length; n++) {
      matrix.values[matrix.slot(n, n)] = weights[n];
    }
    for (List<Term> row : rows) {
      for (Term a : row) {
        for (Term b : row) {
          matrix.values[matrix.slot(a.unknown, b.unknown)] += PENALTY * a.value * b.value;
        }
      }
    }
    if (!factors.factorize()) {
      throw new SimulationException("the joints' directions are not finite");
    }
  }

  /** Adds δ to the velocities. */
  void addCorrection(double[] residuals, double[] velocities) {
    double[] change = new double[involved.length];
    for (int k = 0; k < residuals.length; k++) {
      for (Term term : rows.get(k)) {
        change[term.unknown] -= PENALTY * term.value * residuals[k];
      }
    }
    factors.solve(change);
    for (int n = 0; n < involved.length; n++) {
      velocities[involved[n]] += change[n];
    }
  }

  /** Masses are compared as the joints feel them: over the squares of their levers. */
  private double[] weights(double[] masses, double[] levers) {
    double longest = Arrays.stream(levers).max().orElse(0);
    Arrays.setAll(levers, n -> levers[n] > 1e-12 * longest ? levers[n] : longest > 0 ? longest : 1);
    double heaviest =
        IntStream.range(0, involved.length)
            .mapToDouble(n -> masses[involved[n]] / levers[n])
            .max()
            .orElse(0);
    double[] scaled = new double[involved.length];
    Arrays.setAll(
        scaled,
        n -> Math.max(heaviest > 0 ? masses[involved[n]] / heaviest : 0, LIGHTEST * levers[n]));
    return scaled;
  }

  private List<List<Term>> presentRows() {
    List<List<Term>> all = new ArrayList<>();
    for (JointConstraint constraint : constraints) {
      for (int k = 0; k < constraint.rows(); k++) {
        Map<Integer, Double> sums = new TreeMap<>();
        constraint.visitRow(
            k,
            (velocity, value) ->
                sums.merge(Arrays.binarySearch(involved, velocity), value, Double::sum));
        all.add(
            sums.entrySet().stream().map(sum -> new Term(sum.getKey(), sum.getValue())).toList());
      }
    }
    return all;
  }
}
