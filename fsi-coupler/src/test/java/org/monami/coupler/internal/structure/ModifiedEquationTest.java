package org.monami.coupler.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.coupler.internal.structure.SpringChain.Q_PER_X;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.coupler.Plugins;

/**
 * One sub-step of each form against its exact solution. A mass m starts at x₀ with the velocity v₀,
 * in a layer of mass A and velocity ũ, under the force F = load + ramp t − k x − c v.
 */
class ModifiedEquationTest {
  private static final Configured<IntegratorPlugin> RADAU =
      Plugins.discover().configure(IntegratorPlugin.class, "radau5", Map.of("tolerance", 1e-10));
  private static final Offset<Double> ERROR = within(1e-7);

  private static final double START = 3;
  private static final double LENGTH = 0.4;
  private static final double X0 = 0.3;
  private static final double V0 = -0.5;
  private static final double LAYER = 3;
  private static final double STREAM = 1.5;
  private static final double LOAD = 0.7;
  private static final double RAMP = 4;

  /** D = A (ũ − v₀). */
  private static final double SURPLUS = LAYER * (STREAM - V0);

  /** The position and velocity at the end, and the velocity that the fluid is forced to. */
  private record Outcome(double x, double v, double target) {}

  /**
   * With v = v₀ + Σ wⱼ τʲ, the terms in τʲ⁻¹ give μⱼ wⱼ = Fⱼ₋₁. The inertia μⱼ is j m in the plain
   * form, j (m + A) in the tangent, and j m + A in the secant. The series converges for any τ.
   */
  @ParameterizedTest
  @CsvSource({
    "PLAIN, 2",
    "TANGENT, 2",
    "TANGENT, 0",
    "SECANT, 2",
    "SECANT, 0.001",
    "SECANT, 0",
    "SECOND_ORDER_SECANT, 2",
    "SECOND_ORDER_SECANT, 0"
  })
  void aVelocityFormFollowsItsPowerSeries(EquationForm form, double m) {
    double k = 20;
    double c = 1.5;
    double[] force = new double[60];
    force[0] = LOAD + RAMP * START + SURPLUS / LENGTH - k * X0 - c * V0;
    force[1] = RAMP - k * V0;
    double x = X0 + V0 * LENGTH;
    double v = V0;
    double balanced = V0;
    for (int j = 1; j + 1 < force.length; j++) {
      double inertia =
          switch (form) {
            case PLAIN -> j * m;
            case TANGENT -> j * (m + LAYER);
            default -> j * m + LAYER;
          };
      double w = force[j - 1] / inertia;
      force[j] -= c * w;
      force[j + 1] -= k * w / (j + 1);
      double term = w * Math.pow(LENGTH, j);
      v += term;
      x += term * LENGTH / (j + 1);
      balanced += term / j;
    }

    Outcome end = advance(form, new SpringChain(1, m, k, 0, c, RAMP), LOAD);

    assertThat(end.x()).isCloseTo(x, ERROR);
    assertThat(end.v()).isCloseTo(v, ERROR);
    assertThat(end.target())
        .isCloseTo(form == EquationForm.SECOND_ORDER_SECANT ? balanced : v, ERROR);
  }

  /** Without a spring, v − v₀ = (∫F dτ + sⁿ D)/(m + s A) for s = τ/d. */
  @ParameterizedTest
  @CsvSource({
    "ACCRETION, 1, 2",
    "ACCRETION, 1, 0.05",
    "ACCRETION, 1, 0",
    "SECOND_ORDER_ACCRETION, 2, 2",
    "SECOND_ORDER_ACCRETION, 2, 0"
  })
  void accretionFollowsItsClosedForm(EquationForm form, int n, double m) {
    int parts = 100_000;
    double x = X0;
    for (int i = 0; i < parts; i++) {
      x += accreted((i + 0.5) / parts, n, m) * LENGTH / parts;
    }

    Outcome end = advance(form, new SpringChain(1, m, 0, 0, 0, RAMP), LOAD);

    assertThat(end.x()).isCloseTo(x, ERROR);
    assertThat(end.v()).isCloseTo(accreted(1, n, m), ERROR);
  }

