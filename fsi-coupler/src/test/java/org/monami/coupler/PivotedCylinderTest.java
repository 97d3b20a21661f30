package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.coupler.Scenes.PLUGINS;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.stream;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Configured;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.structure.Element;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;

/** A cylinder hinged at its upstream edge, which in some codes spins up without end. */
class PivotedCylinderTest {
  private static final double RADIUS = 0.25;
  private static final Vec3 PIVOT = new Vec3(1, 1, 0);

  @ParameterizedTest
  @CsvSource({
    "DIRECT, radau5, 1",
    "DIRECT, rk4, 0",
    "INCREMENTAL, radau5, 0",
    "INCREMENTAL, midpoint, 5"
  })
  void swingsBackIntoTheStream(Scheme scheme, String integrator, double density) {
    Scenario scenario =
        scenario(scheme, integrator)
            .flow(stream(0.02, 24, 4, 2))
            .timeStep(0.015)
            .structure("vane", Configured.of(new Hinge(density)));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      double angle = 0;
      while (!simulation.reached(10)) {
        simulation.step();
        Vec3 arm = simulation.structure("vane").motion().position().minus(PIVOT);
        angle = Math.atan2(arm.y(), arm.x());
        assertThat(angle).isBetween(-0.15, 0.15);
      }
      assertThat(angle).isBetween(-0.05, 0.05);
    }
  }

  /** One joint angle, so the velocity map changes with the position. */
  private record Hinge(double density) implements StructurePlugin {
    @Override
    public String name() {
      return "hinge";
    }

    @Override
    public String description() {
      return "A cylinder that turns about a point on its edge";
    }

    @Override
    public Structure create(Arguments arguments, Surroundings surroundings) {
      Map<String, Object> disc = body(circle(2 * RADIUS), Vec3.ZERO, "fixed");
      Configured<StructurePlugin> rigid = PLUGINS.configure(StructurePlugin.class, "rigid", disc);
      List<Element> elements = rigid.plugin().create(rigid.arguments(), surroundings).elements();
      return new Vane(elements, 1.5 * density * Math.PI * Math.pow(RADIUS, 4));
    }
  }

  private record Vane(List<Element> elements, double inertia) implements Structure {
    @Override
    public double[] initialPositions() {
      return new double[] {0.1};
    }

    @Override
    public double[] initialVelocities() {
      return new double[1];
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {
      matrix.add(0, 0, inertia);
    }

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {}

    @Override
    public void place(double t, double[] q, Placement placement) {
      Quaternion turn = Quaternion.about(Vec3.Z, q[0]);
      Vec3 arm = turn.rotate(Vec3.X.times(RADIUS));
      placement.position(0, PIVOT.plus(arm));
      placement.orientation(0, turn);
      placement.translation(0, 0, Vec3.Z.cross(arm));
      placement.rotation(0, 0, Vec3.Z);
    }
  }
}
