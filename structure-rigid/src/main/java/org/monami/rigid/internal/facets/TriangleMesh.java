package org.monami.rigid.internal.facets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.SpatialIndex;

/** Triangles that share vertices. Corner 3 f + k is the k-th corner of facet f. */
public final class TriangleMesh {
  private final List<Vec3> vertices;
  private final int[] corners;

  /** Drops facets that name a vertex twice. */
  TriangleMesh(List<Vec3> vertices, int[] corners) {
    this.vertices = vertices;
    this.corners =
        IntStream.range(0, corners.length / 3)
            .filter(f -> isProper(corners[3 * f], corners[3 * f + 1], corners[3 * f + 2]))
            .flatMap(f -> Arrays.stream(corners, 3 * f, 3 * f + 3))
            .toArray();
    if (this.corners.length == 0) {
      throw new InputException("it has no facet with three different corners");
    }
  }

  /** Gathers corners, three to a facet, and joins those that are equal. */
  public static final class Corners {
    private final Map<Vec3, Integer> numbers =
        new TreeMap<>(
            Comparator.comparingDouble(Vec3::x)
                .thenComparingDouble(Vec3::y)
                .thenComparingDouble(Vec3::z));
    private final List<Vec3> vertices = new ArrayList<>();
    private final IntStream.Builder corners = IntStream.builder();

    public void add(Vec3 corner) {
      // Adding zero turns −0 into 0.
      corners.add(numbers.computeIfAbsent(corner.plus(Vec3.ZERO), this::number));
    }

    public TriangleMesh build() {
      return new TriangleMesh(vertices, corners.build().toArray());
    }

    private int number(Vec3 vertex) {
      vertices.add(vertex);
      return vertices.size() - 1;
    }
  }

  public List<Vec3> vertices() {
    return vertices;
  }

  public int facets() {
    return corners.length / 3;
  }

  /** The three vertex numbers of a facet. */
  public int[] cell(int facet) {
    return Arrays.copyOfRange(corners, 3 * facet, 3 * facet + 3);
  }

  public Stream<Triangle> triangles() {
    return IntStream.range(0, facets()).mapToObj(this::triangle);
  }

  public TriangleMesh map(UnaryOperator<Vec3> move) {
    return new TriangleMesh(vertices.stream().map(move).toList(), corners);
  }

  public AxisAlignedBox bounds() {
    return triangles().map(Triangle::bounds).reduce(AxisAlignedBox::with).orElseThrow();
  }

  Triangle triangle(int facet) {
    return new Triangle(point(3 * facet), point(3 * facet + 1), point(3 * facet + 2));
  }

  int vertex(int corner) {
    return corners[corner];
  }

  Vec3 point(int corner) {
    return vertices.get(corners[corner]);
  }

  /** The corner after this one in its facet. The edge between them goes by the first's number. */
  static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  /** This surface with the marked facets facing the other way. */
  TriangleMesh flipped(boolean[] flip) {
    int[] turned = new int[corners.length];
    Arrays.setAll(turned, c -> corners[flip[c / 3] ? c + 2 - 2 * (c % 3) : c]);
    return new TriangleMesh(vertices, turned);
  }

  /** This surface with vertices that lie within about {@code tolerance} of each other joined. */
  TriangleMesh welded(double tolerance) {
    SpatialIndex index = SpatialIndex.ofPoints(vertices);
    int[] leader = new int[vertices.size()];
    Arrays.fill(leader, -1);
    for (int i = 0; i < leader.length; i++) {
      int first = i;
      if (leader[first] < 0) {
        AxisAlignedBox near = AxisAlignedBox.around(vertices.get(first)).grown(tolerance);
        index.visit(
            near.low(),
            near.high(),
            other -> {
              if (leader[other] < 0 && near.distanceSquared(vertices.get(other)) == 0) {
                leader[other] = first;
              }
            });
      }
    }
    return new TriangleMesh(
        vertices, Arrays.stream(corners).map(vertex -> leader[vertex]).toArray());
  }

  private static boolean isProper(int a, int b, int c) {
    return a != b && b != c && c != a;
  }
}
