package org.monami.studies.internal.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.monami.runtime.internal.analysis.Curve;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.io.Json;

/** Packs curves for the page, and keeps their number and length within its budget. */
final class CurveEncoding {
  /** Of all histories on a page; they take 2 MB. */
  private static final int ALL_POINTS = 375_000;

  private static final int MOST_POINTS = 4000;

  private CurveEncoding() {}

  /** The points that each of so many curves may have. */
  static int pointsEach(int curves) {
    return Math.min(MOST_POINTS, ALL_POINTS / Math.max(1, curves));
  }

  /** All items or, if there are too many, an even spread from the first to the last. */
  static <T> List<T> spread(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
            .toList();
  }

  /** A curve for each column of one file, under "y", and the "x" that they share. */
  static Map<String, Object> of(Map<String, History> columns, Function<History, Curve> drawing) {
    double[] x = {};
    Map<String, Object> y = new LinkedHashMap<>();
    for (Map.Entry<String, History> column : columns.entrySet()) {
      Curve curve = drawing.apply(column.getValue());
      x = curve.x();
      y.put(column.getKey(), packed(curve.y()));
    }
    return Json.object("x", packed(x), "y", y);
  }

  /** As floats in Base64, counted from a typical value so that small changes keep their digits. */
  private static Map<String, Object> packed(double[] values) {
    double base = values.length == 0 ? 0 : values[values.length / 2];
    boolean constant = Arrays.stream(values).allMatch(value -> value == base);
    byte[] bytes = new byte[constant ? 0 : Float.BYTES * values.length];
    ByteBuffer floats = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; floats.hasRemaining(); i++) {
      floats.putFloat((float) (values[i] - base));
    }
    return Json.object(
        "length", values.length, "base", base, "floats", Base64.getEncoder().encodeToString(bytes));
  }
}
