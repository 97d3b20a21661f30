package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.Deflater;
import org.monami.api.Communicator;

/** Holds one part of each frame to a size, by taking it again with fewer pixels. */
final class ByteBudget {
  private static final double SHRINK = 0.7;
  private static final int MOST_SHRINKS = 16;

  /** What is to be held to the size. */
  @FunctionalInterface
  interface Content {
    /** Writes it with this share of its most pixels, and returns its header. */
    Map<String, Object> write(double share, ByteArrayOutputStream out);
  }

  private final String mark;
  private final int mostBytes;
  private int shrinks;

  /** It starts as it was when it left this mark, if it did. */
  ByteBudget(String mark, int mostBytes, Map<String, Long> marks) {
    this.mark = mark;
    this.mostBytes = mostBytes;
    shrinks = marks.getOrDefault(mark, 0L).intValue();
  }

  void mark(Map<String, Long> marks) {
    marks.put(mark, (long) shrinks);
  }

  /** The header, and under "data" the deflated bytes. All ranks call this together. */
  Map<String, Object> fit(Communicator ranks, int compression, Content content) {
    while (true) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Map<String, Object> header = content.write(Math.pow(SHRINK, shrinks), bytes);
      byte[] data = deflated(bytes.toByteArray(), compression);
      double[] size = {data.length};
      ranks.max(size);
      if (size[0] <= mostBytes || shrinks == MOST_SHRINKS) {
        shrinks -= shrinks > 0 && size[0] < 0.4 * mostBytes ? 1 : 0;
        return withData(header, data);
      }
      shrinks++;
    }
  }

  /** The same for content that bounds its own size. */
  static Map<String, Object> unbounded(
      int compression, Function<ByteArrayOutputStream, Map<String, Object>> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    return withData(content.apply(bytes), deflated(bytes.toByteArray(), compression));
  }

  private static Map<String, Object> withData(Map<String, Object> header, byte[] data) {
    header.put("data", Base64.getEncoder().encodeToString(data));
    return header;
  }

  private static byte[] deflated(byte[] bytes, int compression) {
    try (Deflater deflater = new Deflater(compression)) {
      deflater.setInput(bytes);
      deflater.finish();
      byte[] packed = new byte[bytes.length + bytes.length / 8 + 64];
      return Arrays.copyOf(packed, deflater.deflate(packed));
    }
  }
}
