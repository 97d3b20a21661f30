package org.monami.coupler.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;

/** Takes the bodies, and the fluid if there is one, through one time step. */
interface Stepper {
  /**
   * Advances by {@code step} s from {@code start} to {@code end}, which is their sum but for
   * round-off.
   */
  void advance(double start, double step, double end);

  Optional<FluidSolver> fluid();

  /** The flow after the last step. */
  FlowSummary summary();

  /** The mean over the last step of what held the bulk velocity. */
  default Vec3 holdingAcceleration() {
    return Vec3.ZERO;
  }

  /** Forgets all that the state does not hold. */
  default void restart() {}

  /** Adds the live arrays that carry over from one step to the next. */
  default void expose(Map<String, double[]> state) {}

  /** Makes a copy of those arrays whole, and the same on all ranks. */
  default void complete(Map<String, double[]> copy) {}

  /** Called when the live arrays and the fluid's fields have been overwritten from this state. */
  default void restored(Map<String, double[]> state) {}

  /** What the user should know of the run so far; new lines are appended. */
  default void addWarnings(double time, List<String> notices) {}
}
