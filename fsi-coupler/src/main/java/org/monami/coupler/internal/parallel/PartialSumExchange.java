package org.monami.coupler.internal.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.monami.api.Communicator;

/**
 * Completes partial sums among the few ranks that have a part in each. Members of a group list its
 * entries in the same order, so the messages need neither indices nor lengths.
 */
public final class PartialSumExchange {
  private enum Pass {
    COUNT,
    SEND,
    ADD
  }

  private final Communicator ranks;
  private final int[] counts;
  private final int[] cursors;
  private double[] sent = new double[0];
  private double[] received = new double[0];
  private Pass pass = Pass.COUNT;

  public PartialSumExchange(Collectives collectives) {
    ranks = collectives.communicator;
    counts = new int[ranks.size()];
    cursors = new int[ranks.size()];
  }

  /** Replaces all that the items {@linkplain #enter enter} by its sum. All ranks call this. */
  public <T> void sum(List<T> items, BiConsumer<T, PartialSumExchange> entries) {
    if (ranks.size() == 1) {
      return;
    }
    Arrays.fill(counts, 0);
    visit(Pass.COUNT, items, entries);
    int total = Arrays.stream(counts).sum();
    if (total > sent.length) {
      sent = new double[2 * total];
      received = new double[2 * total];
    }
    visit(Pass.SEND, items, entries);
    ranks.allToAll(sent, counts, received, counts);
    visit(Pass.ADD, items, entries);
  }

  /** Enters a whole array, of which each member of the group has a part. */
  public void enter(RankGroup group, double[] values) {
    enter(group, values, 0, values.length);
  }

  /** Enters {@code count} numbers from the index {@code at}. */
  public void enter(RankGroup group, double[] values, int at, int count) {
    if (pass == Pass.ADD) {
      add(group, values, at, count);
    }
    for (int index = 0; index < group.size(); index++) {
      int other = group.member(index);
      if (other == ranks.rank()) {
        continue;
      }
      if (pass == Pass.COUNT) {
        counts[other] += count;
      } else if (pass == Pass.SEND) {
        System.arraycopy(values, at, sent, cursors[other], count);
      }
      cursors[other] += count;
    }
  }

  /** In the group's order, so that all members get the same bits. */
  private void add(RankGroup group, double[] values, int at, int count) {
    for (int i = 0; i < count; i++) {
      double sum = 0;
      for (int index = 0; index < group.size(); index++) {
        int rank = group.member(index);
        sum += rank == ranks.rank() ? values[at + i] : received[cursors[rank] + i];
      }
      values[at + i] = sum;
    }
  }

  private <T> void visit(Pass next, List<T> items, BiConsumer<T, PartialSumExchange> entries) {
    pass = next;
    for (int rank = 0, at = 0; rank < counts.length; at += counts[rank++]) {
      cursors[rank] = at;
    }
    for (int n = 0; n < items.size(); n++) {
      entries.accept(items.get(n), this);
    }
  }
}
