package org.monami.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Communicator;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.scheme.SchemePlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.Scenario;
import org.monami.coupler.Scheme;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.numerics.internal.ThreadRanks;

class MultiDirectTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final Axis SIDE = Axis.of(1, 24);
  private static final Domain SQUARE = Domain.planar(SIDE, SIDE, 1);

  /** A flat sheet removes Σ φ² of its slip in a pass: a half with roma3. A step has 3 sub-steps. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void eachPassHalvesTheSlipOnAFlatSheet(int passes) {
    Map<String, ?> sheet =
        Map.of(
            "shape",
            Map.of("type", "plate", "size", Vec3.X),
            "position",
            new Vec3(0.5, 0.43, 0),
            "motion",
            "fixed");
    Scenario scenario =
        scenario(passes)
            .flow(stream(SQUARE, 1e-14, Vec3.X))
            .markerSpacing(1)
            .structure("sheet", "rigid", sheet);
    assertThat(after(1, scenario).slip())
        .isCloseTo(Math.pow(0.5, 3 * passes), withinPercentage(0.1));
  }

  @Test
  void slipFallsWithEachPassOnAFixedAndOnAMasslessBody() {
    for (Map<String, ?> disc : List.of(disc("fixed", 1), disc("free", 0))) {
      double before = Double.POSITIVE_INFINITY;
      for (int passes = 1; passes <= 6; passes++) {
        Scenario scenario = scenario(passes).flow(stream(SQUARE, 0.01, Vec3.X)).gravity(Vec3.Y);
        double slip = after(40, scenario.structure("disc", "rigid", disc)).slip();
        assertThat(slip).as("%d passes", passes).isLessThan(before);
        before = slip;
      }
    }
  }

  @Test
  void onePassIsDirectForcing() {
    Scenario scenario =
        scenario(1).flow(stream(SQUARE, 0.01, Vec3.X)).structure("rod", "cosserat-rod", rod(2));
    StructureState once = after(20, scenario);
    StructureState direct = after(20, scenario.scheme(Scheme.DIRECT));
    assertThat(once.motion()).isEqualTo(direct.motion());
    assertThat(once.force()).isEqualTo(direct.force());
  }

  /** Without viscosity a massless cylinder would accelerate at g; drag only takes from that. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 20})
  void aMasslessCylinderRisesSmoothly(int passes) {
    Scenario scenario =
        scenario(passes)
            .flow(Flow.of(SQUARE, 1, 0.01))
            .gravity(Vec3.Y.times(-1))
            .structure("disc", "rigid", disc("free", 0));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      double before = 0;
      while (simulation.steps() < 60) {
        simulation.step();
        double speed = simulation.structure("disc").motion().velocity().y();
        assertThat(speed).isBetween(before, simulation.time());
        before = speed;
      }
    }
  }

  /** Direct forcing with a short step leaks little too. The stream makes the rod whip. */
  @Test
  void aMasslessRodComesCloserToItsMotionAtAShortStep() {
    Vec3 reference = whip(scenario(1).scheme(Scheme.DIRECT).timeStep(0.001));
    double errorOfOnePass = whip(scenario(1)).minus(reference).norm();
    for (int passes : new int[] {3, 20}) {
      assertThat(whip(scenario(passes)).minus(reference).norm()).isLessThan(errorOfOnePass);
    }
  }

  private static Vec3 whip(Scenario scenario) {
    scenario.flow(stream(SQUARE, 0.01, Vec3.X)).structure("rod", "cosserat-rod", rod(0));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.4);
      return simulation.structure("rod").motion().position();
    }
  }

  @Test
  void aBodyThatCrossesRanksGivesTheSameStateOnAnyNumberOfRanksAndThreads() {
    double[] alone = drift(Communicator.ALONE, 1);
    assertThat(drift(Communicator.ALONE, 3)).isEqualTo(alone);
    for (int ranks : new int[] {2, 3, 8}) {
      assertThat(ThreadRanks.run(ranks, each -> drift(each, 1)).getLast())
          .as("%d ranks", ranks)
          .containsExactly(alone, within(1e-9));
    }
  }

  private static double[] drift(Communicator ranks, int threads) {
    Scenario scenario =
        scenario(3)
            .flow(stream(SQUARE.sharedAmong(ranks), 0.01, new Vec3(0.1, 1, 0)))
            .structure("disc", "rigid", disc("free", 0.5))
            .structure("rod", "cosserat-rod", rod(2));
    try (Simulation simulation = Simulation.start(scenario, threads)) {
      simulation.runUntil(0.8);
      assertThat(simulation.structure("disc").motion().position().y()).isGreaterThan(0.9);
      return simulation.state().values().stream().flatMapToDouble(DoubleStream::of).toArray();
    }
  }

  private static Scenario scenario(int passes) {
    return new Scenario(PLUGINS)
        .scheme(PLUGINS.configure(SchemePlugin.class, "multi-direct", Map.of("iterations", passes)))
        .timeStep(0.01);
  }

  private static Flow stream(Domain domain, double viscosity, Vec3 velocity) {
    return Flow.of(domain, 1, viscosity).withInitialVelocity(VectorFormula.constant(velocity));
  }

  private static Map<String, ?> disc(String motion, double density) {
    return Map.of(
        "shape",
        Map.of("type", "circle", "diameter", 0.3),
        "position",
        new Vec3(0.61, 0.5, 0),
        "motion",
        motion,
        "density",
        density);
  }

  private static Map<String, ?> rod(double density) {
    return Map.of(
        "start",
        new Vec3(0.1, 0.2, 0),
        "direction",
        Vec3.Y,
        "length",
        0.5,
        "elements",
        6,
        "section",
        Map.of("type", "rectangle", "thickness", 0.02),
        "density",
        density,
        "young-modulus",
        1e4,
        "poisson-ratio",
        0.3);
  }

  /** The first structure after so many steps. */
  private static StructureState after(int steps, Scenario scenario) {
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(steps * simulation.stepSize());
      return simulation.structures().getFirst();
    }
  }
}
