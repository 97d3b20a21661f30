package org.monami.runtime.internal.film;

import java.util.Comparator;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.runtime.internal.output.RunContext;

/** One layer of cells, normal to an axis. */
record Slice(int normal, int layer) {
  /** A structure may stray so many cells before the slice follows, or it would flicker. */
  private static final double SLACK = 1.5;

  /**
   * Through the middle of the domain. Its normal is the axis along which the mean flow, gravity and
   * the first rod point least, and by preference a periodic one.
   */
  static Slice first(RunContext run, Domain domain) {
    Vec3 flow = run.simulation().flow().meanVelocity();
    Vec3 rod =
        run.simulation().structures().stream()
            .findFirst()
            .map(first -> DecimatedSurface.reach(first, domain))
            .orElse(Vec3.ZERO);
    Comparator<Integer> interest =
        Comparator.comparingDouble(axis ->
            Math.rint(
                    4 * share(flow, axis, 1e-9)
                        + 3 * share(run.spec().gravity(), axis, 0)
                        + 2 * share(rod, axis, 0))
                + (domain.axis(axis).periodic() ? 0 : 0.5));
    int normal = domain.dimensions() == 2 ? 2 : Stream.of(2, 1, 0).min(interest).orElseThrow();
    return new Slice(normal, domain.axis(normal).cells() / 2);
  }

  /** The axis that points to the right in the picture. */
  int across() {
    return normal == 0 ? 1 : 0;
  }

  int up() {
    return normal == 2 ? 1 : 2;
  }

  /** This slice, or the one through {@code point} if that has strayed. */
  Slice following(Vec3 point, Domain domain) {
    Axis axis = domain.axis(normal);
    double distance = Math.abs(point.get(normal) - axis.centre(layer));
    return distance > SLACK * axis.width(layer) ? through(point, domain) : this;
  }

  Slice through(Vec3 point, Domain domain) {
    Vec3 inside = point.minus(QuantisedPoints.periods(point, domain));
    return new Slice(normal, domain.axis(normal).cellAt(inside.get(normal)));
  }

  /** In m, along the normal. */
  double position(Domain domain) {
    return domain.axis(normal).centre(layer);
  }

  private static double share(Vec3 vector, int axis, double negligible) {
    return vector.norm() > negligible ? Math.pow(vector.get(axis) / vector.norm(), 2) : 0;
  }
}
