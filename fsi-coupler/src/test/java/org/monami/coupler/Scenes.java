package org.monami.coupler;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.SchemePlugin;

/** Short ways to set up the scenes of the coupled tests. */
final class Scenes {
  static final Plugins PLUGINS = Plugins.discover();
  static final List<String> STABLE_SCHEMES = List.of("direct", "incremental", "sharp");

  private Scenes() {}

  static Scenario scenario(Scheme scheme) {
    return scenario(scheme, Scenario.DEFAULT_INTEGRATOR);
  }

  static Scenario scenario(String scheme) {
    return scenario(scheme, Scenario.DEFAULT_INTEGRATOR);
  }

  static Scenario scenario(Scheme scheme, String integrator) {
    return scenario(scheme.name(), integrator);
  }

  static Scenario scenario(String scheme, String integrator) {
    return new Scenario(PLUGINS)
        .scheme(PLUGINS.configure(SchemePlugin.class, scheme.toLowerCase(Locale.ROOT), Map.of()))
        .integrator(PLUGINS.configure(IntegratorPlugin.class, integrator, Map.of()));
  }

  static Configured<KernelPlugin> kernel(String name) {
    return PLUGINS.configure(KernelPlugin.class, name, Map.of());
  }

  static Configured<FluidPlugin> projection(String diffusion) {
    return PLUGINS.configure(FluidPlugin.class, "projection", Map.of("diffusion", diffusion));
  }

  /** A periodic unit square or cube. */
  static Domain box(int dimensions, int cells) {
    Axis axis = Axis.of(1, cells);
    return dimensions == 2 ? Domain.planar(axis, axis, 1) : Domain.of(axis, axis, axis);
  }

  /**
   * A stream of 1 m/s and 1 kg/m³ along x, between slip walls; {@code size} has two or three
   * entries.
   */
  static Flow stream(double viscosity, int cellsPerMetre, double... size) {
    List<Axis> axes =
        Arrays.stream(size)
            .mapToObj(length -> Axis.of(length, (int) Math.round(length * cellsPerMetre)))
            .map(axis -> axis.between(Boundary.SLIP, Boundary.SLIP))
            .toList();
    VectorFormula velocity = VectorFormula.constant(Vec3.X);
    Axis x = axes.getFirst().between(new Boundary.Inflow(velocity), Boundary.OUTFLOW);
    Domain domain =
        size.length == 2
            ? Domain.planar(x, axes.get(1), 1)
            : Domain.of(x, axes.get(1), axes.get(2));
    return Flow.of(domain, 1, viscosity).withInitialVelocity(velocity);
  }

  /** Gives a new simulation the state of another, as a checkpoint would. */
  static void resume(Simulation from, Simulation into) {
    resume(from, from.state(), into);
  }

  /** The same with the other's fluid, and a state that may have been changed. */
  static void resume(Simulation from, Map<String, double[]> state, Simulation into) {
    Map<String, Field> fields = into.fluid().orElseThrow().state();
    from.fluid()
        .orElseThrow()
        .state()
        .forEach((name, field) ->
            System.arraycopy(field.data(), 0, fields.get(name).data(), 0, field.data().length));
    into.restore(state);
  }

  static void steps(Simulation simulation, int count) {
    for (int step = 0; step < count; step++) {
      simulation.step();
    }
  }

  static Map<String, Object> circle(double diameter) {
    return Map.of("type", "circle", "diameter", diameter);
  }

  static Map<String, Object> sphere(double diameter) {
    return Map.of("type", "sphere", "diameter", diameter);
  }

  static Map<String, Object> ellipsoid(Vec3 diameters) {
    return Map.of(
        "type",
        "ellipsoid",
        "diameters",
        diameters.z() == 0 ? List.of(diameters.x(), diameters.y()) : diameters);
  }

  static Map<String, Object> plate(Vec3 size) {
    return Map.of("type", "plate", "size", size);
  }

  static Map<String, Object> body(Map<String, Object> shape, Vec3 position, Object motion) {
    return Map.of("shape", shape, "position", position, "motion", motion);
  }

  static Map<String, Object> freeBody(Map<String, Object> shape, Vec3 position, double density) {
    return with(body(shape, position, "free"), "density", density);
  }

  /**
   * A strip 0.5 m long and 0.02 m thick along y, clamped at its start; in 3D 0.25 m wide along z.
   */
  static Map<String, Object> strip(Vec3 start, int elements, double density, double youngModulus) {
    Map<String, Object> section = Map.of("type", "rectangle", "thickness", 0.02);
    if (start.z() != 0) {
      section = with(with(section, "width", 0.25), "width-direction", Vec3.Z);
    }
    return Map.of(
        "start",
        start,
        "direction",
        Vec3.Y,
        "length",
        0.5,
        "elements",
        elements,
        "section",
        section,
        "density",
        density,
        "young-modulus",
        youngModulus,
        "poisson-ratio",
        0.3);
  }

  static Map<String, Object> with(Map<String, Object> values, String key, Object value) {
    Map<String, Object> more = new HashMap<>(values);
    more.put(key, value);
    return more;
  }
}
