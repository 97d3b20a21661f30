package org.monami.runtime.internal.start;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.runtime.internal.checkpoint.StoredField;

/**
 * A stored field at any point, linear along each axis between the places of its own values. Beyond
 * a periodic side it repeats, and beyond any other it keeps its value on that side.
 */
final class FieldInterpolant implements Formula {
  private final StoredField field;
  private final Domain domain;
  private final Vec3 shift;

  /** Along each axis, where the values lie: from the lower halo to the upper one. */
  private final double[][] places;

  /** A point lies this share of the way from the value at an index to the next one. */
  private record Bracket(int index, double share) {}

  /**
   * The values lie on the faces normal to {@code faceAxis}, or else at the centres. A point is
   * looked up at its coordinates plus {@code shift}.
   */
  FieldInterpolant(StoredField field, Domain domain, int faceAxis, Vec3 shift) {
    this.shift = shift;
    this.field = field;
    this.domain = domain;
    places = new double[domain.dimensions()][];
    for (int a = 0; a < places.length; a++) {
      Axis axis = domain.axis(a);
      places[a] =
          IntStream.rangeClosed(-1, axis.cells())
              .mapToDouble(a == faceAxis ? axis::face : axis::centre)
              .toArray();
    }
  }

  @Override
  public double at(double x, double y, double z, double t, double s) {
    Bracket i = bracket(0, x);
    Bracket j = bracket(1, y);
    if (places.length == 2) {
      return inPlane(i, j, 0);
    }
    Bracket k = bracket(2, z);
    return mix(inPlane(i, j, k.index), inPlane(i, j, k.index + 1), k.share);
  }

  @Override
  public boolean uses(char variable) {
    return "xyz".substring(0, places.length).indexOf(variable) >= 0;
  }

  private double inPlane(Bracket i, Bracket j, int k) {
    return mix(inRow(i, j.index, k), inRow(i, j.index + 1, k), j.share);
  }

  private double inRow(Bracket i, int j, int k) {
    return mix(field.get(i.index, j, k), field.get(i.index + 1, j, k), i.share);
  }

  /** At a share of zero this is the lower value to the bit, so a grid reproduces itself. */
  private static double mix(double lower, double upper, double share) {
    return lower + share * (upper - lower);
  }

  private Bracket bracket(int a, double given) {
    Axis axis = domain.axis(a);
    double coordinate = given + shift.get(a);
    double periods = axis.periodic() ? Math.floor((coordinate - axis.origin()) / axis.length()) : 0;
    double inside =
        Math.clamp(coordinate - periods * axis.length(), axis.face(0), axis.face(axis.cells()));
    double[] at = places[a];
    int found = Arrays.binarySearch(at, inside);
    int lower = Math.clamp(found >= 0 ? found : -found - 2, 0, at.length - 2);
    return new Bracket(lower - 1, (inside - at[lower]) / (at[lower + 1] - at[lower]));
  }
}
