package org.monami.api.ode;

import java.util.Optional;
import org.monami.api.Plugin;
import org.monami.api.parameter.Arguments;

/**
 * Provides a time integrator, and says what kind of method it is. From that the coupler picks a
 * form of the coupled equation that the method integrates stably.
 */
public interface IntegratorPlugin extends Plugin {
  /** The classical order of convergence. */
  int order();

  /** How the method treats modes that are much faster than its step. */
  Stability stability();

  /** Whether it solves M ẏ = f, even for a singular M. If not, it only ever meets M = I. */
  default boolean takesMassMatrix() {
    return false;
  }

  /** Whether it relies on the Jacobian at the start of a step, as a Rosenbrock method does. */
  default boolean linearlyImplicit() {
    return false;
  }

  /**
   * A warning, if these values make the method unsafe in a flow, whose sub-steps differ in length.
   */
  default Optional<String> caveat(Arguments arguments) {
    return Optional.empty();
  }

  /**
   * The length of its integrators' {@link Integrator#history}, for a structure with so many
   * velocities.
   */
  default int historyLength(int velocities) {
    return 0;
  }

  /**
   * A new integrator for {@code system}. Every few steps the coupler {@linkplain Integrator#reset
   * resets} it, or else asks for another.
   */
  Integrator create(OdeSystem system, Arguments arguments);
}
