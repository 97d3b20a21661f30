package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.with;
import static org.monami.coupler.Volumes.SPEEDING_UP;
import static org.monami.coupler.Volumes.SPINNING_UP;
import static org.monami.coupler.Volumes.STEP;
import static org.monami.coupler.Volumes.accelerated;
import static org.monami.coupler.Volumes.block;
import static org.monami.coupler.Volumes.looseRod;
import static org.monami.coupler.Volumes.periodic;
import static org.monami.coupler.Volumes.run;
import static org.monami.coupler.Volumes.slip;
import static org.monami.coupler.Volumes.tank;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Communicator;
import org.monami.api.Formula;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.coupler.Volumes.Outcome;
import org.monami.numerics.internal.ThreadRanks;

/** Bodies that overlap, against the one body that they make. */
class OverlapTest {
  private static final Axis BOX = periodic(-2, 2);

  @ParameterizedTest
  @ValueSource(strings = {"direct", "sharp"})
  void overlappingBoxesFeelTheForceOnTheirUnion(String scheme) {
    Map<String, Object> single = accelerated(block(1.5, 1), Vec3.ZERO);
    double expected = run(bodies(scheme, List.of(single))).force().x();
    for (List<Map<String, Object>> parts :
        List.of(
            List.of(square(-0.25), square(0.25)),
            List.of(square(-0.25), square(0.02), square(0.25)),
            List.of(square(-0.25), square(4.25)),
            List.of(single, single))) {
      Outcome outcome = run(bodies(scheme, parts));
      assertThat(outcome.force().x()).isCloseTo(expected, withinPercentage(0.3));
      assertThat(outcome.warnings()).isEmpty();
    }
    Outcome nested = run(bodies(scheme, List.of(accelerated(circle(0.6), Vec3.ZERO), single)));
    assertThat(nested.structures().getFirst().force().norm()).isZero();
    assertThat(nested.force().x()).isCloseTo(expected, within(1e-10));
  }

  @Test
  void andItsMoment() {
    Map<String, Object> turning = Map.of("angular-velocity", SPINNING_UP);
    Outcome single = run(bodies("sharp", List.of(body(block(1.5, 1), Vec3.ZERO, turning))));
    List<Map<String, Object>> parts =
        DoubleStream.of(-0.25, 0.25)
            .mapToObj(x -> with(body(block(1, 1), Vec3.X.times(x), turning), "pivot", Vec3.ZERO))
            .toList();
    double moment =
        run(bodies("sharp", parts)).structures().stream()
            .mapToDouble(s -> s.moment().plus(s.motion().position().cross(s.force())).z())
            .sum();
    assertThat(moment)
        .isCloseTo(single.structures().getFirst().moment().z(), withinPercentage(0.5));
  }

  /**
   * Where all the fluid accelerates with the structures, they feel its pressure gradient on the
   * volume of their union: ρ V a.
   */
  @Test
  void aThickRodAndItsMountDisplaceTheirUnion() {
    Map<String, Object> rod =
        with(
            with(
                looseRod(Vec3.ZERO, Vec3.X, Map.of("type", "rectangle", "thickness", 0.5)),
                "density",
                1),
            "ends",
            Map.of("start", Map.of("type", "clamped", "velocity", SPEEDING_UP)));
    Scenario scenario =
        accelerating(BOX, BOX)
            .structure("mount", "rigid", square(0))
            .structure("rod", "cosserat-rod", with(rod, "young-modulus", 1e4));
    assertThat(run(scenario).force().x()).isCloseTo(1 + 0.75 * 0.5, withinPercentage(2));
  }

  @Test
  void aSphereLargerThanThePeriodicBoxDisplacesItselfLessSixCaps() {
    Axis side = periodic(0, 1.5);
    double cap = Math.PI * 0.15 * 0.15 * (3 * 0.9 - 0.15) / 3;
    double volume = Math.PI / 6 * Math.pow(1.8, 3) - 6 * cap;
    Scenario scenario =
        accelerating(side, side, side)
            .structure("sphere", "rigid", accelerated(sphere(1.8), Vec3.ZERO));
    assertThat(run(scenario).force().x()).isCloseTo(volume, withinPercentage(0.5));
  }

  @Test
  void freeBodiesThatOverlapAreWarnedOf() {
    Map<String, Object> disc = freeBody(circle(1), Vec3.ZERO, 2);
    assertThat(warnings(disc, with(disc, "position", Vec3.X.times(0.8))))
        .singleElement()
        .asString()
        .contains("'body-0' and 'body-1' overlap", "twice");
    assertThat(warnings(disc, with(disc, "position", Vec3.X))).isEmpty();
  }

