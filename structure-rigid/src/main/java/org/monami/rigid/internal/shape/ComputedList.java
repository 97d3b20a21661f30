package org.monami.rigid.internal.shape;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** A list that computes each item when asked, and so takes no memory. */
final class ComputedList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> item;

  ComputedList(int size, IntFunction<T> item) {
    this.size = size;
    this.item = item;
  }

  @Override
  public T get(int index) {
    return item.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
