package org.monami.numerics;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.monami.numerics.internal.linear.Vectors;

/**
 * The Butcher tableau of an implicit Runge-Kutta method, which is all that {@link RungeKutta}
 * needs. The nodes c are the row sums of A and lie between 0 and 1. The first stage may be
 * explicit; apart from that, A must be invertible.
 */
public final class Tableau {
  /**
   * A stage at the very start of a step is moved this far into it. An explicit stage then needs no
   * inverse of the mass matrix, and no solve meets an equation that is singular at its start. Only
   * methods with such a stage pay for it, with a global error of about this share of the step.
   */
  static final double NUDGE = 1e-6;

  private static final double ROUND_OFF = 1e-9;

  final int order;
  final double[] nodes;

  /** W = A⁻¹, so that ẏ at stage i is Σⱼ Wᵢⱼ zⱼ / h for the stage increments z. */
  final double[][] inverse;

  /** bᵀW: the step's increment in terms of the stage increments. */
  final double[] result;

  /** Whether A is lower triangular, so that the stages can be solved one by one. */
  final boolean diagonallyImplicit;

  /** As many well-spread stages as are accurate enough to lay a polynomial through. */
  final int[] anchors;

  /** ẏ at the anchors, extrapolated back to the start, in terms of z / h. */
  final double[] startSlope;

  /** 1/γ and the node for the error filter (M − γhJ)⁻¹; a stage's own, if it has a matrix. */
  final double filterWeight;

  final double filterNode;

  private Tableau(int order, double[][] a, double[] b) {
    int s = b.length;
    require(s > 0 && a.length == s, "A needs one row for each entry of b");
    require(Arrays.stream(a).allMatch(row -> row.length <= s), "a row of A is longer than b");
    require(Math.abs(Arrays.stream(b).sum() - 1) < ROUND_OFF, "the weights b must sum to one");
    double[][] square = Arrays.stream(a).map(row -> Arrays.copyOf(row, s)).toArray(double[][]::new);
    double[] c = Arrays.stream(square).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    require(
        Arrays.stream(c).allMatch(node -> node > -ROUND_OFF && node < 1 + ROUND_OFF),
        "the row sums of A must lie between 0 and 1");
    this.order = order;
    nodes = Arrays.stream(c).map(node -> Math.clamp(node, NUDGE, 1)).toArray();
    anchors = spread(nodes, stageOrder(square, c) + 1);
    if (Arrays.stream(square[0]).allMatch(entry -> entry == 0)) {
      square[0][0] = NUDGE;
    }
    diagonallyImplicit =
        IntStream.range(0, s)
            .allMatch(i -> Arrays.stream(square[i], i + 1, s).allMatch(x -> x == 0));
    DMatrixRMaj matrix = new DMatrixRMaj(square);
    double determinant = CommonOps_DDRM.det(matrix);
    require(determinant > 0 && CommonOps_DDRM.invert(matrix), "A needs a positive determinant");
    inverse = matrix.get2DData();
    result = timesInverse(b);
    startSlope = timesInverse(extrapolationToStart());
    int first = anchors[0];
    filterWeight = diagonallyImplicit ? inverse[first][first] : Math.pow(determinant, -1.0 / s);
    filterNode = diagonallyImplicit ? nodes[first] : Math.min(1, 1 / filterWeight);
  }

  /**
   * The method of this order with the matrix A, whose rows may omit trailing zeros, and weights b.
   */
  public static Tableau of(int order, double[][] a, double[] b) {
    return new Tableau(order, a, b);
  }

  /** A method whose result is its last stage, so that b is the last row of A. */
  public static Tableau stifflyAccurate(int order, double[][] a) {
    return new Tableau(order, a, a[a.length - 1]);
  }

  int stages() {
    return nodes.length;
  }

  /** At x, the polynomial that is one at this anchor stage and zero at the other anchors. */
  double lagrange(int anchor, double x) {
    double value = 1;
    for (int other : anchors) {
      if (other != anchor) {
        value *= (x - nodes[other]) / (nodes[anchor] - nodes[other]);
      }
    }
    return value;
  }

  private double[] extrapolationToStart() {
    double[] weights = new double[stages()];
    for (int anchor : anchors) {
      weights[anchor] = lagrange(anchor, 0);
    }
    return weights;
  }

  private double[] timesInverse(double[] row) {
    double[] product = new double[stages()];
    Vectors.combine(1, row, inverse, stages(), product);
    return product;
  }

  /** The largest q for which every stage integrates polynomials of degree below q exactly. */
  private static int stageOrder(double[][] a, double[] c) {
    for (int q = 1; q < c.length; q++) {
      for (int i = 0; i < c.length; i++) {
        double defect = -Math.pow(c[i], q + 1) / (q + 1);
        for (int j = 0; j < c.length; j++) {
          defect += a[i][j] * Math.pow(c[j], q);
        }
        if (Math.abs(defect) > ROUND_OFF) {
          return q;
        }
      }
    }
    return c.length;
  }

  /** At most {@code count} stages with distinct nodes after the start, first and last included. */
  private static int[] spread(double[] nodes, int count) {
    TreeMap<Long, Integer> byNode = new TreeMap<>();
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] > NUDGE) {
        byNode.put(Math.round(nodes[i] / NUDGE), i);
      }
    }
    require(!byNode.isEmpty(), "an implicit method needs a stage after the start of the step");
    Integer[] sorted = byNode.values().toArray(Integer[]::new);
    int taken = Math.min(count, sorted.length);
    return IntStream.range(0, taken)
        .map(k -> sorted[k * (sorted.length - 1) / Math.max(1, taken - 1)])
        .toArray();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException("not a usable tableau: " + message);
    }
  }
}
