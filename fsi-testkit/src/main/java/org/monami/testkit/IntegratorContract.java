package org.monami.testkit;

import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.monami.api.SimulationException;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.OdeSystem;
import org.monami.api.ode.SecondOrderPlugin;
import org.monami.api.ode.Stability;

/**
 * Holds an integrator to what it declares, since the coupler picks the form of the coupled equation
 * from that. An adaptive method is made to take one step a call by very large {@linkplain
 * OdeSystem#magnitude magnitudes}, so it should first try the whole interval.
 */
public abstract class IntegratorContract extends PluginContract<IntegratorPlugin> {
  /** Smaller errors are too near round-off to show an order. */
  private static final double ERROR_FLOOR = 1e-11;

  /**
   * The toolbox evaluates a stage at the start of a step 1e-6 h into it, where the coupled equation
   * is regular. That leaves an error proportional to h, so once the declared order has shown,
   * errors below this × h are not judged.
   */
  private static final double NUDGE_ERROR = 1e-5;

  /** The shares of a step that the sub-steps of the bundled fluid solver take. */
  private static final double[] SUB_STEPS = {8.0 / 15, 2.0 / 15, 5.0 / 15};

  @Test
  public void convergesAtItsDeclaredOrder() {
    int declared = plugin().plugin().order();
    double observed = Double.POSITIVE_INFINITY;
    double coarse = errorOfForcedOscillator(2);
    for (int calls = 4; calls <= 256; calls *= 2) {
      double fine = errorOfForcedOscillator(calls);
      boolean shown = Double.isFinite(observed) && observed > declared - 0.4;
      if (fine < ERROR_FLOOR || (shown && fine < NUDGE_ERROR / calls)) {
        break;
      }
      observed = Math.log(coarse / fine) / Math.log(2);
      coarse = fine;
    }
    require(
        observed > declared - 0.4,
        "order() says %d, but halving the step shows order %.2f. Check the coefficients, and that"
            + " each stage is evaluated at its own time.",
        declared,
        observed);
  }

  @Property(seed = "1")
  public void isAsStableAsDeclared(
      @ForAll @DoubleRange(min = -2, max = 6) double decades,
      @ForAll @DoubleRange(max = 1) double towardsImaginary) {
    Stability declared = plugin().plugin().stability();
    double size = declared == Stability.CONDITIONAL ? 0.1 : Math.pow(10, decades);
    double angle = towardsImaginary * (declared == Stability.CONDITIONAL ? 1 : Math.PI / 2);
    double re = -size * Math.cos(angle);
    double im = size * Math.sin(angle);
    double growth = amplification(re, im);
    require(
        growth <= 1 + 1e-6,
        "stability() says %s, but a step with h*lambda = %.3g%+.3gi multiplies a decaying mode by"
            + " %.6g. An explicit method is CONDITIONAL.",
        declared,
        re,
        im,
        growth);
  }

  @Test
  public void dampsStiffModesIfLStable() {
    assumeTrue(plugin().plugin().stability() == Stability.L_STABLE, "it is not L-stable");
    double left = amplification(-1e6, 0);
    require(
        left < 1e-3,
        "stability() says L_STABLE, but a step with h*lambda = -1e6 leaves %.3g of the mode. The"
            + " coupler gives L-stable methods an equation on which others blow up for light"
            + " structures. Declare A_STABLE, and it will choose a form that suits this method.",
        left);
  }

  @Property(seed = "2", tries = 30)
  public void staysInsideTheInterval(
      @ForAll @DoubleRange(max = 10) double start,
      @ForAll @DoubleRange(min = -9, max = 0) double decades) {
    double end = start + Math.pow(10, decades);
    TestEquation.Rate watched =
        (t, y) -> {
          require(
              t >= start - Math.ulp(start) && t <= end + 4 * Math.ulp(end),
              "Asked to go from %s to %s, the integrator evaluated the equation at %s. The coupled"
                  + " equation exists only within the interval.",
              start,
              end,
              t);
          return new double[] {1};
        };
    double[] y = {0};
    create(new TestEquation(1, watched)).advance(start, end, y);
    require(
        Math.abs(y[0] / (end - start) - 1) < 1e-4,
        "y' = 1 from %s to %s gave %s. The last step must end exactly at the end of the interval.",
        start,
        end,
        y[0]);
  }

