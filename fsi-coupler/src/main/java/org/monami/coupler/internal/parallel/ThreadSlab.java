package org.monami.coupler.internal.parallel;

import org.monami.api.fluid.Domain;

/**
 * The layers of cells {@code [from, to)} along the last axis. Each thread spreads all markers, in
 * order, but only into its own slab: every cell then gets its additions in the same order on any
 * number of threads.
 */
public record ThreadSlab(int from, int to) {
  /** One of {@code parts} slabs of equal thickness, out of this rank's cells. */
  public static ThreadSlab part(Domain domain, int part, int parts) {
    int first = domain.from(domain.dimensions() - 1);
    long layers = (long) domain.to(domain.dimensions() - 1) - first;
    return new ThreadSlab(
        first + (int) (layers * part / parts), first + (int) (layers * (part + 1) / parts));
  }

  public boolean holds(int layer) {
    return layer >= from && layer < to;
  }

  public boolean meets(int firstLayer, int endLayer) {
    return firstLayer < to && endLayer > from;
  }
}
