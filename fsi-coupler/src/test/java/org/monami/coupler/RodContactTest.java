package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Collisions.DOWN;
import static org.monami.coupler.Collisions.after;
import static org.monami.coupler.Collisions.along;
import static org.monami.coupler.Collisions.box;
import static org.monami.coupler.Collisions.fibre;
import static org.monami.coupler.Collisions.flat;
import static org.monami.coupler.Collisions.ground;
import static org.monami.coupler.Collisions.loose;
import static org.monami.coupler.Collisions.motions;
import static org.monami.coupler.Collisions.nodes;
import static org.monami.coupler.Collisions.rod;
import static org.monami.coupler.Collisions.thrown;
import static org.monami.coupler.Collisions.vacuum;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.with;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Formula;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.structure.Motion;

/** Rods and sheets in vacuum. */
class RodContactTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, -1e-3})
  void aPassingSphereIsFeltOnlyWithinReach(double clearance) {
    SplittableRandom random = new SplittableRandom(18);
    for (int trial = 0; trial < 20; trial++) {
      Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Quaternion turn = Quaternion.about(axis, random.nextDouble(Math.PI));
      // By turns past a fibre, over a strip's face, past its edge, and past its tip.
      int kind = trial % 4;
      double reach = 0.05 + clearance;
      Vec3 closest =
          List.of(
                  new Vec3(0.63, 0.01 + reach, 0),
                  new Vec3(0.63, 0.001 + reach, 0),
                  new Vec3(0.63, 0, 0.05 + reach),
                  new Vec3(1 + reach, 0, 0.01))
              .get(kind);
      Vec3 velocity = turn.rotate(kind < 2 ? Vec3.Z : Vec3.Y);
      Map<String, Object> section = kind == 0 ? fibre(0.02) : flat(0.1, 0.002, turn.rotate(Vec3.Z));
      Vec3 start = turn.rotate(closest).minus(velocity.times(0.23));
      Scenario scenario =
          vacuum(0.1)
              .structure(
                  "rod", "cosserat-rod", rod(Vec3.ZERO, turn.rotate(Vec3.X), section, 5, 1e7))
              .structure("ball", "rigid", thrown(sphere(0.1), 1, start, velocity));
      Vec3 end = after(clearance > 0 ? 0.5 : 0.3, scenario).getLast().motion().velocity();
      assertThat(end.equals(velocity)).as("untouched in trial %d", trial).isEqualTo(clearance > 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 0.01", "false, 1e-4"})
  void aFastSphereDoesNotTunnel(boolean round, double step) {
    Map<String, Object> section = round ? fibre(0.01) : flat(0.1, 0.002, Vec3.Z);
    Scenario scenario =
        vacuum(step)
            .structure("rod", "cosserat-rod", rod(Vec3.ZERO, Vec3.X, section, 10, 1e9))
            .structure(
                "ball",
                "rigid",
                thrown(sphere(0.02), 0.002, new Vec3(0.6, 0.3, 0), Vec3.Y.times(-100)));
    List<StructureState> end = after(0.01, scenario);
    Vec3 struck = nodes(end.getFirst()).get(6);
    assertThat(struck.y()).isLessThan(-1e-3);
    assertThat(end.getLast().motion().position().y()).isGreaterThan(struck.y() + 0.01);
  }

  /** Two equal cantilevers share a load on the upper one's tip equally, by touching there. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1})
  void twoStripsPressedTogetherShareTheLoad(double step) {
    double thickness = 0.002;
    double stiffness = 2e11 * 0.1 * Math.pow(thickness, 3) / 12;
    Map<String, Object> lower =
        with(rod(Vec3.ZERO, Vec3.X, flat(0.1, thickness, Vec3.Z), 10, 2e11), "damping-time", 0.05);
    Map<String, Object> upper =
        with(with(lower, "start", Vec3.Y.times(2 * thickness)), "tip-force", Vec3.Y.times(-2));
    Scenario scenario =
        vacuum(step)
            .contact(0, 0)
            .structure("lower", "cosserat-rod", lower)
            .structure("upper", "cosserat-rod", upper);
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      StructureState below = simulation.structure("lower");
      double settled = 2 + 30 * step;
      while (!simulation.reached(settled)) {
        simulation.step();
        List<Vec3> above = nodes(simulation.structure("upper"));
        for (int node = 0; node <= 10; node++) {
          assertThat(above.get(node).y() - nodes(below).get(node).y())
              .isGreaterThan(0.99 * thickness);
        }
      }
      double alone = 2 / (3 * stiffness);
      Vec3 tip = below.motion().position();
      assertThat(-tip.y()).isCloseTo((alone - thickness) / 2, withinPercentage(1.5));

      // A steady contact neither creeps nor troubles the integrator.
      long stepsBefore = below.work().steps();
      simulation.runUntil(settled + 10 * step);
      assertThat(below.motion().position().minus(tip).norm()).isLessThan(1e-7);
      assertThat(below.work().steps() - stepsBefore).isEqualTo(10);
    }
  }

  /** Beam theory gives the prop 3/8 of an even load, and so the clamp 5/8. */
  @Test
  void aProppedCantileverHasTheReactionsOfBeamTheory() {
    Map<String, Object> beam = rod(Vec3.ZERO, Vec3.X, fibre(0.01), 20, 2e11);
    Scenario scenario =
        vacuum(0.02)
            .contact(0, 0)
            .structure(
                "beam",
                "cosserat-rod",
                with(with(beam, "line-force", Vec3.Y.times(-8)), "damping-time", 0.01))
            .structure(
                "prop",
                "rigid",
                body(box(new Vec3(0.1, 0.1, 0.1)), new Vec3(1.044, -0.055, 0), "fixed"));
    assertThat(along(after(1, scenario).getFirst(), 4).getFirst().y())
        .isCloseTo(-5, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "1e6, 0, 0",
    "1e6, 0.3, 1",
    "1e8, 0, 1",
    "1e8, 0.3, 0",
    "1e11, 0.3, 0.5",
    "1e11, 0, 1"
  })
  void crossingFibresKeepTheirMomentumAndGainNoEnergy(
      double youngModulus, double friction, double restitution) {
    Map<String, Object> lying = rod(new Vec3(-0.37, 0, 0), Vec3.X, fibre(0.02), 10, youngModulus);
    Map<String, Object> falling =
        rod(new Vec3(-0.1, 0.031, -0.6), new Vec3(0.3, 0, 1), fibre(0.02), 10, youngModulus);
    Vec3 velocity = new Vec3(0.2, -1, 0);
    Scenario scenario =
        vacuum(0.002)
            .contact(friction, restitution)
            .structure("lying", "cosserat-rod", loose(lying, Vec3.ZERO))
            .structure("falling", "cosserat-rod", loose(falling, velocity));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      double mass = 1000 * Math.PI * 1e-4;
      while (!simulation.reached(0.2)) {
        simulation.runUntil(simulation.time() + 0.02);
        Fibre one = Fibre.of(simulation, "lying", youngModulus);
        Fibre other = Fibre.of(simulation, "falling", youngModulus);
        assertThat(one.momentum.y()).isLessThan(-0.01 * mass);
        // The integrator keeps the momentum to its tolerance.
        assertThat(one.momentum.plus(other.momentum).minus(velocity.times(mass)).norm())
            .isLessThan(1e-6 * mass);
        assertThat(one.energy + other.energy)
            .isLessThanOrEqualTo(mass * velocity.dot(velocity) / 2);
      }
    }
  }

  /** It could vibrate far faster than the step, but being carried along is no vibration. */
  @Test
  void aStiffRodThatSlidesOnTheGroundKeepsUpWithItsClamp() {
    Map<String, Object> clamp = Map.of("type", "clamped", "velocity", Vec3.Z);
    Map<String, Object> fibre =
        with(rod(Vec3.Y.times(0.0101), Vec3.X, fibre(0.02), 10, 2e11), "damping-time", 0.01);
    Scenario scenario =
        vacuum(0.02)
            .gravity(DOWN)
            .contact(0, 0)
            .structure(
                "rod",
                "cosserat-rod",
                with(with(fibre, "ends", Map.of("start", clamp)), "velocity", Vec3.Z))
            .structure("ground", "rigid", ground());
    Motion tip = after(0.6, scenario).getFirst().motion();
    assertThat(tip.position().y()).isCloseTo(0.01, within(1e-5));
    assertThat(tip.velocity().minus(Vec3.Z).norm()).isLessThan(1e-5);
  }

  @Test
  void aRodThatCurlsUpIsStoppedByItself() {
    // Unhindered, it would wind one and a quarter times round a circle, through its own start.
    Map<String, Object> strip =
        with(rod(Vec3.ZERO, Vec3.X, flat(0.05, 0.005, Vec3.Z), 24, 1e9), "damping-time", 0.05);
    Formula curvature = (x, y, z, t, s) -> 2.5 * Math.PI * Math.min(t, 1) * (s < 0.3 ? 0 : 1.3);
    Formula none = Formula.constant(0);
    Scenario scenario =
        vacuum(0.01)
            .structure(
                "rod",
                "cosserat-rod",
                with(strip, "rest-curvature", new VectorFormula(curvature, none, none)));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      double closest = 1;
      while (!simulation.reached(1.2)) {
        simulation.step();
        List<Vec3> nodes = nodes(simulation.structure("rod"));
        for (int i = 0; i < 12; i++) {
          for (int j = 14; j < 24; j++) {
            assertThat(cross(nodes.get(i), nodes.get(i + 1), nodes.get(j), nodes.get(j + 1)))
                .isFalse();
          }
          closest = Math.min(closest, nodes.get(i).minus(nodes.getLast()).norm());
        }
      }
      assertThat(closest).isLessThan(0.025);
    }
  }

  @Test
  void aRodStillRollsUpIntoAFullCircle() {
    Formula moment = (x, y, z, t, s) -> 2 * Math.PI * 1e9 * Math.PI * 1e-8 / 4 * Math.min(t, 1);
    Formula none = Formula.constant(0);
    Map<String, Object> fibre =
        with(rod(Vec3.ZERO, Vec3.X, fibre(0.02), 12, 1e9), "damping-time", 0.05);
    Scenario scenario =
        vacuum(0.05)
            .structure(
                "rod",
                "cosserat-rod",
                with(fibre, "tip-moment", new VectorFormula(none, none, moment)));
    Vec3 tip = after(2.5, scenario).getFirst().motion().position();
    assertThat(tip.norm()).as("within a diameter of the start").isLessThan(0.02);
    assertThat(tip).isEqualTo(after(2.5, scenario.withoutContact()).getFirst().motion().position());
  }

  @Test
  void aBladeRootedInTheGroundBendsOverAndLiesOnIt() {
    Map<String, Object> blade =
        rod(new Vec3(0, -0.01, 0), new Vec3(0.3, 1, 0), flat(0.1, 0.004, Vec3.Z), 8, 2e7);
    Scenario scenario =
        vacuum(0.01)
            .gravity(DOWN)
            .structure("blade", "cosserat-rod", with(blade, "damping-time", 0.1))
            .structure("ground", "rigid", ground());
    List<Vec3> nodes = nodes(after(1.5, scenario).getFirst());
    assertThat(nodes.subList(2, 9)).allMatch(node -> node.y() > 0.00195);
    assertThat(nodes.getLast().y()).isCloseTo(0.002, within(1e-4));
  }

  @Test
  void aFlapOnItsMountMovesAsWithoutContact() {
    Map<String, Object> flap = rod(new Vec3(0.5, 0, 0), Vec3.X, flat(0.2, 0.04, Vec3.Z), 20, 1e7);
    for (Map<String, Object> shape : List.of(box(new Vec3(1, 1, 1)), sphere(1), sphere(1.3))) {
      Scenario scenario =
          vacuum(0.02)
              .gravity(DOWN.times(0.2))
              .structure("mount", "rigid", body(shape, Vec3.ZERO, "fixed"))
              .structure("flap", "cosserat-rod", flap);
      try (Simulation on = Simulation.start(scenario, 1);
          Simulation off = Simulation.start(scenario.withoutContact(), 1)) {
        on.runUntil(0.4);
        off.runUntil(0.4);
        assertThat(motions(on)).isEqualTo(motions(off));
      }
    }
  }

  /** Whether the lines ab and cd cross, seen along z. */
  private static boolean cross(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    return b.minus(a).cross(c.minus(a)).z() * b.minus(a).cross(d.minus(a)).z() < 0
        && d.minus(c).cross(a.minus(c)).z() * d.minus(c).cross(b.minus(c)).z() < 0;
  }

  /**
   * Of a loose fibre of 10 elements and 2 cm diameter; the energy is that of motion and bending.
   */
  private record Fibre(Vec3 momentum, double energy) {
    static Fibre of(Simulation simulation, String name, double youngModulus) {
      double area = Math.PI * 1e-4;
      double secondMoment = area * 1e-4 / 4;
      // By turns a node's velocity, and an element's spin about its own axes.
      double[] v = simulation.state().get("structures/" + name + "/velocities");
      List<Vec3> moments = along(simulation.structure(name), 7);
      Vec3 momentum = Vec3.ZERO;
      double twice = 0;
      for (int node = 0; node <= 10; node++) {
        double length = node % 10 == 0 ? 0.05 : 0.1;
        Vec3 velocity = Vec3.read(v, 6 * node);
        Vec3 spin = node < 10 ? Vec3.read(v, 6 * node + 3) : Vec3.ZERO;
        momentum = momentum.plus(velocity.times(1000 * area * length));
        twice += 1000 * area * length * velocity.dot(velocity);
        twice += 100 * secondMoment * (spin.dot(spin) + spin.x() * spin.x());
        twice += length * moments.get(node).dot(moments.get(node)) / (youngModulus * secondMoment);
      }
      return new Fibre(momentum, twice / 2);
    }
  }
}
