package org.monami.cosserat.internal;

import java.util.Arrays;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;

/**
 * A formula's values at a run of nodes. Formulas are slow, and an integrator comes back to the same
 * few times again and again, so values that do not depend on position are remembered by time.
 */
final class NodalFormula {
  private static final int REMEMBERED_TIMES = 6;

  private final VectorFormula formula;
  private final RestShape shape;
  private final int firstNode;
  private final boolean zero;
  private final boolean usesTime;
  private final boolean usesPosition;
  private final boolean[] alongRod = new boolean[3];
  private final double[] times;
  private final double[][] values;
  private int oldest;

  /** {@code variables} are those that the formula's key allows. */
  NodalFormula(VectorFormula formula, String variables, RestShape shape, int firstNode, int count) {
    this.formula = formula;
    this.shape = shape;
    this.firstNode = firstNode;
    zero = formula.isZero();
    usesTime = formula.usesAny("t");
    usesPosition = variables.contains("x") && formula.usesAny("xyz");
    for (int axis = 0; axis < 3; axis++) {
      alongRod[axis] = usesPosition || formula.get(axis).uses('s');
    }
    times = new double[usesTime && !usesPosition ? REMEMBERED_TIMES : 1];
    Arrays.fill(times, Double.NaN);
    values = new double[times.length][3 * count];
  }

  boolean isZero() {
    return zero;
  }

  /** Three values for each node, which stay valid until the next call. */
  double[] at(double t, double[] pose) {
    double key = usesTime ? t : 0;
    if (!usesPosition) {
      for (int slot = 0; slot < times.length; slot++) {
        if (times[slot] == key) {
          return values[slot];
        }
      }
    }
    oldest = (oldest + 1) % times.length;
    times[oldest] = Double.NaN;
    for (int axis = 0; axis < 3; axis++) {
      evaluate(axis, t, pose, values[oldest]);
    }
    times[oldest] = key;
    return values[oldest];
  }

  private void evaluate(int axis, double t, double[] pose, double[] out) {
    Formula component = formula.get(axis);
    Vec3 origin = shape.origin();
    for (int i = 0; 3 * i < out.length; i++) {
      int at = RodState.position(firstNode + i);
      double x = usesPosition ? origin.x() + pose[at] : 0;
      double y = usesPosition ? origin.y() + pose[at + 1] : 0;
      double z = usesPosition ? origin.z() + pose[at + 2] : 0;
      out[3 * i + axis] =
          i == 0 || alongRod[axis]
              ? component.at(x, y, z, t, (firstNode + i) * shape.step())
              : out[axis];
    }
  }
}
