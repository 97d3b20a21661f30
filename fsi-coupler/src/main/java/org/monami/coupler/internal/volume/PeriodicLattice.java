package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * The shifts that take a structure to its periodic images.
 *
 * @param periods along each axis, in m; zero if there is none
 */
record PeriodicLattice(Vec3 periods) {
  /** In periods. What a long body shares with further images, it shares with nearer ones too. */
  private static final double FURTHEST_OWN_IMAGE = 4;

  /** Only a structure that diverges meets more, and other checks end that run. */
  private static final double MOST_IMAGES = 100_000;

  static PeriodicLattice of(Domain domain) {
    double[] periods = new double[3];
    for (int a = 0; a < domain.dimensions(); a++) {
      periods[a] = domain.axis(a).periodic() ? domain.axis(a).length() : 0;
    }
    return new PeriodicLattice(Vec3.read(periods, 0));
  }

  /** Those that make the second box meet the first; zero may be one of them. */
  List<Vec3> shifts(AxisAlignedBox first, AxisAlignedBox second) {
    return shifts(first, second, Integer.MAX_VALUE);
  }

  /** The same for a box and its nearer images. Of each shift and its opposite, one is listed. */
  List<Vec3> ownShifts(AxisAlignedBox box) {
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
}
