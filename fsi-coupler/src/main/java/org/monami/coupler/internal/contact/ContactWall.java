package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.PeriodicLattice;
import org.monami.coupler.internal.SidePlane;
import org.monami.numerics.internal.BoxTree;

/**
 * A side of the domain that stops structures.
 *
 * @param side twice the axis, plus one at its upper end
 * @param normal points into the domain
 * @param level the wall's place along that normal, in m
 */
record ContactWall(
    int side, Vec3 normal, double level, VectorFormula velocity, PeriodicLattice lattice) {
  /** The sides that are neither open nor periodic. */
  static List<ContactWall> of(Domain domain) {
    PeriodicLattice lattice = PeriodicLattice.of(domain);
    List<ContactWall> walls = new ArrayList<>();
    for (SidePlane side : SidePlane.of(domain)) {
      if (side.isClosed()) {
        VectorFormula velocity =
            side.boundary() instanceof Boundary.Wall wall ? wall.velocity() : VectorFormula.ZERO;
        walls.add(new ContactWall(side.number(), side.normal(), side.level(), velocity, lattice));
      }
    }
    return walls;
  }

  /** Whether the box at this index reaches the wall. */
  boolean meets(double[] boxes, int at) {
    return Vec3.read(boxes, at + 3 * (side % 2)).dot(normal) <= level;
  }

  /** From the wall to the surface about a vertex of a swept collider, after a share of its path. */
  double gap(Collider collider, int vertex, double share) {
    return collider.point(vertex, share).dot(normal) - level - collider.mesh.radius;
  }

  /** How far a collider may go before it can have {@link #contacts}; not positive if it may now. */
  double freeDistance(Collider collider, BitSet ignored) {
    collider.sweep();
    int[] carriers = collider.mesh.carriers;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = 0; vertex < carriers.length; vertex++) {
      if (!ignored.get(carriers[vertex])) {
        least = BoxTree.lesser(gap(collider, vertex, 1), least);
      }
    }
    return ContactMargins.fromWall(collider).freeDistance(least);
  }

  /** The contacts of a swept collider's vertices, but for those on the {@code ignored} elements. */
  List<ContactPoint> contacts(Collider collider, BitSet ignored, SubStep subStep) {
    ContactMargins margins = ContactMargins.fromWall(collider);
    int[] carriers = collider.mesh.carriers;
    List<ContactPoint> contacts = new ArrayList<>();
    for (int vertex = 0; vertex < carriers.length; vertex++) {
      if (gap(collider, vertex, 1) < margins.skin() && !ignored.get(carriers[vertex])) {
        contacts.add(contact(collider, vertex, margins, subStep));
      }
    }
    if (collider.mesh.rigid && contacts.size() > ContactManifold.MOST) {
      contacts.removeIf(contact -> contact.onFirst().isOccluded(collider, 1, normal.times(-1)));
    }
    return contacts;
  }

  private ContactPoint contact(
      Collider collider, int vertex, ContactMargins margins, SubStep subStep) {
    MaterialPoint point =
        new MaterialPoint(
            new int[] {vertex}, new double[] {1}, normal.times(-collider.mesh.radius));
    double startGap = gap(collider, vertex, 0);
    double gap = gap(collider, vertex, 1);
    Vec3 foot = collider.point(vertex, 1).minus(normal.times(gap + collider.mesh.radius));
    Vec3 place = foot.plus(lattice.intoDomain(foot));
    Vec3 carried = sliding(place, subStep.start() + subStep.length() / 2).times(subStep.length());
    return new ContactPoint(
        collider.index,
        ~side,
        point,
        MaterialPoint.NONE,
        normal,
        startGap,
        gap,
        point.displacement(collider).minus(carried),
        sliding(place, subStep.end()),
        margins.tolerance(),
        ContactPoint.isAbrupt(startGap, gap, point.turning(collider), margins));
  }

  /** The wall stays where it is, even if fluid passes through it. */
  private Vec3 sliding(Vec3 place, double t) {
    Vec3 whole = velocity.at(place, t);
    return whole.minus(normal.times(whole.dot(normal)));
  }
}
