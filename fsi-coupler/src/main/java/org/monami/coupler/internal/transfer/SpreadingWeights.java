package org.monami.coupler.internal.transfer;

import static org.monami.coupler.internal.transfer.MarkerStencils.LINES;

import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.MarkerBounds;

/**
 * The weights with which markers spread. A wide stencil may reach stretched cells. The momentum
 * that a point gets is then divided by its own control volume, so that force is conserved.
 */
final class SpreadingWeights {
  /** Laid out as {@link MarkerStencils#weights}; that very array if the two cannot differ. */
  final double[] values;

  private final MarkerStencils stencils;
  private final Domain domain;
  private final boolean scaled;

  SpreadingWeights(MarkerStencils stencils, Domain domain) {
    this.stencils = stencils;
    this.domain = domain;
    boolean stretched =
        domain.axis(0).stretched() || domain.axis(1).stretched() || domain.axis(2).stretched();
    scaled = stretched && stencils.support / 2.0 > MarkerBounds.margin(stencils.support);
    values = scaled ? new double[stencils.weights.length] : stencils.weights;
  }

  /** Follows a marker that has just been placed. */
  void update(int marker) {
    if (!scaled) {
      return;
    }
    int from = marker * LINES * stencils.width;
    System.arraycopy(stencils.weights, from, values, from, LINES * stencils.width);
    for (int line = 0; line < 2 * domain.dimensions(); line++) {
      scale(marker * LINES + line, stencils.lines[line], domain.axis(line / 2), line % 2 == 1);
    }
  }

  private void scale(int entry, GridLine line, Axis axis, boolean onFaces) {
    int first = stencils.firsts[entry];
    if (first > axis.uniformFrom() && first + stencils.support <= axis.uniformTo()) {
      return;
    }
    for (int j = 0; j < stencils.support; j++) {
      values[entry * stencils.width + j] /= controlWidth(axis, line.standIn(first + j), onFaces);
    }
  }

  /** Over that in the uniform part. A face's control volume reaches from centre to centre. */
  static double controlWidth(Axis axis, int point, boolean onFaces) {
    double own = relativeWidth(axis, point);
    return onFaces && axis.stretched() ? (relativeWidth(axis, point - 1) + own) / 2 : own;
  }

  /** A cell's width over that in the uniform part; there exactly one, whatever the round-off. */
  private static double relativeWidth(Axis axis, int cell) {
    boolean uniform = cell >= axis.uniformFrom() && cell < axis.uniformTo();
    return uniform ? 1 : axis.width(cell) / axis.spacing();
  }
}
