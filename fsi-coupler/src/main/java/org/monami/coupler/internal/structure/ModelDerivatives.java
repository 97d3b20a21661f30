package org.monami.coupler.internal.structure;

import java.util.Arrays;
import org.monami.api.structure.Structure;
import org.monami.numerics.internal.linear.SparseJacobian;
import org.monami.numerics.internal.linear.SparseMatrix;

/** The derivatives of a structure's kinematics q̇ = g(q, v) and forces F(q, v) at one state. */
final class ModelDerivatives {
  /** About the root of the round-off, which balances it against truncation. */
  private static final double POSITION_STEP = 3e-8;

  /** Larger, since kinematics and damping are linear in v, and small beside elastic forces. */
  private static final double VELOCITY_STEP = 1e-4;

  /** N = ∂g/∂v. */
  final SparseJacobian motion;

  /** ∂F/∂q. */
  final SparseJacobian elastic;

  /** ∂F/∂v. */
  final SparseJacobian viscous;

  /** −(∂F/∂q) N: the force against each velocity's travel. */
  final SparseMatrix stiffness;

  private final Structure structure;
  private final StateScaling scaling;
  private final double[] q;
  private final double[] v;
  private final double[] positionRate;
  private final double[] force;
  private final double[] positionSteps;
  private final double[] velocitySteps;
  private double time;

  /** Finds the patterns at the positions {@code generic}, which have no symmetry. */
  ModelDerivatives(Structure structure, StateScaling scaling, double[] generic, double step) {
    this.structure = structure;
    this.scaling = scaling;
    q = generic.clone();
    v = new double[scaling.travel.length];
    positionRate = new double[q.length];
    force = new double[v.length];
    positionSteps = Arrays.stream(scaling.position).map(scale -> 0.01 * scale).toArray();
    velocitySteps = Arrays.stream(scaling.travel).map(scale -> scale / step).toArray();
    Arrays.setAll(v, j -> velocitySteps[j] * Math.sin(j + 1.0));
    motion = SparseJacobian.withPatternByTrial(this::kinematics, q.length, v, velocitySteps);
    elastic = SparseJacobian.withPatternByTrial(this::forces, v.length, q, positionSteps);
    viscous = SparseJacobian.withPatternByTrial(this::forces, v.length, v, velocitySteps);
    stiffness = elastic.matrix.patternOfProduct(motion.matrix);
  }

  /** Evaluates all at this time and state; {@code step} is the fluid's. */
  void update(double t, double[] positions, double[] velocities, double step) {
    time = t;
    System.arraycopy(positions, 0, q, 0, q.length);
    System.arraycopy(velocities, 0, v, 0, v.length);
    for (int i = 0; i < q.length; i++) {
      double scale = scaling.position[i];
      positionSteps[i] = POSITION_STEP * Math.sqrt(scale * (scale + Math.abs(q[i])));
    }
    for (int j = 0; j < v.length; j++) {
      velocitySteps[j] = VELOCITY_STEP * (scaling.travel[j] / step + Math.abs(v[j]));
    }
    kinematics(positionRate);
    forces(force);
    motion.update(positionRate, velocitySteps);
    elastic.update(force, positionSteps);
    viscous.update(force, velocitySteps);
    stiffness.setNegativeProduct(elastic.matrix, motion.matrix);
  }

  private void kinematics(double[] result) {
    structure.kinematics(time, q, v, result);
  }

  private void forces(double[] result) {
    Arrays.fill(result, 0);
    structure.forces(time, q, v, result);
  }
}
