package org.monami.runtime.internal.analysis;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SettledFiguresTest {
  private static SettledFigures measure(double end, int steps, DoubleUnaryOperator signal) {
    History history = new History();
    for (int i = 1; i <= steps; i++) {
      history.add(i * end / steps, signal.applyAsDouble(i * end / steps));
    }
    return SettledFigures.of(history, 0, 0);
  }

  @Property(seed = "5", tries = 25)
  void measuresALimitCycleAfterItsGrowth(
      @ForAll @DoubleRange(min = 1.5, max = 12) double frequency,
      @ForAll @DoubleRange(max = 6) double phase) {
    SettledFigures result =
        measure(5, 4000, t -> 6 + 1.1 * sin(2 * PI * frequency * t + phase) / (1 + exp(8 - 5 * t)));
    assertThat(result.settled()).isTrue();
    assertThat(result.mean()).isCloseTo(6, within(1e-3));
    assertThat(result.amplitude()).isCloseTo(1.1, withinPercentage(0.3));
    assertThat(result.frequency()).isCloseTo(frequency, withinPercentage(0.01));
  }

  @Test
  void amplitudeIsHalfOfPeakToPeakWithHarmonicsAndInMergedBlocks() {
    // sin a − sin(3a)/4 peaks at 5/4.
    SettledFigures result = measure(100, 300_000, t -> sin(20 * t) - sin(60 * t) / 4);
    assertThat(result.amplitude()).isCloseTo(1.25, withinPercentage(0.01));
    assertThat(result.frequency()).isCloseTo(10 / PI, withinPercentage(0.001));
  }

  @Test
  void noiseAndAStartingSpikeDoNotHideTheFrequency() {
    Random random = new Random(1);
    SettledFigures result =
        measure(
            20, 8000, t -> 1000 * exp(-50 * t) + 2 + sin(2 * PI * t) + 0.2 * random.nextGaussian());
    assertThat(result.mean()).isCloseTo(2, within(0.02));
    assertThat(result.frequency()).isCloseTo(1, withinPercentage(0.3));
  }

  @Test
  void unequalStepsDoNotBiasTheMean() {
    History history = new History();
    for (double t = 0; t < 100; t += 0.02 + 0.015 * sin(t)) {
      history.add(t, sin(t));
    }
    assertThat(SettledFigures.of(history, 0, 0).mean()).isCloseTo(0, within(1e-3));
  }

  @Test
  void threeCyclesSuffice() {
    assertThat(measure(3, 300, t -> sin(2 * PI * t)).frequency()).isCloseTo(1, within(1e-4));
  }

  @Test
  void aLevelHasNoFrequency() {
    SettledFigures result = measure(10, 1000, t -> 3 * (1 - exp(-t)));
    assertThat(result.settled()).isTrue();
    assertThat(result.frequency()).isZero();
    assertThat(result.mean()).isCloseTo(3, withinPercentage(0.2));
  }

  @Test
  void transientsHaveNotSettled() {
    assertThat(measure(10, 1000, t -> t).settled()).isFalse();
    assertThat(measure(2, 1000, t -> 1 - exp(-t)).settled()).isFalse();
    assertThat(measure(10, 2000, t -> exp(t / 5) * sin(10 * t)).settled()).isFalse();
    assertThat(measure(10, 2000, t -> exp(-t / 5) * sin(10 * t)).settled()).isFalse();
    assertThat(measure(1, 1, _ -> 1).settled()).isFalse();
    assertThat(measure(1, 13, _ -> 1).settled()).isFalse();
  }

  /**
   * The steps are longest while the signal falls, so taking their means for values at their ends
   * gives a mean of 0.01.
   */
  @Test
  void meansOverUnequalStepsAddUpToTheMeanOfTheSignal() {
    History history = new History(true);
    for (double t = 0, step; t < 20; t += step) {
      step = 0.02 * (1 - 0.4 * Math.cos(2 * PI * t));
      history.add(
          t + step, (Math.cos(2 * PI * t) - Math.cos(2 * PI * (t + step))) / (2 * PI * step));
    }
    assertThat(SettledFigures.of(history, 0, 0).mean()).isCloseTo(0, within(5e-4));
  }
}
