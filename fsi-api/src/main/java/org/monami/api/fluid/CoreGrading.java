package org.monami.api.fluid;

import static org.monami.api.fluid.StretchedFaces.SLACK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;

/**
 * Lays out an axis as a core of equal cells, and the fewest cells outside it whose widths change by
 * at most the factor {@code growth} from one to the next. None is narrower than the core's.
 *
 * @param length of the axis, in m
 * @param cell the width of the core's cells in m, which is the unit of all other lengths here
 * @param periodic whether the last cell is a neighbour of the first
 */
record CoreGrading(double length, double cell, double growth, boolean periodic) {
  private static final int MOST_CELLS = 100_000;

  /** In place of the width of the cell beyond an end, where there is none. */
  private static final double FREE = Double.NaN;

  CoreGrading {
    if (!(cell > 0 && cell <= length * (1 + SLACK))) {
      throw refusal("must be positive, and fit into the domain", "cell");
    }
    if (!(growth > 1 && growth <= 2)) {
      throw refusal("must be above 1 and at most 2; 1.05 to 1.1 is usual", "growth");
    }
  }

  /** The faces for a core that covers {@code [from, to]}, in m from the start of the axis. */
  StretchedFaces around(double from, double to) {
    if (!(from > -SLACK * cell && from < length)) {
      throw refusal("must lie within the domain", "min");
    }
    if (!(to > from && to < length + SLACK * cell)) {
      throw refusal("must lie above min, and within the domain", "max");
    }
    double total = length / cell;
    double core = wholeCells((to - from) / cell);
    double below = Math.max(0, Math.min((from + to) / cell - core, 2 * (total - core)) / 2);
    StretchedFaces faces = layOut(below, core);
    if (faces == null) {
      // A gap of a few cells may have no filling. The core then takes in the smaller, or both.
      boolean lower = from < length - to;
      core = wholeCells((lower ? to : length - from) / cell);
      faces = layOut(lower ? 0 : total - core, core);
    }
    faces = faces != null ? faces : layOut(0, Math.rint(total));
    if (faces == null) {
      throw refusal(
          ("leaves too little room for cells to grow, and the domain's %.6g m are no whole number of"
                  + " cells; change the cell, or keep the core further from the sides")
              .formatted(length),
          "cell");
    }
    return faces;
  }

  /** Null if the room below or above the core cannot be filled. */
  private @Nullable StretchedFaces layOut(double below, double core) {
    requireFew(core);
    double above = length / cell - core - below;
    double[] shorter = fill(Math.min(below, above), FREE);
    if (shorter == null) {
      return null;
    }
    double last = shorter.length == 0 ? 1 : shorter[shorter.length - 1];
    // Mirrored exactly, a symmetric axis lets a solver halve its work.
    boolean symmetric = Math.abs(below - above) < 1e-12 * length / cell;
    double[] longer = symmetric ? shorter : fill(Math.max(below, above), periodic ? last : FREE);
    if (longer == null) {
      return null;
    }
    return below < above ? join(shorter, (int) core, longer) : join(longer, (int) core, shorter);
  }

  private StretchedFaces join(double[] lower, int core, double[] upper) {
    int end = lower.length + core;
    double[] widths = new double[end + upper.length];
    double[] faces = new double[widths.length + 1];
    for (int i = 0; i < widths.length; i++) {
      widths[i] =
          cell * (i < lower.length ? lower[lower.length - 1 - i] : i < end ? 1 : upper[i - end]);
      boolean inCore = i >= lower.length && i < end;
      faces[i + 1] =
          inCore ? faces[lower.length] + (i + 1 - lower.length) * cell : faces[i] + widths[i];
    }
    faces[widths.length] = length;
    return new StretchedFaces(faces, widths, lower.length, end, cell);
  }

  /** The widths, from the core outwards, that fill a room and lead up to a cell {@code beyond}. */
  private double @Nullable [] fill(double room, double beyond) {
    if (room < SLACK) {
      return room > -SLACK ? new double[0] : null;
    }
    // The count if they grew all the way: growth + growth² + … + growthⁿ = room.
    double fewest = StrictMath.log1p(room * (growth - 1) / growth) / StrictMath.log(growth);
    requireFew(fewest);
    int n = Math.max(1, (int) fewest);
    while (sum(widths(n, beyond, 1)) < room - SLACK) {
      n++;
    }
    if (sum(widths(n, beyond, 0)) > room + SLACK) {
      return null;
    }
    double low = 0;
    double high = 1;
    while (high - low > 1e-15) {
      double blend = (low + high) / 2;
      if (sum(widths(n, beyond, blend)) < room) {
        low = blend;
      } else {
        high = blend;
      }
    }
    return widths(n, beyond, low);
  }

  /**
   * A geometric blend of the narrowest (0) and the widest (1) n cells that the growth allows. With
   * no cell beyond, that is a geometric series.
   */
  private double[] widths(int n, double beyond, double blend) {
    double rate = StrictMath.log(growth);
    double end = StrictMath.log(beyond) / rate;
    double[] widths = new double[n];
    for (int i = 0; i < n; i++) {
      double narrowest = Double.isNaN(beyond) ? 0 : Math.max(0, end - (n - i));
      double widest = Double.isNaN(beyond) ? i + 1 : Math.min(i + 1, end + (n - i));
      widths[i] = StrictMath.exp(rate * (narrowest + blend * (widest - narrowest)));
    }
    return widths;
  }

  private static double sum(double[] widths) {
    return Arrays.stream(widths).sum();
  }

  private static double wholeCells(double cells) {
    return Math.max(1, Math.ceil(cells - SLACK));
  }

  private static void requireFew(double cells) {
    if (!(cells <= MOST_CELLS)) {
      throw refusal("needs more than %d cells in one direction".formatted(MOST_CELLS), "cell");
    }
  }

  private static InputException refusal(String message, String key) {
    return new InputException(message, "domain", "core", key);
  }
}