  @Test
  void aUnionThatComesApartEndsTheRun() {
    Formula zero = Formula.constant(0);
    Formula kick = (x, y, z, t, s) -> Math.abs(t - 10.075) < 0.07 ? 1 : 0;
    Map<String, Object> loose =
        body(
            block(1, 1),
            Vec3.X.times(0.5),
            Map.of("velocity", new VectorFormula(kick, zero, zero)));
    Scenario scenario =
        bodies("direct", List.of(body(block(1, 1), Vec3.ZERO, "fixed"), loose)).timeStep(0.05);
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      assertThatThrownBy(() -> simulation.runUntil(11))
          .isInstanceOf(SimulationException.class)
          .hasMessageContaining("have moved apart");
    }
  }

  @Test
  void threadsRanksAndAResumeChangeNothing() {
    double[] expected = end(mixed(Communicator.ALONE), 1);
    assertThat(end(mixed(Communicator.ALONE), 3)).isEqualTo(expected);
    for (double[] actual : ThreadRanks.run(3, ranks -> end(mixed(ranks), 1))) {
      assertThat(actual).containsExactly(expected, within(1e-9));
    }
    assertThat(resumed(1)).isEqualTo(expected);
    // Release 0.1.0 stored the momentum in all of a cut body.
    assertThat(resumed(2)).containsExactly(expected, within(1e-9));
  }

  private static double[] resumed(double factor) {
    try (Simulation first = Simulation.start(mixed(Communicator.ALONE), 1);
        Simulation second = Simulation.start(mixed(Communicator.ALONE), 1)) {
      first.runUntil(10 * STEP);
      Map<String, double[]> state = first.state();
      state.computeIfPresent(
          "structures/half/enclosed-momentum",
          (_, stored) -> Arrays.stream(stored).map(value -> factor * value).toArray());
      Scenes.resume(first, state, second);
      return end(second);
    }
  }

  /** Half a free disc, and a union across the ranks' borders with a flap in it. */
  private static Scenario mixed(Communicator ranks) {
    Domain domain = Domain.planar(BOX, slip(0, 4), 1).sharedAmong(ranks);
    Map<String, Object> flap =
        with(
            looseRod(new Vec3(0, 2.5, 0), Vec3.Y, Map.of("type", "rectangle", "thickness", 0.25)),
            "ends",
            Map.of("start", Map.of("type", "clamped", "velocity", SPEEDING_UP)));
    return Scenes.scenario("sharp")
        .flow(Flow.of(domain, 1, 0.02))
        .gravity(Vec3.X)
        .timeStep(STEP)
        .structure("half", "rigid", freeBody(circle(1), Vec3.X.times(-1.4), 2))
        .structure("foot", "rigid", accelerated(block(0.5, 2), new Vec3(0, 0.8, 0)))
        .structure("head", "rigid", accelerated(circle(1.25), new Vec3(0, 2.2, 0)))
        .structure("flap", "cosserat-rod", flap);
  }

  private static double[] end(Scenario scenario, int threads) {
    try (Simulation simulation = Simulation.start(scenario, threads)) {
      return end(simulation);
    }
  }

  private static double[] end(Simulation simulation) {
    simulation.runUntil(20 * STEP);
    return simulation.state().entrySet().stream()
        .filter(entry -> !entry.getKey().endsWith("/work"))
        .flatMapToDouble(entry -> DoubleStream.of(entry.getValue()))
        .toArray();
  }

  private static Scenario accelerating(Axis... axes) {
    return Scenes.scenario("sharp")
        .flow(Volumes.still(axes).withAcceleration(VectorFormula.constant(Vec3.X)))
        .timeStep(STEP);
  }

  private static Map<String, Object> square(double x) {
    return accelerated(block(1, 1), Vec3.X.times(x));
  }

  private static List<String> warnings(Map<String, Object> one, Map<String, Object> other) {
    return Preview.of(bodies("sharp", List.of(one, other))).warnings();
  }

  private static Scenario bodies(String scheme, List<Map<String, Object>> bodies) {
    Scenario scenario = tank(scheme, BOX, BOX);
    for (int n = 0; n < bodies.size(); n++) {
      scenario = scenario.structure("body-" + n, "rigid", bodies.get(n));
    }
    return scenario;
  }
}
