package org.monami.numerics.geometry;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** A cubic spline of fourth order, also at its ends. Immutable. */
public final class CubicSpline {
  /** A spline forgets its end by a factor of 3.7 a point, so so many more make it periodic. */
  private static final int OVERLAP = 24;

  /** The function is their sum, in the distance from {@link #origin}. */
  private final PolynomialSplineFunction pieces;

  private final PolynomialFunction cubic;
  private final double origin;
  private final double span;
  private final boolean periodic;
  private final double[] endSlopes;

  private CubicSpline(
      PolynomialSplineFunction pieces,
      PolynomialFunction cubic,
      double origin,
      double span,
      boolean periodic) {
    this.pieces = pieces;
    this.cubic = cubic;
    this.origin = origin;
    this.span = span;
    this.periodic = periodic;
    PolynomialSplineFunction slope = pieces.polynomialSplineDerivative();
    endSlopes =
        DoubleStream.of(0, span)
            .map(end -> cubic.polynomialDerivative().value(end) + slope.value(end))
            .toArray();
  }

  /**
   * Through two or more points whose x rises. A natural spline would be straight at its ends. So it
   * fits only what is left after a cubic that has the second derivative of the data at both ends.
   */
  public static CubicSpline through(double[] x, double[] y) {
    if (x.length == 2) {
      return through(
          new double[] {x[0], (x[0] + x[1]) / 2, x[1]},
          new double[] {y[0], (y[0] + y[1]) / 2, y[1]});
    }
    double[] knots = Arrays.stream(x).map(at -> at - x[0]).toArray();
    double span = knots[x.length - 1];
    double first = secondDerivative(knots, y, 0);
    double last = secondDerivative(knots, y, x.length - 1);
    PolynomialFunction cubic =
        new PolynomialFunction(new double[] {0, 0, first / 2, (last - first) / (6 * span)});
    double[] rest = new double[x.length];
    Arrays.setAll(rest, i -> y[i] - cubic.value(knots[i]));
    return new CubicSpline(
        new SplineInterpolator().interpolate(knots, rest), cubic, x[0], span, false);
  }

  /** The last point is the first of the next period, so its y is not read. */
  public static CubicSpline periodic(double[] x, double[] y) {
    int count = x.length - 1;
    double span = x[count] - x[0];
    double[] knots = new double[x.length + 2 * OVERLAP];
    double[] repeated = new double[knots.length];
    for (int i = 0; i < knots.length; i++) {
      int point = Math.floorMod(i - OVERLAP, count);
      knots[i] = x[point] - x[0] + span * Math.floorDiv(i - OVERLAP, count);
      repeated[i] = y[point];
    }
    return new CubicSpline(
        new SplineInterpolator().interpolate(knots, repeated),
        new PolynomialFunction(new double[] {0}),
        x[0],
        span,
        true);
  }

  /** Beyond its ends it goes on along its tangents, unless it is periodic. */
  public double value(double x) {
    double from = x - origin;
    if (periodic) {
      return Double.isFinite(from)
          ? pieces.value(Math.clamp(from - span * Math.floor(from / span), 0, span))
          : Double.NaN;
    }
    double within = Math.clamp(from, 0, span);
    double value = cubic.value(within) + pieces.value(within);
    return within == from ? value : value + (from - within) * endSlopes[from < 0 ? 0 : 1];
  }

  /** Its derivative by x, between its ends. Beyond them that too goes on along its own tangents. */
  public CubicSpline derivative() {
    return new CubicSpline(
        pieces.polynomialSplineDerivative(), cubic.polynomialDerivative(), origin, span, periodic);
  }

  /** From the polynomial through the four points nearest to an end, or through all three. */
  private static double secondDerivative(double[] x, double[] y, int end) {
    int count = Math.min(4, y.length);
    int from = end == 0 ? 0 : y.length - count;
    double[] u = new double[count];
    double[] rise = new double[count];
    Arrays.setAll(u, i -> x[from + i] - x[end]);
    Arrays.setAll(rise, i -> y[from + i] - y[end]);
    return 2 * new PolynomialFunctionLagrangeForm(u, rise).getCoefficients()[2];
  }
}
