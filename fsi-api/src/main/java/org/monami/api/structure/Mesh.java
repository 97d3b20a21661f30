package org.monami.api.structure;

import java.util.Arrays;
import java.util.List;
import org.monami.api.Vec3;

/**
 * A surface, for pictures or for contact, whose vertices ride on the elements.
 *
 * @param cells indices into {@code vertices}: one makes a point, two a line, more make a polygon
 */
public record Mesh(List<Vertex> vertices, List<int[]> cells) {
  /** Refuses a cell that is empty, or names a vertex that is not there. */
  public Mesh {
    for (int[] cell : cells) {
      if (cell.length == 0 || Arrays.stream(cell).anyMatch(n -> n < 0 || n >= vertices.size())) {
        throw new IllegalArgumentException(
            "a mesh of " + vertices.size() + " vertices has the cell " + Arrays.toString(cell));
      }
    }
  }

  /** A point at {@code offset}, in m, in the frame of the element with this index. */
  public record Vertex(int element, Vec3 offset) {}
}
