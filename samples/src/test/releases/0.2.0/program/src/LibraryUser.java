import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.Preview;
import org.monami.coupler.Scenario;
import org.monami.coupler.Scheme;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;

/** Bends a heavy blade under each scheme, and writes a table to the file that it is given. */
public final class LibraryUser {
  public static void main(String[] args) throws IOException {
    List<String> rows = new ArrayList<>();
    rows.add("scheme,order,spacing,markers,unknowns,form,steps,t,x,y,fx,fy,slip,energy,refused");
    for (Scheme scheme : List.of(Scheme.DIRECT, Scheme.INCREMENTAL, Scheme.valueOf("EXPLICIT"))) {
      rows.add(run(scheme));
    }
    Files.write(Path.of(args[0]), rows);
  }

  private static String run(Scheme scheme) {
    Scenario scenario = scenario().scheme(scheme);
    Preview.Part preview = Preview.of(scenario).structures().getFirst();
    int order =
        switch (scheme) {
          case DIRECT, EXPLICIT -> 1;
          case INCREMENTAL -> 2;
        };
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.05);
      simulation.restore(simulation.state());
      simulation.step();
      StructureState blade = simulation.structure("blade");
      return Stream.of(
              scheme,
              order,
              scheme.markerSpacing(),
              preview.markers(),
              preview.unknowns(),
              blade.form(),
              simulation.steps(),
              simulation.time(),
              blade.motion().position().x(),
              blade.motion().position().y(),
              blade.force().x(),
              blade.force().y(),
              blade.slip(),
              simulation.flow().energy(),
              refusedKey(scenario))
          .map(String::valueOf)
          .collect(Collectors.joining(","));
    }
  }

  private static Scenario scenario() {
    Plugins plugins = Plugins.discover();
    Boundary inflow = new Boundary.Inflow(VectorFormula.constant(new Vec3(0.1, 0, 0)));
    Axis x = Axis.of(0.16, 32).between(inflow, Boundary.OUTFLOW);
    Axis y = Axis.of(0.08, 16).between(Boundary.NO_SLIP, Boundary.SLIP);
    return new Scenario(plugins)
        .flow(Flow.of(Domain.planar(x, y, 0.01), 1000, 1e-4))
        .timeStep(0.005)
        .kernel(Configured.of(plugins.find(KernelPlugin.class, "peskin4")))
        .integrator(plugins.configure(IntegratorPlugin.class, "radau5", Map.of("tolerance", 1e-7)))
        .structure(
            "blade",
            "cosserat-rod",
            Map.of(
                "start", new Vec3(0.06, 0, 0),
                "direction", Vec3.Y,
                "length", 0.04,
                "elements", 4,
                "section", Map.of("type", "rectangle", "thickness", 0.002),
                "density", 20000,
                "young-modulus", 2e6,
                "poisson-ratio", 0.4));
  }

  private static String refusedKey(Scenario scenario) {
    try {
      scenario.markerSpacing(-1);
      return "none";
    } catch (InputException e) {
      return String.join(".", e.problems().getFirst().path());
    }
  }
}
