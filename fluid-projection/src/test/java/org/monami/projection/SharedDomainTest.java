package org.monami.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.projection.Flows.advance;
import static org.monami.projection.Flows.mixed;
import static org.monami.projection.Flows.stretched;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Communicator;
import org.monami.api.Configured;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.numerics.internal.ThreadRanks;
import org.monami.numerics.internal.ThreadTeam;

/** A domain that several ranks share gives the flow of a single process. */
class SharedDomainTest {
  private static final double STEP = 2e-3;
  private static final double ROUND_OFF = 1e-11;

  private static Map<String, Object> everything(Flow flow, String diffusion) {
    Map<String, Object> keys = new HashMap<>();
    keys.put("diffusion", diffusion);
    keys.put("turbulence", "smagorinsky");
    keys.put("initial-noise", 0.1);
    if (flow.domain().axis(0).periodic()) {
      keys.put("bulk-velocity", List.of(1, 0, 0));
    }
    return keys;
  }

  private static Flow shared(Flow flow, Communicator ranks) {
    return Flows.on(flow.domain().sharedAmong(ranks), flow);
  }

  private static void assertShares(Flow flow, Map<String, ?> keys, int count) {
    FluidSolver whole = advance(Flows.solver(flow, keys), 0, 2, STEP);
    ThreadRanks.run(count, ranks -> advance(Flows.solver(shared(flow, ranks), keys), 0, 2, STEP))
        .forEach(part -> assertPartOf(whole, part, ROUND_OFF));
  }

  /** The counts give slabs that are uneven, and down to a single layer. */
  @ParameterizedTest
  @ValueSource(strings = {"explicit", "crank-nicolson"})
  void withAnySidesAndEveryOption(String diffusion) {
    for (int mix = 0; mix < 25; mix++) {
      int within = mix % 5;
      int across = mix / 5;
      List<Flow> flows =
          List.of(
              mixed(new int[] {9, mix % 2 == 0 ? 4 : 37}, within, across),
              mixed(new int[] {5, 3, 7}, within, (mix + across) % 5, across),
              stretched(mixed(new int[] {6, 4, 3}, within, across, (mix + across) % 5), 1),
              stretched(mixed(new int[] {6, 4, 5}, within, (mix + across) % 5, across), 0, 1, 2));
      for (int f = 0; f < flows.size(); f++) {
        Flow flow = flows.get(f).withAcceleration(Flows.UNRULY);
        assertShares(flow, everything(flow, diffusion), 2 + (mix + f) % 3);
      }
    }
  }

  @Test
  void withPressureSides() {
    List<Flow> flows = new ArrayList<>(Flows.mixedWithPressure(7, 6));
    flows.addAll(Flows.mixedWithPressure(5, 3, 7));
    for (int f = 0; f < flows.size(); f++) {
      Flow flow = flows.get(f);
      assertShares(flow, everything(flow, f % 3 == 0 ? "explicit" : "crank-nicolson"), 2 + f % 2);
    }
  }

  @Test
  void onManyRanksOfOneLayer() {
    for (int across : new int[] {0, 2}) {
      assertShares(
          mixed(new int[] {20, 5, 9}, 0, 1, across), Map.of("diffusion", "crank-nicolson"), 9);
    }
  }

  @Test
  void threadsWithinRanksChangeNoBit() {
    Flow flow = mixed(new int[] {40, 30, 21}, 0, 1, 0);
    var keys = Configured.of(Flows.PLUGIN, everything(flow, "crank-nicolson")).arguments();
    ThreadRanks.run(
        2,
        ranks -> {
          try (ThreadTeam one = new ThreadTeam(1);
              ThreadTeam three = new ThreadTeam(3)) {
            assertPartOf(
                advance(Flows.PLUGIN.create(shared(flow, ranks), keys, one), 0, 1, STEP),
                advance(Flows.PLUGIN.create(shared(flow, ranks), keys, three), 0, 1, STEP),
                0);
          }
          return true;
        });
  }

