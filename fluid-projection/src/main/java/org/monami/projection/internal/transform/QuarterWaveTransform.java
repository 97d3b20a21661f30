package org.monami.projection.internal.transform;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;

import java.util.stream.IntStream;
import org.monami.api.fluid.Axis;

/**
 * The transform of lines of equal cells with one closed and one open end. Counted from the closed
 * end, its modes are cos θ with θ = π(2j + 1)(2k + 1)/4n, and it is its own inverse.
 *
 * <p>With the even points first, and then the odd ones reversed and negated, θ is 2πmk/n + πm/n +
 * π(2k + 1)/4n at place m. So Y_k = Σ z exp(−iθ) is an FFT between two rotations, and Σ z cos θ is
 * ½(Y_k + i Y_{n−1−k}). The real and the imaginary part of z are two lines.
 */
final class QuarterWaveTransform implements LineTransform {
  private final int n;
  private final double spacing;
  private final boolean reversed;
  private final Fft fft;

  /** The places in the work array of the terms before the transform, and after it. */
  private final int[] inputs;

  private final int[] outputs;

  /** The rotations of those terms, as real and imaginary parts. */
  private final double[] before;

  private final double[] after;

  QuarterWaveTransform(Axis axis, boolean openAtLower) {
    n = axis.cells();
    spacing = axis.spacing();
    reversed = openAtLower;
    fft = Fft.of(n);
    inputs = new int[n];
    outputs = new int[n];
    before = new double[2 * n];
    after = new double[2 * n];
    for (int j = 0; j < n; j++) {
      int m = j % 2 == 0 ? j / 2 : n - 1 - j / 2;
      inputs[j] = fft.input(m);
      outputs[j] = fft.output(j);
      setRotation(before, j, j % 2 == 0 ? 1 : -1, -Math.PI * m / n);
      setRotation(after, j, Math.sqrt(0.5), -Math.PI * (2 * j + 1) / (4 * n));
    }
  }

  @Override
  public double eigenvalue(int mode) {
    return -Math.pow(2 * StrictMath.sin(Math.PI * (2 * mode + 1) / (4 * n)) / spacing, 2);
  }

  @Override
  public double[] newWork() {
    // The last two slots take what lies past a line's end, and supply zeros.
    return new double[Fft.place(fft.slots() + 2)];
  }

  @Override
  public int[] pointsIn(int count) {
    return points(count, inputs, fft.slots());
  }

  @Override
  public int[] pointsOut(int count) {
    return points(count, outputs, fft.slots() + 1);
  }

  @Override
  public void forward(double[] work, double[] modes, int at, int stride) {
    transform(work);
    for (int k = 0; k < n; k++) {
      System.arraycopy(work, outputs[k], modes, at + k * stride, WIDTH);
    }
  }

  @Override
  public void backward(double[] modes, int at, int stride, double[] work) {
    for (int k = 0; k < n; k++) {
      System.arraycopy(modes, at + k * stride, work, inputs[k], WIDTH);
    }
    transform(work);
  }

  private int[] points(int count, int[] places, int beyond) {
    return IntStream.range(0, count)
        .map(j -> j < n ? places[reversed ? n - 1 - j : j] : Fft.place(beyond))
        .toArray();
  }

  private void transform(double[] work) {
    Butterflies.rotate(work, inputs, before);
    fft.run(work);
    Butterflies.rotate(work, outputs, after);
    combine(work);
  }

  /** Y_k ← Y_k + i Y_{n−1−k}. */
  private void combine(double[] work) {
    for (int k = 0; 2 * k < n; k++) {
      int low = outputs[k];
      int high = outputs[n - 1 - k];
      var lr = fromArray(SPECIES, work, low);
      var li = fromArray(SPECIES, work, low + LANES);
      var hr = fromArray(SPECIES, work, high);
      var hi = fromArray(SPECIES, work, high + LANES);
      lr.sub(hi).intoArray(work, low);
      li.add(hr).intoArray(work, low + LANES);
      hr.sub(li).intoArray(work, high);
      hi.add(lr).intoArray(work, high + LANES);
    }
  }

  private static void setRotation(double[] factors, int j, double size, double angle) {
    factors[2 * j] = size * StrictMath.cos(angle);
    factors[2 * j + 1] = size * StrictMath.sin(angle);
  }
}
