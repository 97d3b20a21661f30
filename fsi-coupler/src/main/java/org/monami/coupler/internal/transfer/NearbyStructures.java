package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.parallel.ParallelLoops;
import org.monami.coupler.internal.parallel.PartialSumExchange;
import org.monami.coupler.internal.parallel.ThreadSlab;

/** The structures that may come near this rank's cells in a step, and loops over their markers. */
final class NearbyStructures {
  /** Fewer markers than this are spread faster than a second thread is woken. */
  private static final int MARKERS_WORTH_SHARING = 2000;

  /** In the order of the scenario, as all ranks must list their sums. */
  final List<MarkerCoupling> list = new ArrayList<>();

  /** Those of them whose group of ranks has changed in this step. */
  final List<MarkerCoupling> regrouped = new ArrayList<>();

  final ParallelLoops loops;

  private final List<ImmersedStructure> all;
  private final Domain domain;

  private final PartialSumExchange exchange;
  private final @Nullable MarkerCoupling[] byStructure;

  NearbyStructures(List<ImmersedStructure> all, Domain domain, ParallelLoops loops) {
    this.all = all;
    this.domain = domain;
    this.loops = loops;
    exchange = new PartialSumExchange(Collectives.of(domain));
    byStructure = new MarkerCoupling[all.size()];
  }

  /** Lists those of a step of this length. The markers of a new one are made by {@code create}. */
  void update(double step, Function<ImmersedStructure, MarkerCoupling> create) {
    list.clear();
    regrouped.clear();
    for (int n = 0; n < byStructure.length; n++) {
      ImmersedStructure immersed = all.get(n);
      boolean changed = immersed.renewRanks(step);
      MarkerCoupling coupling = byStructure[n];
      if (immersed.structure.report.retired() || !immersed.ranks.isHere()) {
        if (coupling != null) {
          immersed.dropCarried();
        }
        byStructure[n] = null;
        continue;
      }
      if (coupling == null) {
        coupling = create.apply(immersed);
        byStructure[n] = coupling;
      }
      list.add(coupling);
      if (changed) {
        regrouped.add(coupling);
      }
    }
  }

  /** Makes the next update take all of them as new. */
  void forget() {
    Arrays.fill(byStructure, null);
  }

  /** Work that changes one structure's arrays alone. */
  void each(Consumer<MarkerCoupling> work) {
    loops.each(list, work);
  }

  /** Work that adds to a field of the grid. */
  void inSlabs(BiConsumer<MarkerCoupling, ThreadSlab> work) {
    int markers = 0;
    for (int n = 0; n < list.size() && markers < MARKERS_WORTH_SHARING; n++) {
      markers += list.get(n).markers.stencils.count();
    }
    (markers < MARKERS_WORTH_SHARING ? ParallelLoops.SERIAL : loops).inSlabs(domain, list, work);
  }

  /** Replaces the partial sums that each structure enters by the sums over all ranks. */
  void sum(BiConsumer<MarkerCoupling, PartialSumExchange> entries) {
    sum(list, entries);
  }

  /** The same for some of them. */
  void sum(List<MarkerCoupling> some, BiConsumer<MarkerCoupling, PartialSumExchange> entries) {
    exchange.sum(some, entries);
  }
}
