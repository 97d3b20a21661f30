package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.coupler.Scenes.PLUGINS;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.stream;
import static org.monami.coupler.Scenes.with;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Vec3;
import org.monami.api.ode.IntegratorPlugin;

/** Newmark's method and generalised-α, and the choice of one form for all integrators. */
class SecondOrderMethodsTest {
  @ParameterizedTest
  @CsvSource({"newmark, ROD", "newmark, BODY", "generalized-alpha, ROD", "generalized-alpha, BODY"})
  void isOfSecondOrderInAFlow(String integrator, TimeOrder.Subject subject) {
    TimeOrder order = TimeOrder.of(subject, 2, "sharp", integrator, 100, 3);
    assertThat(order.position()).isGreaterThan(1.8);
  }

  /** On one form, a second-order method with many steps must find what radau5 finds. */
  @ParameterizedTest
  @CsvSource({
    "direct, SECANT", "direct, ACCRETION", "direct, TANGENT",
    "sharp, SECANT", "sharp, ACCRETION", "sharp, TANGENT"
  })
  void allIntegratorsConvergeToOneAnswerOnOneForm(String scheme, Form form) {
    double reference = position(scheme, form, "radau5", Map.of("tolerance", 1e-10));
    for (String name : List.of("newmark", "generalized-alpha")) {
      double coarse =
          position(scheme, form, name, Map.of("steps", 4, "tolerance", 1e-10)) - reference;
      double fine =
          position(scheme, form, name, Map.of("steps", 16, "tolerance", 1e-10)) - reference;
      assertThat(Math.abs(fine)).as(name).isLessThan(Math.abs(coarse) / 8);
    }
  }

  @Test
  void aFormThatDoesNotSuitTheMethodIsWarnedOf() {
    assertThat(Preview.of(scene("direct", "newmark", Map.of()).form(Form.ACCRETION)).warnings())
        .anyMatch(warning -> warning.contains("unstable for light structures"));
    assertThat(Preview.of(scene("direct", "midpoint", Map.of()).form(Form.TANGENT)).warnings())
        .isEmpty();
    assertThat(
            Preview.of(scene("direct", "generalized-alpha", Map.of("spectral-radius", 0.8)))
                .warnings())
        .anyMatch(warning -> warning.contains("spectral-radius"));
    assertThat(Preview.of(scene("direct", "newmark", Map.of("beta", 1 / 6.0))).warnings())
        .anyMatch(warning -> warning.contains("beta below gamma/2"));
  }

  private static double position(String scheme, Form form, String integrator, Map<String, ?> keys) {
    try (Simulation simulation = Simulation.start(scene(scheme, integrator, keys).form(form), 1)) {
      simulation.runUntil(0.3);
      assertThat(simulation.structure("disc").form()).isEqualTo(form);
      return simulation.structure("disc").motion().position().x();
    }
  }

  private static Scenario scene(String scheme, String integrator, Map<String, ?> keys) {
    return scenario(scheme)
        .integrator(PLUGINS.configure(IntegratorPlugin.class, integrator, keys))
        .flow(stream(0.01, 16, 2, 1))
        .timeStep(0.02)
        .structure(
            "disc",
            "rigid",
            with(
                freeBody(circle(0.4), new Vec3(0.7, 0.47, 0), 2), "spring", new Vec3(100, 100, 0)));
  }
}
