package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.monami.api.Vec3;
import org.monami.coupler.internal.parallel.Messages;

/**
 * Two points that touch during a sub-step, or nearly. All is of the first relative to the second.
 *
 * @param first the index of a collider that can move
 * @param second that of the other, which may be the same one; for a wall, the complement of its
 *     side
 * @param normal the unit direction in which the first is pushed
 * @param startGap the gap along the normal at the start, in m
 * @param gap the same at the end; negative for an overlap
 * @param slip the displacement over the sub-step, in m
 * @param wallVelocity of the second, if that is a wall, in m/s
 * @param tolerance as in {@link ContactMargins}
 * @param abrupt whether so much happens in the sub-step that a shorter one would be better
 */
record ContactPoint(
    int first,
    int second,
    MaterialPoint onFirst,
    MaterialPoint onSecond,
    Vec3 normal,
    double startGap,
    double gap,
    Vec3 slip,
    Vec3 wallVelocity,
    double tolerance,
    boolean abrupt) {
  /** A stable sort by this gives the same order on any number of ranks and threads. */
  static final Comparator<ContactPoint> BY_PAIR =
      Comparator.comparingInt(ContactPoint::first).thenComparingInt(ContactPoint::second);

  /** Whether surfaces sink in, slide or turn too far for a linear correction. */
  static boolean isAbrupt(double startGap, double gap, double turning, ContactMargins margins) {
    double depth = Math.min(startGap, 0) - gap;
    return depth > 0.05 * margins.size() || (depth > 0 && turning > 0.2);
  }

  static ContactPoint read(DoubleBuffer in) {
    return new ContactPoint(
        (int) in.get(),
        (int) in.get(),
        MaterialPoint.read(in),
        MaterialPoint.read(in),
        Messages.vector(in),
        in.get(),
        in.get(),
        Messages.vector(in),
        Messages.vector(in),
        in.get(),
        in.get() != 0);
  }

  void write(DoubleStream.Builder out) {
    out.add(first).add(second);
    onFirst.write(out);
    onSecond.write(out);
    Messages.write(normal, out);
    out.add(startGap).add(gap);
    Messages.write(slip, out);
    Messages.write(wallVelocity, out);
    out.add(tolerance).add(abrupt ? 1 : 0);
  }

  /** Whether the surfaces overlap by more than round-off. */
  boolean overlaps() {
    return gap < -1e-6 * tolerance;
  }

  /** The normal and the two tangents. In 2D the last is z. */
  Vec3 axis(int k) {
    if (k == 0) {
      return normal;
    }
    Vec3 tangent = (Math.abs(normal.z()) < 0.77 ? Vec3.Z : Vec3.X).cross(normal).normalized();
    return k == 1 ? tangent : normal.cross(tangent);
  }
}
