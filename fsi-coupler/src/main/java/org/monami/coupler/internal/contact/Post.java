package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.monami.api.Communicator;
import org.monami.api.Workers;
import org.monami.coupler.internal.parallel.StateAllGather;
import org.monami.coupler.internal.parallel.Tasks;

/** Shares tasks among a rank's threads, and lets every rank read the letters that they write. */
final class Post {
  private final Communicator ranks;
  private final Workers workers;
  private final StateAllGather bulletin;

  Post(Communicator ranks, Workers workers) {
    this.ranks = ranks;
    this.workers = workers;
    bulletin = new StateAllGather(ranks);
  }

  /** For tasks that are done faster than a second thread is woken. */
  Post onOneThread() {
    return new Post(ranks, Workers.SERIAL);
  }

  /** Does tasks that write no letter. */
  <T> void each(List<T> tasks, Consumer<T> work) {
    Tasks.each(workers, tasks.size(), n -> work.accept(tasks.get(n)));
  }

  /** The letters of all ranks' tasks, in the order of the ranks and then of the tasks. */
  <T> DoubleBuffer collect(List<T> tasks, Function<T, double[]> work) {
    double[][] messages = new double[tasks.size()][];
    write(tasks, work, messages);
    return share(Letters.join(messages));
  }

  /** The same for work that may fail. It then does so on all ranks. */
  <T> DoubleBuffer collectOrFail(List<T> tasks, Function<T, double[]> work) {
    double[][] messages = new double[tasks.size()][];
    bulletin.failTogether(() -> write(tasks, work, messages));
    return share(Letters.join(messages));
  }

  private <T> void write(List<T> tasks, Function<T, double[]> work, double[][] messages) {
    Tasks.each(workers, messages.length, n -> messages[n] = work.apply(tasks.get(n)));
  }

  private DoubleBuffer share(double[] own) {
    if (ranks.size() == 1) {
      return DoubleBuffer.wrap(own);
    }
    double[] lengths = ranks.ofAllRanks(new double[] {own.length});
    int[] counts = Arrays.stream(lengths).mapToInt(length -> (int) length).toArray();
    double[] all = new double[Arrays.stream(counts).sum()];
    if (all.length > 0) {
      ranks.allGather(own, all, counts);
    }
    return DoubleBuffer.wrap(all);
  }
}
