package org.monami.runtime.internal.casefile;

import java.util.Optional;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.coupler.Scenario;

/** The section {@code time}, in s. It has either a step or a Courant number. */
public record TimeSettings(
    double end, Optional<Double> step, Optional<Double> cfl, double maxStep) {
  private static final Parameter<Double> END =
      Parameter.positive("end", "s", "the run stops at the first whole step at or past this time");
  private static final Parameter<Double> STEP =
      Parameter.positive("step", "s", "a fixed time step; this or cfl").optional();
  private static final Parameter<Double> CFL =
      Parameter.positive("cfl", "", "the Courant number that sets each step").optional();
  private static final Parameter<Double> MAX_STEP =
      Parameter.positive("max-step", "s", "the longest step that cfl may choose").optional();
  private static final double MOST_STEPS = 1e12;

  static final ValueType<TimeSettings> TYPE =
      ValueType.group(END, STEP, CFL, MAX_STEP).map(TimeSettings::of);

  private static TimeSettings of(Arguments section) {
    Keys.requireOne(section, STEP, CFL);
    if (section.find(STEP).isPresent() && section.find(MAX_STEP).isPresent()) {
      throw section.reject(MAX_STEP, "goes with cfl, not with a fixed step");
    }
    if (section.find(STEP).filter(step -> section.get(END) / step > MOST_STEPS).isPresent()) {
      throw section.reject(STEP, "would take more than 1e12 steps to the end");
    }
    return new TimeSettings(
        section.get(END),
        section.find(STEP),
        section.find(CFL),
        section.find(MAX_STEP).orElse(Double.POSITIVE_INFINITY));
  }

  void applyTo(Scenario scenario) {
    step.ifPresent(scenario::timeStep);
    cfl.ifPresent(number -> scenario.courant(number, maxStep));
  }
}
