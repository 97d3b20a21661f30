package org.monami.projection.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.transform.LineTransform.WIDTH;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;

/** The transforms against the sums that define them. */
class TransformTest {
  private final Random random = new Random(3);

  /** Every radix alone, powers, mixtures, and primes on both sides of the largest radix. */
  static IntStream lengths() {
    return IntStream.concat(
        IntStream.rangeClosed(1, 17), IntStream.of(27, 32, 49, 61, 67, 128, 134, 200, 257, 780));
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void complexTransform(int n) {
    Fft fft = Fft.of(n);
    double[] x = random.doubles(Fft.place(fft.slots()), -1, 1).toArray();
    double[] work = x.clone();
    fft.run(work);
    double worst = 0;
    for (int k = 0; k < n; k++) {
      int lane = k % LANES;
      double re = -work[fft.output(k) + lane];
      double im = -work[fft.output(k) + LANES + lane];
      for (int j = 0; j < n; j++) {
        double angle = -2 * Math.PI * (j * k % n) / n;
        int at = fft.input(j) + lane;
        re += x[at] * Math.cos(angle) - x[at + LANES] * Math.sin(angle);
        im += x[at] * Math.sin(angle) + x[at + LANES] * Math.cos(angle);
      }
      worst = Math.max(worst, Math.hypot(re, im));
    }
    assertThat(worst).isLessThan(1e-12);
  }

  /** Scaling the modes by their eigenvalues is the same as taking the second difference. */
  @ParameterizedTest
  @MethodSource("lengths")
  void realTransformsDiagonaliseTheSecondDifference(int n) {
    Axis periodic = Axis.of(n, n);
    assertDiagonalises(periodic);
    assertDiagonalises(periodic.between(Boundary.SLIP, Boundary.SLIP));
  }

  /** Axes with and without a mirror symmetry, and lengths that leave every rest of a tile. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 12, 13, 50, 129})
  void soDoTheEigenvectorsOfAStretchedAxis(int n) {
    Axis periodic = Axis.of(n, n);
    Axis lopsided = periodic.between(Boundary.NO_SLIP, Boundary.SLIP).clustered(1);
    assertDiagonalises(periodic.clustered(1));
    assertDiagonalises(periodic.between(Boundary.SLIP, Boundary.SLIP).clustered(1));
    assertDiagonalises(lopsided);
    assertDiagonalises(lopsided.between(Boundary.PERIODIC, Boundary.PERIODIC));
  }

  /** With every choice of closed and open ends. */
  private void assertDiagonalises(Axis axis) {
    List<Boundary> ends =
        axis.periodic() ? List.of(Boundary.PERIODIC) : List.of(Boundary.SLIP, Boundary.OUTFLOW);
    for (Boundary lower : ends) {
      ends.forEach(upper -> assertDiagonalisesBetweenItsEnds(axis.between(lower, upper)));
    }
  }

  private void assertDiagonalisesBetweenItsEnds(Axis axis) {
    int n = axis.cells();
    LineTransform transform = LineTransform.along(axis, Boundary.OUTFLOW::equals);
    double[] x = random.doubles((long) n * WIDTH, -1, 1).toArray();
    double[] work = transform.newWork();
    int[] in = transform.pointsIn(n);
    for (int j = 0; j < n; j++) {
      System.arraycopy(x, j * WIDTH, work, in[j], WIDTH);
    }
    double[] modes = new double[x.length];
    transform.forward(work, modes, 0, WIDTH);
    for (int at = 0; at < modes.length; at++) {
      modes[at] *= transform.eigenvalue(at / WIDTH) / n;
    }
    transform.backward(modes, 0, WIDTH, work);
    int[] out = transform.pointsOut(n);
    double worst = 0;
    for (int at = 0; at < x.length; at++) {
      int j = at / WIDTH;
      int line = at % WIDTH;
      double expected = 0;
      for (int next : new int[] {j - 1, j + 1}) {
        int image = axis.periodic() ? Math.floorMod(next, n) : Math.clamp(next, 0, n - 1);
        double distance = (axis.width(next) + axis.width(j)) / 2;
        Boundary end = next < 0 ? axis.lower() : next == n ? axis.upper() : Boundary.SLIP;
        double mirror = end.equals(Boundary.OUTFLOW) ? -1 : 1;
        expected += (mirror * x[image * WIDTH + line] - x[at]) / distance / axis.width(j);
      }
      worst = Math.max(worst, Math.abs(work[out[j] + line] - expected));
    }
    // A dense product gathers round-off from all n points, an FFT from log n stages.
    assertThat(worst * axis.spacing() * axis.spacing())
        .isLessThan(axis.stretched() ? 1e-14 * n : 1e-13);
  }
}
