package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.box;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.steps;
import static org.monami.coupler.Scenes.strip;
import static org.monami.coupler.Scenes.with;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Communicator;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.numerics.internal.ThreadRanks;

/** The coupler on a domain that several ranks share. */
class RanksTest {
  @ParameterizedTest
  @CsvSource({
    "direct, roma3, radau5",
    "incremental, roma3, radau5",
    "sharp, sharp8, radau5",
    "sharp, one-sided, generalized-alpha"
  })
  void structuresCrossRankBordersAndPeriodicSidesUnchanged(
      String scheme, String kernel, String integrator) {
    Supplier<Scenario> method = () -> scenario(scheme, integrator).kernel(Scenes.kernel(kernel));
    double[] alone = drift(method.get(), Communicator.ALONE);
    for (int ranks : new int[] {2, 3, 16}) {
      List<double[]> results = ThreadRanks.run(ranks, each -> drift(method.get(), each));
      assertThat(results.getFirst()).as("%d ranks", ranks).containsExactly(alone, within(1e-9));
      assertThat(results.getLast()).isEqualTo(results.getFirst());
    }
  }

  @Test
  void aFailureOfOneOwnerIsThrownOnAllRanks() {
    List<String> messages =
        ThreadRanks.run(
            3,
            ranks -> {
              Map<String, Object> stiff = strip(new Vec3(0.5, 0.2, 0), 4, 1, 1e16);
              Scenario scenario =
                  scenario(Scheme.DIRECT, "rk4")
                      .flow(carried(box(2, 16).sharedAmong(ranks)))
                      .timeStep(0.01)
                      .structure("stiff", "cosserat-rod", stiff);
              try (Simulation simulation = Simulation.start(scenario, 1)) {
                return catchThrowable(() -> simulation.runUntil(0.1)).getMessage();
              }
            });
    assertThat(messages).containsOnly(messages.getFirst());
    assertThat(messages.getFirst()).contains("'stiff'");
  }

  private static Flow carried(Domain domain) {
    return Flow.of(domain, 1, 0.01)
        .withInitialVelocity(VectorFormula.constant(new Vec3(0.3, 1, 0)));
  }

  /**
   * A disc and a loose rod are carried by some ten cells across the layers, which are three to a
   * rank at the most ranks. Both cross the periodic side, and a post stands in the stream.
   */
  private static double[] drift(Scenario method, Communicator ranks) {
    Domain domain = Domain.planar(Axis.of(1.5, 36), Axis.of(2, 48), 1).sharedAmong(ranks);
    Map<String, Object> rod =
        with(strip(new Vec3(1, 1.3, 0), 4, 2, 1e4), "ends", Map.of("start", "free", "end", "free"));
    Scenario scenario =
        method
            .flow(carried(domain))
            .courant(0.8, 1)
            .structure("disc", "rigid", freeBody(circle(0.4), new Vec3(0.4, 1.7, 0), 0.7))
            .structure("rod", "cosserat-rod", with(rod, "direction", new Vec3(1, 2, 0)))
            .structure("post", "rigid", body(circle(0.2), new Vec3(0.7, 0.67, 0), "fixed"));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      steps(simulation, 30);
      assertThat(simulation.structure("disc").motion().position().y()).isGreaterThan(2);
      return simulation.state().values().stream().flatMapToDouble(DoubleStream::of).toArray();
    }
  }
}
