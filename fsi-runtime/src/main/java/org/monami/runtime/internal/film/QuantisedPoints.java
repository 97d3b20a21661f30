package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.monami.api.Vec3;
import org.monami.runtime.internal.io.Json;

/** Points of one frame: each coordinate as 16 bits within the points' bounding box. */
final class QuantisedPoints {
  private static final int LEVELS = 0xffff;

  private QuantisedPoints() {}

  /**
   * Writes axis by axis each code less the one before: all their high bytes, then all their low
   * ones. Returns what is needed to read them.
   */
  static Map<String, Object> write(List<Vec3> points, ByteArrayOutputStream out) {
    int count = points.size();
    List<Double> low = new ArrayList<>();
    List<Double> high = new ArrayList<>();
    byte[] bytes = new byte[2 * count];
    for (int axis = 0; axis < 3; axis++) {
      DoubleSummaryStatistics range = range(points, axis);
      low.add(range.getMin());
      high.add(range.getMax());
      long before = 0;
      for (int i = 0; i < count; i++) {
        double share =
            (points.get(i).get(axis) - range.getMin()) / (range.getMax() - range.getMin());
        long code = Math.round(LEVELS * share);
        bytes[i] = (byte) ((code - before) >> 8);
        bytes[count + i] = (byte) (code - before);
        before = code;
      }
      out.writeBytes(bytes);
    }
    return Json.object("count", count, "low", low, "high", high);
  }

  private static DoubleSummaryStatistics range(List<Vec3> points, int axis) {
    return points.stream().mapToDouble(point -> point.get(axis)).summaryStatistics();
  }
}
