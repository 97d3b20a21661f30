package org.monami.runtime.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.notation.Input;

/** A run's inputs. New values wait for the next step, so that all output of a step sees its own. */
public final class RunInputs {
  private static final String PREFIX = "inputs/";

  private final Map<String, Input> inputs;
  private final Map<String, Double> waiting = new HashMap<>();

  RunInputs(CaseDefinition spec) {
    inputs = spec.inputs();
  }

  /** The values that the next step will have. */
  public Map<String, Double> upcoming() {
    Map<String, Double> values = new LinkedHashMap<>();
    inputs.forEach((name, input) -> values.put(name, waiting.getOrDefault(name, input.value())));
    return values;
  }

  public void set(String name, double value) {
    if (!inputs.containsKey(name)) {
      throw new InputException(
          "the case has no input '"
              + name
              + "'"
              + (inputs.isEmpty()
                  ? "; list it under inputs"
                  : Spelling.hint(name, inputs.keySet())));
    }
    if (!Double.isFinite(value)) {
      throw new InputException("the input '" + name + "' must be a finite number, not " + value);
    }
    waiting.put(name, value);
  }

  /** Before a step. */
  void apply(Simulation simulation) {
    waiting
        .entrySet()
        .removeIf(next -> next.getValue() == requireNonNull(inputs.get(next.getKey())).value());
    if (!waiting.isEmpty()) {
      waiting.forEach((name, value) -> requireNonNull(inputs.get(name)).set(value));
      waiting.clear();
      simulation.inputsChanged();
    }
  }

  void store(Map<String, double[]> state) {
    inputs.forEach((name, input) -> state.put(PREFIX + name, new double[] {input.value()}));
  }

  void restore(Map<String, double[]> state) {
    inputs.forEach((name, input) ->
        input.set(state.getOrDefault(PREFIX + name, new double[] {input.value()})[0]));
  }
}
