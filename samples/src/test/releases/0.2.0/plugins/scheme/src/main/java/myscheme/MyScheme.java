package myscheme;

import java.util.List;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.SubStep;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerSet;
import org.monami.api.scheme.SchemePlugin;

/**
 * Direct forcing with a memory. A share θ of the last force f acts again, and the slip has to
 * supply only the rest: δf = m (U − ũ)/d, and then f ← θ (f + δf).
 */
public final class MyScheme implements SchemePlugin {
  private static final Parameter<Double> THETA =
      Parameter.nonNegative("theta", "", "the share of the force that is kept").withDefault(0.8);

  @Override
  public String name() {
    return "my-scheme";
  }

  @Override
  public String description() {
    return "Direct forcing that keeps a fixed share of its last force";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(THETA);
  }

  @Override
  public List<String> check(Flow flow, Arguments arguments, double step) {
    if (arguments.get(THETA) >= 1) {
      throw arguments.reject(THETA, "must be below 1, or forces that the grid cannot see pile up");
    }
    return List.of();
  }

  @Override
  public Forcing create(ImmersedBoundary boundary, Arguments arguments) {
    MarkerSet markers = boundary.markers();
    MarkerField force = boundary.carriedField("marker-forces");
    MarkerField velocity = boundary.newField();
    MarkerField change = boundary.newField();
    return new Forcing() {
      @Override
      public void beforeStructures(SubStep subStep) {
        markers.spread(force); // The fluid gets f,
        markers.load(force); // and the structures −f.
        markers.interpolate(velocity);
        markers.couple(velocity); // They get −δf through the modified equation.
      }

      @Override
      public void afterStructures(SubStep subStep) {
        markers.directForce(velocity, change);
        markers.spread(change);
        force.add(1, change);
        force.scale(arguments.get(THETA));
      }
    };
  }
}
