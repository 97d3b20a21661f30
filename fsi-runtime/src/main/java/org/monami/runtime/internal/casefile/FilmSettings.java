package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.monami.api.InputException.Problem;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/**
 * The section {@code output.film}: what the animation stores.
 *
 * @param every the interval between frames in s, if the case sets it
 * @param slices none means one normal to each axis
 */
public record FilmSettings(Optional<Double> every, List<Plane> slices, boolean vortices) {
  /** A slice normal to an axis, and its coordinate in m if that is fixed. */
  public record Plane(int normal, Optional<Double> at) {}

  static final FilmSettings DEFAULT = new FilmSettings(Optional.empty(), List.of(), true);

  private static final int MOST_FRAMES = 2000;
  private static final int MOST_SLICES = 6;
  private static final Parameter<Double> EVERY =
      Parameter.positive(
              "every",
              "s",
              "the interval between frames; by default there are up to 180, and close-ups")
          .optional();
  private static final ValueType<Integer> AXIS =
      ValueType.choice("x", "y", "z").map("xyz"::indexOf);
  private static final Parameter<Integer> NORMAL =
      Parameter.of("normal", AXIS, "the axis that the slice is normal to");
  private static final Parameter<Double> AT =
      Parameter.of(
              "at",
              ValueType.number("m"),
              "its coordinate; by default it passes through a structure")
          .optional();
  private static final Parameter<List<Plane>> SLICES =
      Parameter.of(
              "slices",
              new ValueType.ListOf<>(
                  ValueType.group(NORMAL, AT)
                      .map(keys -> new Plane(keys.get(NORMAL), keys.find(AT)))
                      .or(AXIS.map(normal -> new Plane(normal, Optional.empty()))),
                  1,
                  MOST_SLICES),
              "each {normal, at}, or just the normal; by default one normal to each axis")
          .optional();
  private static final Parameter<Boolean> VORTICES =
      Parameter.of("vortices", new ValueType.Flag(), "false leaves out the vortices")
          .withDefault(true);

  static final ValueType<FilmSettings> TYPE =
      ValueType.group(EVERY, SLICES, VORTICES)
          .map(keys ->
              new FilmSettings(
                  keys.find(EVERY), keys.find(SLICES).orElse(List.of()), keys.get(VORTICES)));

  /** Of too many frames until the time {@code end}, and of slices that the grid does not have. */
  List<Problem> problems(Optional<Domain> domain, double end) {
    List<Problem> problems = new ArrayList<>();
    double frames = end / every.orElse(end);
    if (Math.rint(frames) > MOST_FRAMES) {
      problems.add(
          new Problem(
              List.of("output", "film", "every"),
              "would take %.0f frames; a film has at most %d".formatted(frames, MOST_FRAMES)));
    }
    for (int i = 0; i < slices.size(); i++) {
      if (domain.filter(box -> box.dimensions() == 3).isEmpty()) {
        return List.of(
            new Problem(List.of("output", "film", "slices"), "only a fluid in 3D has slices"));
      }
      Axis axis = domain.get().axis(slices.get(i).normal());
      if (slices
          .get(i)
          .at()
          .filter(at -> at < axis.origin() || at > axis.origin() + axis.length())
          .isPresent()) {
        problems.add(
            new Problem(
                List.of("output", "film", "slices", Integer.toString(i), "at"),
                "lies outside the domain"));
      }
    }
    return problems;
  }
}
