package org.monami.kernels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ServiceLoader;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.Plugin;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;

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
        "sharp8"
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
