package org.monami.numerics;

import org.jspecify.annotations.Nullable;
import org.monami.api.ode.OdeSystem;
import org.monami.numerics.internal.linear.Vectors;

/** The stage equations that a {@link StageSolver} is solving, and their residuals. */
final class StageEquations {
  /** The point from which the step starts. */
  double[] y = new double[0];

  double[][] weights = new double[0][];
  double[] times = new double[0];

  private final OdeSystem system;
  private final double[] state;
  private final double[] slope;
  private final double[] inertia;
  private double @Nullable [][] known;

  StageEquations(OdeSystem system) {
    this.system = system;
    state = new double[system.size()];
    slope = new double[system.size()];
    inertia = new double[system.size()];
  }

  void set(double[][] newWeights, double[] newTimes, double @Nullable [][] newKnown) {
    weights = newWeights;
    times = newTimes;
    known = newKnown;
  }

  /** A time that is proportional to the step size. */
  double step() {
    return 1 / Math.abs(weights[0][0]);
  }

  /** y + factor · increment; valid until the next call of any method. */
  double[] state(double factor, double[] increment) {
    Vectors.add(y, factor, increment, state);
    return state;
  }

  /** Writes the residual of stage i of z. */
  void residual(int i, double[][] z, double[] miss) {
    Vectors.combine(1, weights[i], z, z.length, slope);
    if (known != null) {
      Vectors.add(slope, 1, known[i], slope);
    }
    defect(times[i], state(1, z[i]), slope, miss);
  }

  /** Writes f − M ẏ at this time and point, for ẏ = {@code rate}. */
  void defect(double time, double[] point, double[] rate, double[] miss) {
    system.rate(time, point, miss);
    system.massTimes(point, rate, inertia);
    Vectors.add(miss, -1, inertia, miss);
  }

  /** Replaces x by factor · M(y) x. */
  void multiplyByMass(double factor, double[] x) {
    system.massTimes(y, x, inertia);
    Vectors.scale(factor, inertia, x);
  }
}
