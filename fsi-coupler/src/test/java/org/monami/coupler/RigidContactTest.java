package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Collisions.DOWN;
import static org.monami.coupler.Collisions.G;
import static org.monami.coupler.Collisions.after;
import static org.monami.coupler.Collisions.box;
import static org.monami.coupler.Collisions.ground;
import static org.monami.coupler.Collisions.thrown;
import static org.monami.coupler.Collisions.vacuum;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.ellipsoid;
import static org.monami.coupler.Scenes.plate;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.structure.Element;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;

/** Rigid bodies in vacuum, against the mechanics of the textbook. */
class RigidContactTest {
  private static final Map<String, Object> BLOCK = box(new Vec3(0.2, 0.1, 0.2));

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9, 1})
  void aSphereBouncesAsItsRestitutionSays(double restitution) {
    Scenario scenario =
        onGround(0.002, 0, thrown(sphere(0.1), 1, new Vec3(0.3, 1.05, 0.1), Vec3.ZERO))
            .contact(0.2, restitution);
    double fall = Math.sqrt(2 / G);
    Motion ball = after(fall + 0.02, scenario).getFirst().motion();
    double height = ball.position().y() - 0.05 + Math.pow(ball.velocity().y(), 2) / (2 * G);
    assertThat(height).isCloseTo(restitution * restitution, within(1e-4));
    assertThat(height).isLessThanOrEqualTo(1 + 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.29, 0.31, 0.6})
  void aBlockSlipsAtItsFrictionAngle(double tangent) {
    double angle = Math.atan(tangent);
    Scenario scenario =
        onGround(0.01, angle, thrown(BLOCK, 1, new Vec3(-0.5, 0.05, 0), Vec3.ZERO)).contact(0.3, 0);
    Motion block = after(1, scenario).getFirst().motion();
    double acceleration = Math.max(0, G * (Math.sin(angle) - 0.3 * Math.cos(angle)));
    assertThat(block.velocity().minus(Vec3.X.times(acceleration)).norm()).isLessThan(1e-8);
    Vec3 expected = new Vec3(acceleration / 2 - 0.5, 0.05, 0);
    assertThat(block.position().minus(expected).norm()).isLessThan(1e-8);
  }

  @Test
  void aSphereAndACylinderRollDownASlope() {
    double angle = 0.2;
    Map<String, Object> cylinder = Map.of("type", "cylinder", "diameter", 0.1, "length", 0.3);
    Map.of(sphere(0.1), 5.0 / 7, cylinder, 2.0 / 3)
        .forEach((shape, share) -> {
          Scenario scenario =
              onGround(0.005, angle, thrown(shape, 1, new Vec3(-0.3, 0.05, 0), Vec3.ZERO));
          Motion roller = after(0.5, scenario).getFirst().motion();
          double speed = 0.5 * share * G * Math.sin(angle);
          assertThat(roller.velocity().x()).isCloseTo(speed, withinPercentage(0.5));
          assertThat(roller.angularVelocity().z()).isCloseTo(-speed / 0.05, withinPercentage(0.5));
        });
  }

  @Test
  void aStackStandsStill() {
    Scenario scenario = onGround(0.01, 0.1, thrown(BLOCK, 1, new Vec3(0, 0.05, 0), Vec3.ZERO));
    scenario.structure("middle", "rigid", thrown(BLOCK, 1, new Vec3(0, 0.15, 0), Vec3.ZERO));
    scenario.structure("top", "rigid", thrown(BLOCK, 20, new Vec3(0.02, 0.25, 0.03), Vec3.ZERO));
    Motion top = after(0.2, scenario).getLast().motion();
    assertThat(top.position().minus(new Vec3(0.02, 0.25, 0.03)).norm()).isLessThan(1e-7);
    assertThat(top.velocity().norm()).isLessThan(1e-7);
  }

  @Test
  void everyShapeComesToRestOnItsFlattestSide() {
    Map<String, Object> disc =
        Map.of("type", "cylinder", "diameter", 0.3, "length", 0.1, "axis", "y");
    Map<Map<String, Object>, Double> heights =
        Map.of(BLOCK, 0.05, disc, 0.05, plate(new Vec3(0.3, 0, 0.2)), 0.0);
    heights.forEach((shape, height) -> {
      Map<String, Object> tilt = Map.of("axis", new Vec3(1, 0, 2), "angle", 0.3);
      Map<String, Object> dropped =
          with(thrown(shape, 1, new Vec3(0, 0.12, 0), Vec3.ZERO), "rotation", tilt);
      Motion rest = after(0.5, onGround(0.01, 0, dropped)).getFirst().motion();
      assertThat(rest.position().y()).as("%s", shape).isCloseTo(height, within(1e-6));
      assertThat(rest.velocity().norm()).as("%s", shape).isLessThan(1e-6);
    });
  }

  @Test
  void aBallFindsTheBottomOfAHollowSurface(@TempDir Path folder) throws IOException {
    // A pyramid on its tip, open at the top, whose faces rise at 45°.
    List<String> rim = List.of("1 1 1", "1 1 -1", "-1 1 -1", "-1 1 1");
    StringBuilder stl = new StringBuilder("solid funnel\n");
    for (int k = 0; k < 4; k++) {
      stl.append(
          "facet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex %s\nvertex %s\nendloop\nendfacet\n"
              .formatted(rim.get(k), rim.get((k + 1) % 4)));
    }
    Path file = Files.writeString(folder.resolve("funnel.stl"), stl + "endsolid\n");
    Map<String, Object> funnel =
        Map.of("type", "file", "path", file.toString(), "treat-as", "open");
    Scenario scenario =
        vacuum(0.01)
            .gravity(DOWN)
            .structure("ball", "rigid", thrown(sphere(0.2), 1, new Vec3(0.3, 0.8, 0.1), Vec3.ZERO))
            .structure("funnel", "rigid", Map.of("shape", funnel));
    Vec3 rest = after(2, scenario).getFirst().motion().position();
    assertThat(rest.minus(Vec3.Y.times(0.1 * Math.sqrt(2))).norm()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1", "0.5, 0", "0.5, 0.6", "2, 1"})
  void tumblingBodiesKeepTheirMomentumAndGainNoEnergy(double friction, double restitution) {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 5; trial++) {
      Vec3 aim = new Vec3(-0.4, random.nextDouble(-0.08, 0.08), random.nextDouble(-0.08, 0.08));
      Vec3 spin =
          new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(5);
      // Cubes and spheres have the same inertia about all axes.
      Map<String, Object> cube = box(new Vec3(0.2, 0.2, 0.2));
      Map<String, Object> bullet =
          thrown(trial % 2 == 0 ? cube : sphere(0.2), 1, aim, Vec3.X.times(2));
      double[] inertias = {trial % 2 == 0 ? 0.04 / 6 : 0.004, 3 * 0.04 / 6};
      Scenario scenario =
          vacuum(0.002)
              .contact(friction, restitution)
              .structure("bullet", "rigid", bullet)
              .structure(
                  "target",
                  "rigid",
                  with(thrown(cube, 3, Vec3.ZERO, Vec3.ZERO), "angular-velocity", spin));
      try (Simulation simulation = Simulation.start(scenario, 1)) {
        Totals start = Totals.of(simulation, inertias);
        Totals last = start;
        while (!simulation.reached(0.25)) {
          simulation.step();
          Totals now = Totals.of(simulation, inertias);
          assertThat(now.energy).isLessThanOrEqualTo(last.energy * (1 + 1e-9));
          last = now;
        }
        assertThat(simulation.structure("target").motion().velocity().norm()).isGreaterThan(0.1);
        assertThat(last.momentum.minus(start.momentum).norm()).isLessThan(1e-10);
        assertThat(last.moment.minus(start.moment).norm()).isLessThan(0.005);
        if (friction == 0 && restitution == 1) {
          assertThat(last.energy).isCloseTo(start.energy, withinPercentage(2));
        }
      }
    }
  }

  @Test
  void aDrivenPlateStrikesWithInfiniteMass() {
    Map<String, Object> bat =
        body(plate(new Vec3(0, 1, 1)), Vec3.ZERO, Map.of("velocity", Vec3.X.times(3)));
    Map<String, Object> egg = thrown(ellipsoid(new Vec3(0.1, 0.2, 0.3)), 5, Vec3.X, Vec3.ZERO);
    Scenario scenario =
        vacuum(0.5).contact(0.2, 0.5).structure("bat", "rigid", bat).structure("egg", "rigid", egg);
    Motion struck = after(0.5, scenario).getLast().motion();
    assertThat(struck.velocity().minus(Vec3.X.times(4.5)).norm()).isLessThan(1e-6);
    assertThat(struck.position().x()).isCloseTo(1 + 4.5 * (0.5 - 0.95 / 3), within(0.01));
  }

  /** The step is halved many times for the impact, and each attempt integrates all structures. */
  @Test
  void aStructureThatCannotCollideIsUntouchedByAnImpactOfOthers() {
    Scenario scenario =
        onGround(0.1, 0, thrown(sphere(0.1), 1, Vec3.Y, Vec3.Y.times(-20)))
            .structure("particle", Configured.of(new FreeParticle()));
    assertThat(after(0.1, scenario).getLast().motion().position().x())
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void aBodyThatIsCrushedIsWarnedOf() {
    Map<String, Object> press =
        body(BLOCK, new Vec3(0, 0.15, 0), Map.of("velocity", Vec3.Y.times(-1)));
    Scenario scenario =
        onGround(0.01, 0, thrown(sphere(0.1), 1, new Vec3(0, 0.05, 0), Vec3.ZERO))
            .structure("press", "rigid", press);
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.step();
      assertThat(simulation.warnings())
          .anyMatch(line -> line.matches("'body' and .* kept apart.*"));
    }
  }

  /** Gravity is tilted towards x, which makes the ground a slope. */
  private static Scenario onGround(double step, double slope, Map<String, Object> body) {
    return vacuum(step)
        .gravity(new Vec3(Math.sin(slope), -Math.cos(slope), 0).times(G))
        .structure("body", "rigid", body)
        .structure("ground", "rigid", ground());
  }

  /** Of two bodies of 1 and 3 kg. */
  private record Totals(Vec3 momentum, Vec3 moment, double energy) {
    static Totals of(Simulation simulation, double[] inertias) {
      Totals sum = new Totals(Vec3.ZERO, Vec3.ZERO, 0);
      for (int n = 0; n < 2; n++) {
        Motion motion = simulation.structures().get(n).motion();
        Vec3 linear = motion.velocity().times(1 + 2 * n);
        Vec3 angular = motion.angularVelocity().times(inertias[n]);
        sum =
            new Totals(
                sum.momentum.plus(linear),
                sum.moment.plus(angular).plus(motion.position().cross(linear)),
                sum.energy
                    + (linear.dot(motion.velocity()) + angular.dot(motion.angularVelocity())) / 2);
      }
      return sum;
    }
  }

  /** It has no contact shape, and moves along x at 1 m/s. */
  private record FreeParticle() implements StructurePlugin, Structure {
    @Override
    public String name() {
      return "free-particle";
    }

    @Override
    public String description() {
      return "A point mass under no force";
    }

    @Override
    public Structure create(Arguments arguments, Surroundings surroundings) {
      return this;
    }

    @Override
    public double[] initialPositions() {
      return new double[] {0};
    }

    @Override
    public double[] initialVelocities() {
      return new double[] {1};
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {
      matrix.add(0, 0, 1);
    }

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {}

    @Override
    public List<Element> elements() {
      return List.of(Element.point(1));
    }

    @Override
    public void place(double t, double[] q, Placement placement) {
      placement.position(0, Vec3.X.times(q[0]));
      placement.translation(0, 0, Vec3.X);
    }
  }
}
