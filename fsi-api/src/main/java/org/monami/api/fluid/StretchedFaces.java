package org.monami.api.fluid;

import java.util.Arrays;
import org.monami.api.InputException;

/** The faces of a stretched axis, in m from its start. */
final class StretchedFaces {
  /** The share of a cell by which lengths may miss a whole number of cells. */
  static final double SLACK = 1e-6;

  /** The cells in the middle are then 5,500 times as wide as those at the wall. */
  private static final double STRONGEST_TANH = 5;

  private final double[] faces;
  private final double[] widths;
  private final int uniformFrom;
  private final int uniformTo;
  private final double narrowest;

  private StretchedFaces(double[] faces, int uniformFrom, int uniformTo, double narrowest) {
    this(faces, new double[faces.length - 1], uniformFrom, uniformTo, narrowest);
    Arrays.setAll(
        widths, i -> i >= uniformFrom && i < uniformTo ? narrowest : faces[i + 1] - faces[i]);
  }

  /** The widths are given too, since differences of faces lose digits far from the start. */
  StretchedFaces(
      double[] faces, double[] widths, int uniformFrom, int uniformTo, double narrowest) {
    this.faces = faces;
    this.widths = widths;
    this.uniformFrom = uniformFrom;
    this.uniformTo = uniformTo;
    this.narrowest = narrowest;
  }

  /** Faces that lie as a hyperbolic tangent does, closest at one end or at both. */
  static StretchedFaces tanh(
      double length, int cells, double strength, boolean atLower, boolean atUpper) {
    if (!(strength > 0 && strength <= STRONGEST_TANH)) {
      throw refusal("tanh", "must be above 0 and at most 5; 1.5 to 2.5 is usual");
    }
    double first = atLower ? -strength : 0;
    double last = atUpper ? strength : 0;
    double low = StrictMath.tanh(first);
    double span = StrictMath.tanh(last) - low;
    double[] faces = new double[cells + 1];
    Arrays.setAll(
        faces, i -> length * (StrictMath.tanh(first + (last - first) * i / cells) - low) / span);
    faces[cells] = length;
    return new StretchedFaces(faces, 0, 0, Math.min(faces[1], length - faces[cells - 1]));
  }

  /** Equal cells over {@code [from, to]}, and a geometric series on either side of them. */
  static StretchedFaces geometric(double length, int cells, double from, double to, double cell) {
    if (!(cell > 0 && cell <= length)) {
      throw refusal("cell", "must be positive, and fit into the domain");
    }
    if (!(from > -SLACK * cell && from < to && to < length + SLACK * cell)) {
      throw refusal("uniform", "must be two rising coordinates within the domain");
    }
    double uniform = Math.max(1, Math.ceil((to - from) / cell - SLACK));
    // The room on either side of the uniform part, in its cells.
    double below = Math.min(from / cell, length / cell - uniform);
    double above = length / cell - uniform - below;
    double fewest = uniform + fewest(below) + fewest(above);
    double most = uniform + Math.floor(below + SLACK) + Math.floor(above + SLACK);
    if (cells < fewest || cells > most) {
      throw new InputException(
          ("needs %.0f to %.0f cells in the stretched direction, not %d: %.0f for the uniform part,"
                  + " and the rest no narrower than those")
              .formatted(fewest, most, cells, uniform),
          "domain",
          "cells");
    }
    int outside = cells - (int) uniform;
    int lower = cellsBelow(outside, below, above);
    int upper = lower + (int) uniform;
    double[] faces = new double[cells + 1];
    double start = lower == 0 ? 0 : below * cell;
    Arrays.setAll(faces, i -> start + (i - lower) * cell);
    grow(faces, lower, -1, lower, growth(below, lower), cell);
    grow(faces, upper, 1, outside - lower, growth(above, outside - lower), cell);
    faces[0] = 0;
    faces[cells] = length;
    return new StretchedFaces(faces, lower, upper, cell);
  }

  int cells() {
    return widths.length;
  }

  int uniformFrom() {
    return uniformFrom;
  }

  int uniformTo() {
    return uniformTo;
  }

  double narrowest() {
    return narrowest;
  }

  double face(int i) {
    return faces[i];
  }

  double width(int i) {
    return widths[i];
  }

  /** The index of the last face at or below a place; −1 if there is none. */
  int cellAt(double place) {
    int found = Arrays.binarySearch(faces, place);
    return found >= 0 ? found : -found - 2;
  }

  /** The fewest cells that fill the room between the uniform part and an end. */
  private static int fewest(double room) {
    if (Math.abs(room) < SLACK) {
      return 0;
    }
    if (room < 1 - SLACK) {
      throw refusal(
          "uniform",
          "leaves less than a cell before a side of the domain; let it reach that side with a"
              + " whole number of cells, or end earlier");
    }
    return 1;
  }

  /** Shares the cells between the two sides so that the faster of their growths is least. */
  private static int cellsBelow(int cells, double below, double above) {
    int low = (int) Math.max(fewest(below), cells - Math.floor(above + SLACK));
    int high = (int) Math.min(cells - fewest(above), Math.floor(below + SLACK));
    while (low < high) {
      int middle = (low + high) / 2;
      // Would the lower side with so many grow faster than the upper, if that gave up one more?
      if (growth(below, middle) > growth(above, cells - middle - 1)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The q ≥ 1 with q + q² + … + qⁿ = room, by bisection. */
  private static double growth(double room, int n) {
    double low = 1;
    double high = Math.max(room, 1);
    for (double q = (low + high) / 2; low < q && q < high; q = (low + high) / 2) {
      if (q * StrictMath.expm1(n * StrictMath.log(q)) / (q - 1) < room) {
        low = q;
      } else {
        high = q;
      }
    }
    return low;
  }

  private static void grow(double[] faces, int from, int way, int n, double growth, double cell) {
    double width = cell;
    for (int i = 1; i <= n; i++) {
      width *= growth;
      faces[from + way * i] = faces[from + way * (i - 1)] + way * width;
    }
  }

  private static InputException refusal(String key, String message) {
    return new InputException(message, "domain", "stretch", key);
  }
}
