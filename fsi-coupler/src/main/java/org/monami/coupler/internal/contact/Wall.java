package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.SubStep;

/**
 * A side of the domain that stops structures.
 *
 * @param side twice the axis, plus one at its upper end
 * @param normal points into the domain
 * @param level the wall's place along that normal, in m
 */
record Wall(int side, Vec3 normal, double level, VectorFormula velocity, Periods periods) {
  /** The sides that are neither open nor periodic. */
  static List<Wall> of(Domain domain) {
    Periods periods = Periods.of(domain);
    List<Wall> walls = new ArrayList<>();
    for (int side = 0; side < 2 * domain.dimensions(); side++) {
      Axis axis = domain.axis(side / 2);
      boolean upper = side % 2 == 1;
      Vec3 normal = Vec3.unit(side / 2).times(upper ? -1 : 1);
      double level = upper ? -axis.origin() - axis.length() : axis.origin();
      Boundary boundary = upper ? axis.upper() : axis.lower();
      if (boundary instanceof Boundary.Wall(VectorFormula velocity)) {
        walls.add(new Wall(side, normal, level, velocity, periods));
      } else if (boundary instanceof Boundary.Slip) {
        walls.add(new Wall(side, normal, level, VectorFormula.ZERO, periods));
      }
    }
    return walls;
  }

  /** Whether the box at this index reaches the wall. */
  boolean meets(double[] boxes, int at) {
    return Vec3.read(boxes, at + 3 * (side % 2)).dot(normal) <= level;
  }

  /** From the wall to the surface about a vertex of a swept collider, after a share of its way. */
  double gap(Collider collider, int vertex, double share) {
    return collider.point(vertex, share).dot(normal) - level - collider.hull.radius;
  }

  /** How far a collider may go before it can have {@link #touches}; not positive if it may now. */
  double leeway(Collider collider, BitSet excused) {
    collider.sweep();
    int[] carriers = collider.hull.carriers;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = 0; vertex < carriers.length; vertex++) {
      if (!excused.get(carriers[vertex])) {
        least = BoxTree.lesser(gap(collider, vertex, 1), least);
      }
    }
    return Clearance.fromWall(collider).leeway(least);
  }

  /** The touches of a swept collider's vertices, but for those on the {@code excused} elements. */
  List<Touch> touches(Collider collider, BitSet excused, SubStep subStep) {
    Clearance clearance = Clearance.fromWall(collider);
    int[] carriers = collider.hull.carriers;
    List<Touch> touches = new ArrayList<>();
    for (int vertex = 0; vertex < carriers.length; vertex++) {
      if (gap(collider, vertex, 1) < clearance.skin() && !excused.get(carriers[vertex])) {
        touches.add(touch(collider, vertex, clearance, subStep));
      }
    }
    if (collider.hull.rigid && touches.size() > Manifold.MOST) {
      touches.removeIf(touch -> touch.onFirst().isSheltered(collider, 1, normal.times(-1)));
    }
    return touches;
  }

  private Touch touch(Collider collider, int vertex, Clearance clearance, SubStep subStep) {
    Anchor anchor =
        new Anchor(new int[] {vertex}, new double[] {1}, normal.times(-collider.hull.radius));
    double startGap = gap(collider, vertex, 0);
    double gap = gap(collider, vertex, 1);
    Vec3 foot = collider.point(vertex, 1).minus(normal.times(gap + collider.hull.radius));
    Vec3 place = foot.plus(periods.homeward(foot));
    Vec3 carried = sliding(place, subStep.start() + subStep.length() / 2).times(subStep.length());
    return new Touch(
        collider.index,
        ~side,
        anchor,
        Anchor.NONE,
        normal,
        startGap,
        gap,
        anchor.displacement(collider).minus(carried),
        sliding(place, subStep.end()),
        clearance.tolerance(),
        Touch.isAbrupt(startGap, gap, anchor.turning(collider), clearance));
  }

  /** The wall stays where it is, even if fluid passes through it. */
  private Vec3 sliding(Vec3 place, double t) {
    Vec3 whole = velocity.at(place, t);
    return whole.minus(normal.times(whole.dot(normal)));
  }
}