  @Test
  public void keepsOnlyHintsBetweenCalls() {
    double[] stiffness = {plugin().plugin().stability() == Stability.CONDITIONAL ? 10 : 1e9};
    Integrator integrator =
        create(new TestEquation(1, (t, y) -> new double[] {1 - stiffness[0] * y[0]}));
    double[] y = {1 / stiffness[0]};
    for (int call = 0; call < 4; call++) {
      integrator.advance(0, 0.01, y);
    }
    stiffness[0] = 0;
    y[0] = 2;
    integrator.advance(0, 0.01, y);
    require(
        Math.abs(y[0] - 2.01) < 1e-4,
        "After the equation changed to y' = 1, a call of length 0.01 took y from 2 to %s. State and"
            + " equation change between calls: old values may serve as guesses only, and Newton's"
            + " iteration with an old Jacobian must be seen to converge.",
        y[0]);
  }

  /** y₁ = e^(−t), and y₂ = y₁², which is algebraic if the integrator takes a mass matrix. */
  @Test
  public void solvesANonlinearEquation() {
    boolean algebraic = plugin().plugin().takesMassMatrix();
    OdeSystem plain = new TestEquation(2, (t, y) -> new double[] {-y[0], -2 * y[0] * y[0]});
    OdeSystem withMass =
        new TestEquation(2, (t, y) -> new double[] {-y[0] * (2 + y[1]), y[0] * y[0] - y[1]}) {
          @Override
          public void massTimes(double[] y, double[] x, double[] product) {
            product[0] = (2 + y[1]) * x[0];
            product[1] = 0;
          }
        };
    double[] y = {1, 1};
    inEqualCalls(algebraic ? withMass : plain, 1, 200, y);
    require(
        Math.hypot(y[0] - Math.exp(-1), y[1] - Math.exp(-2)) < 0.01,
        "200 short calls gave (%.5f, %.5f), not (0.36788, 0.13534).%s",
        y[0],
        y[1],
        algebraic
            ? " takesMassMatrix() promises to solve M(y) y' = f even for a singular M: multiply"
                + " slopes by massTimes() at each stage's own state."
            : "");
  }

  @Test
  public void givesUpOnAnEquationWithoutSolution() {
    double[] y = {1};
    Integrator integrator = create(new TestEquation(1, (t, state) -> new double[] {Double.NaN}));
    Throwable thrown = catchThrowable(() -> integrator.advance(0, 1, y));
    require(
        thrown instanceof SimulationException,
        "Where the rate is NaN, advance() must throw a SimulationException that says why. Instead"
            + " it %s",
        thrown == null ? "returned y = " + y[0] : "ended with " + thrown);
  }

  @Test
  public void keepsItsOrderWhenLoadAndStepJump() {
    double observed =
        Math.log(errorUnderJumpingLoad(64) / errorUnderJumpingLoad(128)) / Math.log(2);
    require(
        observed > Math.min(2, plugin().plugin().order()) - 0.2,
        "In a flow the load and the step change from call to call. That gives order %.2f. The last"
            + " call's acceleration must be corrected for the jump, as NewmarkSolver does.",
        observed);
  }

  @Test
  public void letsNoVibrationGrow() {
    double fastest = plugin().plugin().stability() == Stability.CONDITIONAL ? 1 : 1000;
    for (int n = 0; n < 300; n++) {
      requireBoundedVibration(fastest * Math.pow(10, -n / 100.0));
    }
  }

