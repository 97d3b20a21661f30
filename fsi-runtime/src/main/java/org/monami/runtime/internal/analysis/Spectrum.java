package org.monami.runtime.internal.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The dominant frequency in the end of a history. A Fourier transform finds the peak, and a
 * least-squares fit of a sinusoid on a straight line sharpens it, both under a Hann window.
 */
final class Spectrum {
  private static final int PADDING = 4;
  private static final double FEWEST_CYCLES = 1.9;

  private final double[] samples;
  private final double[] weights;

  private Spectrum(History history, double from) {
    int count = 2 * Integer.highestOneBit(history.blocksBetween(from, history.end()));
    samples = new double[count];
    weights = new double[count];
    SimpleRegression trend = new SimpleRegression();
    for (int i = 0; i < count; i++) {
      samples[i] = history.at(from + (i + 0.5) / count * (history.end() - from)) - history.last();
      weights[i] = (1 - Math.cos(2 * Math.PI * (i + 0.5) / count)) / 2;
      trend.addData(i, samples[i]);
    }
    Arrays.setAll(samples, i -> samples[i] - trend.predict(i));
  }

  /** In Hz; empty unless about two cycles or more lie between {@code from} and the end. */
  static OptionalDouble frequency(History history, double from) {
    if (history.blocksBetween(from, history.end()) < 8) {
      return OptionalDouble.empty();
    }
    Spectrum spectrum = new Spectrum(history, from);
    double ripple = Arrays.stream(spectrum.samples).map(Math::abs).max().orElse(0);
    double size = Math.abs(history.last()) + history.halfRange(from, history.end());
    if (!(ripple > 1e-10 * size)) {
      return OptionalDouble.empty();
    }
    double cycles = spectrum.sharpened(spectrum.peak());
    return cycles < FEWEST_CYCLES
        ? OptionalDouble.empty()
        : OptionalDouble.of(cycles / (history.end() - from));
  }

  /** The highest amplitude in each of a row of bands 2 % wide, from one cycle per window on. */
  static Curve amplitudes(History history, double from) {
    Spectrum spectrum = new Spectrum(history, from);
    double[] bins = spectrum.magnitudes();
    double perAmplitude = Arrays.stream(spectrum.weights).sum() / 2;
    int highest = PADDING * history.blocksBetween(from, history.end()) / 2;
    int[] edges =
        IntStream.iterate(PADDING, bin -> bin <= highest, bin -> bin + 1 + bin / 50).toArray();
    Curve curve = new Curve(new double[edges.length - 1], new double[edges.length - 1]);
    for (int i = 0; i < edges.length - 1; i++) {
      curve.x()[i] = (edges[i] + edges[i + 1] - 1) / (2 * PADDING * (history.end() - from));
      curve.y()[i] = Arrays.stream(bins, edges[i], edges[i + 1]).max().orElseThrow() / perAmplitude;
    }
    return curve;
  }

  /** Of the padded transform, up to half its length. */
  private double[] magnitudes() {
    double[] real = new double[PADDING * samples.length];
    double[] imaginary = new double[real.length];
    for (int i = 0; i < samples.length; i++) {
      real[i] = weights[i] * samples[i];
    }
    FastFourierTransformer.transformInPlace(
        new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] bins = new double[real.length / 2 + 1];
    Arrays.setAll(bins, bin -> Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin]));
    return bins;
  }

  /** In cycles per window. */
  private double peak() {
    double[] bins = magnitudes();
    int best = PADDING;
    double height = 0;
    for (int bin = 0; bin < bins.length; bin++) {
      if (bins[bin] > height) {
        best = bin;
        height = bins[bin];
      }
    }
    return Math.max(1, (double) best / PADDING);
  }

  private double sharpened(double cycles) {
    return new BrentOptimizer(1e-9, 1e-6)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(this::explained),
            GoalType.MAXIMIZE,
            new SearchInterval(cycles - 0.5, cycles + 0.5))
        .getPoint();
  }

  /** The weighted sum of squares that a line plus a sinusoid of so many cycles accounts for. */
  private double explained(double cycles) {
    double[][] gram = new double[4][4];
    double[] projection = new double[4];
    // The window is symmetric, so even and odd functions are orthogonal and half of it will do.
    for (int i = 0; i < samples.length / 2; i++) {
      double place = (i + 0.5) / samples.length - 0.5;
      double phase = 2 * Math.PI * cycles * place;
      double mirrored = samples[samples.length - 1 - i];
      add(gram, projection, 0, weights[i], 1, Math.cos(phase), samples[i] + mirrored);
      add(gram, projection, 2, weights[i], place, Math.sin(phase), samples[i] - mirrored);
    }
    RealVector right = new ArrayRealVector(projection, false);
    return new SingularValueDecomposition(new Array2DRowRealMatrix(gram, false))
        .getSolver()
        .solve(right)
        .dotProduct(right);
  }

  /** Adds a pair of samples to the normal equations of the functions {@code at} and the next. */
  private static void add(
      double[][] gram,
      double[] projection,
      int at,
      double weight,
      double f,
      double g,
      double pair) {
    projection[at] += weight * f * pair;
    projection[at + 1] += weight * g * pair;
    gram[at][at] += 2 * weight * f * f;
    gram[at][at + 1] += 2 * weight * f * g;
    gram[at + 1][at] = gram[at][at + 1];
    gram[at + 1][at + 1] += 2 * weight * g * g;
  }
}
