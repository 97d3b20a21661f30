package org.monami.coupler.internal.contact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.Vec3;

/**
 * The parts of one collider that touch something by design, as its initial state shows: its own
 * neighbouring cells, its mount, a wall that it is rooted in or two that it spans.
 */
final class Joints {
  /** Own cells are neighbours if their cores start within this multiple of touching. */
  private static final double NEIGHBOURLY = 1.5;

  private static final BitSet NONE = new BitSet();

  /** Two sets of elements that do not collide with each other. */
  private record Mount(BitSet own, BitSet other) {}

  private final Collider collider;

  /** For each cell, the own cells that it never collides with, ascending. */
  private final int[][] neighbours;

  private final Map<Integer, Mount> mounts = new HashMap<>();
  private final Set<Integer> intrusions = new TreeSet<>();
  private final BitSet[] rooted = {NONE, NONE, NONE, NONE, NONE, NONE};

  Joints(Collider collider) {
    this.collider = collider;
    neighbours = collider.hull.rigid ? new int[0][] : findNeighbours();
  }

  /** Notes the overlaps with another collider, or where it joins up with its own image. */
  void learn(Encounter encounter) {
    Clearance clearance = encounter.clearance;
    double slack = encounter.second == collider ? clearance.skin() : -clearance.mounted();
    double distance = clearance.radius() + slack;
    Hull other = encounter.second.hull;
    encounter.nearCells(
        distance,
        (a, b) -> {
          if (encounter.endWithin(a, b, distance)) {
            Mount mount =
                mounts.computeIfAbsent(
                    encounter.second.index, _ -> new Mount(new BitSet(), new BitSet()));
            mark(collider.hull, collider.hull.cells[a], mount.own);
            mark(other, other.cells[b], mount.other);
            if (other.rigid && encounter.second != collider) {
              intrusions.add(encounter.second.index);
            }
          }
        });
  }

  /** Notes where it reaches into these walls, or touches two that face each other. */
  void learn(List<Wall> walls) {
    if (walls.isEmpty()) {
      return;
    }
    collider.sweep();
    Clearance clearance = Clearance.fromWall(collider);
    for (Wall wall : walls) {
      boolean spans =
          walls.stream()
              .filter(other -> other.side() == (wall.side() ^ 1))
              .anyMatch(other -> !elementsWithin(other, clearance.mounted()).isEmpty());
      rooted[wall.side()] =
          elementsWithin(wall, spans ? clearance.mounted() : -clearance.mounted());
      if (!spans && !rooted[wall.side()].isEmpty()) {
        intrusions.add(~wall.side());
      }
    }
  }

  /**
   * What a rigid body starts inside of, and so passes through as a whole. That is more often a slip
   * in the case than a design.
   *
   * @return pairs of numbers as in a {@link Touch}: its own, and a wall's or another rigid body's
   */
  double[] intrusions() {
    return intrusions.stream()
        .filter(_ -> collider.hull.rigid)
        .flatMapToDouble(other -> DoubleStream.of(collider.index, other))
        .toArray();
  }

  /** The elements that do not collide with a wall. */
  BitSet excusedFrom(Wall wall) {
    return rooted[wall.side()];
  }

  /** Whether two of its own cells never collide. */
  boolean excusesOwn(int one, int other) {
    return areNeighbours(one, other) || closeARing(one, other);
  }

  /** Whether a simplex of its own and one of the encounter's second collider never collide. */
  boolean excuses(Encounter encounter, int[] own, int[] other) {
    Mount mount = encounter.isWithItself() ? null : mounts.get(encounter.second.index);
    return mount != null
        && isMarked(collider.hull, own, mount.own)
        && isMarked(encounter.second.hull, other, mount.other);
  }

  private boolean areNeighbours(int one, int other) {
    return one == other || Arrays.binarySearch(neighbours[one], other) >= 0;
  }

  /** A rod that rolls up into a full circle meets its own mount, which is no collision. */
  private boolean closeARing(int one, int other) {
    return areNeighbours(0, Math.min(one, other))
        && areNeighbours(neighbours.length - 1, Math.max(one, other));
  }

  private int[][] findNeighbours() {
    Encounter itself = new Encounter(collider, collider, Vec3.ZERO);
    double distance = NEIGHBOURLY * itself.clearance.radius();
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder).limit(collider.hull.cells.length).toList();
    itself.nearCells(
        distance,
        (a, b) -> {
          if (itself.endWithin(a, b, distance)) {
            found.get(a).add(b);
            found.get(b).add(a);
          }
        });
    return found.stream().map(cells -> cells.build().sorted().toArray()).toArray(int[][]::new);
  }

  private BitSet elementsWithin(Wall wall, double gap) {
    BitSet elements = new BitSet();
    for (int[] cell : collider.hull.cells) {
      if (Arrays.stream(cell).anyMatch(vertex -> wall.gap(collider, vertex, 1) < gap)) {
        mark(collider.hull, cell, elements);
      }
    }
    return elements;
  }

  private static void mark(Hull hull, int[] cell, BitSet elements) {
    for (int vertex : cell) {
      elements.set(hull.carriers[vertex]);
    }
  }

  private static boolean isMarked(Hull hull, int[] simplex, BitSet elements) {
    return Arrays.stream(simplex).anyMatch(vertex -> elements.get(hull.carriers[vertex]));
  }
}
