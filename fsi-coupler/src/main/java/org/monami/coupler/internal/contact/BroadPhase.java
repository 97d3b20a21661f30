package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.PeriodicLattice;
import org.monami.numerics.internal.BoxTree;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * The broad phase: which walls, colliders and periodic images of them are near a collider. Each has
 * a box with some {@linkplain CollisionMesh#slack slack} around it, so the answers last many
 * sub-steps.
 */
final class BroadPhase {
  /** A collider, and the shift to its image. */
  record Neighbour(Collider collider, Vec3 shift) {}

  private static final Comparator<Neighbour> ORDER =
      Comparator.<Neighbour>comparingInt(neighbour -> neighbour.collider.index)
          .thenComparingDouble(neighbour -> neighbour.shift.x())
          .thenComparingDouble(neighbour -> neighbour.shift.y())
          .thenComparingDouble(neighbour -> neighbour.shift.z());

  /** The box of each collider, unwrapped; empty once it has retired. */
  final double[] boxes;

  private final List<Collider> colliders;
  private final List<ContactWall> walls;
  private final PeriodicLattice lattice;

  /** The {@link MotionBound} up to which each collider stays in its box. */
  private final double[] insideUntil;

  /** What takes each box into the domain, where the tree holds it. */
  private final Vec3[] intoDomain;

  private BoxTree tree;

  /** The colliders are in their initial state. */
  BroadPhase(List<Collider> colliders, Optional<Domain> domain, Set<Integer> travelling) {
    this.colliders = colliders;
    walls =
        domain.map(ContactWall::of).orElse(List.of()).stream()
            .filter(wall -> !travelling.contains(wall.side() / 2))
            .toList();
    lattice = domain.map(PeriodicLattice::of).orElse(PeriodicLattice.NONE);
    boxes = new double[6 * colliders.size()];
    insideUntil = new double[colliders.size()];
    intoDomain = new Vec3[colliders.size()];
    colliders.forEach(collider -> collider.bound(boxes, 6 * collider.index));
    renew();
  }

  /** Whether a collider may have left its box, or has retired. */
  boolean isStale() {
    for (Collider collider : colliders) {
      if (!(collider.motionBound.distance <= insideUntil[collider.index])
          || holds(collider.index) == collider.isRetired()) {
        return true;
      }
    }
    return false;
  }

  /** Writes a collider's new box. */
  void bound(Collider collider, double[] box, int at) {
    // A diverging structure would have countless images, and is left to the checks that end the
    // run.
    if (collider.isRetired() || lattice.isExceededBy(collider.largestMove())) {
      BoxTree.empty(box, at);
    } else {
      collider.bound(box, at);
    }
  }

  /** To be called when all {@link #boxes} are new. */
  void renew() {
    colliders.forEach(c -> insideUntil[c.index] = c.motionBound.distance + c.mesh.slack());
    Arrays.setAll(intoDomain, index -> lattice.intoDomain(corner(index)));
    tree =
        BoxTree.alongMortonCurve(
            IntStream.range(0, intoDomain.length)
                .mapToObj(index -> corner(index).plus(intoDomain[index]))
                .toList());
    for (int index = 0; index < intoDomain.length; index++) {
      int at = tree.slot(index);
      System.arraycopy(boxes, 6 * index, tree.boxes, at, 6);
      intoDomain[index].addTo(tree.boxes, at);
      intoDomain[index].addTo(tree.boxes, at + 3);
    }
    tree.refit();
  }

  List<ContactWall> wallsNear(Collider collider) {
    List<ContactWall> near = new ArrayList<>(walls);
    near.removeIf(wall -> !wall.meets(boxes, 6 * collider.index));
    return near;
  }

  /**
   * Those whose boxes meet that of a movable collider, and whose pair with it is its to search. The
   * order is always the same.
   */
  List<Neighbour> of(Collider collider) {
    int index = collider.index;
    List<Neighbour> found = new ArrayList<>();
    if (holds(index)) {
      for (Vec3 image : lattice.shifts(treeBox(tree.slot(index)), treeBox(0))) {
        tree.neighbours(
            index,
            image,
            (_, other) -> {
              // The terms depend on when the boxes were renewed, and a resume renews them.
              Vec3 shift = lattice.exact(image.plus(intoDomain[other].minus(intoDomain[index])));
              if (comesFirst(collider, colliders.get(other), shift)) {
                found.add(new Neighbour(colliders.get(other), shift));
              }
            });
      }
    }
    found.sort(ORDER);
    return found;
  }

  /** Each pair turns up twice, also that of a collider and its own image. */
  private static boolean comesFirst(Collider collider, Collider other, Vec3 shift) {
    if (other != collider) {
      return other.index > collider.index || !other.movable();
    }
    double leading = shift.x() != 0 ? shift.x() : shift.y() != 0 ? shift.y() : shift.z();
    return leading > 0 || (leading == 0 && !collider.mesh.rigid);
  }

  private boolean holds(int index) {
    return Double.isFinite(boxes[6 * index]);
  }

  private Vec3 corner(int index) {
    return holds(index) ? Vec3.read(boxes, 6 * index) : Vec3.ZERO;
  }

  private AxisAlignedBox treeBox(int at) {
    return new AxisAlignedBox(Vec3.read(tree.boxes, at), Vec3.read(tree.boxes, at + 3));
  }
}
