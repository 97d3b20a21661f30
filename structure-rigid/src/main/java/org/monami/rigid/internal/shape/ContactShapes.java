package org.monami.rigid.internal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Mesh;
import org.monami.numerics.geometry.DistinctPoints;
import org.monami.numerics.geometry.PackedPoints;
import org.monami.numerics.mesh.AxisAlignedBox;

/** Turns a body's surface into its contact shape. */
final class ContactShapes {
  /** The sides of the polygon that stands for a cylinder's section. */
  static final int SIDES = 192;

  /** The radius of a closed body's edges, relative to its least extent. */
  private static final double ROUNDING = 1e-3;

  /** How far a sharp corner moves inward at most, in radii. */
  private static final double DEEPEST = 4;

  /** Tikhonov regularisation, which picks the shortest of the moves that fit. */
  private static final double RIDGE = 1e-4;

  private final List<Vec3> points = new PackedPoints(0);
  private final List<int[]> cells;
  private final AxisAlignedBox bounds;

  /** Joins the vertices that coincide, since contact must know which cells meet. */
  private ContactShapes(Mesh surface) {
    bounds =
        AxisAlignedBox.around(
            new ComputedList<>(surface.vertices().size(), n -> surface.vertices().get(n).offset()));
    double resolution = 1e-9 * bounds.size();
    DistinctPoints rounded = new DistinctPoints();
    int[] joined = new int[surface.vertices().size()];
    for (int i = 0; i < joined.length; i++) {
      Vec3 point = surface.vertices().get(i).offset();
      joined[i] =
          rounded.number(
              new Vec3(
                  (double) Math.round(point.x() / resolution),
                  (double) Math.round(point.y() / resolution),
                  (double) Math.round(point.z() / resolution)));
      if (joined[i] == points.size()) {
        points.add(point);
      }
    }
    List<int[]> given = surface.cells();
    cells =
        new ComputedList<>(
            given.size(),
            n -> Arrays.stream(given.get(n)).map(vertex -> joined[vertex]).distinct().toArray());
  }

  static ContactShape ball(double radius) {
    return ofPoints(List.of(Vec3.ZERO), radius);
  }

  static ContactShape ofPoints(List<Vec3> points, double radius) {
    List<int[]> cells = IntStream.range(0, points.size()).mapToObj(i -> new int[] {i}).toList();
    return new ContactShape(DisplayMesh.of(points, cells), radius);
  }

  /** A plate, shell or curve with no thickness. */
  static ContactShape thin(Mesh surface) {
    return new ContactShape(surface, 0);
  }

  /** A body in 3D, whose faces all turn the same way. */
  static ContactShape closed(Mesh surface) {
    return new ContactShapes(surface).rounded(3);
  }

  /** The wall of a container, from the shape that it would have as a body. */
  static ContactShape hollow(ContactShape body, int dimensions) {
    ContactShapes core = new ContactShapes(body.core());
    return new ContactShape(core.moved(-2 * body.radius(), dimensions), body.radius());
  }

  /** A body in 2D, from the corners of its outline. */
  static ContactShape loop(List<Vec3> corners) {
    return loops(DisplayMesh.polygon(corners));
  }

  /** A body in 2D, from polygons that all run the same way. */
  static ContactShape loops(Mesh polygons) {
    return new ContactShapes(DisplayMesh.edges(polygons)).rounded(2);
  }

  /**
   * Moves each face inward by a small radius. The body keeps its size, and the cores of two that
   * touch have a distance, which gives the direction of the force.
   */
  private ContactShape rounded(int dimensions) {
    double least =
        IntStream.range(0, dimensions).mapToDouble(bounds.extent()::get).min().orElseThrow();
    double radius = ROUNDING * least;
    return new ContactShape(moved(radius, dimensions), radius);
  }

  /** With each face so far further inside. */
  private Mesh moved(double distance, int dimensions) {
    // For each point the normal equations of its move: three rows, and the right-hand side.
    List<Vec3> sums =
        PackedPoints.of(
            4 * points.size(), n -> n % 4 < 3 ? Vec3.unit(n % 4).times(RIDGE) : Vec3.ZERO);
    double volume = 0;
    for (int[] cell : cells) {
      Vec3 area = area(cell, dimensions);
      volume += area.dot(points.get(cell[0]));
      for (int k = 0; k < cell.length && area.norm() > 0; k++) {
        Vec3 normal = area.normalized();
        for (int a = 0; a < 4; a++) {
          int at = 4 * cell[k] + a;
          sums.set(at, sums.get(at).plus(a < 3 ? normal.times(normal.get(a)) : normal));
        }
      }
    }
    double inward = -distance * Math.copySign(1, volume);
    return DisplayMesh.of(
        PackedPoints.of(
            points.size(),
            i -> points.get(i).plus(offset(sums.subList(4 * i, 4 * i + 4)).times(inward))),
        cells);
  }

  /** Along a cell's normal, and in proportion to its size. */
  private Vec3 area(int[] cell, int dimensions) {
    Vec3 first = points.get(cell[0]);
    if (dimensions == 2) {
      return points.get(cell[cell.length - 1]).minus(first).cross(Vec3.Z);
    }
    Vec3 sum = Vec3.ZERO;
    for (int k = 2; k < cell.length; k++) {
      sum = sum.plus(points.get(cell[k - 1]).minus(first).cross(points.get(cell[k]).minus(first)));
    }
    return sum;
  }

  /** The shortest move d with n · d = 1 for all normals n at a point, by least squares. */
  private static Vec3 offset(List<Vec3> sums) {
    Vec3[] rows = sums.subList(0, 3).toArray(Vec3[]::new);
    Vec3 sum = sums.getLast();
    Vec3 move = Vec3.ZERO;
    for (int pass = 0; pass < 3; pass++) {
      // Iterative refinement: each pass removes most of the bias of the regularisation.
      move = solve(rows, sum.plus(move.times(RIDGE)));
    }
    return move.times(Math.min(1, DEEPEST / move.norm()));
  }

  private static Vec3 solve(Vec3[] rows, Vec3 right) {
    Vec3 sum = Vec3.ZERO;
    for (int a = 0; a < 3; a++) {
      sum = sum.plus(rows[(a + 1) % 3].cross(rows[(a + 2) % 3]).times(right.get(a)));
    }
    return sum.times(1 / rows[0].dot(rows[1].cross(rows[2])));
  }
}
