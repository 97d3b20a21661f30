package org.monami.coupler.internal.contact;

import java.util.stream.IntStream;

/** Numbered items that are joined into groups (union-find). */
final class UnionFind {
  private final int[] parents;

  UnionFind(int items) {
    parents = IntStream.range(0, items).toArray();
  }

  void join(int one, int other) {
    parents[root(one)] = root(other);
  }

  /** The item that stands for an item's group. */
  int root(int item) {
    int at = item;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
