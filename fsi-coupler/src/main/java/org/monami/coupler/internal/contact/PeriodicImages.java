package org.monami.coupler.internal.contact;

import java.util.function.Consumer;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;

/**
 * The periodic directions of the domain. Structures keep their unwrapped positions.
 *
 * @param lengths the period along each axis, in m; zero if there is none
 */
record PeriodicImages(Vec3 origin, Vec3 lengths) {
  static final PeriodicImages NONE = new PeriodicImages(Vec3.ZERO, Vec3.ZERO);

  static PeriodicImages of(Domain domain) {
    double[] origin = new double[3];
    double[] lengths = new double[3];
    for (int a = 0; a < domain.dimensions(); a++) {
      origin[a] = domain.axis(a).origin();
      lengths[a] = domain.axis(a).periodic() ? domain.axis(a).length() : 0;
    }
    return new PeriodicImages(Vec3.read(origin, 0), Vec3.read(lengths, 0));
  }

  /** The whole periods that take a point into the domain. */
  Vec3 intoDomain(Vec3 point) {
    return new Vec3(intoDomain(point, 0), intoDomain(point, 1), intoDomain(point, 2));
  }

  /** A sum of whole periods, without the round-off that depends on its terms. */
  Vec3 exact(Vec3 shift) {
    return new Vec3(exact(shift, 0), exact(shift, 1), exact(shift, 2));
  }

  /** Whether a path is longer than all periods together, as it is only in a run that blows up. */
  boolean isExceededBy(double way) {
    return lengths.norm() > 0 && !(way < lengths.x() + lengths.y() + lengths.z());
  }

  /** Visits the shifts by whole periods that make the box at {@code moved} meet the one at rest. */
  void images(double[] boxes, int atRest, int moved, Consumer<Vec3> visitor) {
    for (int i = least(boxes, atRest, moved, 0); i <= -least(boxes, moved, atRest, 0); i++) {
      for (int j = least(boxes, atRest, moved, 1); j <= -least(boxes, moved, atRest, 1); j++) {
        for (int k = least(boxes, atRest, moved, 2); k <= -least(boxes, moved, atRest, 2); k++) {
          visitor.accept(new Vec3(i * lengths.x(), j * lengths.y(), k * lengths.z()));
        }
      }
    }
  }

  private int least(double[] boxes, int atRest, int moved, int a) {
    double period = lengths.get(a);
    return period == 0 ? 0 : (int) Math.ceil((boxes[atRest + a] - boxes[moved + 3 + a]) / period);
  }

  private double intoDomain(Vec3 point, int a) {
    double period = lengths.get(a);
    return period == 0 ? 0 : -period * Math.floor((point.get(a) - origin.get(a)) / period);
  }

  private double exact(Vec3 shift, int a) {
    double period = lengths.get(a);
    return period == 0 ? 0 : period * (double) Math.round(shift.get(a) / period);
  }
}
