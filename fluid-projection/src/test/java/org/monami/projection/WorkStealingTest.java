package org.monami.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Configured;
import org.monami.api.Workers;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.projection.internal.grid.WorkStealing;

/** Threads of very unequal speeds: the last one ends its turn before the others begin. */
class WorkStealingTest {
  private record LastFirst(int count) implements Workers {
    @Override
    public void split(int items, Share share) {
      for (int worker = count - 1; worker >= 0; worker--) {
        share.run(worker, items * worker / count, items * (worker + 1) / count);
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void eachItemIsDoneOnceAndTheSlowThreadsAreRelieved(
      @ForAll @IntRange(max = 300) int items,
      @ForAll @IntRange(min = 1, max = 9) int threads,
      @ForAll @IntRange(min = 1, max = 12) int shortest) {
    int[] visits = new int[items];
    int[] byWorker = new int[threads];
    WorkStealing.split(
        new LastFirst(threads),
        items,
        shortest,
        (worker, from, to) -> {
          assertThat(to).isGreaterThan(from);
          byWorker[worker] += to - from;
          for (int item = from; item < to; item++) {
            visits[item]++;
          }
        });
    assertThat(Arrays.stream(visits).allMatch(count -> count == 1)).isTrue();
    for (int worker = 0; worker < threads - 1; worker++) {
      assertThat(byWorker[worker]).isLessThan(shortest);
    }
  }

  /** The grids have several bands of rows; the second is too ragged to lend a field's array. */
  @ParameterizedTest
  @CsvSource({"100 48 13, explicit", "100 35 13, crank-nicolson", "300 200, crank-nicolson"})
  void theFlowKeepsItsBits(String counts, String diffusion) {
    int[] cells = Arrays.stream(counts.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    Flow flow = Flows.stretched(Flows.mixed(cells, 1, 0, 1), 0);
    var keys = Map.of("diffusion", diffusion, "turbulence", Map.of("model", "smagorinsky"));
    FluidSolver alone = Flows.advance(Flows.solver(flow, keys), 0, 2, 1e-4);
    FluidSolver shared =
        Flows.PLUGIN.create(flow, Configured.of(Flows.PLUGIN, keys).arguments(), new LastFirst(3));
    assertThat(Flows.difference(Flows.advance(shared, 0, 2, 1e-4), alone)).isZero();
    assertThat(shared.summary()).isEqualTo(alone.summary());
  }
}
