package org.monami.coupler.internal.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeStepControlTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({"0.01, 5, 500", "0.75, 2, 3", "1e-4, 5, 50000", "0.1, 0.3, 3", "0.3, 0.9, 3"})
  void takesWholeStepsOnly(double step, double end, long steps) {
    TimeStepControl clock = new TimeStepControl(new Stepping.Fixed(step), step);
    while (!clock.reached(end)) {
      clock.tick(t -> 0, UNLIMITED);
      assertThat(clock.step()).isEqualTo(step);
    }
    assertThat(clock.steps()).isEqualTo(steps);
  }

  @Test
  void staysJustBelowTheCourantNumberAndSeldomChanges() {
    TimeStepControl clock = new TimeStepControl(new Stepping.Courant(0.5, UNLIMITED), 1e-3);
    Set<Double> lengths = new HashSet<>();
    for (int step = 0; step < 1000; step++) {
      double rate = 100 + 0.1 * step;
      clock.tick(t -> rate, UNLIMITED);
      assertThat(clock.step() * rate).isBetween(step < 10 ? 0 : 0.45, 0.5);
      lengths.add(clock.step());
    }
    assertThat(lengths).hasSizeLessThan(30);
  }

  @Test
  void obeysTheUsersAndTheSolversLimits() {
    TimeStepControl clock = new TimeStepControl(new Stepping.Courant(0.5, 0.02), 0.02);
    clock.tick(t -> 1, UNLIMITED);
    assertThat(clock.step()).isEqualTo(0.02);
    clock.tick(t -> 1, 0.005);
    assertThat(clock.step()).isEqualTo(0.005);
  }
}
