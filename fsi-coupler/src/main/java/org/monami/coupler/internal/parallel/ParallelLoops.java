package org.monami.coupler.internal.parallel;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.monami.api.Workers;
import org.monami.api.fluid.Domain;

/** Shares work among a rank's threads, in ways that give the same bits on any number of them. */
public record ParallelLoops(Workers workers) {
  /** For work that is done faster than a second thread is woken. */
  public static final ParallelLoops SERIAL = new ParallelLoops(Workers.SERIAL);

  /** Work that changes its own item alone. */
  public <T> void each(List<T> items, Consumer<T> work) {
    each(items.size(), n -> work.accept(items.get(n)));
  }

  /** The same for the items numbered up to {@code count}. A single one wakes no thread. */
  public void each(int count, IntConsumer work) {
    (count > 1 ? workers : Workers.SERIAL)
        .split(
            count,
            (_, from, to) -> {
              for (int n = from; n < to; n++) {
                work.accept(n);
              }
            });
  }

  /** Work that adds to the fluid's fields: each thread takes all items through its own slab. */
  public <T> void inSlabs(Domain domain, List<T> items, BiConsumer<T, ThreadSlab> work) {
    workers.split(
        workers.count(),
        (worker, _, _) -> {
          ThreadSlab slab = ThreadSlab.part(domain, worker, workers.count());
          for (int n = 0; n < items.size(); n++) {
            work.accept(items.get(n), slab);
          }
        });
  }
}
