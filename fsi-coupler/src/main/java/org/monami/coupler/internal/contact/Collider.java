package org.monami.coupler.internal.contact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.coupler.internal.motion.Compliance;
import org.monami.coupler.internal.motion.Poses;

/**
 * A structure's hull on its way through a sub-step. Each vertex is taken to go straight, from where
 * it was at the start to where the positions now put it.
 */
final class Collider {
  final int index;
  final Party party;
  final Hull hull;
  final LastingLoad load;
  final Odometer odometer;

  /** The velocities at the sub-step's start. */
  final double[] startVelocities;

  Snapshot start;
  Snapshot end;

  /** The longest way of any vertex, once {@linkplain #sweep swept}. */
  double travel;

  private final boolean fixed;
  private @Nullable BoxTree tree;
  private boolean swept;
  private long stepsAtStart;

  // The costly parts wait for the first touch, and only the rank that integrates it has them.
  private @Nullable Poses poses;
  private @Nullable Compliance compliance;

  Collider(int index, Party party, ContactShape shape) {
    this.index = index;
    this.party = party;
    start = new Snapshot(party.structure());
    end = new Snapshot(party.structure());
    hull = new Hull(shape, start);
    odometer = new Odometer(hull, start);
    fixed = start.fixed();
    startVelocities = party.v().clone();
    load = new LastingLoad(startVelocities.length);
  }

  /** Whether it yields to an impulse. */
  boolean movable() {
    return startVelocities.length > 0;
  }

  boolean isRetired() {
    return party.retired().getAsBoolean();
  }

  boolean isLoaded() {
    return load.acts() && !isRetired();
  }

  Poses poses() {
    if (poses == null) {
      poses = new Poses(party.structure(), party.structure().initialPositions());
    }
    return poses;
  }

  Compliance compliance() {
    if (compliance == null) {
      compliance = party.mechanics().orElseThrow().compliance();
    }
    return compliance;
  }

  /** Makes the present state the start of the way, at the time t, and applies the lasting load. */
  void begin(double t) {
    if (isLoaded()) {
      party.mechanics().ifPresent(mechanics -> mechanics.addLoad(load.state));
    }
    stepsAtStart = steps();
    if (!fixed) {
      Snapshot last = end;
      end = start;
      start = last;
      start.show(t, party.q());
      System.arraycopy(party.v(), 0, startVelocities, 0, startVelocities.length);
    }
  }

  /** Makes the present positions the end of the way, at the time t. */
  void arrive(double t) {
    if (!fixed) {
      end.show(t, party.q());
      swept = false;
    }
  }

  /** The steps that this rank's integrator has taken on the way. */
  long stepsOnTheWay() {
    return steps() - stepsAtStart;
  }

  /** Takes the structure back to the start. */
  void rewind() {
    System.arraycopy(start.q, 0, party.q(), 0, start.q.length);
    System.arraycopy(startVelocities, 0, party.v(), 0, startVelocities.length);
  }

  /** Takes the odometer along the way, and returns its reading. */
  double logWay() {
    odometer.pass(start);
    odometer.pass(end);
    return odometer.reading;
  }

  /** The longest way of an element's origin, once {@linkplain #logWay logged}. */
  double leap() {
    return Odometer.longestWay(start.origins, end.origins, 3);
  }

  /** Writes a box beyond which nothing can be a {@link Touch} while it stays in its room. */
  void bound(double[] boxes, int at) {
    double margin = hull.radius + Clearance.WIDEST_SKIN * hull.size + hull.room();
    BoxTree.empty(boxes, at);
    if (fixed) {
      BoxTree.include(boxes, at, Arrays.copyOf(sweep().boxes, 6), margin);
    } else {
      // Balls about the elements spare the vertices from being swept while nothing is near.
      BoxTree.include(boxes, at, start.origins, hull.reach + margin);
      BoxTree.include(boxes, at, end.origins, hull.reach + margin);
    }
  }

  /** The boxes of the cells' ways. Any thread may ask, and must before it reads the vertices. */
  synchronized BoxTree sweep() {
    BoxTree fitted = tree == null ? plantTree() : tree;
    tree = fitted;
    if (!swept) {
      start.locateAll(hull);
      end.locateAll(hull);
      for (int cell = 0; cell < hull.cells.length; cell++) {
        fit(hull.cells[cell], fitted.boxes, fitted.slot(cell));
      }
      fitted.refit();
      travel = Odometer.longestWay(start.points, end.points, 3);
      swept = true;
    }
    return fitted;
  }

  /** A vertex after this share of its way. */
  Vec3 point(int vertex, double share) {
    Vec3 last = Vec3.read(end.points, 3 * vertex);
    return last.plus(Vec3.read(start.points, 3 * vertex).minus(last).times(1 - share));
  }

  /** The rotation vector by which the element under a vertex turns on its way. */
  Vec3 turning(int vertex) {
    int element = hull.carriers[vertex];
    Quaternion turn = end.turn(element).times(start.turn(element).conjugate());
    Vec3 axis = new Vec3(turn.x(), turn.y(), turn.z()).times(Math.copySign(1, turn.w()));
    double sine = axis.norm();
    return sine == 0 ? axis : axis.times(2 * Math.atan2(sine, Math.abs(turn.w())) / sine);
  }

  private long steps() {
    return party.mechanics().isPresent() ? party.mechanics().get().work().steps() : 0;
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
  private BoxTree plantTree() {
    Snapshot initial = new Snapshot(party.structure());
    return new BoxTree(
        Arrays.stream(hull.cells)
            .map(cell ->
                initial.locate(hull, cell[0]).plus(initial.locate(hull, cell[cell.length / 2])))
            .toList());
  }
}
