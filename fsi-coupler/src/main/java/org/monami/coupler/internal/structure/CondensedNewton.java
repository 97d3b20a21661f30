package org.monami.coupler.internal.structure;

import java.util.List;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.Linearization;
import org.monami.numerics.internal.linear.Factoring;
import org.monami.numerics.internal.linear.KroneckerTerm;
import org.monami.numerics.internal.linear.SparseMatrix;
import org.monami.numerics.internal.linear.StageMatrices;
import org.monami.numerics.internal.linear.StageMatrix;
import org.monami.numerics.internal.linear.Stages;

/**
 * The linear algebra of the modified equation, for any implicit method. With stage weights W, the
 * position rows W δq − N δv = r_q are eliminated, which leaves a sparse matrix in the velocities:
 *
 * <pre>[W ⊗ M + W diag(aⱼ) ⊗ A + diag(bᵢ) ⊗ A − I ⊗ F_v − W⁻¹ ⊗ F_q N] δv = r_v + F_q W⁻¹ r_q</pre>
 *
 * The layer's part, as mass a or as damping b, differs from stage to stage. It is taken exactly,
 * since a Jacobian shared by the stages stalls Newton's method for light structures. ∂q̇/∂q is left
 * out: it is the rate of rotation, which is small beside W.
 */
final class CondensedNewton implements Linearization {
  /** Enough for a few stages or step sizes in each of three sub-steps. */
  private static final int KEPT_MATRICES = 18;

  private final ModifiedEquation equation;
  private final ModelDerivatives derivatives;
  private final int positions;
  private final List<KroneckerTerm> terms;
  private final StageMatrices matrices;

  /** A row for each stage, as long as the state. */
  private double[][] scratch = new double[0][];

  private long jacobians;

  /** The fluid's step, for which the kept matrices are. */
  private double step;

  /** What a method of the second-order form has in place of W⁻¹; NaN for any other. */
  private double stiffnessWeight = Double.NaN;

  CondensedNewton(ModifiedEquation equation, ModelDerivatives derivatives) {
    this.equation = equation;
    this.derivatives = derivatives;
    positions = derivatives.motion.matrix.rows();
    terms =
        List.of(
            new KroneckerTerm(Stages::weight, equation.inertia.own),
            new KroneckerTerm(this::weightOfLayer, equation.inertia.layer),
            new KroneckerTerm((stages, i, j) -> -stages.identity(i, j), derivatives.viscous.matrix),
            new KroneckerTerm(this::weightOfStiffness, derivatives.stiffness));
    matrices = new StageMatrices(terms, Factoring.COMPACT_SPARSE, KEPT_MATRICES);
  }

  /** For each velocity, the others that inertia, damping or stiffness links it to. */
  int[][] graph() {
    return SparseMatrix.graph(terms.stream().map(KroneckerTerm::matrix).toList());
  }

  long jacobians() {
    return jacobians;
  }

  @Override
  public long factorizations() {
    return matrices.factorizations();
  }

  @Override
  public void update(double tau, double[] y) {
    equation.unpack(tau, y);
    SubStep subStep = equation.subStep;
    derivatives.update(subStep.start() + tau, equation.q, equation.v, subStep.step());
    matrices.forget();
    jacobians++;
  }

  @Override
  public boolean solve(double[][] weights, double[] times, double[][] x) {
    StageMatrix matrix = matrixFor(weights, times, equation.subStep.length());
    if (!matrix.regular()) {
      return false;
    }
    Stages stages = matrix.stages();
    for (int i = 0; i < x.length; i++) {
      stages.divide(x, i, 0, positions, scratch[0]);
      derivatives.elastic.matrix.multiplyAdd(1, scratch[0], 0, x[i], positions);
    }
    matrix.solve(x, positions);
    for (double[] stage : x) {
      derivatives.motion.matrix.multiplyAdd(1, stage, positions, stage, 0);
    }
    divide(stages, x, 0, positions);
    equation.completeNewtonStep(stages, x);
    return true;
  }

  /** See {@link SecondOrderSystem#solve}. */
  boolean solveVelocities(double tau, double a, double b, double[] r) {
    stiffnessWeight = b;
    // The last argument only tells the kept matrices apart.
    StageMatrix matrix =
        matrixFor(new double[][] {{a}}, new double[] {tau}, equation.subStep.length() + b);
    if (matrix.regular()) {
      matrix.solve(new double[][] {r}, 0);
    }
    return matrix.regular();
  }

  /** Replaces the entries {@code [from, to)} of the stages x by those of W⁻¹ x. */
  void divide(Stages stages, double[][] x, int from, int to) {
    for (int i = 0; i < x.length; i++) {
      stages.divide(x, i, from, to, scratch[i]);
    }
    for (int i = 0; i < x.length; i++) {
      System.arraycopy(scratch[i], from, x[i], from, to - from);
    }
  }

  private StageMatrix matrixFor(double[][] weights, double[] times, double interval) {
    if (scratch.length < times.length) {
      scratch = new double[times.length][equation.size()];
    }
    // Those of another step will not be asked for again, and their memory is better reused.
    if (step != equation.subStep.step()) {
      step = equation.subStep.step();
      matrices.forget();
    }
    return matrices.get(weights, times, interval);
  }

  private double weightOfStiffness(Stages stages, int i, int j) {
    return Double.isNaN(stiffnessWeight) ? stages.inverseWeight(i, j) : stiffnessWeight;
  }

  private double weightOfLayer(Stages stages, int i, int j) {
    return stages.weight(i, j) * equation.layerAsMass(stages.time(j))
        + stages.identity(i, j) * equation.layerAsDamping(stages.time(i));
  }
}
