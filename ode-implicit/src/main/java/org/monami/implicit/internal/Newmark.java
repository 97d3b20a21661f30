package org.monami.implicit.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.SecondOrderPlugin;
import org.monami.api.ode.SecondOrderSystem;
import org.monami.api.ode.Stability;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.numerics.NewmarkSolver;
import org.monami.numerics.NewmarkSolver.Update;
import org.monami.numerics.StepControl;
import org.monami.numerics.StepMethod;

/**
 * Newmark's method, in fixed steps:
 *
 * <pre>v₁ = v₀ + h ((1 − γ) a₀ + γ a₁),   q₁ = q₀ + h v₀ + h² ((½ − β) a₀ + β a₁)</pre>
 *
 * Its history is the last acceleration.
 */
public final class Newmark implements SecondOrderPlugin {
  private static final Parameter<Double> GAMMA =
      Parameter.of(
              "gamma",
              new ValueType.Quantity("", 0.5, true, 1.5),
              "above 0.5 it damps, and is of first order")
          .withDefault(0.5);
  private static final Parameter<Double> BETA =
      Parameter.nonNegative(
              "beta", "", "stable at any step from gamma/2 on; by default (gamma + 0.5)^2/4")
          .optional();

  @Override
  public String name() {
    return "newmark";
  }

  @Override
  public String description() {
    return "Newmark's method in fixed steps; by default the trapezoidal rule";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GAMMA, BETA, FixedSteps.STEPS, FixedSteps.TOLERANCE);
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public Stability stability() {
    return Stability.A_STABLE;
  }

  @Override
  public Optional<String> caveat(Arguments arguments) {
    return arguments
        .find(BETA)
        .filter(beta -> beta < arguments.get(GAMMA) / 2)
        .map(_ ->
            "With beta below gamma/2, Newmark's method is stable only in steps that resolve the structure's fastest vibration.");
  }

  @Override
  public int historyLength(int velocities) {
    return velocities;
  }

  @Override
  public Integrator create(SecondOrderSystem system, Arguments arguments) {
    double gamma = arguments.get(GAMMA);
    double beta = arguments.find(BETA).orElse((gamma + 0.5) * (gamma + 0.5) / 4);
    NewmarkSolver solver = new NewmarkSolver(system, arguments.get(FixedSteps.TOLERANCE));
    double[] acceleration = new double[system.velocities()];
    IntToDoubleFunction a0 = solver::startAcceleration;
    StepMethod method =
        new StepMethod() {
          @Override
          public void moveTo(double t, double[] y, boolean continued) {
            solver.moveTo(t, y);
          }

          @Override
          public double attempt(double h, double[] next) {
            var velocity = new Update(j -> h * (1 - gamma) * a0.applyAsDouble(j), h * gamma);
            var mean = new Update(j -> h * (0.5 - beta) * a0.applyAsDouble(j), h * beta);
            return solver.solve(h, velocity, mean, acceleration, next) ? 0 : Double.NaN;
          }

          @Override
          public double[] history() {
            return acceleration;
          }

          @Override
          public int errorOrder() {
            return 3;
          }

          @Override
          public String failure() {
            return solver.failure();
          }
        };
    return new StepControl(
        method, system.positions() + acceleration.length, arguments.get(FixedSteps.STEPS));
  }
}
