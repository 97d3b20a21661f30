package org.monami.coupler.internal.parallel;

import java.nio.DoubleBuffer;
import java.util.stream.DoubleStream;
import org.monami.api.Vec3;

/** Packs and unpacks the arrays of numbers that a {@link TaskGather} sends. */
public final class Messages {
  public static final double[] NOTHING = {};

  private Messages() {}

  public static double[] join(double[]... parts) {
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

  public static void write(Vec3 vector, DoubleStream.Builder out) {
    out.add(vector.x()).add(vector.y()).add(vector.z());
  }

  public static Vec3 vector(DoubleBuffer in) {
    return new Vec3(in.get(), in.get(), in.get());
  }

  public static double[] numbers(DoubleBuffer in, int count) {
    double[] numbers = new double[count];
    in.get(numbers);
    return numbers;
  }
}
