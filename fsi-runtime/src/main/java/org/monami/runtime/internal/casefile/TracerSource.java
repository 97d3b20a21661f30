package org.monami.runtime.internal.casefile;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/**
 * Where the tracers of one set are released.
 *
 * @param every the interval in s at which that is repeated, if it is
 */
public record TracerSource(List<Vec3> points, Optional<Double> every) {
  /** Of one set, over the whole run. */
  static final int MOST = 1_000_000;

  private static final ValueType<Vec3> POINT = ValueType.vector("m");
  private static final int USUAL_COUNT = 20;

  private static final Parameter<Vec3> FROM = Parameter.of("from", POINT, "the first point");
  private static final Parameter<Vec3> TO = Parameter.of("to", POINT, "the last point");
  private static final Parameter<Integer> COUNT =
      Parameter.integer("count", 2, MOST, "points at equal distances").withDefault(USUAL_COUNT);

  private static final Parameter<List<Vec3>> POINTS =
      Parameter.of("points", new ValueType.ListOf<>(POINT, 1, MOST), "where they start").optional();
  private static final Parameter<List<Vec3>> LINE =
      Parameter.of(
              "line",
              ValueType.group(FROM, TO, COUNT)
                  .map(keys -> line(keys.get(FROM), keys.get(TO), keys.get(COUNT)))
                  .or(
                      new ValueType.ListOf<>(POINT, 2, 2)
                          .map(ends -> line(ends.getFirst(), ends.getLast(), USUAL_COUNT))),
              "in place of points: {from, to, count}, or just the two ends")
          .optional();
  private static final Parameter<Double> EVERY =
      Parameter.positive(
              "every", "s", "releases them again at this interval, which draws streak lines")
          .optional();

  static final ValueType<TracerSource> TYPE =
      ValueType.group(POINTS, LINE, EVERY).map(TracerSource::of);

  private static TracerSource of(Arguments keys) {
    Keys.requireOne(keys, POINTS, LINE);
    return new TracerSource(
        keys.find(POINTS).or(() -> keys.find(LINE)).orElseThrow(), keys.find(EVERY));
  }

  private static List<Vec3> line(Vec3 from, Vec3 to, int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> from.plus(to.minus(from).times(n / (count - 1.0))))
        .toList();
  }
}
