package org.monami.runtime.internal.analysis;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One quantity over time, in bounded memory. Once it is full, neighbouring samples merge into
 * blocks, which keep their mean and their extremes.
 */
public final class History {
  private static final int CAPACITY = 1 << 14;

  private final boolean stepMeans;
  private double[] times = new double[64];
  private double[] means = new double[64];
  private double[] lows = new double[64];
  private double[] highs = new double[64];
  private int size;
  private long blockLength = 1;
  private long inLastBlock = 1;
  private double first;
  private double last;
  private double lastTime;
  private double slope;

  /** Of values at instants. */
  public History() {
    this(false);
  }

  /** {@code stepMeans} says that each value is the mean over the step that ends at its time. */
  public History(boolean stepMeans) {
    this.stepMeans = stepMeans;
  }

  /** Adds a sample, later than all before. */
  public void add(double t, double value) {
    first = size == 0 ? value : first;
    slope = size == 0 ? 0 : (value - last) / (t - lastTime);
    last = value;
    lastTime = t;
    if (inLastBlock == blockLength) {
      startBlock(value);
    }
    int at = size - 1;
    inLastBlock++;
    times[at] += (t - times[at]) / (double) inLastBlock;
    means[at] += (value - means[at]) / (double) inLastBlock;
    lows[at] = Math.min(lows[at], value);
    highs[at] = Math.max(highs[at], value);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public double first() {
    return first;
  }

  /** NaN if it is empty. */
  public double highest() {
    return StatUtils.max(highs, 0, size);
  }

  double last() {
    return last;
  }

  /** The last value or, if the last step went past {@code end}, the value at that time. */
  public double finalValue(double end) {
    return lastTime > end * (1 + 1e-12) ? last - slope * (lastTime - end) : last;
  }

  /** The root mean square of the distance from {@code origin}. */
  public double spreadAbout(double origin) {
    return Math.sqrt(
        Arrays.stream(means, 0, size).map(v -> (v - origin) * (v - origin)).average().orElse(0));
  }

  /**
   * At most so many points. Where there are more, each stretch gives its lowest and its highest
   * value, so that no peak is lost and no oscillation aliased.
   */
  public Curve outline(int mostPoints) {
    if (size <= mostPoints && blockLength == 1) {
      return new Curve(Arrays.copyOf(times, size), Arrays.copyOf(means, size));
    }
    int stretches = Math.min(mostPoints, size) / 2;
    Curve curve = new Curve(new double[2 * stretches], new double[2 * stretches]);
    for (int i = 0; i < stretches; i++) {
      int from = i * size / stretches;
      int to = (i + 1) * size / stretches;
      boolean rising = means[from] <= means[to - 1];
      curve.x()[2 * i] = times[from];
      curve.x()[2 * i + 1] = times[to - 1];
      curve.y()[2 * i + (rising ? 0 : 1)] = StatUtils.min(lows, from, to - from);
      curve.y()[2 * i + (rising ? 1 : 0)] = StatUtils.max(highs, from, to - from);
    }
    return curve;
  }

  /** The amplitudes in the second half by frequency in Hz; empty if that is too short. */
  public Curve spectrum() {
    return size < 32
        ? new Curve(new double[0], new double[0])
        : Spectrum.amplitudes(this, (start() + end()) / 2);
  }

  double start() {
    return times[0];
  }

  double end() {
    return times[size - 1];
  }

  int blocksBetween(double from, double to) {
    return blockAt(to) - blockAt(from) + 1;
  }

  /** The value at {@code t}, by linear interpolation between the blocks' means. */
  double at(double t) {
    int i = blockAt(t);
    if (i == size - 1 || t <= times[0]) {
      return means[i];
    }
    return means[i] + (means[i + 1] - means[i]) * (t - times[i]) / (times[i + 1] - times[i]);
  }

  /** The time average. Steps may differ in length. */
  double mean(double from, double to) {
    return stepMeans && blockLength == 1 && to > from
        ? meanOfSteps(from, to)
        : trapezoidalMean(from, to);
  }

  private double meanOfSteps(double from, double to) {
    double base = at(from);
    double integral = 0;
    for (int i = blockAt(from) + 1; i < size && times[i - 1] < to; i++) {
      integral += (Math.min(times[i], to) - Math.max(times[i - 1], from)) * (means[i] - base);
    }
    return base + integral / (to - from);
  }

  private double trapezoidalMean(double from, double to) {
    double base = at(from);
    double integral = 0;
    double t = from;
    double value = 0;
    for (int i = blockAt(from) + 1; i < size && times[i] < to; i++) {
      integral += (times[i] - t) * (value + (means[i] - base)) / 2;
      t = times[i];
      value = means[i] - base;
    }
    integral += (to - t) * (value + (at(to) - base)) / 2;
    return to > from ? base + integral / (to - from) : base;
  }

  /** Half the distance from the lowest value to the highest. */
  double halfRange(double from, double to) {
    double low = at(from);
    double high = low;
    for (int i = blockAt(from) + 1; i <= blockAt(to); i++) {
      low = Math.min(low, lows[i]);
      high = Math.max(high, highs[i]);
    }
    return (high - low) / 2;
  }

  /** The last block that is not after {@code t}, or else the first. */
  private int blockAt(double t) {
    int found = Arrays.binarySearch(times, 0, size, t);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  private void startBlock(double value) {
    if (size == CAPACITY) {
      mergePairs();
    } else if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      means = Arrays.copyOf(means, 2 * size);
      lows = Arrays.copyOf(lows, 2 * size);
      highs = Arrays.copyOf(highs, 2 * size);
    }
    times[size] = 0;
    means[size] = 0;
    lows[size] = value;
    highs[size] = value;
    size++;
    inLastBlock = 0;
  }

  private void mergePairs() {
    size /= 2;
    blockLength *= 2;
    for (int i = 0; i < size; i++) {
      times[i] = (times[2 * i] + times[2 * i + 1]) / 2;
      means[i] = (means[2 * i] + means[2 * i + 1]) / 2;
      lows[i] = Math.min(lows[2 * i], lows[2 * i + 1]);
      highs[i] = Math.max(highs[2 * i], highs[2 * i + 1]);
    }
  }
}
