package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Scenes.PLUGINS;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.box;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.steps;
import static org.monami.coupler.Scenes.strip;
import static org.monami.coupler.Scenes.with;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Communicator;
import org.monami.api.Configured;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.numerics.internal.ThreadRanks;

/** Flows with νΔt/h² far above one. */
class SlowFlowTest {
  /** F/(μ U) of a square array of cylinders that fill a tenth (Sangani and Acrivos 1982). */
  private static final double ARRAY_DRAG = 24.83;

  private static final double DIAMETER = Math.sqrt(0.4 / Math.PI);

  @ParameterizedTest
  @ValueSource(doubles = {5, 500, 50_000})
  void anArrayHasItsDragAtAnyViscousNumber(double viscousNumber) {
    double step = viscousNumber / 32 / 32;
    try (Simulation simulation = Simulation.start(array("sharp").timeStep(step), 1)) {
      simulation.runUntil(Math.max(0.3, 5 * step));
      assertThat(simulation.structure("c").force().x() / 1e-4)
          .isCloseTo(ARRAY_DRAG, withinPercentage(0.5));
      assertThat(simulation.warnings()).isEmpty();
    }
  }

  @Test
  void aCourantNumberGivesThatDragInFewSteps() {
    Scenario scenario = array("sharp").courant(0.5, Double.POSITIVE_INFINITY);
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(5000);
      assertThat(simulation.structure("c").force().x() / 1e-4)
          .isCloseTo(ARRAY_DRAG, withinPercentage(0.5));
      long forecast = Forecast.of(scenario, 5000).steps();
      // The step grows by 5 % at a time from 5 µs to 70 s, which takes 320, and 70 more follow.
      // Steps that do not iterate would number five million.
      assertThat(simulation.steps()).isLessThan(390).isBetween(forecast / 3, forecast * 3);
    }
  }

  @ParameterizedTest
  @CsvSource({"direct, 1", "multi-direct, 1", "explicit, 1", "incremental, 4"})
  void otherSchemesKeepToTheirLimitOrWarn(String scheme, double limit) {
    try (Simulation simulation = Simulation.start(array(scheme).courant(0.5, 10), 1)) {
      simulation.runUntil(0.1);
      assertThat(simulation.stepSize() * 32 * 32).isCloseTo(limit, within(1e-9));
    }
    assertThat(Preview.of(array(scheme).timeStep(limit / 1024)).warnings()).isEmpty();
    assertThat(Preview.of(array(scheme).timeStep(1)).warnings())
        .singleElement()
        .asString()
        .contains("is 1024", "at most " + (limit == 1 ? "0.0009717" : "0.003887"), "'sharp'");
  }

  @Test
  void anIntegratorThatCannotIterateIsNamedInTheWarning() {
    Scenario scenario =
        scenario("sharp", "midpoint")
            .flow(Flow.of(box(2, 32), 1, 1))
            .timeStep(1)
            .structure("disc", "rigid", freeBody(circle(0.3), new Vec3(0.5, 0.5, 0), 1));
    assertThat(Preview.of(scenario).warnings())
        .singleElement()
        .asString()
        .contains("L-stable", "'disc'");
  }

  /** Without inertia, x = (F/k)(1 − exp(−k t/ζ)), with the array's drag ζ. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 100})
  void aDiscOnASpringCreepsToItsRestAtSecondOrder(double density) {
    Map<String, Object> disc = freeBody(circle(DIAMETER), new Vec3(0.5, 0.5, 0), density);
    disc = with(with(disc, "spring", ARRAY_DRAG / 1000), "force", new Vec3(ARRAY_DRAG / 1e5, 0, 0));
    Scenario scenario =
        scenario("sharp").flow(Flow.of(box(2, 32), 1, 1), held(0)).structure("c", "rigid", disc);
    try (Simulation simulation = Simulation.start(scenario.timeStep(200), 1)) {
      simulation.runUntil(1000);
      // Implicit Euler would fall short by 5 % in these five steps.
      assertThat(simulation.structure("c").motion().position().x() - 0.5)
          .isCloseTo(0.01 * (1 - Math.exp(-1)), withinPercentage(1));
    }
  }

  @Test
  void aSinkingDiscComesToRestOnTheFloor() {
    Axis walls = Axis.of(1, 24).between(Boundary.NO_SLIP, Boundary.NO_SLIP);
    Scenario scenario =
        scenario("sharp")
            .flow(Flow.of(Domain.planar(walls, walls, 1), 1, 10))
            .gravity(new Vec3(0, -1, 0))
            .timeStep(200)
            .structure("c", "rigid", freeBody(circle(0.3), new Vec3(0.5, 0.2, 0), 2));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(12_000);
      assertThat(simulation.structure("c").motion().position().y()).isBetween(0.148, 0.155);
      assertThat(simulation.warnings()).isEmpty();
    }
  }

  @Test
  void implicitStepsAgreeOnThreadsAndRanksAndAcrossAResume() {
    double[] alone = beat(Communicator.ALONE, 1, false);
    assertThat(beat(Communicator.ALONE, 3, false)).isEqualTo(alone);
    assertThat(beat(Communicator.ALONE, 1, true)).isEqualTo(alone);
    List<double[]> shared = ThreadRanks.run(3, ranks -> beat(ranks, 1, false));
    assertThat(shared.getFirst()).containsExactly(alone, within(1e-7));
    assertThat(shared.getLast()).isEqualTo(shared.getFirst());
  }

  /** A thin cilium beats beside a sinking ball, under a Courant number. */
  private static double[] beat(Communicator ranks, int threads, boolean resume) {
    Axis periodic = Axis.of(1, 12);
    Domain domain =
        Domain.of(periodic, periodic.between(Boundary.NO_SLIP, Boundary.SLIP), periodic);
    Formula zero = Formula.constant(0);
    Map<String, Object> cilium = strip(new Vec3(0.3, 0, 0.34), 4, 1, 1e12);
    cilium = with(cilium, "section", Map.of("type", "circle", "diameter", 0.01));
    cilium =
        with(
            cilium,
            "rest-curvature",
            new VectorFormula((x, y, z, t, s) -> Math.sin(t), zero, zero));
    Scenario scenario =
        scenario("sharp")
            .flow(Flow.of(domain.sharedAmong(ranks), 1, 1e6))
            .gravity(new Vec3(0, -1e7, 0))
            .courant(0.5, 1)
            .structure("cilium", "cosserat-rod", cilium)
            .structure("ball", "rigid", freeBody(sphere(0.3), new Vec3(0.7, 0.6, 0.6), 2));
    try (Simulation first = Simulation.start(scenario, threads);
        Simulation second = Simulation.start(scenario, threads)) {
      steps(first, 40);
      if (resume) {
        Scenes.resume(first, second);
      }
      Simulation going = resume ? second : first;
      steps(going, 10);
      assertThat(going.stepSize() * 1e6 * 144).as("νΔt/h²").isGreaterThan(20);
      return going.structures().stream()
          .flatMapToDouble(s ->
              DoubleStream.of(
                  s.motion().position().x(),
                  s.motion().position().y(),
                  s.motion().velocity().norm(),
                  s.slip()))
          .toArray();
    }
  }

  private static Scenario array(String scheme) {
    return scenario(scheme)
        .flow(Flow.of(box(2, 32), 1, 1), held(1e-4))
        .structure("c", "rigid", body(circle(DIAMETER), new Vec3(0.5, 0.5, 0), "fixed"));
  }

  static Configured<FluidPlugin> held(double bulkVelocity) {
    return PLUGINS.configure(
        FluidPlugin.class, "projection", Map.of("bulk-velocity", Vec3.X.times(bulkVelocity)));
  }
}
