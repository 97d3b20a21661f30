package org.monami.coupler.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.monami.api.Workers;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.parallel.Tasks;
import org.monami.coupler.internal.transfer.ThreadSlab;

/** Shares work on the bodies among the threads, in ways that give the same bits on any number. */
record Crew(Workers workers) {
  /** Fewer markers than this are spread faster than a second thread is woken. */
  private static final int MARKERS_WORTH_SHARING = 2000;

  /** Work that touches one body alone. */
  <B> void each(List<B> bodies, Consumer<B> work) {
    Tasks.each(workers, bodies.size(), n -> work.accept(bodies.get(n)));
  }

  /** Work that adds to the fluid's fields: each thread takes all bodies through its own slab. */
  void inSlabs(Domain domain, List<Skin> bodies, BiConsumer<Skin, ThreadSlab> work) {
    int markers = 0;
    for (int n = 0; n < bodies.size() && markers < MARKERS_WORTH_SHARING; n++) {
      markers += bodies.get(n).footprint.servedCount();
    }
    Workers team = markers < MARKERS_WORTH_SHARING ? Workers.SERIAL : workers;
    team.split(
        team.count(),
        (worker, from, to) -> {
          ThreadSlab slab = ThreadSlab.part(domain, worker, team.count());
          for (int n = 0; n < bodies.size(); n++) {
            work.accept(bodies.get(n), slab);
          }
        });
  }
}
