package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.stream.DoubleStream;
import org.monami.api.Vec3;

/** Writes and reads the runs of numbers that go by {@link Post}. */
final class Letters {
  static final double[] NOTHING = {};

  private Letters() {}

  static double[] join(double[]... parts) {
    int length = 0;
    for (double[] part : parts) {
      length += part.length;
    }
    DoubleBuffer whole = DoubleBuffer.allocate(length);
    for (double[] part : parts) {
      whole.put(part);
    }
    return whole.array();
  }

  static void write(Vec3 vector, DoubleStream.Builder out) {
    out.add(vector.x()).add(vector.y()).add(vector.z());
  }

  static Vec3 vector(DoubleBuffer in) {
    return new Vec3(in.get(), in.get(), in.get());
  }

  static double[] numbers(DoubleBuffer in, int count) {
    double[] numbers = new double[count];
    in.get(numbers);
    return numbers;
  }
}