  /** The plain secant misses this balance at first order whenever the acceleration varies. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 2})
  void structureAndLayerTogetherGainTheImpulseOfTheLoad(double m) {
    for (EquationForm form : EquationForm.values()) {
      if (form != EquationForm.PLAIN) {
        Outcome end = advance(form, new SpringChain(1, m, 0, 0, 0, RAMP), LOAD);
        double gain = m * (end.v() - V0) + LAYER * (end.target() - STREAM);
        double secantError = RAMP * LENGTH * LENGTH / 2 * LAYER / (2 * m + LAYER);
        assertThat(gain - impulse(LENGTH))
            .as("%s", form)
            .isCloseTo(form == EquationForm.SECANT ? secantError : 0, ERROR);
      }
    }
  }

  /** It is an inelastic collision with the layer, for any mass and stiffness. */
  @Property(seed = "1", tries = 30)
  void accretionCreatesNoEnergy(
      @ForAll @DoubleRange(max = 10) double m,
      @ForAll @DoubleRange(min = -1, max = 4) double decades) {
    double k = Math.pow(10, decades);
    Outcome end = advance(EquationForm.ACCRETION, new SpringChain(1, m, k, 0, 0, 0), 0);
    assertThat((m + LAYER) * end.v() * end.v() + k * end.x() * end.x())
        .isLessThan(m * V0 * V0 + LAYER * STREAM * STREAM + k * X0 * X0);
  }

  /** The forms that are 0/0 at the start give their limit there, for methods that ask for it. */
  @ParameterizedTest
  @CsvSource({"SECANT, 2", "ACCRETION, 2", "ACCRETION, 0", "SECOND_ORDER_ACCRETION, 0"})
  void theRateIsContinuousAtTheStart(EquationForm form, double m) {
    ModifiedEquation equation = TestEquations.of(form, new SpringChain(1, m, 0, 0, 0, 0), LAYER);
    double[] rate = new double[2];
    equation.rate(0, begin(equation, LOAD), rate);
    if (form == EquationForm.SECANT) {
      assertThat(rate[1] / m).isCloseTo((LOAD + SURPLUS / LENGTH) / (m + LAYER), ERROR);
    } else {
      double jump = (LOAD * LENGTH + (form == EquationForm.ACCRETION ? SURPLUS : 0)) / LAYER;
      assertThat(rate[0] / Q_PER_X).isCloseTo(V0 + (m == 0 ? jump : 0), ERROR);
    }
  }

  private static double accreted(double s, int n, double m) {
    return V0 + (impulse(s * LENGTH) + Math.pow(s, n) * SURPLUS) / (m + s * LAYER);
  }

  private static double impulse(double tau) {
    return (LOAD + RAMP * (START + tau / 2)) * tau;
  }

  private static Outcome advance(EquationForm form, SpringChain mass, double load) {
    ModifiedEquation equation = TestEquations.of(form, mass, LAYER);
    double[] y = begin(equation, load);
    RADAU.plugin().create(equation, RADAU.arguments()).advance(0, LENGTH, y);
    equation.unpack(LENGTH, y);
    double[] target = new double[1];
    equation.fluidTarget(y, target);
    return new Outcome(equation.q[0] / Q_PER_X, equation.v[0], target[0]);
  }

  private static double[] begin(ModifiedEquation equation, double load) {
    equation.load[0] = load;
    equation.surplus[0] = SURPLUS;
    double[] y = new double[equation.size()];
    SubStep subStep = new SubStep(0, START, LENGTH, 1);
    equation.begin(subStep, new double[] {Q_PER_X * X0}, new double[] {V0}, y, Integer.MAX_VALUE);
    return y;
  }
}
