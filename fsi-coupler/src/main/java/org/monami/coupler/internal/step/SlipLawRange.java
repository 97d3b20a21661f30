package org.monami.coupler.internal.step;

import java.util.List;
import java.util.Objects;
import org.monami.api.fluid.Flow;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.coupler.internal.transfer.DistributedBoundary;
import org.monami.coupler.internal.transfer.ImmersedStructure;
import org.monami.coupler.internal.transfer.SlipLaw;

/** Warns once if a fibre or particle moves too fast for its {@link SlipLaw}. */
final class SlipLawRange {
  /** Inertia changes the true and the grid's mobility alike to first order, but not beyond. */
  private static final double CELL_REYNOLDS = 3;

  /** The impulse of a sudden start or of a collision is no drag. */
  private static final int STEPS_IN_A_ROW = 10;

  private final Flow flow;
  private List<ImmersedStructure> watched;
  private int stepsBeyond;

  SlipLawRange(DistributedBoundary boundary) {
    flow = boundary.flow();
    watched = boundary.all.stream().filter(immersed -> immersed.slipLaw != null).toList();
  }

  /** Judges the step that has just ended. */
  void addWarnings(List<String> warnings) {
    for (ImmersedStructure immersed : watched) {
      SimulatedStructure structure = immersed.structure;
      double drag = 0;
      for (int element = 0; element < structure.model.radii().length; element++) {
        drag += structure.loads.force(element).norm();
      }
      double reynolds = Objects.requireNonNull(immersed.slipLaw).cellReynolds(drag, flow);
      if (reynolds > CELL_REYNOLDS) {
        if (++stepsBeyond == STEPS_IN_A_ROW) {
          warnings.add(
              "'%s' is thinner than a cell, and gets its drag from a law for Stokes flow. But the Reynolds number of a cell beside it is about %s, so that drag is too low. Refine the grid until it is below %s, or the structure is two cells thick"
                  .formatted(
                      structure.name(),
                      ErrorText.number(reynolds),
                      ErrorText.number(CELL_REYNOLDS)));
          watched = List.of();
        }
        return;
      }
    }
    stepsBeyond = 0;
  }
}