  @Test
  void aStateResumesOnAnyCount() {
    for (Flow flow :
        List.of(
            mixed(new int[] {7, 5, 8}, 0, 1, 2), stretched(mixed(new int[] {9, 20}, 2, 3), 1))) {
      Map<String, ?> keys = everything(flow, "crank-nicolson");
      List<FluidSolver> saved =
          ThreadRanks.run(3, ranks -> advance(Flows.solver(shared(flow, ranks), keys), 0, 2, STEP));
      FluidSolver whole = advance(Flows.solver(flow, keys), 0, 4, STEP);
      List<FluidSolver> unbroken =
          ThreadRanks.run(3, ranks -> advance(Flows.solver(shared(flow, ranks), keys), 0, 4, STEP));
      for (int count = 1; count <= 3; count++) {
        List<FluidSolver> parts =
            ThreadRanks.run(
                count,
                ranks ->
                    advance(resume(Flows.solver(shared(flow, ranks), keys), saved), 2, 4, STEP));
        for (int rank = 0; rank < count; rank++) {
          assertPartOf(whole, parts.get(rank), ROUND_OFF);
          if (count == 3) {
            assertPartOf(unbroken.get(rank), parts.get(rank), 0);
          }
        }
      }
    }
  }

  private static FluidSolver resume(FluidSolver solver, List<FluidSolver> saved) {
    for (FluidSolver part : saved) {
      part.state()
          .forEach((name, source) -> {
            Field target = solver.state().get(name);
            forEachShared(source, target, (i, j, k) -> target.set(i, j, k, source.get(i, j, k)));
          });
    }
    solver.restored();
    return solver;
  }

  private static void assertPartOf(FluidSolver whole, FluidSolver part, double tolerance) {
    for (int axis = 0; axis < whole.domain().dimensions(); axis++) {
      assertThat(difference(whole.velocity(axis), part.velocity(axis)))
          .isLessThanOrEqualTo(tolerance);
    }
    // These two are changes of the velocity over the step.
    assertThat(STEP * difference(whole.pressure(), part.pressure())).isLessThanOrEqualTo(tolerance);
    assertThat(STEP * whole.holdingAcceleration().minus(part.holdingAcceleration()).norm())
        .isLessThanOrEqualTo(tolerance);
    whole
        .eddyViscosity()
        .ifPresent(eddy ->
            assertThat(difference(eddy, part.eddyViscosity().orElseThrow()))
                .isLessThanOrEqualTo(tolerance));
    assertThat(part.summary().energy()).isCloseTo(whole.summary().energy(), within(tolerance));
    assertThat(part.summary().courantRate())
        .isCloseTo(whole.summary().courantRate(), within(100 * tolerance));
    assertThat(part.summary().divergence()).isLessThan(1e-11);
    assertThat(part.longestStep()).isEqualTo(whole.longestStep());
  }

  private static double difference(Field one, Field other) {
    double[] largest = {0};
    forEachShared(
        one,
        other,
        (i, j, k) ->
            largest[0] = Math.max(largest[0], Math.abs(one.get(i, j, k) - other.get(i, j, k))));
    return largest[0];
  }

  /** Visits what two slabs both hold, halos included. */
  private static void forEachShared(Field one, Field other, Field.CellVisitor visitor) {
    Domain domain = one.domain();
    int[] from = new int[3];
    int[] to = {1, 1, 1};
    for (int axis = 0; axis < domain.dimensions(); axis++) {
      from[axis] = Math.max(one.from(axis), other.from(axis)) - 1;
      to[axis] = Math.min(one.to(axis), other.to(axis)) + 1;
    }
    for (int k = from[2]; k < to[2]; k++) {
      for (int j = from[1]; j < to[1]; j++) {
        for (int i = from[0]; i < to[0]; i++) {
          visitor.visit(i, j, k);
        }
      }
    }
  }
}
