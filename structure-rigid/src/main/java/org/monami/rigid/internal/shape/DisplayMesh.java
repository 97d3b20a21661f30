package org.monami.rigid.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Mesh;

/** Builds a body's meshes, which serve for pictures and as the start of contact shapes. */
final class DisplayMesh {
  /** The sides of the polygon that stands for a circle. */
  static final int SIDES = 48;

  private DisplayMesh() {}

  /** A point of a surface, by row and column. */
  interface PointGrid {
    Vec3 at(int row, int column);
  }

  static Mesh of(List<Vec3> points, List<int[]> cells) {
    return new Mesh(
        new ComputedList<>(points.size(), n -> new Mesh.Vertex(0, points.get(n))), cells);
  }

  static Mesh polygon(List<Vec3> corners) {
    return polygons(List.of(corners));
  }

  static Mesh polygons(List<List<Vec3>> all) {
    List<Vec3> points = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    for (List<Vec3> corners : all) {
      cells.add(IntStream.range(points.size(), points.size() + corners.size()).toArray());
      points.addAll(corners);
    }
    return of(points, cells);
  }

  /** The segments of open curves. */
  static Mesh curves(List<List<Vec3>> all) {
    return sides(polygons(all), false);
  }

  /** The sides of {@link #polygons}. */
  static Mesh edges(Mesh polygons) {
    return sides(polygons, true);
  }

  private static Mesh sides(Mesh polygons, boolean closed) {
    List<int[]> sides = new ArrayList<>();
    for (int[] cell : polygons.cells()) {
      for (int k = 0; k < cell.length - (closed ? 0 : 1); k++) {
        sides.add(new int[] {cell[k], cell[(k + 1) % cell.length]});
      }
    }
    return new Mesh(polygons.vertices(), sides);
  }

  /** Quadrilaterals between {@code rows} closed rings of {@code sides} points. */
  static Mesh rings(int rows, int sides, PointGrid grid) {
    List<Vec3> points = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < sides; column++) {
        int at = points.size();
        int next = row * sides + (column + 1) % sides;
        points.add(grid.at(row, column));
        if (row > 0) {
          cells.add(new int[] {at - sides, next - sides, next, at});
        }
      }
    }
    return of(points, cells);
  }

  static double angle(int column, int sides) {
    return 2 * Math.PI * column / sides;
  }
}
