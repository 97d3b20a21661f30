package org.monami.rigid.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Mesh;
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

  private final List<Vec3> points = new ArrayList<>();
  private final List<int[]> cells = new ArrayList<>();
  private final AxisAlignedBox bounds;

  /** Joins the vertices that coincide, since contact must know which cells meet. */
  private ContactShapes(Mesh surface) {
    bounds = AxisAlignedBox.around(surface.vertices().stream().map(Mesh.Vertex::offset).toList());
    double resolution = 1e-9 * bounds.size();
    Map<List<Long>, Integer> numbers = new HashMap<>();
    int[] joined = new int[surface.vertices().size()];
    for (int i = 0; i < joined.length; i++) {
      Vec3 point = surface.vertices().get(i).offset();
      List<Long> key =
          IntStream.range(0, 3).mapToObj(a -> Math.round(point.get(a) / resolution)).toList();
      joined[i] = numbers.computeIfAbsent(key, _ -> points.size());
      if (joined[i] == points.size()) {
        points.add(point);
      }
    }
    for (int[] cell : surface.cells()) {
      cells.add(Arrays.stream(cell).map(vertex -> joined[vertex]).distinct().toArray());
    }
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
    List<List<Vec3>> normals =
        Stream.<List<Vec3>>generate(ArrayList::new).limit(points.size()).toList();
    double volume = 0;
    for (int[] cell : cells) {
      Vec3 area = area(cell, dimensions);
      volume += area.dot(points.get(cell[0]));
      for (int k = 0; k < cell.length && area.norm() > 0; k++) {
        normals.get(cell[k]).add(area.normalized());
      }
    }
    double inward = -distance * Math.copySign(1, volume);
    List<Vec3> core =
        IntStream.range(0, points.size())
            .mapToObj(i -> points.get(i).plus(offset(normals.get(i)).times(inward)))
            .toList();
    return DisplayMesh.of(core, cells);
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

  /** The shortest move d with n · d = 1 for all these normals, by least squares. */
  private static Vec3 offset(List<Vec3> normals) {
    Vec3[] rows = {Vec3.X.times(RIDGE), Vec3.Y.times(RIDGE), Vec3.Z.times(RIDGE)};
    Vec3 sum = Vec3.ZERO;
    for (Vec3 normal : normals) {
      Arrays.setAll(rows, a -> rows[a].plus(normal.times(normal.get(a))));
      sum = sum.plus(normal);
    }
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
