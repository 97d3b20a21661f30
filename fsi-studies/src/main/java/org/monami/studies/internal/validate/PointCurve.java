package org.monami.studies.internal.validate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.analysis.Curve;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.io.Json;

/** A curve, as points in the order of their x. */
record PointCurve(List<CurvePoint> all) {
  record CurvePoint(double x, double y) {}

  /** Written as [[x, y], ...]. */
  static final ValueType<PointCurve> TYPE =
      new ValueType.ListOf<>(
              new ValueType.ListOf<>(ValueType.number(""), 2, 2)
                  .map(pair -> new CurvePoint(pair.getFirst(), pair.getLast())),
              1,
              10_000)
          .map(PointCurve::new);

  private static final int MOST_DRAWN = 1600;

  PointCurve {
    all = all.stream().sorted(Comparator.comparingDouble(CurvePoint::x)).toList();
  }

  /** By linear interpolation; not a number beyond the ends. */
  double at(double x) {
    CurvePoint before = null;
    for (CurvePoint point : all) {
      if (Math.abs(point.x - x) <= 1e-9 * Math.abs(x)) {
        return point.y;
      }
      if (point.x > x) {
        return before == null ? Double.NaN : before.y + (x - before.x) * slope(before, point);
      }
      before = point;
    }
    return Double.NaN;
  }

  /** dy/dx, between each two neighbours. */
  PointCurve slopes() {
    return new PointCurve(
        IntStream.range(1, all.size())
            .mapToObj(i ->
                new CurvePoint(
                    (all.get(i - 1).x + all.get(i).x) / 2, slope(all.get(i - 1), all.get(i))))
            .toList());
  }

  /** The figures that a formula can name. The mean is over x, by the trapezoidal rule. */
  Map<String, Double> figures() {
    if (all.isEmpty()) {
      return Map.of();
    }
    double integral = 0;
    for (int i = 1; i < all.size(); i++) {
      integral += (all.get(i).x - all.get(i - 1).x) * (all.get(i).y + all.get(i - 1).y) / 2;
    }
    var range = all.stream().mapToDouble(CurvePoint::y).summaryStatistics();
    double mean = integral / (all.getLast().x - all.getFirst().x);
    return Map.of("min", range.getMin(), "max", range.getMax(), "mean", mean);
  }

  /** Few enough points for a chart, with every peak. */
  Map<String, Object> toJson() {
    History history = new History();
    all.stream()
        .filter(point -> Float.isFinite((float) point.x) && Float.isFinite((float) point.y))
        .forEach(point -> history.add(point.x, point.y));
    Curve curve = history.outline(MOST_DRAWN);
    return Json.object("x", floats(curve.x()), "y", floats(curve.y()));
  }

  private static List<Float> floats(double[] values) {
    return Arrays.stream(values).mapToObj(value -> (float) value).toList();
  }

  private static double slope(CurvePoint from, CurvePoint to) {
    return (to.y - from.y) / (to.x - from.x);
  }
}
