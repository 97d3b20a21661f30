package org.monami.studies.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservedOrderTest {
  @ParameterizedTest
  @CsvSource({"0.4, 0.2, 0.1, 2", "0.1, 0.15, 0.4, 1", "1e-3, 5e-4, 1e-4, 0.5", "3, 2, 1, 5"})
  void recoversOrderAndLimitForAnyRatios(double a, double b, double c, double order) {
    double[] sizes = {a, b, c};
    double[] values = Arrays.stream(sizes).map(h -> 7 - 3 * Math.pow(h, order)).toArray();
    ObservedOrder fit = ObservedOrder.of(sizes, values).orElseThrow();
    assertThat(fit.order()).isCloseTo(order, within(1e-7));
    assertThat(fit.limit()).isCloseTo(7, within(1e-6));
  }

  @Test
  void divergenceHasANegativeOrderAndZigzagsHaveNone() {
    double[] sizes = {4, 2, 1};
    ObservedOrder diverging = ObservedOrder.of(sizes, new double[] {1, 2, 4}).orElseThrow();
    assertThat(diverging.order()).isCloseTo(-1, within(1e-7));
    assertThat(diverging.limit()).isNaN();
    assertThat(ObservedOrder.of(sizes, new double[] {1, 2, 1.5})).isEmpty();
    assertThat(ObservedOrder.of(sizes, new double[] {1, 1, 1})).isEmpty();
  }
}
