package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Collisions.DOWN;
import static org.monami.coupler.Collisions.G;
import static org.monami.coupler.Collisions.after;
import static org.monami.coupler.Collisions.box;
import static org.monami.coupler.Collisions.loose;
import static org.monami.coupler.Collisions.motions;
import static org.monami.coupler.Collisions.nodes;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.plate;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.strip;
import static org.monami.coupler.Scenes.with;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Communicator;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.numerics.internal.ThreadRanks;

/** Contact in a fluid: walls, periodic sides, threads, ranks and restarts. */
class ImmersedContactTest {
  @ParameterizedTest
  @EnumSource(names = {"DIRECT", "INCREMENTAL"})
  void aDiscRestsOnTheFloorAndTheFluidForceLeavesThatOut(Scheme scheme) {
    Scenario scenario =
        scenario(scheme)
            .flow(tank(Boundary.NO_SLIP))
            .gravity(DOWN)
            .timeStep(0.01)
            .structure("disc", "rigid", freeBody(circle(0.3), new Vec3(0.5, 0.15, 0), 3));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.3);
      StructureState disc = simulation.structure("disc");
      assertThat(disc.motion().position().minus(new Vec3(0.5, 0.15, 0)).norm()).isLessThan(1e-9);
      assertThat(disc.force().norm()).isLessThan(1e-8);
      assertThat(simulation.flow().energy()).isLessThan(1e-16);
      assertThat(simulation.warnings()).isEmpty();
    }
  }

  @Test
  void aMovingWallDragsABlockAlongByFriction() {
    Map<String, Object> block = Map.of("type", "box", "size", List.of(0.4, 0.2));
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(tank(new Boundary.Wall(VectorFormula.constant(Vec3.X.times(0.5)))))
            .gravity(DOWN)
            .timeStep(0.01)
            .structure("block", "rigid", freeBody(block, new Vec3(0.5, 0.1, 0), 1e4));
    assertThat(after(0.2, scenario).getFirst().motion().velocity().x())
        .isCloseTo(0.2 * G * 0.2, withinPercentage(0.5));
    assertThat(after(0.4, scenario).getFirst().motion().velocity().x())
        .isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aRootedBladeIsHeldWhereItBendsOntoTheFloor() {
    Map<String, Object> blade =
        with(strip(new Vec3(0.2, 0, 0), 8, 20, 2e3), "direction", new Vec3(1, 2, 0));
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(tank(Boundary.SLIP))
            .gravity(DOWN)
            .timeStep(0.01)
            .structure("blade", "cosserat-rod", blade);
    List<Vec3> nodes = nodes(after(1.5, scenario).getFirst());
    assertThat(nodes.subList(2, 9)).allMatch(node -> node.y() > 0.009);
    assertThat(nodes.get(7).y()).isLessThan(0.012);
  }

  /** The board's first mode turns by 0.3 to 5 radians in a sub-step, and nothing damps it. */
  @ParameterizedTest
  @ValueSource(doubles = {1e9, 3e10, 3e11})
  void aStiffCantileverThrowsADiscNoHigherThanItFellFrom(double youngModulus) {
    Map<String, Object> disc =
        body(circle(0.3), new Vec3(0.6, 0.48, 0), Map.of("free", List.of("y")));
    Map<String, Object> board = strip(new Vec3(0.2, 0.3, 0), 4, 1000, youngModulus);
    Scenario scenario =
        bouncingInThinAir()
            .structure("disc", "rigid", with(disc, "density", 400))
            .structure("board", "cosserat-rod", with(board, "direction", Vec3.X));
    // The board's own sag is all the energy that it could add.
    double sag = 1.5 * 1000 * G * Math.pow(0.5, 4) / (youngModulus * 0.02 * 0.02);
    DoubleSummaryStatistics heights =
        overOneSecond(scenario, state -> state.motion().position().y());
    assertThat(heights.getMin()).isBetween(0.42, 0.461);
    assertThat(heights.getMax()).isLessThan(0.48 + sag);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 3e10, 3e11})
  void aStiffRodBouncesNoHigherThanItFellFrom(double youngModulus) {
    Map<String, Object> rod = strip(new Vec3(0.2, 0.03, 0), 4, 1000, youngModulus);
    Vec3 slant = new Vec3(1, 0.05, 0).normalized();
    Scenario scenario =
        bouncingInThinAir()
            .structure("rod", "cosserat-rod", loose(with(rod, "direction", slant), Vec3.ZERO));
    DoubleSummaryStatistics heights =
        overOneSecond(scenario, state -> heightOfCentre(nodes(state)));
    assertThat(heights.getMin()).isBetween(0.009, 0.025);
    assertThat(heights.getMax()).isLessThan(0.03 + 0.25 * slant.y());
  }

  @Test
  void whatTouchesByDesignMovesAsWithoutContact() {
    Axis walled = Axis.of(1, 8).between(Boundary.NO_SLIP, Boundary.SLIP);
    Flow flow =
        Flow.of(Domain.of(Axis.of(1, 8), walled, walled), 1, 0.01)
            .withInitialVelocity(VectorFormula.constant(Vec3.X.times(0.3)));
    Map<String, Object> wallToWall =
        Map.of("type", "rectangle", "width", 1, "thickness", 0.02, "width-direction", Vec3.Z);
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(flow)
            .timeStep(0.02)
            .structure(
                "blade",
                "cosserat-rod",
                with(strip(new Vec3(0.3, 0, 0.5), 4, 2, 1e4), "section", wallToWall))
            .structure(
                "raft",
                "rigid",
                with(body(plate(new Vec3(1, 0, 1)), new Vec3(0.5, 0.8, 0.5), "free"), "mass", 1))
            .structure(
                "bump",
                "rigid",
                freeBody(box(new Vec3(0.2, 0.2, 0.2)), new Vec3(0.8, 0.05, 0.3), 2));
    try (Simulation on = Simulation.start(scenario, 1);
        Simulation off = Simulation.start(scenario.withoutContact(), 1)) {
      on.runUntil(0.2);
      off.runUntil(0.2);
      assertThat(motions(on)).isEqualTo(motions(off));
      assertThat(on.warnings())
          .filteredOn(line -> line.contains("never collide"))
          .containsExactly(
              "'bump' and the wall y-min overlap at the start, so they will never collide");
    }
  }

  @Test
  void aCollisionAcrossThePeriodicSidesIsLikeOneInTheMiddle() {
    Vec3[] velocities = new Vec3[2];
    for (int n = 0; n < 2; n++) {
      // The second time they meet at a corner of the box, coming from its opposite corners.
      Vec3 target = new Vec3(0.6, 0.55, 0.5).minus(new Vec3(0.5, 0.5, 0.5).times(n));
      Vec3 start = new Vec3(0.25, 0.45, 0.45).plus(new Vec3(0.5, 0.5, 0.5).times(n));
      Scenario scenario =
          scenario(Scheme.DIRECT)
              .flow(Flow.of(Scenes.box(3, 12), 1, 0.01))
              .contact(0.3, 0.5)
              .timeStep(0.01)
              .structure("target", "rigid", freeBody(sphere(0.3), target, 50))
              .structure(
                  "shot", "rigid", with(freeBody(sphere(0.3), start, 50), "velocity", Vec3.X));
      velocities[n] = after(0.15, scenario).getFirst().motion().velocity();
    }
    assertThat(velocities[0].x()).isGreaterThan(0.4);
    assertThat(velocities[1].minus(velocities[0]).norm()).isLessThan(1e-10);
  }

  @Test
  void collisionsGiveTheSameBitsOnAnyThreadsAndAcrossARestart() {
    List<Double> expected = end(twoCollisions(Communicator.ALONE), 1);
    assertThat(end(twoCollisions(Communicator.ALONE), 3)).isEqualTo(expected);
    Scenario scenario = twoCollisions(Communicator.ALONE);
    try (Simulation first = Simulation.start(scenario, 1);
        Simulation resumed = Simulation.start(scenario, 2)) {
      first.runUntil(0.2);
      assertThat(first.state().get("contact/blade"))
          .isNotEqualTo(resumed.state().get("contact/blade"));
      Scenes.resume(first, resumed);
      resumed.runUntil(0.4);
      assertThat(motions(resumed)).isEqualTo(expected);
    }
  }

  /** Three periods of 0.7 m less two are not one period in floating point. */
  @Test
  void aContactSomePeriodsAwayGivesTheSameBitsAfterAnyRestart() {
    Axis side = Axis.of(0.7, 12);
    Map<String, Object> disc = with(freeBody(circle(0.2), Vec3.ZERO, 50), "velocity", Vec3.X);
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(Flow.of(Domain.planar(side, side, 1), 1, 0.01))
            .timeStep(0.001)
            .structure(
                "behind",
                "rigid",
                with(with(disc, "position", new Vec3(2, 0.3, 0)), "force", Vec3.X))
            .structure("ahead", "rigid", with(disc, "position", new Vec3(2.2, 0.3, 0)));
    try (Simulation unbroken = Simulation.start(scenario, 1)) {
      while (!unbroken.reached(0.3)) {
        try (Simulation resumed = Simulation.start(scenario, 1)) {
          Scenes.resume(unbroken, resumed);
          double end = unbroken.time() + 0.01;
          unbroken.runUntil(end);
          resumed.runUntil(end);
          assertThat(motions(resumed)).as("at %s s", end).isEqualTo(motions(unbroken));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void collisionsAreTheSameOnAnyNumberOfRanks(int dimensions) {
    Function<Communicator, Scenario> scene =
        ranks -> dimensions == 2 ? twoCollisions(ranks) : pile(ranks);
    List<Double> expected = end(scene.apply(Communicator.ALONE), 1);
    assertThat(expected).isNotEqualTo(end(scene.apply(Communicator.ALONE).withoutContact(), 1));
    for (int count = dimensions; count <= 4; count++) {
      for (List<Double> actual : ThreadRanks.run(count, ranks -> end(scene.apply(ranks), 1))) {
        for (int i = 0; i < expected.size(); i++) {
          assertThat(actual.get(i)).as("%d ranks", count).isCloseTo(expected.get(i), within(1e-9));
        }
      }
    }
  }

  private static Scenario bouncingInThinAir() {
    Axis y = Axis.of(1, 12).between(Boundary.SLIP, Boundary.SLIP);
    return scenario(Scheme.DIRECT)
        .flow(Flow.of(Domain.planar(Axis.of(1, 12), y, 1), 1e-3, 0.01))
        .gravity(DOWN)
        .contact(0, 1)
        .timeStep(0.01);
  }

  /** A measure of the first structure, after each step. */
  private static DoubleSummaryStatistics overOneSecond(
      Scenario scenario, ToDoubleFunction<StructureState> measure) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      while (!simulation.reached(1)) {
        simulation.step();
        values.accept(measure.applyAsDouble(simulation.structures().getFirst()));
      }
    }
    return values;
  }

  private static double heightOfCentre(List<Vec3> nodes) {
    double ends = (nodes.getFirst().y() + nodes.getLast().y()) / 2;
    return (nodes.stream().mapToDouble(Vec3::y).sum() - ends) / (nodes.size() - 1);
  }

  private static List<Double> end(Scenario scenario, int threads) {
    try (Simulation simulation = Simulation.start(scenario, threads)) {
      simulation.runUntil(0.4);
      return motions(simulation);
    }
  }

  /** A ball crosses the periodic side along z, and presses two blades together face to face. */
  private static Scenario pile(Communicator ranks) {
    Axis y = Axis.of(0.75, 9).between(Boundary.NO_SLIP, Boundary.SLIP);
    Domain domain = Domain.of(Axis.of(2.0 / 3, 8), y, Axis.of(1, 12)).sharedAmong(ranks);
    Map<String, Object> section = Collisions.flat(0.25, 0.02, Vec3.X);
    Map<String, Object> ball = freeBody(sphere(0.3), new Vec3(0.33, 0.4, 0.97), 30);
    return scenario(Scheme.DIRECT)
        .flow(Flow.of(domain, 1, 0.01))
        .timeStep(0.02)
        .structure("ball", "rigid", with(ball, "velocity", Vec3.Z.times(0.6)))
        .structure(
            "near",
            "cosserat-rod",
            with(strip(new Vec3(0.3, 0, 0.23), 4, 20, 1e5), "section", section))
        .structure(
            "far",
            "cosserat-rod",
            with(strip(new Vec3(0.35, 0, 0.255), 4, 20, 1e5), "section", section));
  }

  /**
   * A disc is pushed across a periodic side, which is also a border of the ranks, onto a blade. A
   * loose rod hits a second blade across another border.
   */
  private static Scenario twoCollisions(Communicator ranks) {
    Domain domain = Domain.planar(Axis.of(1.5, 24), Axis.of(2, 32), 1).sharedAmong(ranks);
    Map<String, Object> disc = freeBody(circle(0.3), new Vec3(0.5, 1.85, 0), 20);
    Map<String, Object> loose =
        with(
            loose(strip(new Vec3(1.1, 0.45, 0), 4, 200, 1e6), Vec3.Y),
            "direction",
            new Vec3(1, 2, 0));
    return scenario(Scheme.DIRECT)
        .flow(Flow.of(domain, 1, 0.01))
        .contact(0.3, 0.2)
        .timeStep(0.01)
        .structure(
            "disc", "rigid", with(with(disc, "velocity", Vec3.Y.times(0.5)), "force", Vec3.Y))
        .structure("blade", "cosserat-rod", level(new Vec3(0.1, 0.05, 0)))
        .structure("loose", "cosserat-rod", loose)
        .structure("second", "cosserat-rod", level(new Vec3(0.95, 1.02, 0)));
  }

  private static Map<String, Object> level(Vec3 start) {
    return with(strip(start, 5, 20, 5e5), "direction", Vec3.X);
  }

  private static Flow tank(Boundary floor) {
    Axis y = Axis.of(1, 16).between(floor, Boundary.SLIP);
    return Flow.of(Domain.planar(Axis.of(1, 16), y, 1), 1, 0.01);
  }
}