  private void requireBoundedVibration(double omega) {
    Integrator integrator = oscillator(omega, new double[1]);
    double[] y = {0, 1};
    for (int call = 0; call < 300; call++) {
      integrator.advance(0, SUB_STEPS[call % 3], y);
    }
    double amplitude = Math.hypot(omega * y[0], y[1]);
    require(
        amplitude < 1.1,
        "An undamped vibration with omega dt = %.3g grows %.3g times in 100 steps, each of three"
            + " unequal sub-steps. A method with history can resonate with that pattern.",
        omega,
        amplitude);
  }

  @Test
  public void declaresTheLengthOfItsHistory() {
    boolean secondOrder = plugin().plugin() instanceof SecondOrderPlugin;
    Integrator integrator =
        secondOrder ? oscillator(1, new double[1]) : create(new TestEquation(2, (t, y) -> y));
    require(
        integrator.history().length == plugin().plugin().historyLength(1),
        "For one position and one velocity, history() has %d numbers, but historyLength(1) says %d.",
        integrator.history().length,
        plugin().plugin().historyLength(1));
  }

  @Test
  public void carriesALightPlate() {
    LightPlate.check(scenario -> scenario.flow(LightPlate.FLOW).integrator(plugin()));
  }

  /** The forcing makes (sin 2t, cos t) the solution. */
  private double errorOfForcedOscillator(int calls) {
    TestEquation.Rate rate =
        (t, y) ->
            new double[] {
              y[1] - Math.cos(t) + 2 * Math.cos(2 * t),
              Math.sin(2 * t) - y[0] + (Math.cos(t) - y[1]) / 2 - Math.sin(t)
            };
    double[] y = {0, 1};
    inEqualCalls(new TestEquation(2, rate).lenient(), 4, calls, y);
    return Math.hypot(y[0] - Math.sin(8), y[1] - Math.cos(4));
  }

  /** |R(z)| for z = re + i im; infinite if the integrator gives up. */
  private double amplification(double re, double im) {
    TestEquation.Rate rate = (t, y) -> new double[] {re * y[0] - im * y[1], im * y[0] + re * y[1]};
    double[] y = {1, 0};
    try {
      create(new TestEquation(2, rate).lenient()).advance(0, 1, y);
    } catch (SimulationException e) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.hypot(y[0], y[1]);
  }

  private void inEqualCalls(OdeSystem system, double end, int calls, double[] y) {
    Integrator integrator = create(system);
    for (int call = 0; call < calls; call++) {
      integrator.advance(end * call / calls, end * (call + 1) / calls, y);
    }
  }

  private Integrator create(OdeSystem system) {
    return plugin().plugin() instanceof SecondOrderPlugin method
        ? TestMotion.ofFirstOrder(system, method, plugin().arguments())
        : plugin().plugin().create(system, plugin().arguments());
  }

  /** For an oscillator of unit mass with the angular frequency ω, under a load that may change. */
  private Integrator oscillator(double omega, double[] load) {
    assumeTrue(plugin().plugin() instanceof SecondOrderPlugin, "it takes the first-order form");
    TestMotion motion = new TestMotion(1, (t, q, v, f) -> f[0] = load[0] - omega * omega * q[0]);
    return ((SecondOrderPlugin) plugin().plugin()).create(motion, plugin().arguments());
  }

  /** Against the exact answer to cos 3t, held at its value in the middle of each sub-step. */
  private double errorUnderJumpingLoad(int steps) {
    double[] load = {0};
    Integrator integrator = oscillator(2, load);
    double[] y = {1, 0};
    double q = 1;
    double v = 0;
    double t = 0;
    for (int call = 0; call < 3 * steps; call++) {
      double d = SUB_STEPS[call % 3] / steps;
      load[0] = Math.cos(3 * (t + d / 2));
      integrator.advance(0, d, y);
      double offset = q - load[0] / 4;
      q = load[0] / 4 + offset * Math.cos(2 * d) + v / 2 * Math.sin(2 * d);
      v = v * Math.cos(2 * d) - 2 * offset * Math.sin(2 * d);
      t += d;
    }
    return Math.hypot(y[0] - q, y[1] - v);
  }
}
