package org.monami.projection.internal.transform;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.transform.Fft.SLOT;

import java.util.stream.IntStream;
import org.monami.api.fluid.Axis;

/**
 * The transform of lines of equal cells: Fourier modes if they are periodic, else cosines, for
 * closed ends (Makhoul 1980). Between open ends they are sines, which are the cosines with every
 * other sign changed. Two real lines share one complex transform.
 */
final class FourierTransform implements LineTransform {
  private final double spacing;
  private final int n;
  private final boolean periodic;
  private final boolean open;
  private final Fft fft;
  private final int[] inputs;
  private final int[] outputs;

  /** Cosine and sine of the quarter-wave shift of each mode up to n/2; none if periodic. */
  private final double[] shifts;

  /** The places of the points whose sign is changed, before and after; none unless it is open. */
  private final int[] oddIn;

  private final int[] oddOut;
  private final double[] minusOnes;

  FourierTransform(Axis axis, boolean open) {
    this.open = open;
    n = axis.cells();
    spacing = axis.spacing();
    periodic = axis.periodic();
    fft = Fft.of(n);
    inputs = IntStream.range(0, n).map(fft::input).toArray();
    outputs = IntStream.range(0, n).map(fft::output).toArray();
    shifts = new double[n + 2];
    for (int k = 0; 2 * k < n; k++) {
      double angle = periodic ? 0 : -Math.PI * k / (2 * n);
      shifts[2 * k] = StrictMath.cos(angle);
      shifts[2 * k + 1] = StrictMath.sin(angle);
    }
    int[] in = pointsIn(n);
    int[] out = pointsOut(n);
    oddIn = IntStream.range(0, open ? n / 2 : 0).map(j -> in[2 * j + 1]).toArray();
    oddOut = IntStream.range(0, oddIn.length).map(j -> out[2 * j + 1]).toArray();
    minusOnes = IntStream.range(0, 2 * oddIn.length).mapToDouble(i -> i % 2 - 1).toArray();
  }

  @Override
  public double eigenvalue(int mode) {
    double waves = periodic ? Math.min(mode, n - mode) : (open ? n - mode : mode) / 2.0;
    double sine = StrictMath.sin(Math.PI * waves / n);
    return -4 * sine * sine / Math.pow(spacing, 2);
  }

  @Override
  public double[] newWork() {
    // The last two slots take what lies past a line's end, and supply zeros.
    return new double[Fft.place(fft.slots() + 2)];
  }

  @Override
  public int[] pointsIn(int count) {
    int waste = Fft.place(fft.slots());
    return IntStream.range(0, count).map(j -> j < n ? inputs[order(j)] : waste).toArray();
  }

  @Override
  public int[] pointsOut(int count) {
    int zeros = Fft.place(fft.slots() + 1);
    // Read backwards, a forward transform is an inverse one.
    return IntStream.range(0, count)
        .map(j -> j < n ? outputs[(n - order(j)) % n] : zeros)
        .toArray();
  }

  @Override
  public void forward(double[] work, double[] modes, int at, int stride) {
    Butterflies.rotate(work, oddIn, minusOnes);
    fft.run(work);
    copySlot(work, outputs[0], modes, at);
    separate(work, modes, at, stride);
    if (n % 2 == 0) {
      copySlot(work, outputs[n / 2], modes, at + n / 2 * stride);
    }
  }

  @Override
  public void backward(double[] modes, int at, int stride, double[] work) {
    copySlot(modes, at, work, inputs[0]);
    merge(modes, at, stride, work);
    if (n % 2 == 0) {
      copySlot(modes, at + n / 2 * stride, work, inputs[n / 2]);
    }
    fft.run(work);
    Butterflies.rotate(work, oddOut, minusOnes);
  }

  /** The place of point j in the line that is transformed: for cosines, even ones, then odd. */
  private int order(int j) {
    return periodic ? j : j % 2 == 0 ? j / 2 : n - 1 - j / 2;
  }

  /**
   * From Z = A + iB, the spectra A and B of the two real lines. Modes k and n − k are the real and
   * the imaginary part of the shifted A_k, and likewise for B.
   */
  private void separate(double[] work, double[] modes, int at, int stride) {
    for (int k = 1; k < (n + 1) / 2; k++) {
      var cos = broadcast(SPECIES, 0.5 * shifts[2 * k]);
      var sin = broadcast(SPECIES, 0.5 * shifts[2 * k + 1]);
      var lr = fromArray(SPECIES, work, outputs[k]);
      var li = fromArray(SPECIES, work, outputs[k] + LANES);
      var hr = fromArray(SPECIES, work, outputs[n - k]);
      var hi = fromArray(SPECIES, work, outputs[n - k] + LANES);
      var ar = lr.add(hr);
      var ai = li.sub(hi);
      var br = li.add(hi);
      var bi = hr.sub(lr);
      int low = at + k * stride;
      int high = at + (n - k) * stride;
      ar.mul(cos).sub(ai.mul(sin)).intoArray(modes, low);
      br.mul(cos).sub(bi.mul(sin)).intoArray(modes, low + LANES);
      ar.mul(sin).add(ai.mul(cos)).intoArray(modes, high);
      br.mul(sin).add(bi.mul(cos)).intoArray(modes, high + LANES);
    }
  }

  /** The reverse of {@link #separate}. */
  private void merge(double[] modes, int at, int stride, double[] work) {
    for (int k = 1; k < (n + 1) / 2; k++) {
      var cos = broadcast(SPECIES, shifts[2 * k]);
      var sin = broadcast(SPECIES, shifts[2 * k + 1]);
      var la = fromArray(SPECIES, modes, at + k * stride);
      var lb = fromArray(SPECIES, modes, at + k * stride + LANES);
      var ha = fromArray(SPECIES, modes, at + (n - k) * stride);
      var hb = fromArray(SPECIES, modes, at + (n - k) * stride + LANES);
      var ar = la.mul(cos).add(ha.mul(sin));
      var ai = ha.mul(cos).sub(la.mul(sin));
      var br = lb.mul(cos).add(hb.mul(sin));
      var bi = hb.mul(cos).sub(lb.mul(sin));
      int low = inputs[k];
      int high = inputs[n - k];
      ar.sub(bi).intoArray(work, low);
      ai.add(br).intoArray(work, low + LANES);
      ar.add(bi).intoArray(work, high);
      br.sub(ai).intoArray(work, high + LANES);
    }
  }

  private static void copySlot(double[] from, int fromAt, double[] to, int toAt) {
    System.arraycopy(from, fromAt, to, toAt, SLOT);
  }
}
