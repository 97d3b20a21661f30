package org.monami.schemes.internal;

import java.util.Optional;
import org.monami.api.fluid.SubStep;
import org.monami.api.parameter.Arguments;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.LayerInertia;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerSet;
import org.monami.api.scheme.SchemePlugin;

/** Direct forcing towards the structure's old velocity: f = m (U₀ − ũ)/d. */
public final class ExplicitScheme implements SchemePlugin {
  @Override
  public String name() {
    return "explicit";
  }

  @Override
  public String description() {
    return "Forcing towards the structure's old velocity, for comparison: unstable for light structures";
  }

  @Override
  public LayerInertia layerInertia() {
    return LayerInertia.NONE;
  }

  @Override
  public Optional<String> instability() {
    return Optional.of("The explicit coupling scheme is unstable for light structures");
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
        markers.directForce(velocity, force);
      }

      @Override
      public void afterStructures(SubStep subStep) {
        markers.spread(force);
      }
    };
  }
}
