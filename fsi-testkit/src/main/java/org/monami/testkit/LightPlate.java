package org.monami.testkit;

import static org.monami.testkit.PluginContract.require;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.parameter.Arguments;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;

/**
 * A coupled trial: a plate a thousand times lighter than the fluid layer around it, released across
 * a uniform stream. Loose coupling explodes on it. The right answer is that the plate is swept
 * along at the speed of the stream.
 */
final class LightPlate implements StructurePlugin, Structure {
  private static final int CELLS = 16;
  private static final int MARKERS = 8;
  private static final double WIDTH = 0.4;

  /** The mass of the fluid layer around it, in kg. */
  static final double LAYER = WIDTH / CELLS;

  static final Flow FLOW =
      Flow.of(Domain.planar(Axis.of(1, CELLS), Axis.of(1, CELLS), 1), 1, 0.01)
          .withInitialVelocity(VectorFormula.constant(Vec3.X));

  private final double mass;

  /** A plate of this mass in kg, which starts at rest. */
  LightPlate(double mass) {
    this.mass = mass;
  }

  /** Runs the trial; {@code setUp} adds {@link #FLOW} and the plug-in under test. */
  static void check(UnaryOperator<Scenario> setUp) {
    Scenario scenario = setUp.apply(new Scenario()).timeStep(0.01);
    scenario.structure("plate", Configured.of(new LightPlate(1e-3 * LAYER)));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.4);
      double speed = simulation.structure("plate").motion().velocity().x();
      require(
          Math.abs(speed - 1) < 0.1,
          "A very light plate in a stream of 1 m/s should move with it, but has %.3g m/s. Mend any"
              + " other failure of this contract first: it is the likely cause.",
          speed);
    }
  }

  @Override
  public String name() {
    return "light-plate";
  }

  @Override
  public String description() {
    return "A plate that slides along x";
  }

  @Override
  public Structure create(Arguments arguments, Surroundings surroundings) {
    return this;
  }

  @Override
  public double[] initialPositions() {
    return new double[] {0.3};
  }

  @Override
  public double[] initialVelocities() {
    return new double[1];
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {
    matrix.add(0, 0, mass);
  }

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {}

  @Override
  public List<Element> elements() {
    double share = WIDTH / MARKERS;
    return List.of(
        Element.patch(
            IntStream.range(0, MARKERS)
                .mapToObj(k -> Marker.onSurface(Vec3.Y.times(k * share), share))
                .toList()));
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    placement.position(0, q[0], 0.3, 0);
    placement.translation(0, 0, Vec3.X);
  }
}
