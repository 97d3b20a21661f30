package org.monami.coupler.internal;

import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.numerics.mesh.AxisAlignedBox;

/** The boxes in which markers lie, or must lie. They may be infinite. */
public final class MarkerBounds {
  private MarkerBounds() {}

  /** The points in a domain or on its boundary. A periodic direction has no outside. */
  public static AxisAlignedBox inDomain(Domain domain) {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int a = 0; a < 3; a++) {
      Axis axis = domain.axis(a);
      double slack = axis.periodic() ? Double.POSITIVE_INFINITY : 1e-6 * axis.spacing();
      low[a] = axis.origin() - slack;
      high[a] = axis.origin() + axis.length() + slack;
    }
    return new AxisAlignedBox(Vec3.read(low, 0), Vec3.read(high, 0));
  }

  /**
   * How far inside the uniform part of the grid a marker must stay, in cells. Only the small outer
   * weights of a wide kernel may fall on stretched cells.
   */
  public static double margin(int support) {
    return Math.min(support, 3) / 2.0;
  }

  /** The points that keep this {@link #margin}. */
  public static AxisAlignedBox inUniformPart(Domain domain, int support) {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int a = 0; a < 3; a++) {
      Axis axis = domain.axis(a);
      double reach = margin(support) * axis.spacing();
      boolean none = axis.uniformFrom() == axis.uniformTo();
      boolean endless = !none && !(axis.periodic() && axis.stretched());
      low[a] =
          endless && axis.uniformFrom() == 0
              ? Double.NEGATIVE_INFINITY
              : axis.face(axis.uniformFrom()) + reach;
      high[a] =
          endless && axis.uniformTo() == axis.cells()
              ? Double.POSITIVE_INFINITY
              : axis.face(axis.uniformTo()) - reach;
    }
    return new AxisAlignedBox(Vec3.read(low, 0), Vec3.read(high, 0));
  }

  /** The smallest box around an element's markers, in its frame; its origin if it has none. */
  public static AxisAlignedBox around(Element element) {
    List<Vec3> offsets = element.markers().stream().map(Marker::offset).toList();
    return AxisAlignedBox.around(offsets.isEmpty() ? List.of(Vec3.ZERO) : offsets);
  }
}
