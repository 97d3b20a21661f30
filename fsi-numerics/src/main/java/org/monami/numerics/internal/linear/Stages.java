package org.monami.numerics.internal.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The weights W that couple the stages of an implicit step, their inverse, and the stages' times.
 */
public final class Stages {
  /** Weights and times this close, relatively, differ by round-off alone. */
  private static final double SAME = 1e-13;

  /** Work space for one call of {@link #set} at a time, which stages of one count may share. */
  private record Inverter(LinearSolverDense<DMatrixRMaj> solver, DMatrixRMaj inverse) {
    Inverter(int count) {
      this(LinearSolverFactory_DDRM.lu(count), new DMatrixRMaj(count, count));
    }
  }

  private final DMatrixRMaj weights;
  private final Inverter inverter;
  private final double[][] inverseRows;
  private final double[] times;

  /** The length of the interval in which the stages lie, on which coefficients may depend. */
  private double interval;

  Stages(int count) {
    this(count, new Inverter(count));
  }

  private Stages(int count, Inverter inverter) {
    weights = new DMatrixRMaj(count, count);
    this.inverter = inverter;
    inverseRows = new double[count][count];
    times = new double[count];
  }

  public int count() {
    return times.length;
  }

  public double weight(int i, int j) {
    return weights.get(i, j);
  }

  public double inverseWeight(int i, int j) {
    return inverseRows[i][j];
  }

  /** One if i = j, else zero: the weight of a term that does not couple the stages. */
  public double identity(int i, int j) {
    return i == j ? 1 : 0;
  }

  public double time(int i) {
    return times[i];
  }

  /**
   * Writes the entries {@code [from, to)} of stage i of W⁻¹ x to the same ones of {@code result}.
   */
  public void divide(double[][] x, int i, int from, int to, double[] result) {
    Vectors.combine(1, inverseRows[i], x, count(), from, to, result);
  }

  /** Other stages of this count, for the same thread. */
  Stages another() {
    return new Stages(count(), inverter);
  }

  void set(double[][] newWeights, double[] newTimes, double newInterval) {
    interval = newInterval;
    weights.set(newWeights);
    System.arraycopy(newTimes, 0, times, 0, count());
    inverter.solver.setA(weights);
    inverter.solver.invert(inverter.inverse);
    for (int i = 0; i < count(); i++) {
      System.arraycopy(inverter.inverse.data, i * count(), inverseRows[i], 0, count());
    }
  }

  boolean are(double[][] otherWeights, double[] otherTimes, double otherInterval) {
    boolean same = otherWeights.length == count() && close(interval, otherInterval);
    for (int i = 0; i < count() && same; i++) {
      same = close(times[i], otherTimes[i]);
      for (int j = 0; j < count(); j++) {
        same &= close(weight(i, j), otherWeights[i][j]);
      }
    }
    return same;
  }

  private static boolean close(double a, double b) {
    return Math.abs(a - b) <= SAME * Math.abs(a);
  }
}
