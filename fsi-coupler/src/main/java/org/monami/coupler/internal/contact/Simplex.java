package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.List;

/** A point, line or triangle of a mesh, as the numbers of its vertices. */
public final class Simplex {
  private Simplex() {}

  /** A cell as points, lines or triangles: itself, or a polygon's fan. */
  public static List<int[]> partsOf(int[] cell) {
    if (cell.length <= 3) {
      return List.of(cell);
    }
    List<int[]> fan = new ArrayList<>(cell.length - 2);
    for (int k = 2; k < cell.length; k++) {
      fan.add(new int[] {cell[0], cell[k - 1], cell[k]});
    }
    return fan;
  }

  /** The edges of a cell's {@linkplain #partsOf parts}, each once. */
  static List<int[]> edgesOf(int[] cell) {
    List<int[]> edges = new ArrayList<>();
    for (int k = 1; k < cell.length; k++) {
      edges.add(new int[] {cell[0], cell[k]});
      if (k > 1) {
        edges.add(new int[] {cell[k - 1], cell[k]});
      }
    }
    return edges;
  }

  static boolean containsAll(int[] cell, int[] vertices) {
    int found = 0;
    for (int vertex : vertices) {
      for (int corner : cell) {
        if (corner == vertex) {
          found++;
          break;
        }
      }
    }
    return found == vertices.length;
  }
}
