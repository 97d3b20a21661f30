package org.monami.api.ode;

/** Advances one system in time. Used by one thread at a time. */
@FunctionalInterface
public interface Integrator {
  /**
   * Replaces {@code y}, the state at {@code start}, by the state at {@code end}, in as many steps
   * as the method needs, and evaluates the system at no time outside that interval.
   *
   * <p>Between calls the state, the equation and the origin of time may all change. What is kept
   * from earlier calls (a step size, a Jacobian, a first guess) may serve only as a hint, unless it
   * is in the {@link #history}.
   *
   * @throws org.monami.api.SimulationException if no solution is found
   */
  void advance(double start, double end, double[] y);

  /**
   * Forgets all hints and counts, so that from here on this gives the same bits as a new one. It
   * only saves allocating that.
   *
   * @return false if this integrator cannot, and must be replaced
   */
  default boolean reset() {
    return false;
  }

  /**
   * The live array in which the method keeps what its results depend on from call to call. It
   * starts as zeros. The coupler stores it in checkpoints, and puts it back after a trial or a
   * reset.
   */
  default double[] history() {
    return new double[0];
  }

  /** The steps accepted so far, for the run's summary. */
  default long steps() {
    return 0;
  }

  /** The steps tried and thrown away so far, for the run's summary. */
  default long rejections() {
    return 0;
  }
}
