package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * The shifts that take a structure to its periodic images.
 *
 * @param origin the domain's lowest corner
 * @param periods along each axis, in m; zero if there is none
 */
public record PeriodicLattice(Vec3 origin, Vec3 periods) {
  /** For a run in vacuum. */
  public static final PeriodicLattice NONE = new PeriodicLattice(Vec3.ZERO, Vec3.ZERO);

  /** In periods. What a long body shares with further images, it shares with nearer ones too. */
  private static final double FURTHEST_OWN_IMAGE = 4;

  /** Only a structure that diverges meets more, and other checks end that run. */
  private static final double MOST_IMAGES = 100_000;

  public static PeriodicLattice of(Domain domain) {
    return new PeriodicLattice(
        byAxis(a -> domain.axis(a).origin()),
        byAxis(a ->
            a < domain.dimensions() && domain.axis(a).periodic() ? domain.axis(a).length() : 0));
  }

  /** The whole periods that take a point into the domain. */
  public Vec3 intoDomain(Vec3 point) {
    return wholePeriods(a -> -Math.floor((point.get(a) - origin.get(a)) / periods.get(a)));
  }

  /** A sum of whole periods, without the round-off that depends on its terms. */
  public Vec3 exact(Vec3 shift) {
    return wholePeriods(a -> (double) Math.round(shift.get(a) / periods.get(a)));
  }

  /** Whether a path is longer than all periods together, as it is only in a run that diverges. */
  public boolean isExceededBy(double path) {
    return periods.norm() > 0 && !(path < periods.x() + periods.y() + periods.z());
  }

  /** The shifts that make the second box meet the first; zero may be one of them. */
  public List<Vec3> shifts(AxisAlignedBox first, AxisAlignedBox second) {
    return shifts(first, second, Integer.MAX_VALUE);
  }

  /** The same for a box and its nearer images. Of each shift and its opposite, one is listed. */
  public List<Vec3> ownShifts(AxisAlignedBox box) {
    return shifts(box, box, FURTHEST_OWN_IMAGE).stream()
        .filter(s -> (s.x() != 0 ? s.x() : s.y() != 0 ? s.y() : s.z()) > 0)
        .toList();
  }

  private List<Vec3> shifts(AxisAlignedBox first, AxisAlignedBox second, double furthest) {
    double count = 1;
    for (int a = 0; a < 3; a++) {
      count *= 1 - least(second, first, a, furthest) - least(first, second, a, furthest);
      if (!(count > 0 && count <= MOST_IMAGES)) {
        return List.of();
      }
    }
    List<Vec3> shifts = List.of(Vec3.ZERO);
    for (int a = 0; a < 3; a++) {
      List<Vec3> more = new ArrayList<>();
      long last = (long) -least(second, first, a, furthest);
      for (long n = (long) least(first, second, a, furthest); n <= last; n++) {
        Vec3 step = Vec3.unit(a).times(n * periods.get(a));
        shifts.forEach(shift -> more.add(shift.plus(step)));
      }
      shifts = more;
    }
    return shifts;
  }

  /** The fewest periods that bring the second box's upper face to the first's lower one. */
  private double least(AxisAlignedBox first, AxisAlignedBox second, int axis, double furthest) {
    double gap = first.low().get(axis) - second.high().get(axis);
    double period = periods.get(axis);
    return period > 0 ? Math.clamp(Math.ceil(gap / period), -furthest, furthest) : gap > 0 ? 1 : 0;
  }

  /** So many periods along each axis that has one. */
  private Vec3 wholePeriods(IntToDoubleFunction count) {
    return byAxis(a -> periods.get(a) == 0 ? 0 : periods.get(a) * count.applyAsDouble(a));
  }

  private static Vec3 byAxis(IntToDoubleFunction component) {
    return new Vec3(
        component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
  }
}
