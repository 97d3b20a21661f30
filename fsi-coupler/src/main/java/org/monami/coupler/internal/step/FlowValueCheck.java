package org.monami.coupler.internal.step;

import java.util.function.Supplier;
import org.monami.api.SimulationException;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.structure.ModelValueCheck;
import org.monami.coupler.internal.transfer.MarkerValueCheck;

/** Names the fluid solver or the scheme if a step ends with values that are not finite. */
public record FlowValueCheck(
    String solver, String scheme, FluidSolver fluid, MarkerValueCheck markers) {
  private static final String ADVICE =
      ". Check the formulas of the sides and of fluid.acceleration, then the time step, or else the plug-in";

  /**
   * Ends the run unless the flow after a step is finite. All ranks call this together.
   *
   * @param likelyCause a likelier cause than the plug-in, or ""
   */
  void requireFinite(FlowSummary flow, Supplier<String> likelyCause) {
    if (!Double.isFinite(flow.energy() + flow.courantRate())) {
      throw new SimulationException(messageNaming(markers.first(), likelyCause.get()));
    }
  }

  /**
   * The message of a step that has failed, or in its place the cause before it.
   *
   * @param onAllRanks whether all are known to have failed; only then can they search together
   */
  String explain(String message, String likelyCause, boolean onAllRanks) {
    if (ModelValueCheck.isNamedIn(message)) {
      return message;
    }
    if (!onAllRanks && Collectives.of(fluid.domain()).size() > 1) {
      return message + likelyCause;
    }
    MarkerValueCheck.Source source = markers.first();
    boolean nonFinite = source != MarkerValueCheck.Source.NOBODY || hasNonFinitePressure();
    return nonFinite ? messageNaming(source, likelyCause) : message + likelyCause;
  }

  private String messageNaming(MarkerValueCheck.Source source, String likelyCause) {
    if (source == MarkerValueCheck.Source.SCHEME) {
      return "the scheme '%s' gave a force or velocity at the markers that is not finite%s"
          .formatted(scheme, likelyCause);
    }
    return "the fluid solver '%s' gave a velocity or pressure that is not finite%s"
        .formatted(solver, likelyCause.isEmpty() ? ADVICE : likelyCause);
  }

  /** The pressure loads the structures without passing through the markers' fields. */
  private boolean hasNonFinitePressure() {
    Field pressure = fluid.pressure();
    double[] sum = {0};
    pressure.forEachCell((i, j, k) -> sum[0] += pressure.get(i, j, k));
    return !Double.isFinite(Collectives.of(fluid.domain()).sum(sum[0]));
  }
}
