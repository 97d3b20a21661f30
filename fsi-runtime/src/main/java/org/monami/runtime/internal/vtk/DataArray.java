package org.monami.runtime.internal.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One array of a VTK file. Its values are produced while it is written.
 *
 * @param tuples how many there are, each of {@code components} values
 * @param bytes their size before compression
 */
record DataArray(
    String name, Encoding type, int components, long tuples, long bytes, Source source) {
  enum Encoding {
    FLOAT32("Float32", 4),
    FLOAT64("Float64", 8),
    INT32("Int32", 4),
    /** Its values are the bytes of texts, each of which ends in a zero. */
    STRING("String", 1);

    final String word;
    final int bytes;

    Encoding(String word, int bytes) {
      this.word = word;
      this.bytes = bytes;
    }

    void put(ByteBuffer buffer, double value) {
      switch (this) {
        case FLOAT32 -> buffer.putFloat((float) value);
        case FLOAT64 -> buffer.putDouble(value);
        case INT32 -> buffer.putInt((int) value);
        case STRING -> buffer.put((byte) value);
      }
    }
  }

  @FunctionalInterface
  interface Sink {
    void put(double value) throws IOException;
  }

  @FunctionalInterface
  interface Source {
    void writeTo(Sink sink) throws IOException;
  }

  DataArray(String name, Encoding type, int components, long tuples, Source source) {
    this(name, type, components, tuples, tuples * components * type.bytes, source);
  }

  static DataArray texts(String name, List<String> texts) {
    byte[] bytes =
        texts.stream()
            .map(text -> text.replace('\0', ' ') + '\0')
            .collect(Collectors.joining())
            .getBytes(UTF_8);
    double[] values = IntStream.range(0, bytes.length).mapToDouble(i -> bytes[i]).toArray();
    return new DataArray(name, Encoding.STRING, 1, texts.size(), bytes.length, each(values));
  }

  static DataArray of(String name, Encoding type, int components, double[] values) {
    return new DataArray(name, type, components, values.length / components, each(values));
  }

  /** The XML attributes that describe it, in ASCII so that characters and bytes count alike. */
  String attributes() {
    return "type=\"%s\" Name=\"%s\" NumberOfComponents=\"%s\""
        .formatted(type.word, escaped(name), components);
  }

  /** XML cannot hold control characters. */
  private static String escaped(String text) {
    return text.codePoints()
        .map(c -> Character.isISOControl(c) ? ' ' : c)
        .mapToObj(c -> c < 127 && "<>&\"".indexOf(c) < 0 ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }

  private static Source each(double[] values) {
    return sink -> {
      for (double value : values) {
        sink.put(value);
      }
    };
  }
}
