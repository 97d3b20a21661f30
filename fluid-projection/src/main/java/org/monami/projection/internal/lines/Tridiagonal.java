package org.monami.projection.internal.lines;

import java.util.Arrays;
import org.monami.api.fluid.Axis;

/**
 * The matrix T with the rows lower_k x_{k−1} + diagonal_k x_k + upper_k x_{k+1}. If it is cyclic,
 * the indices wrap; if not, the first lower and the last upper entry are zero.
 */
public final class Tridiagonal {
  /** Responses that die away are held above this, since denormal numbers are slow. */
  static final double TINY = 1e-100;

  final double[] lower;
  final double[] diagonal;
  final double[] upper;
  final boolean cyclic;
  private final double[] beyond = new double[2];

  Tridiagonal(int size, boolean cyclic) {
    lower = new double[size];
    diagonal = new double[size];
    upper = new double[size];
    this.cyclic = cyclic;
  }

  /**
   * The second derivative along a whole axis, in 1/m², of values at its centres or on its faces.
   * Unless the axis is periodic, the value beyond each end is a multiple of its neighbour, and the
   * row of face zero, which lies on the boundary, is empty.
   */
  public static Tridiagonal secondDerivative(
      Axis axis, boolean onFaces, double lowerMirror, double upperMirror) {
    int last = axis.cells() - 1;
    var matrix = new Tridiagonal(last + 1, axis.periodic());
    for (int k = onFaces && !axis.periodic() ? 1 : 0; k <= last; k++) {
      double gapBelow = (axis.width(k - 1) + axis.width(k)) / 2;
      double gapAbove = (axis.width(k) + axis.width(k + 1)) / 2;
      matrix.lower[k] = 1 / (gapBelow * axis.width(onFaces ? k - 1 : k));
      matrix.upper[k] = 1 / (axis.width(k) * (onFaces ? gapBelow : gapAbove));
      matrix.diagonal[k] = -matrix.lower[k] - matrix.upper[k];
    }
    if (!axis.periodic()) {
      matrix.beyond[0] = matrix.lower[0];
      matrix.beyond[1] = matrix.upper[last];
      matrix.diagonal[0] += lowerMirror * matrix.lower[0];
      matrix.diagonal[last] += upperMirror * matrix.upper[last];
      matrix.lower[0] = 0;
      matrix.upper[last] = 0;
      if (onFaces && lowerMirror != 0) {
        matrix.diagonal[1] += lowerMirror * matrix.lower[1];
        matrix.lower[1] = 0;
      }
    }
    return matrix;
  }

  /** The weight of the value beyond an end, 0 the lower and 1 the upper, in its neighbour's row. */
  public double beyond(int end) {
    return beyond[end];
  }

  /** The entry of a row at an offset of −1, 0 or 1 from the diagonal. */
  public double entry(int row, int offset) {
    return (offset < 0 ? lower : offset > 0 ? upper : diagonal)[row];
  }

  int size() {
    return diagonal.length;
  }

  /** The upper entry of the row before row k. */
  double upperBefore(int k) {
    return upper[Math.floorMod(k - 1, size())];
  }

  /**
   * Cuts shift + weight·T into parts, and eliminates all but the last unknown of each.
   *
   * @param starts the first row of each part, and then the size
   * @param reduced receives the system that remains, the Schur complement
   */
  void condense(double shift, double weight, int[] starts, Tridiagonal reduced) {
    int parts = reduced.size();
    Arrays.fill(reduced.diagonal, 0);
    for (int part = 0; part < parts; part++) {
      int last = starts[part + 1] - 1;
      // With b the unknown before the part: x_{k−1} = ofBelow·b + ofNext·x_k, and the part's
      // first unknown is firstOfBelow·b + firstOfNext·x_k.
      double ofBelow = 1;
      double ofNext = 0;
      double firstOfBelow = 0;
      double firstOfNext = 1;
      for (int k = starts[part]; k < last; k++) {
        double pivot = weight / (shift + weight * (diagonal[k] + lower[k] * ofNext));
        ofBelow = TINY - lower[k] * ofBelow * pivot;
        ofNext = -upper[k] * pivot;
        firstOfBelow += firstOfNext * ofBelow;
        firstOfNext = TINY + firstOfNext * ofNext;
      }
      int before = Math.floorMod(part - 1, parts);
      reduced.lower[part] = weight * lower[last] * ofBelow;
      reduced.diagonal[part] += shift + weight * (diagonal[last] + lower[last] * ofNext);
      reduced.diagonal[before] += weight * upperBefore(starts[part]) * firstOfBelow;
      reduced.upper[before] = weight * upperBefore(starts[part]) * firstOfNext;
    }
  }
}
