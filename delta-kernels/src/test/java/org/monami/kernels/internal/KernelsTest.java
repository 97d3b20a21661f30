package org.monami.kernels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ServiceLoader;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.Plugin;
import org.monami.api.Vec3;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.kernel.Stencil;

/** Each kernel meets the conditions by which its authors define it. */
class KernelsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hat",
        "roma3",
        "peskin4",
        "yang2s",
        "yang3s",
        "yang4s",
        "yang_cos4s",
        "bao5",
        "bao6",
        "bspline3",
        "bspline4",
        "bspline5",
        "bspline6",
        "sharp8",
        "cubic4",
        "peskin4-wide",
        "composite-bspline"
      })
  void interpolatesLinearFunctionsExactly(String name) {
    assertMoment(name, 0, 1);
    assertMoment(name, 1, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"peskin4", "cosine4", "yang4s", "yang_cos4s", "bao6"})
  void weighsEvenAndOddPointsAlike(String name) {
    assertSum(kernel(name)::phi, 2, 0.5);
  }

  /** To three digits; Bao's constants have no simple form. */
  @ParameterizedTest
  @CsvSource({"roma3, 0.5", "peskin4, 0.375", "cosine4, 0.375", "bao5, 0.393", "bao6, 0.326"})
  void hasAConstantSumOfSquares(String name, double rounded) {
    DeltaKernel kernel = kernel(name);
    DoubleUnaryOperator square = r -> kernel.phi(r) * kernel.phi(r);
    assertThat(sum(square, 1, 0)).isCloseTo(rounded, within(5e-4));
    assertSum(square, 1, sum(square, 1, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bao5", "bao6", "bspline4", "bspline5", "bspline6"})
  void hasAConstantSecondAndNoThirdMoment(String name) {
    double second =
        switch (name) {
          case "bao5" -> (38 - Math.sqrt(69)) / 60;
          case "bao6" -> 59.0 / 60 - Math.sqrt(29) / 20;
          default -> kernel(name).support() / 12.0;
        };
    assertMoment(name, 2, second);
    assertMoment(name, 3, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "yang2s, hat", "yang3s, roma3", "yang4s, peskin4", "yang_cos4s, cosine4",
    "bspline3, hat", "bspline4, bspline3", "bspline5, bspline4", "bspline6, bspline5"
  })
  void isItsParentAveragedOverOneCell(String name, String parentName) {
    DeltaKernel kernel = kernel(name);
    DeltaKernel parent = kernel(parentName);
    assertThat(kernel.support()).isEqualTo(parent.support() + 1);
    int samples = 2000;
    for (double r = 0; r < 3.5; r += 0.125) {
      double mean = 0;
      for (int k = 0; k < samples; k++) {
        mean += parent.phi(r - 0.5 + (k + 0.5) / samples) / samples;
      }
      assertThat(kernel.phi(r)).as("at %s", r).isCloseTo(mean, within(1e-7));
    }
  }

  /** A hat's two weights are s and 1 − s, so δ is the mean of s (1 − s). */
  @Test
  void theHatIsASixthOfACellThick() {
    assertThat(kernel("hat").thickness()).isCloseTo(1.0 / 6, within(1e-5));
  }

  @Test
  void sharp8HasNeitherSecondMomentNorThicknessAtAnyShift() {
    DeltaKernel kernel = kernel("sharp8");
    assertMoment("sharp8", 2, 0);
    assertSum(
        r ->
            kernel.phi(r)
                * sum(other -> kernel.phi(other) * Math.abs(r - other), 1, r - Math.floor(r)),
        1,
        0);
  }

  @Test
  void theCubicInterpolatesCubicsExactly() {
    assertMoment("cubic4", 2, 0);
    assertMoment("cubic4", 3, 0);
  }

  @Test
  void aRadialKernelWeighsPointsAtOneDistanceAlike() {
    // The point (1, 0) is as far from the first marker as (0.6, 0.8) from the second.
    Stencil onPoint = kernel("wendland").stencil(2, 0, Vec3.ZERO, _ -> 1);
    Stencil between = kernel("wendland").stencil(2, 0, new Vec3(0.4, 0.2, 0), _ -> 1);
    double shape = Math.pow(0.5, 4) * 3;
    assertThat(weightAt(onPoint, Vec3.X) / weightAt(onPoint, Vec3.ZERO))
        .isCloseTo(shape, within(1e-6));
    double s = Math.hypot(0.4, 0.2) / 2;
    assertThat(
            weightAt(between, new Vec3(0.6, 0.8, 0)) / weightAt(between, new Vec3(-0.4, -0.2, 0)))
        .isCloseTo(shape / (Math.pow(1 - s, 4) * (1 + 4 * s)), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theOneSidedKernelExtrapolatesALinearFieldAndIgnoresTheInside(int dimensions) {
    Vec3 normal = new Vec3(0.48, -0.8, 0.36 * (dimensions - 2)).normalized();
    for (double shift = 0; shift < 1; shift += 0.05) {
      Vec3 marker = new Vec3(shift, 3 * shift, 2 * shift * (dimensions - 2));
      Stencil stencil = kernel("one-sided").stencil(dimensions, 0, marker, normal::dot);
      double value = 0;
      for (int point = 0; point < stencil.weights().length; point++) {
        Vec3 r = stencil.offset(point);
        double field = normal.dot(r) < -0.5 ? 100 : 7 + r.dot(new Vec3(1, 2, 3));
        value += stencil.weights()[point] * field;
      }
      assertThat(value).isCloseTo(7, within(1e-3));
    }
  }

  private static double weightAt(Stencil stencil, Vec3 offset) {
    return IntStream.range(0, stencil.weights().length)
        .filter(point -> stencil.offset(point).minus(offset).norm() < 1e-9)
        .mapToDouble(point -> stencil.weights()[point])
        .findFirst()
        .orElseThrow();
  }

  private static void assertMoment(String name, int power, double expected) {
    DeltaKernel kernel = kernel(name);
    assertSum(r -> Math.pow(r, power) * kernel.phi(r), 1, expected);
  }

  private static void assertSum(DoubleUnaryOperator term, int stride, double expected) {
    for (int k = 0; k <= 40; k++) {
      assertThat(sum(term, stride, k / 40.0)).isCloseTo(expected, within(1e-14));
    }
  }

  private static double sum(DoubleUnaryOperator term, int stride, double shift) {
    double sum = 0;
    for (int j = -4; j <= 4; j += stride) {
      sum += term.applyAsDouble(shift - j);
    }
    return sum;
  }

  private static DeltaKernel kernel(String name) {
    for (Plugin plugin : ServiceLoader.load(Plugin.class)) {
      if (plugin.name().equals(name)) {
        return ((KernelPlugin) plugin).create(Configured.of(plugin).arguments());
      }
    }
    throw new AssertionError(name + " is not listed as a service");
  }
}
