package org.monami.numerics;

import org.monami.api.ode.Integrator;

/** One step of an integration method. {@link StepControl} makes an integrator of it. */
public interface StepMethod {
  /**
   * Moves to the point from which the next steps are tried. The array stays unchanged until the
   * next call.
   *
   * @param continued whether this is the end of the last attempt, under the same equation
   */
  void moveTo(double t, double[] y, boolean continued);

  /**
   * Tries a step of size {@code h} and writes its result to {@code next}.
   *
   * @return the estimated error over the tolerance, so that the step counts if this is at most one;
   *     NaN or infinity if there is no result
   */
  double attempt(double h, double[] next);

  /** The power of h with which the estimated error shrinks. */
  int errorOrder();

  /** Forgets all earlier steps and returns true, if it can; see {@link Integrator#reset}. */
  default boolean reset() {
    return false;
  }

  /** See {@link Integrator#history}. It must be that of the last attempt that counted. */
  default double[] history() {
    return new double[0];
  }

  /** Why the last attempt had no result. */
  default String failure() {
    return "the step has no finite result";
  }
}
