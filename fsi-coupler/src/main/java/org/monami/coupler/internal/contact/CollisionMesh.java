package org.monami.coupler.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Mesh;

/** A structure's contact shape, in the form that the search needs. It does not change. */
final class CollisionMesh {
  final double radius;
  final int[][] cells;

  /** The element on which each vertex rides, and the vertex in that element's frame. */
  final int[] carriers;

  final double[] offsets;

  /** Whether all vertices ride on one element. */
  final boolean rigid;

  /** The furthest that a vertex lies from its element's origin. */
  final double reach;

  /** The length over which it keeps its shape: a rigid body's size, or else an element's. */
  final double size;

  /** The cells at each vertex, in ascending order. */
  private final int[][] cellsAt;

  /** {@code placed} holds the elements at the start. */
  CollisionMesh(ContactShape shape, PoseSnapshot placed) {
    List<Mesh.Vertex> vertices = shape.core().vertices();
    radius = shape.radius();
    cells = shape.core().cells().toArray(int[][]::new);
    carriers = vertices.stream().mapToInt(Mesh.Vertex::element).toArray();
    offsets = new double[3 * carriers.length];
    Arrays.setAll(offsets, i -> vertices.get(i / 3).offset().get(i % 3));
    rigid = Arrays.stream(carriers).allMatch(element -> element == carriers[0]);
    reach = vertices.stream().mapToDouble(vertex -> vertex.offset().norm()).max().orElse(0);
    size =
        Arrays.stream(cells)
            .mapToDouble(cell -> elementGap(cell, placed))
            .filter(Double::isFinite)
            .average()
            .orElse(2 * (reach + radius));
    cellsAt = cellsAtVertices();
  }

  /** How far it may move before its neighbours are listed anew. */
  double slack() {
    return rigid ? size / 10 : size;
  }

  /** Whether this is the first cell with these vertices, and so the one to test them. */
  boolean isFirstWith(int cell, int[] vertices) {
    for (int other : cellsAt[vertices[0]]) {
      if (Simplex.containsAll(cells[other], vertices)) {
        return other == cell;
      }
    }
    return false;
  }

  /** The corners of all simplices that contain these vertices. */
  int[] around(int[] vertices) {
    IntStream.Builder corners = IntStream.builder();
    for (int cell : cellsAt[vertices[0]]) {
      for (int[] part : Simplex.partsOf(cells[cell])) {
        for (int k = 0; k < part.length && Simplex.containsAll(part, vertices); k++) {
          corners.add(part[k]);
        }
      }
    }
    return corners.build().toArray();
  }

  /** The least distance between a cell's vertices on different elements; infinite if on one. */
  private double elementGap(int[] cell, PoseSnapshot placed) {
    double least = Double.POSITIVE_INFINITY;
    for (int a : cell) {
      for (int b : cell) {
        if (carriers[a] != carriers[b]) {
          least = Math.min(least, placed.locate(this, a).minus(placed.locate(this, b)).norm());
        }
      }
    }
    return least;
  }

  private int[][] cellsAtVertices() {
    int[] counts = new int[carriers.length];
    Arrays.stream(cells).flatMapToInt(Arrays::stream).forEach(vertex -> counts[vertex]++);
    int[][] at = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int cell = cells.length - 1; cell >= 0; cell--) {
      for (int vertex : cells[cell]) {
        at[vertex][--counts[vertex]] = cell;
      }
    }
    return at;
  }
}
