package org.monami.runtime.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/**
 * The section {@code output}. Intervals are of simulated time, in s.
 *
 * @param groups the names of the structures in each
 * @param meanFieldsFrom the time from which the fields are averaged, if they are
 */
public record OutputSettings(
    Optional<Double> fieldsEvery,
    Optional<Double> checkpointEvery,
    Map<String, Vec3> probes,
    Optional<Averaging> statistics,
    Map<String, List<String>> groups,
    boolean surface,
    Optional<Double> meanFieldsFrom,
    Map<String, TracerSource> tracers,
    boolean report,
    FilmSettings film) {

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

  private static final Parameter<Map<String, List<String>>> GROUPS =
      Parameter.of(
              "groups",
              new ValueType.MapOf<>(
                  new ValueType.ListOf<>(new ValueType.Text(), 1, CaseKeys.MOST_STRUCTURES)),
              "lists of structures, by name, whose total force and power are recorded")
          .optional();
  private static final Parameter<Boolean> SURFACE =
      Parameter.of(
              "surface", new ValueType.Flag(), "records the pressure and shear on every structure")
          .withDefault(false);
  private static final Parameter<Double> MEAN_FIELDS =
      Parameter.of(
              "mean-fields",
              ValueType.group(FROM).map(keys -> keys.get(FROM)),
              "the mean velocity, pressure and Reynolds stresses in every cell")
          .optional();
  private static final Parameter<Map<String, TracerSource>> TRACERS =
      Parameter.of(
              "tracers",
              new ValueType.MapOf<>(TracerSource.TYPE),
              "sets of particles, by name, that the flow carries")
          .optional();
  private static final Parameter<Boolean> REPORT =
      Parameter.of("report", new ValueType.Flag(), "false leaves out the film and report.html")
          .withDefault(true);

  private static final Parameter<FilmSettings> FILM =
      Parameter.of("film", FilmSettings.TYPE, "what the animation stores").optional();

  static final ValueType<OutputSettings> TYPE =
      ValueType.group(
              FIELDS_EVERY,
              CHECKPOINT_EVERY,
              PROBES,
              STATISTICS,
              GROUPS,
              SURFACE,
              MEAN_FIELDS,
              TRACERS,
              REPORT,
              FILM)
          .map(OutputSettings::of);

  private static OutputSettings of(Arguments section) {
    return new OutputSettings(
        section.find(FIELDS_EVERY),
        section.find(CHECKPOINT_EVERY),
        section.get(PROBES),
        section.find(STATISTICS),
        section.find(GROUPS).orElse(Map.of()),
        section.get(SURFACE),
        section.find(MEAN_FIELDS),
        section.find(TRACERS).orElse(Map.of()),
        section.get(REPORT),
        section.find(FILM).orElse(FilmSettings.DEFAULT));
  }

  /** About the memory that the writers hold on all ranks together. */
  public long bytes(Optional<Flow> flow) {
    return flow.filter(_ -> meanFieldsFrom.isPresent())
        .map(present ->
            present.domain().cellCount()
                * Double.BYTES
                * (present.domain().dimensions() == 2 ? 6 : 10))
        .orElse(0L);
  }

  boolean statisticsStartAfter(double time) {
    return statistics.filter(averaging -> averaging.from() > time).isPresent();
  }
}
