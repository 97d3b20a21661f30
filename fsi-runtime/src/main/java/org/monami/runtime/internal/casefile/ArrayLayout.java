package org.monami.runtime.internal.casefile;

import java.util.List;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/**
 * A structure's {@code array}: where its copies stand. They are numbered with x running fastest.
 *
 * @param counts along x, y and z
 * @param spacing in m
 */
public record ArrayLayout(List<Integer> counts, Vec3 spacing) {
  private static final Parameter<Vec3> COUNT =
      Parameter.vector("count", "", "the number of copies in each direction");
  private static final Parameter<Vec3> SPACING =
      Parameter.vector("spacing", "m", "the distance from one copy to the next in each direction");

  static final ValueType<ArrayLayout> TYPE = ValueType.group(COUNT, SPACING).map(ArrayLayout::of);

  private static ArrayLayout of(Arguments section) {
    Vec3 given = section.get(COUNT);
    boolean planar = section.written().get(COUNT.name()) instanceof List<?> two && two.size() == 2;
    List<Double> counts = List.of(given.x(), given.y(), planar ? 1 : given.z());
    if (counts.stream().anyMatch(n -> n < 0.5 || Math.abs(n - Math.rint(n)) > 1e-9)) {
      throw section.reject(COUNT, "must be whole numbers of at least 1");
    }
    if (counts.stream().reduce(1.0, (a, b) -> a * b) > CaseKeys.MOST_STRUCTURES + 0.5) {
      throw section.reject(COUNT, "makes more than " + CaseKeys.MOST_STRUCTURES + " copies");
    }
    return new ArrayLayout(
        counts.stream().map(n -> (int) Math.round(n)).toList(), section.get(SPACING));
  }

  public int size() {
    return stride(3);
  }

  /** The difference in number between neighbours along {@code axis}. */
  public int stride(int axis) {
    return axis == 0 ? 1 : counts.get(axis - 1) * stride(axis - 1);
  }

  /** From the first copy to this one, in m. */
  Vec3 shift(int copy) {
    return new Vec3(shift(copy, 0), shift(copy, 1), shift(copy, 2));
  }

  /** Refuses copies that stand in one place, also by way of a periodic side. */
  void requireApart(Optional<Domain> domain) {
    for (int axis = 0; axis < 3; axis++) {
      double period = period(domain, axis);
      double step = Math.abs(spacing.get(axis));
      for (int n = 1; n < counts.get(axis); n++) {
        if (Math.abs(Math.IEEEremainder(n * step, period)) <= 1e-9 * step) {
          throw new InputException(
              "puts the copies 0 and %d in one place%s"
                  .formatted(
                      n * stride(axis),
                      step == 0 ? "" : ", since " + "xyz".charAt(axis) + " is periodic"),
              SPACING.name());
        }
      }
    }
  }

  private double shift(int copy, int axis) {
    int place = copy / stride(axis) % counts.get(axis);
    return place * spacing.get(axis);
  }

  private static double period(Optional<Domain> domain, int axis) {
    return domain
        .map(box -> box.axis(axis))
        .filter(Axis::periodic)
        .map(Axis::length)
        .orElse(Double.POSITIVE_INFINITY);
  }
}
