package org.monami.hipparchus.internal;

import java.util.Locale;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.MultistepIntegrator;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.EmbeddedRungeKuttaIntegrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.monami.api.SimulationException;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.OdeSystem;

/** Runs any integrator of Hipparchus. Steps are fractions of the interval throughout. */
final class HipparchusAdapter implements Integrator {
  /** Ends the ever shorter steps of an adaptive method. Fixed steps end by themselves. */
  private static final int MAX_EVALUATIONS_PER_CALL = 100_000;

  private static final int MAX_RESTARTS = 20;
  private static final double SHORTEST_STEP = 1e-14;

  private final OdeSystem system;
  private final ODEIntegrator method;
  private final double tolerance;
  private final UnitInterval equation;
  private final double[] absolute;
  private final double[] relative;
  private ODEState reached = new ODEState(0, new double[0]);
  private double longestStep;

  /** The time that the first step of a call tries to cover. */
  private double firstStepLength = Double.POSITIVE_INFINITY;

  private long evaluationsBeforeStep;
  private long steps;
  private long rejections;

  /** A method with fixed steps ignores the {@code tolerance}. */
  HipparchusAdapter(OdeSystem system, ODEIntegrator method, double tolerance) {
    this.system = system;
    this.method = method;
    this.tolerance = tolerance;
    equation = new UnitInterval(system);
    absolute = new double[system.size()];
    relative = new double[system.size()];
    if (method instanceof AdaptiveStepsizeIntegrator) {
      method.setMaxEvaluations(MAX_EVALUATIONS_PER_CALL);
    }
    method.addStepHandler(this::accept);
  }

  @Override
  public void advance(double start, double end, double[] y) {
    if (end == start || y.length == 0) {
      return;
    }
    equation.span(start, end);
    reached = new ODEState(0, y);
    longestStep = 0;
    double firstStep = firstStepLength / (end - start);
    for (int restarts = 0; !finishes(firstStep); restarts++) {
      if (restarts == MAX_RESTARTS || !(method instanceof AdaptiveStepsizeIntegrator)) {
        throw failure("the equation's rate is not finite");
      }
      rejections++;
      firstStep = Math.min(firstStep, longestStep > 0 ? longestStep : 1) / 4;
    }
    firstStepLength =
        longestStep > 0.99 ? Double.POSITIVE_INFINITY : 1.1 * longestStep * (end - start);
    System.arraycopy(reached.getPrimaryState(), 0, y, 0, y.length);
  }

  @Override
  public long steps() {
    return steps;
  }

  /** Hipparchus does not count them. They follow from the evaluations of an embedded pair. */
  @Override
  public long rejections() {
    return rejections;
  }

  /** Goes on from the last accepted step, and returns false if a rate was not finite. */
  private boolean finishes(double firstStep) {
    if (method instanceof AdaptiveStepsizeIntegrator adaptive) {
      control(adaptive, firstStep);
    }
    evaluationsBeforeStep = equation.evaluations();
    try {
      reached = method.integrate(equation, reached, 1);
      return true;
    } catch (UnitInterval.NotFinite e) {
      return false;
    } catch (MathRuntimeException e) {
      throw failure(e.getMessage(Locale.ROOT));
    }
  }

  private void control(AdaptiveStepsizeIntegrator adaptive, double firstStep) {
    fitTolerances(reached.getPrimaryState());
    double longest = 1 - reached.getTime();
    if (adaptive instanceof MultistepIntegrator multistep) {
      // The starter must leave room for the method itself.
      longest /= multistep.getNSteps() + 1;
      limit((AdaptiveStepsizeIntegrator) multistep.getStarterIntegrator(), firstStep, longest);
    }
    limit(adaptive, firstStep, longest);
  }

  private void limit(AdaptiveStepsizeIntegrator adaptive, double firstStep, double longest) {
    adaptive.setStepSizeControl(SHORTEST_STEP, longest, absolute, relative);
    adaptive.setInitialStepSize(Math.min(firstStep, longest));
  }

  /** Hipparchus wants tolerances of the form a + r |y|, so a line is laid through the magnitude. */
  private void fitTolerances(double[] y) {
    for (int i = 0; i < y.length; i++) {
      double atZero = system.magnitude(i, 0);
      double far = Math.max(Math.abs(y[i]), atZero);
      absolute[i] = tolerance * atZero;
      relative[i] = tolerance * Math.max(0, system.magnitude(i, far) - atZero) / far;
    }
  }

  private void accept(ODEStateInterpolator step) {
    reached = step.getCurrentState();
    longestStep = Math.max(longestStep, reached.getTime() - step.getPreviousState().getTime());
    steps++;
    if (method instanceof EmbeddedRungeKuttaIntegrator pair) {
      rejections += (equation.evaluations() - evaluationsBeforeStep) / pair.getC().length - 1;
      evaluationsBeforeStep = equation.evaluations();
    }
  }

  private SimulationException failure(String why) {
    return new SimulationException(
        String.format(
            Locale.ROOT,
            "the explicit integrator stopped at t = %.6g: %s. If the structure is stiff, as rods"
                + " are, choose an implicit integrator such as radau5",
            equation.time(reached.getTime()),
            why));
  }
}
