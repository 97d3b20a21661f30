package org.monami.testkit;

import static org.monami.testkit.PluginContract.require;

import org.monami.api.ode.OdeSystem;

/** An equation that checks how the integrator evaluates it. */
class TestEquation implements OdeSystem {
  /** A magnitude so large that an adaptive method accepts its first try: one step for each call. */
  private static final double HUGE = 1e12;

  private static final int EVALUATION_LIMIT = 200_000;

  interface Rate {
    double[] at(double t, double[] y);
  }

  private final int size;
  private final Rate rate;
  private boolean lenient;
  private int evaluations;

  TestEquation(int size, Rate rate) {
    this.size = size;
    this.rate = rate;
  }

  /** Switches error control off. Only for a linear equation, which needs no iteration. */
  TestEquation lenient() {
    lenient = true;
    return this;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void rate(double t, double[] y, double[] f) {
    require(
        ++evaluations < EVALUATION_LIMIT,
        "The integrator evaluated a small equation %d times and is not done. Bound every loop, and"
            + " throw a SimulationException that says why when the bound is reached.",
        EVALUATION_LIMIT);
    System.arraycopy(rate.at(t, y), 0, f, 0, size);
  }

  @Override
  public double magnitude(int i, double value) {
    return lenient ? HUGE : OdeSystem.super.magnitude(i, value);
  }
}
