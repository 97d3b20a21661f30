package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.monami.api.Vec3;
import org.monami.api.fluid.Boundary;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.SidePlane;
import org.monami.coupler.internal.structure.SideCut;

/** Finds how the sides cut a fixed or driven structure. */
final class DrivenCut {
  private DrivenCut() {}

  static SideCut of(String name, Structure structure, CutGeometry geometry) {
    List<SidePlane> crossed =
        SidePlane.of(geometry.domain).stream().filter(geometry::crosses).toList();
    if (crossed.isEmpty()) {
      return SideCut.NONE;
    }
    PrescribedMotion motion = new PrescribedMotion(structure);
    boolean encloses = geometry.solids.closed.length > 0;
    Set<Integer> sides = new TreeSet<>();
    List<String> warnings = new ArrayList<>();
    boolean sealed = true;
    for (SidePlane side : crossed) {
      Reflection along = Reflection.ofEach(geometry.elements.size(), side.normal(), false);
      boolean staysOnIt = motion.twists.stream().allMatch(along::admits);
      sealed &= staysOnIt && side.isClosed();
      // Through an open side the enclosed fluid leaves with its momentum, which is no force.
      if (staysOnIt || side.isClosed()) {
        sides.add(side.number());
      }
      if (encloses && side.isClosed() && !staysOnIt) {
        warnings.add(CutWarnings.passesThrough(name, side));
      } else if (encloses && rubs(side, motion, geometry)) {
        warnings.add(CutWarnings.rubs(name, side));
      }
    }
    return new SideCut(sides, List.of(), sealed, geometry.markersOutside(), 1, warnings);
  }

  /** Whether the side is a no-slip wall that moves against the structure. */
  private static boolean rubs(SidePlane side, PrescribedMotion motion, CutGeometry geometry) {
    if (!(side.boundary() instanceof Boundary.Wall wall)) {
      return false;
    }
    Vec3 origin = geometry.poses.origin(0);
    Vec3 foot = origin.minus(side.normal().times(side.height(origin)));
    for (int trial = 0; trial < PrescribedMotion.TIMES.size(); trial++) {
      for (Vec3 way : List.of(Vec3.X, Vec3.Y)) {
        Vec3 point = foot.plus(side.normal().cross(way).times(geometry.cell));
        Vec3 own = motion.velocity(trial, 0, point);
        Vec3 walls = wall.velocity().at(point, PrescribedMotion.TIMES.get(trial));
        if (own.minus(walls).norm() > 1e-9 * own.norm()) {
          return true;
        }
      }
    }
    return false;
  }
}
