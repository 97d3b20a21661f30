package org.monami.cosserat.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;

/**
 * A formula's values at a run of nodes. Formulas are slow, and an integrator comes back to the same
 * few times again and again, so values that depend on neither position nor inputs are remembered by
 * time.
 */
final class NodalFormula {
  private static final int REMEMBERED_TIMES = 6;

  /** The number of samples from which the quadrature of a constant load starts. */
  private static final int CONSTANT_SAMPLES = 20_000;

  /** The same for a load that changes, and so is integrated at every evaluation. */
  private static final int CHANGING_SAMPLES = 500;

  /**
   * The nodes resolve a formula if linear interpolation between them gives each of its hat-weighted
   * means to within this share of the largest.
   */
  private static final double RESOLVED = 0.03;

  /** The times at which that is tried, in s: on every scale, and in no simple ratio. */
  private static final double[] TRIAL_TIMES = {0, 1.3e-5, 1.7e-3, 0.037, 0.61, 7.3, 190};

  private final VectorFormula formula;
  private final String variables;
  private final RestShape shape;
  private final int firstNode;
  private final boolean zero;
  private final boolean usesTime;
  private final boolean usesPosition;
  private final boolean remembered;
  private final boolean[] alongRod = new boolean[3];
  private final double[] times;
  private final double[][] values;

  /** For each component, unless its values at the nodes will do. */
  private final @Nullable HatQuadrature[] quadratures = new HatQuadrature[3];

  private int oldest;

  /** {@code variables} are those that the formula's key allows. */
  NodalFormula(VectorFormula formula, String variables, RestShape shape, int firstNode, int count) {
    this.formula = formula;
    this.variables = variables;
    this.shape = shape;
    this.firstNode = firstNode;
    zero = formula.isZero();
    usesTime = formula.usesAny("t");
    usesPosition = variables.contains("x") && formula.usesAny("xyz");
    for (int axis = 0; axis < 3; axis++) {
      Formula component = formula.get(axis);
      alongRod[axis] =
          variables.chars().anyMatch(letter -> letter != 't' && component.uses((char) letter));
    }
    remembered = !usesPosition && !formula.usesInputs();
    times = new double[usesTime && remembered ? REMEMBERED_TIMES : 1];
    Arrays.fill(times, Double.NaN);
    values = new double[times.length][3 * count];
  }

  /**
   * A formula along the whole rod, whose initial pose is given. What is too narrow for the nodes is
   * integrated.
   */
  static NodalFormula distributed(
      VectorFormula formula, String variables, RestShape shape, double[] pose) {
    NodalFormula nodal = new NodalFormula(formula, variables, shape, 0, shape.elements() + 1);
    for (int axis = 0; axis < 3; axis++) {
      if (nodal.alongRod[axis] && !nodal.isResolved(axis, pose)) {
        nodal.quadratures[axis] =
            new HatQuadrature(
                shape.elements(),
                nodal.usesTime || nodal.usesPosition ? CHANGING_SAMPLES : CONSTANT_SAMPLES);
      }
    }
    return nodal;
  }

  /** Its derivative by the time, sampled as it is itself. */
  NodalFormula rate() {
    NodalFormula rate =
        new NodalFormula(
            formula.derivative('t'), variables, shape, firstNode, values[0].length / 3);
    System.arraycopy(quadratures, 0, rate.quadratures, 0, 3);
    return rate;
  }

  boolean isZero() {
    return zero;
  }

  /** Three values for each node, which stay valid until the next call. */
  double[] at(double t, double[] pose) {
    double key = usesTime ? t : 0;
    if (remembered) {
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
    HatQuadrature quadrature = quadratures[axis];
    if (quadrature != null) {
      double[] means = quadrature.means(place -> between(axis, t, pose, place));
      for (int node = 0; node < means.length; node++) {
        out[3 * node + axis] = means[node];
      }
      return;
    }
    for (int i = 0; 3 * i < out.length; i++) {
      int node = firstNode + i;
      out[3 * i + axis] =
          i == 0 || alongRod[axis] ? value(axis, t, node(pose, node), node) : out[axis];
    }
  }

  /**
   * Whether the values at the nodes will do. A formula in s that vanishes at all trial times counts
   * as unresolved, since it may be anything at other times.
   */
  private boolean isResolved(int axis, double[] pose) {
    int last = shape.elements();
    HatQuadrature quadrature =
        new HatQuadrature(last, usesTime ? CHANGING_SAMPLES : CONSTANT_SAMPLES);
    boolean seen = false;
    for (double t : usesTime ? TRIAL_TIMES : new double[] {0}) {
      double[] means = quadrature.means(place -> between(axis, t, pose, place));
      double[] nodal =
          IntStream.rangeClosed(0, last)
              .mapToDouble(node -> between(axis, t, pose, node))
              .toArray();
      double largest = Arrays.stream(means).map(Math::abs).max().orElseThrow();
      for (int node = 0; node <= last; node++) {
        double beside = nodal[Math.abs(node - 1)] + nodal[last - Math.abs(last - node - 1)];
        if (Math.abs(means[node] - (4 * nodal[node] + beside) / 6) > RESOLVED * largest) {
          return false;
        }
      }
      seen |= largest > 0;
    }
    return seen || !formula.get(axis).uses('s');
  }

  /** At an arc length that is counted in elements. */
  private double between(int axis, double t, double[] pose, double place) {
    int node = Math.min((int) place, shape.elements() - 1);
    double share = place - node;
    return value(
        axis, t, node(pose, node).times(1 - share).plus(node(pose, node + 1).times(share)), place);
  }

  private double value(int axis, double t, Vec3 point, double place) {
    return formula.get(axis).at(point.x(), point.y(), point.z(), t, place * shape.step());
  }

  private Vec3 node(double[] pose, int node) {
    return shape.origin().plus(Vec3.read(pose, RodState.position(node)));
  }
}
