package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.steps;
import static org.monami.coupler.Scenes.strip;
import static org.monami.coupler.Scenes.with;

import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.monami.api.Communicator;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Motion;
import org.monami.numerics.internal.ThreadRanks;

/** A grid that travels with a structure. */
class FollowTest {
  private static final Set<Integer> BOTH = Set.of(0, 1);
  private static final Vec3 START = new Vec3(2.01, 2, 0);
  private static final Boundary OPEN = new Boundary.Pressure(Formula.constant(0));

  @Test
  void aBodyThatDriftsWithTheStreamStaysInTheCoreAndFeelsNothing() {
    Vec3 stream = new Vec3(0.8, -0.6, 0);
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(Flow.of(graded(), 1, 0.01).withInitialVelocity(VectorFormula.constant(stream)))
            .timeStep(0.04)
            .structure("disc", "rigid", with(freeBody(circle(1), START, 0), "velocity", stream));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      assertThatThrownBy(() -> simulation.runUntil(6)).hasMessageContaining("domain.follow");
    }
    try (Simulation simulation = Simulation.start(scenario.follow("disc", BOTH), 1)) {
      simulation.runUntil(6);
      Motion motion = simulation.structure("disc").motion();
      assertThat(motion.position().minus(START).minus(stream.times(6)).norm()).isLessThan(1e-9);
      assertThat(simulation.gridOffset().minus(stream.times(6)).norm()).isLessThan(1e-9);
    }
  }

  /** A periodic box is the same wherever it is, so only the discretisation tells the two apart. */
  @ParameterizedTest
  @CsvSource({"DIRECT, 0", "DIRECT, 3", "INCREMENTAL, 0", "INCREMENTAL, 3"})
  void aCylinderRisesOrFallsAsOnAGridAtRest(Scheme scheme, double density) {
    Scenario scenario =
        scenario(scheme)
            .flow(Flow.of(Domain.planar(Axis.of(4, 64), Axis.of(4, 64), 1), 1, 0.05))
            .gravity(Vec3.Y.times(-1))
            .timeStep(0.02)
            .structure("disc", "rigid", freeBody(circle(1), START, density));
    double atRest = rise(scenario);
    assertThat(Math.abs(atRest)).isGreaterThan(1);
    assertThat(rise(scenario.follow("disc", BOTH))).isCloseTo(atRest, withinPercentage(1));
  }

  @Test
  void aPostStaysBehindAndNothingCollidesWithAWallThatTravels() {
    Axis walled = Axis.of(4, 32).between(Boundary.SLIP, Boundary.SLIP);
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(Flow.of(Domain.planar(walled, walled, 1), 1, 0.01))
            .gravity(Vec3.Y.times(-1))
            .timeStep(0.02)
            .follow("disc", Set.of(1))
            .structure("disc", "rigid", freeBody(circle(0.6), START, 1000))
            .structure("post", "rigid", body(circle(0.5), new Vec3(1, 1, 0), "fixed"));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(3);
      assertThat(simulation.warnings()).singleElement().asString().contains("travels along y");
      // It falls nearly freely, by g t²/2, far past where the floor began.
      assertThat(START.y() - simulation.structure("disc").motion().position().y())
          .isCloseTo(4.5, withinPercentage(2));
      assertThat(simulation.structure("post").motion().position()).isEqualTo(new Vec3(1, 1, 0));
      assertThat(simulation.structure("post").force().norm()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DIRECT", "INCREMENTAL"})
  void isTheSameOnThreadsOnRanksAndAcrossAResume(Scheme scheme) {
    double[] alone = falling(scheme, Communicator.ALONE, 1, false);
    assertThat(falling(scheme, Communicator.ALONE, 3, false)).isEqualTo(alone);
    assertThat(falling(scheme, Communicator.ALONE, 1, true)).isEqualTo(alone);
    for (int ranks : new int[] {2, 5}) {
      assertThat(ThreadRanks.run(ranks, each -> falling(scheme, each, 1, true)).getLast())
          .as("%d ranks", ranks)
          .containsExactly(alone, within(1e-9));
    }
  }

  @Test
  void mistakesAreFoundBeforeTheRun() {
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(Flow.of(graded(), 1, 0.01))
            .timeStep(0.01)
            .structure("disc", "rigid", freeBody(circle(1), START, 2));
    assertThatThrownBy(() -> Preview.of(scenario.follow("disk", BOTH)))
        .hasMessageContainingAll("domain.follow", "'disc'");
    assertThatThrownBy(() -> Preview.of(scenario.follow("disc", Set.of(2))))
        .hasMessageContaining("no z direction");
  }

  private static Domain graded() {
    Axis axis = Axis.of(4, 1).between(OPEN, OPEN).withCore(0.9, 3.1, 0.1, 1.2);
    return Domain.planar(axis, axis, 1);
  }

  private static double rise(Scenario scenario) {
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(4);
      return simulation.structure("disc").motion().position().y() - START.y();
    }
  }

  /** A loose rod is followed while it falls by several cells past a post. */
  private static double[] falling(Scheme scheme, Communicator ranks, int threads, boolean resume) {
    Map<String, Object> rod =
        with(
            strip(new Vec3(2, 1.8, 0), 4, 20, 1e4), "ends", Map.of("start", "free", "end", "free"));
    Scenario scenario =
        scenario(scheme)
            .flow(Flow.of(graded().sharedAmong(ranks), 1, 0.01))
            .gravity(Vec3.Y.times(-3))
            .courant(0.5, 0.02)
            .follow("rod", BOTH)
            .structure("rod", "cosserat-rod", with(rod, "direction", new Vec3(1, 2, 0)))
            .structure("post", "rigid", body(circle(0.4), new Vec3(1.5, 1.4, 0), "fixed"));
    try (Simulation first = Simulation.start(scenario, threads);
        Simulation second = Simulation.start(scenario, threads)) {
      steps(first, 50);
      Simulation last = resume ? second : first;
      if (resume) {
        Scenes.resume(first, second);
      }
      steps(last, 20);
      assertThat(last.gridOffset().y()).isLessThan(-0.3);
      return last.state().values().stream().flatMapToDouble(DoubleStream::of).toArray();
    }
  }
}
