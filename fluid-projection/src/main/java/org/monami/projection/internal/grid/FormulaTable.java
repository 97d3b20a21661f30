package org.monami.projection.internal.grid;

import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.Workers;
import org.monami.projection.internal.simd.Simd;

/**
 * A formula's values on a lattice of points. Formulas are slow, so it is evaluated only along the
 * axes that it uses, and again only if it uses the time or the grid has moved along them.
 */
public final class FormulaTable {
  private final Formula formula;
  private final Layout grid;
  private final boolean timeless;
  private final Coordinates coordinates;
  private final String[] key;
  private final int[] counts = new int[3];
  private final int[] strides = new int[3];
  private final int size;
  private final double[] values;
  private double time = Double.NaN;

  /** The grid's offset at that time, along the axes that are used. */
  private final double[] offset = new double[3];

  /** Where the points of a lattice lie along each axis of the grid, in m. */
  @FunctionalInterface
  public interface Coordinates {
    double at(int axis, int index);
  }

  /** A table of so many points along x, y and z. Errors name the formula by its {@code key}. */
  public FormulaTable(
      Formula formula, Layout grid, int[] extent, Coordinates coordinates, String... key) {
    this.key = key;
    this.formula = formula;
    this.coordinates = coordinates;
    this.grid = grid;
    timeless = !formula.uses('t');
    int points = 1;
    for (int axis = 0; axis < 3; axis++) {
      boolean used = formula.uses("xyz".charAt(axis));
      counts[axis] = used ? extent[axis] : 1;
      strides[axis] = used ? Math.max(points, 1) : 0;
      points = Math.multiplyExact(points, counts[axis]);
    }
    size = points;
    values = new double[size + Simd.LANES];
  }

  /** Brings the values to time {@code t}, and says whether they were evaluated anew. */
  public boolean update(double t, Workers workers) {
    boolean current = t == time || (timeless && !Double.isNaN(time));
    for (int axis = 0; axis < 3 && grid.moves(); axis++) {
      double now = strides[axis] == 0 ? 0 : grid.motion().offsetAt(t).get(axis);
      current &= now == offset[axis];
      offset[axis] = now;
    }
    if (current) {
      return false;
    }
    time = t;
    (size < 64 ? Workers.SERIAL : workers).split(size, this::evaluate);
    return true;
  }

  /** Whether the values stay as they are. */
  public boolean steady() {
    return timeless && !(grid.moves() && strides[0] + strides[1] + strides[2] > 0);
  }

  /** The array itself, with room to overrun the last value by a vector. */
  public double[] values() {
    return values;
  }

  /** The distance in {@link #values} between neighbours; zero along an axis that is not used. */
  public int stride(int axis) {
    return strides[axis];
  }

  private void evaluate(int worker, int from, int to) {
    for (int point = from; point < to; point++) {
      double x = offset[0] + coordinates.at(0, point % counts[0]);
      double y = offset[1] + coordinates.at(1, point / counts[0] % counts[1]);
      double z = offset[2] + coordinates.at(2, point / counts[0] / counts[1]);
      values[point] = formula.at(x, y, z, time, 0);
      if (!Double.isFinite(values[point])) {
        String complaint =
            "a formula gives %s at (%.4g, %.4g, %.4g) m and t = %.4g s"
                .formatted(values[point], x, y, z, time);
        throw time == 0
            ? new InputException(complaint, key)
            : new SimulationException(String.join(".", key) + ": " + complaint);
      }
    }
  }
}
