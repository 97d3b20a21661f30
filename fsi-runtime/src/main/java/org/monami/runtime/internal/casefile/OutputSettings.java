package org.monami.runtime.internal.casefile;

import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/** The section {@code output}. Intervals are of simulated time, in s. */
public record OutputSettings(
    Optional<Double> fieldsEvery,
    Optional<Double> checkpointEvery,
    Map<String, Vec3> probes,
    Optional<Averaging> statistics) {
  /** Statistics from a time in s, as profiles along an axis. */
  public record Averaging(double from, int axis) {}

  private static final Parameter<Double> FROM =
      Parameter.nonNegative("from", "s", "the time at which averaging starts").withDefault(0);
  private static final Parameter<String> PROFILE =
      Parameter.of("profile", ValueType.choice("x", "y", "z"), "the direction of the profiles")
          .withDefault("y");
  private static final Parameter<Averaging> STATISTICS =
      Parameter.of(
              "statistics",
              ValueType.group(FROM, PROFILE)
                  .map(keys -> new Averaging(keys.get(FROM), "xyz".indexOf(keys.get(PROFILE)))),
              "averages over time and over planes")
          .optional();
  private static final Parameter<Double> FIELDS_EVERY =
      Parameter.positive("fields-every", "s", "the interval between fields and shapes").optional();
  private static final Parameter<Double> CHECKPOINT_EVERY =
      Parameter.positive("checkpoint-every", "s", "the interval between checkpoints").optional();
  private static final Parameter<Map<String, Vec3>> PROBES =
      Parameter.of(
              "probes",
              new ValueType.MapOf<>(ValueType.vector("m")),
              "points, by name, whose velocity and pressure are recorded")
          .withDefault(Map.of());

  static final ValueType<OutputSettings> TYPE =
      ValueType.group(FIELDS_EVERY, CHECKPOINT_EVERY, PROBES, STATISTICS).map(OutputSettings::of);

  private static OutputSettings of(Arguments section) {
    return new OutputSettings(
        section.find(FIELDS_EVERY),
        section.find(CHECKPOINT_EVERY),
        section.get(PROBES),
        section.find(STATISTICS));
  }

  boolean statisticsStartAfter(double time) {
    return statistics.filter(averaging -> averaging.from() > time).isPresent();
  }
}
