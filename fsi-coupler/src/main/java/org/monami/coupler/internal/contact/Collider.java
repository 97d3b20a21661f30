package org.monami.coupler.internal.contact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.numerics.internal.BoxTree;

/**
 * A structure's collision mesh on its path through a sub-step. Each vertex is taken to go straight,
 * from where it was at the start to where the positions now put it.
 */
final class Collider {
  final int index;
  final SimulatedStructure structure;
  final CollisionMesh mesh;

  final MotionBound motionBound;

  final ContactBody body;

  /** The number of its structure's first element among those of its body. */
  final int firstElement;

  PoseSnapshot start;
  PoseSnapshot end;

  /** The longest path of any vertex, once {@linkplain #sweep swept}. */
  double travel;

  private final boolean fixed;
  private @Nullable BoxTree tree;
  private boolean swept;

  Collider(
      int index,
      SimulatedStructure structure,
      ContactShape shape,
      ContactBody body,
      int firstElement) {
    this.body = body;
    this.firstElement = firstElement;
    this.index = index;
    this.structure = structure;
    start = new PoseSnapshot(structure.model.structure());
    end = new PoseSnapshot(structure.model.structure());
    mesh = new CollisionMesh(shape, start);
    motionBound = new MotionBound(mesh, start);
    fixed = start.fixed();
  }

  /** Whether it yields to an impulse. */
  boolean movable() {
    return structure.isMovable();
  }

  boolean isRetired() {
    return structure.report.retired();
  }

  /** Whether joints connect it with another, directly or through further structures that move. */
  boolean isJoinedTo(Collider other) {
    return !equals(other)
        && (body.equals(other.body)
            || body.assembly.model.anchors().contains(other.structure.name()));
  }

  /** Makes the present state the start of the path, at the time t. */
  void begin(double t) {
    if (!fixed) {
      PoseSnapshot last = end;
      end = start;
      start = last;
      start.show(t, structure.positions());
    }
  }

  /** Makes the present positions the end of the path, at the time t. */
  void arrive(double t) {
    if (!fixed) {
      end.show(t, structure.positions());
      swept = false;
    }
  }

  /** Adds the path to the motion bound, and returns that bound. */
  double updateMotionBound() {
    motionBound.pass(start);
    motionBound.pass(end);
    return motionBound.distance;
  }

  /** The longest path of an element's origin, once {@linkplain #updateMotionBound added}. */
  double largestMove() {
    return MotionBound.largestDistance(start.origins, end.origins, 3);
  }

  /**
   * Writes a box beyond which nothing can be a {@link ContactPoint} while it stays within its
   * slack.
   */
  void bound(double[] boxes, int at) {
    double margin = mesh.radius + ContactMargins.WIDEST_SKIN * mesh.size + mesh.slack();
    BoxTree.empty(boxes, at);
    if (fixed) {
      BoxTree.include(boxes, at, Arrays.copyOf(sweep().boxes, 6), margin);
    } else {
      // Balls about the elements spare the vertices from being swept while nothing is near.
      BoxTree.include(boxes, at, start.origins, mesh.reach + margin);
      BoxTree.include(boxes, at, end.origins, mesh.reach + margin);
    }
  }

  /** The boxes of the cells' paths. Any thread may ask, and must before it reads the vertices. */
  synchronized BoxTree sweep() {
    BoxTree fitted = tree == null ? buildTree() : tree;
    tree = fitted;
    if (!swept) {
      start.locateAll(mesh);
      end.locateAll(mesh);
      for (int cell = 0; cell < mesh.cells.length; cell++) {
        fit(mesh.cells[cell], fitted.boxes, fitted.slot(cell));
      }
      fitted.refit();
      travel = MotionBound.largestDistance(start.points, end.points, 3);
      swept = true;
    }
    return fitted;
  }

  /** A vertex after this share of its path. */
  Vec3 point(int vertex, double share) {
    Vec3 last = Vec3.read(end.points, 3 * vertex);
    return last.plus(Vec3.read(start.points, 3 * vertex).minus(last).times(1 - share));
  }

  /** The rotation vector by which the element under a vertex turns on its path. */
  Vec3 turning(int vertex) {
    int element = mesh.carriers[vertex];
    return end.turn(element).times(start.turn(element).conjugate()).rotationVector();
  }

  /** The largest angle in rad by which an element turns against the first, on the path. */
  double deformation() {
    if (mesh.rigid) {
      return 0;
    }
    start.place();
    end.place();
    Quaternion back = start.turn(0).times(end.turn(0).conjugate());
    double cosine = 1;
    for (int element = 1; 4 * element < end.turns.length; element++) {
      Quaternion turn = back.times(end.turn(element)).times(start.turn(element).conjugate());
      cosine = Math.min(cosine, Math.abs(turn.w()));
    }
    return 2 * Math.acos(cosine);
  }

  private void fit(int[] cell, double[] boxes, int at) {
    double[] from = start.points;
    double[] to = end.points;
    for (int a = 0; a < 3; a++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int vertex : cell) {
        low = BoxTree.lesser(low, BoxTree.lesser(from[3 * vertex + a], to[3 * vertex + a]));
        high = BoxTree.greater(high, BoxTree.greater(from[3 * vertex + a], to[3 * vertex + a]));
      }
      boxes[at + a] = low;
      boxes[at + 3 + a] = high;
    }
  }

  /** From the initial positions, so that a resumed run meets the cells in the same order. */
  private BoxTree buildTree() {
    PoseSnapshot initial = new PoseSnapshot(structure.model.structure());
    return BoxTree.alongMortonCurve(
        Arrays.stream(mesh.cells)
            .map(cell ->
                initial.locate(mesh, cell[0]).plus(initial.locate(mesh, cell[cell.length / 2])))
            .toList());
  }

  /** Counts an impulse at this point in the structure's contact force, on the rank that owns it. */
  void report(MaterialPoint point, Vec3 impulse) {
    for (int k = 0; structure.isOwned() && k < point.vertices().length; k++) {
      int vertex = point.vertices()[k];
      int element = mesh.carriers[vertex];
      Vec3 lever = structure.poses().turn(element).rotate(Vec3.read(mesh.offsets, 3 * vertex));
      structure.quantities.addContact(
          element, lever.plus(point.offset()), impulse.times(point.weights()[k]));
    }
  }
}
