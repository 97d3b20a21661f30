package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.numerics.internal.BoxTree;

/** Finds where two colliders touch on their path: vertex against face, and edge against edge. */
final class NarrowPhase {
  private static final int MOST_ADVANCES = 40;

  /** The cosine up to which two normals belong to the same contact. */
  private static final double SAME_SIDE = 0.9;

  final Collider first;
  final Collider second;
  final ContactMargins margins;

  private final Vec3 shift;
  private final BoxTree firstTree;
  private final BoxTree secondTree;

  /** The nearest points of two simplices, after a share of the path. */
  private record Approach(double share, ClosestPoints nearest) {}

  /** The second is moved by {@code shift}, to its image across periodic sides. */
  NarrowPhase(Collider first, Collider second, Vec3 shift) {
    this.first = first;
    this.second = second;
    this.shift = shift;
    firstTree = first.sweep();
    secondTree = second.sweep();
    margins = ContactMargins.between(first, second);
  }

  /** Whether a structure meets itself, and not its image. */
  boolean isWithItself() {
    return first == second && shift.dot(shift) == 0;
  }

  /** Visits the pairs of cells whose boxes come within reach. */
  void nearCells(double reach, BoxTree.PairVisitor visitor) {
    if (isWithItself()) {
      firstTree.ownPairs(reach, visitor);
    } else {
      firstTree.pairs(secondTree, shift, reach, visitor);
    }
  }

  /** How far the two may go in all before they can touch; not positive if they may now. */
  double freeDistance(CollisionFilter filter) {
    // The size of a rigid body is all of it, and within that a fine surface has too many cells.
    if (first.mesh.rigid && second.mesh.rigid) {
      return 0;
    }
    double[] least = {margins.reach() + margins.size()};
    nearCells(
        least[0],
        (a, b) -> {
          if (least[0] > margins.reach() && !filter.ignoresCells(this, a, b)) {
            least[0] = BoxTree.lesser(leastDistance(a, b, least[0]), least[0]);
          }
        });
    return margins.freeDistance(least[0] - margins.radius());
  }

  /** All contacts that the filter of the first collider lets through. */
  List<ContactPoint> contacts(CollisionFilter filter) {
    List<ContactPoint> contacts = new ArrayList<>();
    nearCells(
        margins.reach(),
        (a, b) -> {
          if (filter.ignoresCells(this, a, b)
              || leastDistance(a, b, margins.reach()) > margins.reach()) {
            return;
          }
          for (int[][] pair : simplexPairs(a, b, false)) {
            if (!filter.ignores(this, pair[0], pair[1])) {
              addContact(pair[0], pair[1], contacts);
            }
          }
        });
    return contacts;
  }

  /** Whether the cores of two cells end less than this distance apart. */
  boolean endWithin(int firstCell, int secondCell, double distance) {
    int[] a = first.mesh.cells[firstCell];
    int[] b = second.mesh.cells[secondCell];
    if (leastDistance(firstCell, secondCell, distance) > distance) {
      return false;
    }
    for (int[][] pair : simplexPairs(firstCell, secondCell, true)) {
      if (nearest(pair[0], pair[1], 1).distance() < distance) {
        return true;
      }
    }
    return pierces(a, this::ofFirst, b, this::ofSecond)
        || pierces(b, this::ofSecond, a, this::ofFirst);
  }

  /** Unless {@code all} are wanted, a vertex or edge that cells share is left to one of them. */
  private List<int[][]> simplexPairs(int firstCell, int secondCell, boolean all) {
    int[] a = first.mesh.cells[firstCell];
    int[] b = second.mesh.cells[secondCell];
    List<int[][]> pairs = new ArrayList<>();
    for (int[] vertex : own(first.mesh, firstCell, verticesOf(a), all)) {
      Simplex.partsOf(b).forEach(part -> pairs.add(new int[][] {vertex, part}));
    }
    for (int[] vertex : own(second.mesh, secondCell, verticesOf(b), all)) {
      Simplex.partsOf(a).forEach(part -> pairs.add(new int[][] {part, vertex}));
    }
    List<int[]> edges = own(second.mesh, secondCell, Simplex.edgesOf(b), all);
    for (int[] edge : own(first.mesh, firstCell, Simplex.edgesOf(a), all)) {
      edges.forEach(other -> pairs.add(new int[][] {edge, other}));
    }
    return pairs;
  }

  private static List<int[]> verticesOf(int[] cell) {
    List<int[]> vertices = new ArrayList<>();
    for (int vertex : cell) {
      vertices.add(new int[] {vertex});
    }
    return vertices;
  }

  private static List<int[]> own(CollisionMesh mesh, int cell, List<int[]> simplices, boolean all) {
    simplices.removeIf(simplex -> !all && !mesh.isFirstWith(cell, simplex));
    return simplices;
  }

  /** The geometry is that at the end, unless the two have passed through or round each other. */
  private void addContact(int[] a, int[] b, List<ContactPoint> contacts) {
    ClosestPoints last = nearest(a, b, 1);
    if (last.distance() > margins.reach() + first.travel + second.travel) {
      return;
    }
    Approach hit = firstOverlap(a, b);
    Approach approach = hit;
    if (last.distance() < margins.reach()
        && (hit == null || direction(hit.nearest).dot(direction(last)) > SAME_SIDE)) {
      approach = new Approach(1, last);
    }
    if (approach == null || approach.nearest.distance() < margins.tolerance()) {
      return;
    }
    Vec3 normal = direction(approach.nearest);
    MaterialPoint onA =
        MaterialPoint.on(a, approach.nearest.first(), normal.times(-first.mesh.radius));
    Vec3 rest = normal.times(margins.radius() - first.mesh.radius);
    MaterialPoint onB = MaterialPoint.on(b, approach.nearest.second(), rest);
    if (!onA.isOccluded(first, approach.share, normal.times(-1))
        && !onB.isOccluded(second, approach.share, normal)) {
      contacts.add(contact(onA, onB, normal, approach.share < 1));
    }
  }

