package org.monami.runtime.internal.notation;

/** One of a case's {@code inputs}: a number in SI units that a program may change between steps. */
public final class Input {
  /** The simulation's threads read it only within a step, whose start they wait for. */
  private double value;

  Input(double value) {
    set(value);
  }

  public double value() {
    return value;
  }

  public void set(double next) {
    value = next;
  }
}
