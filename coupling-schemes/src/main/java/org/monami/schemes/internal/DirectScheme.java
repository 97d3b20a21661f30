package org.monami.schemes.internal;

import org.monami.api.fluid.SubStep;
import org.monami.api.parameter.Arguments;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerSet;
import org.monami.api.scheme.SchemePlugin;

/** Semi-implicit direct forcing: f = m (U − ũ)/d, with U from the modified equation. */
public final class DirectScheme implements SchemePlugin {
  @Override
  public String name() {
    return "direct";
  }

  @Override
  public String description() {
    return "The paper's semi-implicit direct forcing: first order in time";
  }

  @Override
  public String citation() {
    return "Tschisgale and Fröhlich, J. Comput. Phys. 423 (2020) 109801";
  }

  @Override
  public Forcing create(ImmersedBoundary boundary, Arguments arguments) {
    MarkerSet markers = boundary.markers();
    MarkerField velocity = boundary.newField();
    MarkerField force = boundary.newField();
    return new Forcing() {
      @Override
      public void beforeStructures(SubStep subStep) {
        markers.interpolate(velocity);
        markers.couple(velocity);
      }

      @Override
      public void afterStructures(SubStep subStep) {
        markers.directForce(velocity, force);
        markers.spread(force);
      }
    };
  }
}
