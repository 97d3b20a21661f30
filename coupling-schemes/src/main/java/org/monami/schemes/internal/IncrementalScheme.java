package org.monami.schemes.internal;

import org.monami.api.fluid.SubStep;
import org.monami.api.parameter.Arguments;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.LayerInertia;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerSet;
import org.monami.api.scheme.SchemePlugin;

/**
 * The last sub-step's marker forces f act again, so that direct forcing has to find only their
 * change δf. Then f ← θ (f + δf). The slip is O(d²) and not O(d).
 */
public final class IncrementalScheme implements SchemePlugin {
  /** The force fades by 1/e while the fastest fluid crosses this many cells. */
  private static final double CELLS_REMEMBERED = 4;

  @Override
  public String name() {
    return "incremental";
  }

  @Override
  public String description() {
    return "Direct forcing of the change in the marker force: second order in time, and less leaky";
  }

  @Override
  public LayerInertia layerInertia() {
    return LayerInertia.SECOND_ORDER;
  }

  /** It enforces every marker fully, so there must be no more of them than the grid can satisfy. */
  @Override
  public double markerSpacing() {
    return 1.5;
  }

  /** Such sparse markers would blunt every corner by a cell. */
  @Override
  public double edgeSpacing(double markerSpacing) {
    return Math.min(markerSpacing, SchemePlugin.super.markerSpacing());
  }

  @Override
  public Forcing create(ImmersedBoundary boundary, Arguments arguments) {
    // For second order, no slip must hold where the markers will be, and the force act midway.
    MarkerSet atEnd = boundary.markers();
    MarkerSet midway = boundary.newMarkers();
    MarkerField force = boundary.carriedField("marker-forces");
    MarkerField velocity = boundary.newField();
    MarkerField increment = boundary.newField();
    return new Forcing() {
      @Override
      public void beforeStructures(SubStep subStep) {
        midway.moveAhead(0.5);
        atEnd.moveAhead(1);
        midway.spread(force);
        midway.load(force);
        atEnd.interpolate(velocity);
        atEnd.removeNetFlux(velocity);
        atEnd.couple(velocity);
      }

      @Override
      public void afterStructures(SubStep subStep) {
        atEnd.directForce(velocity, increment);
        atEnd.spread(increment);
        // With θ = 1, forces that the grid cannot see would pile up, and a fixed θ < 1 would be
        // first order. This θ tends to one with the step.
        double theta = Math.exp(-boundary.courantRate() * subStep.length() / CELLS_REMEMBERED);
        force.scale(theta);
        force.add(theta, increment);
      }
    };
  }
}
