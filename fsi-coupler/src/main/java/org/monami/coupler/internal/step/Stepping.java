package org.monami.coupler.internal.step;

/** How the length of a time step is chosen. */
public sealed interface Stepping {
  /** In s. */
  record Fixed(double step) implements Stepping {}

  /** Just below this Courant number, and at most {@code maxStep} s. */
  record Courant(double number, double maxStep) implements Stepping {}
}
