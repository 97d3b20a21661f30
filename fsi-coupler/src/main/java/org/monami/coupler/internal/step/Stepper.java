package org.monami.coupler.internal.step;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.transfer.SurfaceStresses;

/** Takes the structures, and the fluid if there is one, through one time step. */
public interface Stepper {
  /**
   * Advances by {@code step} s from {@code start} to {@code end}, which is their sum but for
   * round-off.
   *
   * @param implicit whether to iterate, as a step beyond the {@link ViscousLimit} must
   */
  void advance(double start, double step, double end, boolean implicit);

  Optional<FluidSolver> fluid();

  /** The flow after the last step. */
  FlowSummary summary();

  /** The mean over the last step of what held the bulk velocity. */
  default Vec3 holdingAcceleration() {
    return Vec3.ZERO;
  }

  /** How far the grid has travelled by the time t. */
  default Vec3 gridOffset(double t) {
    return Vec3.ZERO;
  }

  /** Appends what the user should know of the step that has ended at this time. */
  default void addWarnings(double time, List<String> warnings) {}

  /** Forgets all that the state does not hold. */
  default void restart() {}

  /** Adds the live arrays that carry over from one step to the next. */
  default void exposeState(Map<String, double[]> state) {}

  /** Makes a copy of those arrays whole, and the same on all ranks. */
  default void completeState(Map<String, double[]> copy) {}

  /** Called when the live arrays and the fluid's fields have been overwritten from this state. */
  default void restored(Map<String, double[]> state) {}

  /** Empty in vacuum. */
  default Optional<SurfaceStresses> surfaces() {
    return Optional.empty();
  }
}
