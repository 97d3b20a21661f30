package org.monami.coupler.internal.parallel;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Function;

/** Does each rank's tasks on its threads, and gives every rank the results of all tasks. */
public record TaskGather(Collectives ranks, ParallelLoops loops) {
  public TaskGather onOneThread() {
    return new TaskGather(ranks, ParallelLoops.SERIAL);
  }

  /** The results in the order of the ranks, and then of their tasks. */
  public <T> DoubleBuffer collect(List<T> tasks, Function<T, double[]> work) {
    double[][] results = new double[tasks.size()][];
    loops.each(results.length, n -> results[n] = work.apply(tasks.get(n)));
    return share(results);
  }

  /** The same for work that may fail. It then does so on all ranks. */
  public <T> DoubleBuffer collectOrFail(List<T> tasks, Function<T, double[]> work) {
    double[][] results = new double[tasks.size()][];
    ranks.failTogether(
        () -> loops.each(results.length, n -> results[n] = work.apply(tasks.get(n))));
    return share(results);
  }

  private DoubleBuffer share(double[][] results) {
    return DoubleBuffer.wrap(ranks.concatenate(Messages.join(results)));
  }
}
