package org.monami.coupler.internal.volume;

import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Element;
import org.monami.api.structure.Solid;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Integrates over the part of a closed element that an {@link Exclusion} leaves, along parallel
 * rays. They are oblique, so the length of a chord changes continuously from ray to ray, also in a
 * box. The sum over the rays is then of second order, and changes smoothly as bodies move.
 */
public final class VolumeQuadrature {
  /** The rays' slopes in a bounding box of unit sides; no simple ratios. */
  private static final double SLOPE_Y = 0.381966;

  private static final double SLOPE_Z = 0.236068;

  /** In cells: the step along a ray near a surface. */
  private static final double STEP = 0.25;

  /**
   * What is left of an element, in its frame.
   *
   * @param share of its volume
   * @param inertia the share of its moment of inertia about the axis that was asked for
   */
  public record Part(double share, Vec3 centroid, double inertia) {
    /** With nothing excluded. */
    public static final Part WHOLE = new Part(1, Vec3.ZERO, 1);

    private static final Part NOTHING = new Part(0, Vec3.ZERO, 0);
  }

  // ∫ 1, ∫ r and ∫ |axis × r|², in units of a ray's cross-section.
  private static final int VOLUME = 0;
  private static final int FIRST = 1;
  private static final int INERTIA = 4;

  private final Solid solid;
  private final Vec3 axis;
  private final boolean planar;
  private final Vec3 corner;
  private final Vec3 size;
  private final double step;
  private final int rows;
  private final int columns;
  private final double[] whole;

  /** {@code axis} is a unit vector in the element's frame. */
  public VolumeQuadrature(Element element, Domain domain, Vec3 axis) {
    solid = element.solid().orElseThrow();
    this.axis = axis;
    planar = domain.dimensions() == 2;
    double cell = domain.axis(0).spacing();
    AxisAlignedBox box = MarkerBounds.around(element);
    Vec3 margin = new Vec3(cell, cell, planar ? 0 : cell).times(2);
    corner = box.low().minus(margin);
    size = box.high().plus(margin).minus(corner);
    step = STEP * cell;
    rows = planar ? rays(size.y(), 256, 8192) : rays(size.y(), 64, 256);
    columns = planar ? 1 : rays(size.z(), 64, 256);
    whole = integrate(Exclusion.NONE);
  }

  public Part of(Exclusion exclusion) {
    if (exclusion.isEmpty()) {
      return Part.WHOLE;
    }
    if (exclusion.distance(corner.plus(size.times(0.5))) < -size.norm() / 2) {
      return Part.NOTHING;
    }
    double[] part = integrate(exclusion);
    if (!(part[VOLUME] > 0 && whole[VOLUME] > 0)) {
      return Part.NOTHING;
    }
    return new Part(
        Math.min(1, part[VOLUME] / whole[VOLUME]),
        Vec3.read(part, FIRST).times(1 / part[VOLUME]),
        part[INERTIA] / whole[INERTIA]);
  }

  private int rays(double width, int fewest, int most) {
    return Math.clamp(Math.round(width / step), fewest, most);
  }

  private double[] integrate(Exclusion exclusion) {
    double[] sums = new double[5];
    Vec3 way = new Vec3(size.x(), SLOPE_Y * size.y(), SLOPE_Z * size.z());
    for (int j = 0; j < rows; j++) {
      for (int k = 0; k < columns; k++) {
        double y = (1 + SLOPE_Y) * (j + 0.5) / rows - SLOPE_Y;
        double z = (1 + SLOPE_Z) * (k + 0.5) / columns - SLOPE_Z;
        Vec3 start = corner.plus(new Vec3(0, y * size.y(), z * size.z()));
        trace(exclusion, start, way.normalized(), way.norm(), sums);
      }
    }
    return sums;
  }

  /**
   * Sphere tracing: a step as long as the distance to the surface cannot cross it. Within a shorter
   * step both signed distances are taken as linear.
   */
  private void trace(Exclusion exclusion, Vec3 start, Vec3 along, double length, double[] sums) {
    double own = distance(start);
    double other = -exclusion.distance(start);
    for (double s = 0; s < length; ) {
      double distance = Math.max(own, other);
      boolean near = !(Math.abs(distance) > step);
      double stride = near ? step : Math.abs(distance);
      Vec3 end = start.plus(along.times(s + stride));
      double nextOwn = distance(end);
      double nextOther = -exclusion.distance(end);
      double from = near ? Math.max(entry(own, nextOwn), entry(other, nextOther)) : 0;
      double to = near ? 1 - Math.max(entry(nextOwn, own), entry(nextOther, other)) : 1;
      if (to > from && (near || distance < 0)) {
        double chord = (to - from) * stride;
        Vec3 middle = start.plus(along.times(s + (from + to) / 2 * stride));
        Vec3 lever = axis.cross(middle);
        Vec3 spread = axis.cross(along).times(chord);
        sums[VOLUME] += chord;
        middle.times(chord).addTo(sums, FIRST);
        sums[INERTIA] += chord * (lever.dot(lever) + spread.dot(spread) / 12);
      }
      s += stride;
      own = nextOwn;
      other = nextOther;
    }
  }

  /** The share of a step after which a linear function with these end values is first negative. */
  private static double entry(double atStart, double atEnd) {
    return atStart < 0 ? 0 : atEnd < 0 ? atStart / (atStart - atEnd) : 1;
  }

  private double distance(Vec3 point) {
    return solid.signedDistance(point.x(), point.y(), point.z());
  }
}
