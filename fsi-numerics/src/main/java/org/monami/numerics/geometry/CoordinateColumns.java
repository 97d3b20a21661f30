package org.monami.numerics.geometry;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.monami.api.InputException;

/** Finds the coordinates among the named columns of a point list. */
final class CoordinateColumns {
  /** Names that can mean nothing else, with @ for the axis's letter and # for its number. */
  private static final String CERTAIN =
      "@|(?:points?|coordinates?|coords?|position|pos)[ :_.-]?[@#]|@[ _.-]?(?:coordinate|coord|position|pos)";

  /** Such as x_mm, x/c or "x upper". */
  private static final String LIKELY = "@[ _/-].*";

  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "[xyz][ _-]+(?:vel|speed|acc|force|load|mom|torque|norm|tang|disp|vort|stress|shear|wall|grad|flux|dir|err|std|dot).*");

  private CoordinateColumns() {}

  /** Whether the line names an x. */
  static boolean areNamedIn(PointFileLine line) {
    return !matching(line, 0, CERTAIN).isEmpty() || !matching(line, 0, LIKELY).isEmpty();
  }

  /**
   * The places of x, y and any z, or none if x and y are not both named.
   *
   * @throws InputException if the names leave doubt
   */
  static int[] of(PointFileLine names) {
    if (candidates(names, 0).isEmpty() || candidates(names, 1).isEmpty()) {
      if (!matching(names, 0, LIKELY).isEmpty() && !matching(names, 1, LIKELY).isEmpty()) {
        throw new InputException(
            "none of the columns "
                + names.quoted()
                + " is surely a coordinate; call those x, y, z");
      }
      return new int[0];
    }
    IntStream.Builder places = IntStream.builder();
    for (int axis = 0; axis < 3; axis++) {
      List<Integer> found = candidates(names, axis);
      if (found.size() > 1) {
        throw new InputException(
            "the columns %s and %s may both be %s; rename the one that is not"
                .formatted(
                    TextFile.quote(names.fields().get(found.get(0))),
                    TextFile.quote(names.fields().get(found.get(1))),
                    "xyz".charAt(axis)));
      }
      found.forEach(places::add);
    }
    return places.build().toArray();
  }

  private static List<Integer> candidates(PointFileLine names, int axis) {
    List<Integer> certain = matching(names, axis, CERTAIN);
    return !certain.isEmpty()
        ? certain
        : matching(names, axis, LIKELY).stream()
            .filter(at -> !OTHER_QUANTITY.matcher(name(names, at)).matches())
            .toList();
  }

  private static List<Integer> matching(PointFileLine names, int axis, String form) {
    String pattern = form.replace('@', "xyz".charAt(axis)).replace('#', "012".charAt(axis));
    return IntStream.range(0, names.fields().size())
        .filter(at -> name(names, at).matches(pattern))
        .boxed()
        .toList();
  }

  private static String name(PointFileLine names, int at) {
    return names.fields().get(at).toLowerCase(Locale.ROOT);
  }
}
