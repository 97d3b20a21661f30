package org.monami.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps one object for each of the last few interval lengths. Lengths that differ little count as
 * one, so a slowly changing time step keeps its objects.
 */
final class IntervalLengthCache<T> {
  private static final int CAPACITY = 8;
  private static final double SIMILAR = 1.2;

  private final Supplier<T> factory;
  private final Consumer<T> eraser;
  private final List<T> values = new ArrayList<>();
  private final double[] lengths = new double[CAPACITY];
  private int known;
  private int oldest;

  /** The {@code eraser} makes a used object as good as new. */
  IntervalLengthCache(Supplier<T> factory, Consumer<T> eraser) {
    this.factory = factory;
    this.eraser = eraser;
  }

  T get(double length) {
    for (int k = 0; k < known; k++) {
      if (length < SIMILAR * lengths[k] && lengths[k] < SIMILAR * length) {
        lengths[k] = length;
        return values.get(k);
      }
    }
    if (oldest == values.size()) {
      values.add(factory.get());
    }
    T value = values.get(oldest);
    eraser.accept(value);
    lengths[oldest] = length;
    known = Math.max(known, oldest + 1);
    oldest = (oldest + 1) % CAPACITY;
    return value;
  }

  void clear() {
    known = 0;
    oldest = 0;
  }
}
