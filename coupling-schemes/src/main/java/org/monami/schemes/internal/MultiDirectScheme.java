package org.monami.schemes.internal;

import java.util.List;
import org.monami.api.fluid.SubStep;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerSet;
import org.monami.api.scheme.SchemePlugin;

/**
 * Multi-direct forcing. The stencils of neighbouring markers overlap, so one pass of direct forcing
 * removes only a part of the slip. Each further pass interpolates again and forces against what is
 * left:
 *
 * <pre>fₖ = m (U − I uₖ₋₁)/d,   uₖ = uₖ₋₁ + d S fₖ,   u₀ = ũ,   k = 1 … N</pre>
 *
 * As published, U is the structure's old velocity, which is unstable for light structures. Here
 * each pass finds U from the modified equation, with the earlier passes' forces as a load.
 */
public final class MultiDirectScheme implements SchemePlugin {
  private static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", 1, 50, "passes of interpolation and spreading; 1 is direct")
          .withDefault(3);

  @Override
  public String name() {
    return "multi-direct";
  }

  @Override
  public String description() {
    return "Direct forcing, repeated against the slip that is left: first order in time, and less leaky";
  }

  @Override
  public String citation() {
    return "Luo and others (2007); Breugem, J. Comput. Phys. 231 (2012) 4469-4498";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ITERATIONS);
  }

  @Override
  public Forcing create(ImmersedBoundary boundary, Arguments arguments) {
    int passes = arguments.get(ITERATIONS);
    MarkerSet markers = boundary.markers();
    MarkerField velocity = boundary.newField();
    MarkerField force = boundary.newField();
    return new Forcing() {
      @Override
      public void beforeStructures(SubStep subStep) {
        for (int pass = 1; pass < passes; pass++) {
          markers.interpolate(velocity);
          markers.couple(velocity);
          boundary.predictStructures();
          markers.directForce(velocity, force);
          markers.spread(force);
          markers.load(force);
        }
        // The last pass moves the structures.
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
