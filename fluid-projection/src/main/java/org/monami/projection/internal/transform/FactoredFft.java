package org.monami.projection.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A transform whose length has small prime factors. Good's index maps turn the line into an array
 * with one dimension for each prime power, which needs no twiddle factors between dimensions; each
 * dimension is then decimated in frequency.
 */
final class FactoredFft implements Fft {
  private final int n;
  private final int[] inputs;
  private final int[] outputs;
  private final List<Consumer<double[]>> passes = new ArrayList<>();

  FactoredFft(int n) {
    this.n = n;
    inputs = new int[n];
    outputs = new int[n];
    int stride = n;
    for (int prime = 2; stride > 1; prime++) {
      int length = 1;
      for (; stride % prime == 0; stride /= prime) {
        length *= prime;
      }
      if (length > 1) {
        addDimension(prime, length, stride);
      }
    }
  }

  @Override
  public int slots() {
    return n + LARGEST_RADIX;
  }

  @Override
  public int input(int j) {
    return Fft.place(inputs[j]);
  }

  @Override
  public int output(int k) {
    return Fft.place(outputs[k]);
  }

  @Override
  public void run(double[] work) {
    for (int i = 0; i < passes.size(); i++) {
      passes.get(i).accept(work);
    }
  }

  /** Plans the dimension of {@code length} entries, which lie {@code stride} slots apart. */
  private void addDimension(int prime, int length, int stride) {
    // Along it, x_j has the index d for which j ≡ d·n/length, and X_k has k, all modulo length.
    for (int d = 0; d < length; d++) {
      for (int j = (int) ((long) d * (n / length) % length); j < n; j += length) {
        inputs[j] += d * stride;
      }
    }
    for (int block = length; block > 1; ) {
      int radix = prime > 2 ? prime : block == 16 ? 4 : Math.min(block, 8);
      int span = block / radix;
      for (int k = 0; k < n; k++) {
        outputs[k] += k / (length / block) % radix * span * stride;
      }
      addButterflies(radix, span * stride);
      if (span > 1) {
        addTwiddles(radix, span, stride);
      }
      block = span;
    }
  }

  private void addButterflies(int radix, int gap) {
    int[] starts =
        IntStream.range(0, n).filter(s -> s / gap % radix == 0).map(Fft::place).toArray();
    int step = gap * SLOT;
    passes.add(
        switch (radix) {
          case 2 -> work -> Butterflies.radix2(work, starts, step);
          case 3 -> work -> Butterflies.radix3(work, starts, step);
          case 4 -> work -> Butterflies.radix4(work, starts, step);
          case 5 -> work -> Butterflies.radix5(work, starts, step);
          case 7 -> work -> Butterflies.radix7(work, starts, step);
          case 8 -> work -> Butterflies.radix8(work, starts, step);
          default -> new OddButterflies(radix, starts, step, Fft.place(n))::run;
        });
  }

  /** Output q of the butterfly at place j of its block is turned by exp(−2πi·jq/block). */
  private void addTwiddles(int radix, int span, int stride) {
    int[] turns = new int[n];
    for (int slot = 0; slot < n; slot++) {
      turns[slot] = slot / stride % span * (slot / stride / span % radix);
    }
    int[] slots = IntStream.range(0, n).filter(slot -> turns[slot] != 0).toArray();
    double[] factors = new double[2 * slots.length];
    for (int t = 0; t < slots.length; t++) {
      double angle = -2 * Math.PI * turns[slots[t]] / (radix * span);
      factors[2 * t] = StrictMath.cos(angle);
      factors[2 * t + 1] = StrictMath.sin(angle);
    }
    int[] places = IntStream.of(slots).map(Fft::place).toArray();
    passes.add(work -> Butterflies.rotate(work, places, factors));
  }
}
