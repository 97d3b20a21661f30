package org.monami.projection.internal.grid;

import java.util.Arrays;
import org.monami.api.Workers;

/**
 * Shares a loop among threads that may run at unequal speeds, as on a shared or hybrid processor.
 * Each works through its own range piece by piece, and then takes the upper half of the longest
 * range that is left. Who does what is thus a matter of chance, and results must not depend on it.
 */
public final class WorkStealing {
  private final int shortest;
  private final int[] next;
  private final int[] end;

  private WorkStealing(int threads, int items, int shortest) {
    this.shortest = shortest;
    next = new int[threads];
    end = new int[threads];
    Arrays.setAll(next, worker -> (int) ((long) items * worker / threads));
    Arrays.setAll(end, worker -> (int) ((long) items * (worker + 1) / threads));
  }

  /**
   * Hands out {@code [0, items)} in pieces, none of them empty. Fewer than {@code shortest} items
   * are not worth a piece of their own.
   */
  public static void split(Workers workers, int items, int shortest, Workers.Share share) {
    var ranges = new WorkStealing(workers.count(), items, workers.count() > 1 ? shortest : items);
    workers.split(
        workers.count(),
        (worker, unusedFrom, unusedTo) -> {
          for (Piece piece = ranges.take(worker);
              piece.to > piece.from;
              piece = ranges.take(worker)) {
            share.run(worker, piece.from, piece.to);
          }
        });
  }

  private record Piece(int from, int to) {}

  private synchronized Piece take(int worker) {
    if (left(worker) == 0) {
      steal(worker);
    }
    int from = next[worker];
    int left = left(worker);
    next[worker] += left / 2 < shortest ? left : Math.max(shortest, left / 3);
    return new Piece(from, next[worker]);
  }

  private void steal(int thief) {
    int busiest = 0;
    for (int worker = 1; worker < next.length; worker++) {
      busiest = left(worker) > left(busiest) ? worker : busiest;
    }
    if (left(busiest) >= shortest) {
      end[thief] = end[busiest];
      end[busiest] -= Math.max(shortest, left(busiest) / 2);
      next[thief] = end[busiest];
    }
  }

  private int left(int worker) {
    return end[worker] - next[worker];
  }
}
