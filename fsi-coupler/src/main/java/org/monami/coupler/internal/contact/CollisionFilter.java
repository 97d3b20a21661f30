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
import org.monami.coupler.internal.contact.BroadPhase.Neighbour;

/**
 * The parts of one collider that touch something by design, as its initial state shows: its own
 * neighbouring cells, its mount or what it is joined to, a wall that it is rooted in or two that it
 * spans.
 */
final class CollisionFilter {
  /** Own cells are neighbours if their cores start within this multiple of touching. */
  private static final double ADJACENT = 1.5;

  private static final BitSet NONE = new BitSet();

  /** Two sets of elements that do not collide with each other. */
  private record Mount(BitSet own, BitSet other) {}

  private final Collider collider;

  /** For each cell, the own cells that it never collides with, ascending. */
  private final int[][] neighbours;

  private final Map<Integer, Mount> mounts = new HashMap<>();
  private final Set<Integer> intrusions = new TreeSet<>();
  private final BitSet[] rooted = {NONE, NONE, NONE, NONE, NONE, NONE};

  CollisionFilter(Collider collider) {
    this.collider = collider;
    neighbours = collider.mesh.rigid ? new int[0][] : findNeighbours();
  }

  /** Notes the overlaps with another collider, or where it joins up with its own image. */
  void addInitialOverlaps(NarrowPhase narrowPhase) {
    ContactMargins margins = narrowPhase.margins;
    boolean joined = collider.isJoinedTo(narrowPhase.second);
    double margin = joined || narrowPhase.second == collider ? margins.skin() : -margins.mounted();
    double distance = margins.radius() + margin;
    CollisionMesh other = narrowPhase.second.mesh;
    narrowPhase.nearCells(
        distance,
        (a, b) -> {
          if (!ignoresCells(narrowPhase, a, b) && narrowPhase.endWithin(a, b, distance)) {
            Mount mount =
                mounts.computeIfAbsent(
                    narrowPhase.second.index, _ -> new Mount(new BitSet(), new BitSet()));
            mark(collider.mesh, collider.mesh.cells[a], mount.own);
            mark(other, other.cells[b], mount.other);
            if (other.rigid && !joined && narrowPhase.second != collider) {
              intrusions.add(narrowPhase.second.index);
            }
          }
        });
  }

  /** Notes where it reaches into these walls, or touches two that face each other. */
  void addInitialOverlaps(List<ContactWall> walls) {
    if (walls.isEmpty()) {
      return;
    }
    collider.sweep();
    ContactMargins margins = ContactMargins.fromWall(collider);
    for (ContactWall wall : walls) {
      boolean spans =
          walls.stream()
              .filter(other -> other.side() == (wall.side() ^ 1))
              .anyMatch(other -> !elementsWithin(other, margins.mounted()).isEmpty());
      rooted[wall.side()] = elementsWithin(wall, spans ? margins.mounted() : -margins.mounted());
      if (!spans && !rooted[wall.side()].isEmpty()) {
        intrusions.add(~wall.side());
      }
    }
  }

  /**
   * What a rigid body starts inside of, and so passes through as a whole. That is more often a
   * mistake in the case than intended.
   *
   * @return pairs of numbers as in a {@link ContactPoint}: its own, and a wall's or another rigid
   *     body's
   */
  double[] intrusions() {
    return intrusions.stream()
        .filter(_ -> collider.mesh.rigid)
        .flatMapToDouble(other -> DoubleStream.of(collider.index, other))
        .toArray();
  }

  /** The elements that do not collide with a wall. */
  BitSet ignoredAt(ContactWall wall) {
    return rooted[wall.side()];
  }

  /** Whether no part of it ever collides with the other collider, or with its own image. */
  boolean ignoresAll(Neighbour neighbour) {
    Collider other = neighbour.collider();
    boolean itself = other == collider && neighbour.shift().norm() == 0;
    Mount mount = itself ? null : mounts.get(other.index);
    return mount != null
        && areAllMarked(collider.mesh, mount.own)
        && areAllMarked(other.mesh, mount.other);
  }

  /** Whether no part of a cell of its own ever collides with a cell of the other collider. */
  boolean ignoresCells(NarrowPhase narrowPhase, int own, int other) {
    if (narrowPhase.isWithItself()) {
      return areNeighbours(own, other) || closeARing(own, other);
    }
    Mount mount = mounts.isEmpty() ? null : mounts.get(narrowPhase.second.index);
    CollisionMesh second = narrowPhase.second.mesh;
    return mount != null
        && isWhollyMarked(collider.mesh, collider.mesh.cells[own], mount.own)
        && isWhollyMarked(second, second.cells[other], mount.other);
  }

  /** Whether a simplex of its own and one of the other collider never collide. */
  boolean ignores(NarrowPhase narrowPhase, int[] own, int[] other) {
    Mount mount = narrowPhase.isWithItself() ? null : mounts.get(narrowPhase.second.index);
    return mount != null
        && isMarked(collider.mesh, own, mount.own)
        && isMarked(narrowPhase.second.mesh, other, mount.other);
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
    NarrowPhase itself = new NarrowPhase(collider, collider, Vec3.ZERO);
    double distance = ADJACENT * itself.margins.radius();
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder).limit(collider.mesh.cells.length).toList();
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

  private BitSet elementsWithin(ContactWall wall, double gap) {
    BitSet elements = new BitSet();
    for (int[] cell : collider.mesh.cells) {
      if (Arrays.stream(cell).anyMatch(vertex -> wall.gap(collider, vertex, 1) < gap)) {
        mark(collider.mesh, cell, elements);
      }
    }
    return elements;
  }

  private static void mark(CollisionMesh mesh, int[] cell, BitSet elements) {
    for (int vertex : cell) {
      elements.set(mesh.carriers[vertex]);
    }
  }

  private static boolean areAllMarked(CollisionMesh mesh, BitSet elements) {
    return Arrays.stream(mesh.carriers).allMatch(elements::get);
  }

  private static boolean isWhollyMarked(CollisionMesh mesh, int[] cell, BitSet elements) {
    for (int vertex : cell) {
      if (!elements.get(mesh.carriers[vertex])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isMarked(CollisionMesh mesh, int[] simplex, BitSet elements) {
    return Arrays.stream(simplex).anyMatch(vertex -> elements.get(mesh.carriers[vertex]));
  }
}