  private ContactPoint contact(MaterialPoint onA, MaterialPoint onB, Vec3 normal, boolean passed) {
    double startGap = gap(onA, onB, normal, 0);
    double gap = gap(onA, onB, normal, 1);
    Vec3 slip = onA.displacement(first).minus(onB.displacement(second));
    double turning = Math.max(onA.turning(first), onB.turning(second));
    // A glancing blow hardly sinks in, but its direction changes with every bit of the path.
    double glance = passed ? slip.norm() / margins.size() : 0;
    return new ContactPoint(
        first.index,
        second.index,
        onA,
        onB,
        normal,
        startGap,
        gap,
        slip,
        Vec3.ZERO,
        margins.tolerance(),
        ContactPoint.isAbrupt(startGap, gap, Math.max(turning, glance), margins));
  }

  private double gap(MaterialPoint onA, MaterialPoint onB, Vec3 normal, double share) {
    Vec3 separation = onA.core(first, share).minus(onB.core(second, share)).minus(shift);
    return separation.dot(normal) - margins.radius();
  }

  /**
   * Conservative advancement: the simplices cannot overlap before one of their corners has crossed
   * the plane that now lies between them.
   */
  private @Nullable Approach firstOverlap(int[] a, int[] b) {
    double level = margins.radius() - 2 * margins.tolerance();
    double share = 0;
    for (int advance = 0; ; advance++) {
      ClosestPoints now = nearest(a, b, share);
      if (now.distance() <= level + margins.tolerance() || advance == MOST_ADVANCES) {
        return new Approach(share, now);
      }
      Vec3 normal = direction(now);
      double safe = 1;
      for (int i : a) {
        for (int j : b) {
          double from = ofFirst(i, share).minus(ofSecond(j, share)).dot(normal) - level;
          double to = ofFirst(i, 1).minus(ofSecond(j, 1)).dot(normal) - level;
          safe = to < 0 ? Math.min(safe, Math.max(from, 0) / (Math.max(from, 0) - to)) : safe;
        }
      }
      if (safe == 1) {
        return null;
      }
      share += safe * (1 - share);
    }
  }

  /**
   * A distance that two cells keep all the path: the best that a few planes show, or the first that
   * is more than {@code enough}.
   */
  private double leastDistance(int firstCell, int secondCell, double enough) {
    int[] a = first.mesh.cells[firstCell];
    int[] b = second.mesh.cells[secondCell];
    Vec3 middleA = ofFirst(a[0], 1).plus(ofFirst(a[a.length / 2], 1));
    Vec3 middleB = ofSecond(b[0], 1).plus(ofSecond(b[b.length / 2], 1));
    double best = distanceAlong(middleA.minus(middleB), a, b);
    if (best <= enough && a.length > 2) {
      best =
          Math.max(best, distanceAlong(ClosestPoints.normal(corners(a, this::ofFirst, 1)), a, b));
    }
    if (best <= enough && b.length > 2) {
      best =
          Math.max(best, distanceAlong(ClosestPoints.normal(corners(b, this::ofSecond, 1)), a, b));
    }
    return best;
  }

  /** The width of the slab normal to an axis that stays between two cells; zero if none does. */
  private double distanceAlong(Vec3 axis, int[] a, int[] b) {
    double side = ofFirst(a[0], 1).minus(ofSecond(b[0], 1)).dot(axis) < 0 ? -1 : 1;
    Vec3 towardsA = axis.times(side / axis.norm());
    double atEnd = gapAlong(towardsA, first.end.points, a, second.end.points, b);
    double atStart = gapAlong(towardsA, first.start.points, a, second.start.points, b);
    return BoxTree.greater(BoxTree.lesser(atEnd, atStart) - shift.dot(towardsA), 0);
  }

  private static double gapAlong(Vec3 axis, double[] upper, int[] a, double[] lower, int[] b) {
    double low = Double.POSITIVE_INFINITY;
    for (int vertex : a) {
      low = BoxTree.lesser(low, Vec3.read(upper, 3 * vertex).dot(axis));
    }
    double high = Double.NEGATIVE_INFINITY;
    for (int vertex : b) {
      high = BoxTree.greater(high, Vec3.read(lower, 3 * vertex).dot(axis));
    }
    return low - high;
  }

  private static boolean pierces(int[] cell, Side side, int[] other, Side otherSide) {
    for (int[] edge : Simplex.edgesOf(cell)) {
      for (int[] part : Simplex.partsOf(other)) {
        if (part.length == 3
            && ClosestPoints.pierces(corners(edge, side, 1), corners(part, otherSide, 1))) {
          return true;
        }
      }
    }
    return false;
  }

  private ClosestPoints nearest(int[] a, int[] b, double share) {
    return ClosestPoints.of(corners(a, this::ofFirst, share), corners(b, this::ofSecond, share));
  }

  private static Vec3 direction(ClosestPoints nearest) {
    return nearest.separation().normalized();
  }

  /** Gives one of the two colliders' vertices, after a share of the path. */
  private interface Side {
    Vec3 point(int vertex, double share);
  }

  private static Vec3[] corners(int[] simplex, Side side, double share) {
    Vec3[] corners = new Vec3[simplex.length];
    for (int k = 0; k < corners.length; k++) {
      corners[k] = side.point(simplex[k], share);
    }
    return corners;
  }

  private Vec3 ofFirst(int vertex, double share) {
    return first.point(vertex, share);
  }

  private Vec3 ofSecond(int vertex, double share) {
    return second.point(vertex, share).plus(shift);
  }
}
