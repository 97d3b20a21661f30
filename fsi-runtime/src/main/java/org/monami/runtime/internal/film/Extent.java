package org.monami.runtime.internal.film;

import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.coupler.StructureState;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Where the points of a structure lie.
 *
 * @param middle their mean
 * @param size the longest side of the box around them
 */
record Extent(Vec3 middle, double size) {
  static Extent of(List<Vec3> points) {
    return new Extent(middle(points), points.isEmpty() ? 0 : AxisAlignedBox.around(points).size());
  }

  static Extent of(StructureState structure) {
    return of(DecimatedSurface.positions(structure.surface()));
  }

  static Vec3 middle(List<Vec3> points) {
    return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / Math.max(1, points.size()));
  }

  /** From the middle of a rod to its tip; zero for a compact body. */
  static Vec3 reach(StructureState structure, Domain domain) {
    Vec3 reach =
        structure
            .motion()
            .position()
            .minus(middle(DecimatedSurface.positions(structure.surface())));
    return reach.norm() > 2 * domain.axis(0).spacing() ? reach : Vec3.ZERO;
  }
}
