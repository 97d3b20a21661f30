package org.monami.hipparchus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.monami.api.Configured;
import org.monami.api.Plugin;
import org.monami.api.SimulationException;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.OdeSystem;

class HipparchusAdapterTest {
  private record Scalar(DoubleUnaryOperator formula) implements OdeSystem {
    @Override
    public int size() {
      return 1;
    }

    @Override
    public void rate(double t, double[] y, double[] f) {
      f[0] = formula.applyAsDouble(y[0]);
    }
  }

  static Stream<Named<Plugin>> all() {
    return ServiceLoader.load(Plugin.class).stream().map(p -> named(p.get().name(), p.get()));
  }

  static Stream<Named<Plugin>> adaptive() {
    return all().filter(method -> method.getPayload() instanceof AdaptiveMethod);
  }

  static Stream<Named<Plugin>> fixed() {
    return all().filter(method -> method.getPayload() instanceof FixedStepMethod);
  }

  @ParameterizedTest
  @MethodSource("adaptive")
  void meetsItsToleranceAndShortensStepsThatLeaveTheDomain(IntegratorPlugin method) {
    double[] y = {1};
    Integrator integrator =
        create(method, x -> -5 * x * (1 + 0 * Math.sqrt(x)), Map.of("tolerance", 1e-9));
    integrator.advance(3, 4, y);
    assertThat(y[0]).isCloseTo(Math.exp(-5), within(1e-7));
    assertThat(integrator.steps()).isBetween(2L, 1000L);
  }

  @ParameterizedTest
  @MethodSource("all")
  void endsWithAdviceOnAStiffEquation(IntegratorPlugin method) {
    Integrator integrator = create(method, x -> -1e9 * x, Map.of());
    double[] y = {1};
    assertThatThrownBy(
            () -> {
              for (int call = 0; call < 100; call++) {
                integrator.advance(0, 1, y);
              }
            })
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining("radau5");
  }

  @Test
  void takesTheStepsAskedFor() {
    double[] y = {1};
    Integrator integrator = create(new FixedStepMethod.Euler(), x -> x, Map.of("steps", 10));
    integrator.advance(0, 1, y);
    assertThat(y[0]).isCloseTo(Math.pow(1.1, 10), within(1e-13));
    assertThat(integrator.steps()).isEqualTo(10);
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void takesAsManyAsItsParameterAllows(IntegratorPlugin method) {
    double[] y = {1};
    Integrator integrator = create(method, x -> x, Map.of("steps", 100_000));
    integrator.advance(0, 1, y);
    // Euler's error is the largest, just under e h / 2.
    assertThat(y[0]).isCloseTo(Math.E, within(Math.E * 1e-5 / 2));
    assertThat(integrator.steps()).isEqualTo(100_000);
  }

  @Test
  void countsRejectionsAndLearnsFromThem() {
    Integrator integrator = create(new AdaptiveMethod.DormandPrince54(), x -> x, Map.of());
    integrator.advance(0, 1e-3, new double[] {1});
    assertThat(integrator.steps() + integrator.rejections()).isEqualTo(1);
    integrator.advance(0, 2, new double[] {1});
    long first = integrator.rejections();
    assertThat(first).isPositive();
    integrator.advance(0, 2, new double[] {1});
    assertThat(integrator.rejections() - first).isLessThan(first);
  }

  private static Integrator create(
      IntegratorPlugin method, DoubleUnaryOperator rate, Map<String, ?> values) {
    return method.create(new Scalar(rate), Configured.of(method, values).arguments());
  }
}
