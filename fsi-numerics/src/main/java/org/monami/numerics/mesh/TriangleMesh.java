package org.monami.numerics.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Solid;
import org.monami.numerics.geometry.DistinctPoints;
import org.monami.numerics.geometry.PackedPoints;
import org.monami.numerics.geometry.SpatialIndex;

/** Triangles that share vertices. Corner 3 f + k is the k-th corner of facet f. Immutable. */
public final class TriangleMesh {
  private final List<Vec3> vertices;
  private final int[] corners;

  /** Exporters round a vertex differently in different facets, by about this share of the size. */
  private static final double ROUNDING = 1e-6;

  private @Nullable PointLocator locator;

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
    private final DistinctPoints vertices = new DistinctPoints();
    private final IntStream.Builder corners = IntStream.builder();

    /** Adds the next corner. */
    public void add(Vec3 corner) {
      corners.add(vertices.number(corner));
    }

    /**
     * The mesh of all corners so far; this object is then used up.
     *
     * @throws InputException if no facet has three different corners
     */
    public TriangleMesh build() {
      return new TriangleMesh(vertices.points(), corners.build().toArray());
    }
  }

  /**
   * The corners in a file of any {@link MeshFormat}, in its own unit. A file with another ending is
   * read as STL.
   *
   * @throws InputException that names the file, and the line or facet of a mistake
   */
  public static Corners read(Path file) {
    return MeshFormat.of(file).orElse(MeshFormat.STL).read(file);
  }

  /** Whether a path turns from one direction to the next by as much as makes a crease: 40°. */
  public static boolean isSharp(Vec3 direction, Vec3 next) {
    return SharpEdges.isSharp(direction, next);
  }

  /** Some may belong to no facet. */
  public List<Vec3> vertices() {
    return Collections.unmodifiableList(vertices);
  }

  /** Their number. */
  public int facets() {
    return corners.length / 3;
  }

  /** The three vertex numbers of a facet. */
  public int[] cell(int facet) {
    return Arrays.copyOfRange(corners, 3 * facet, 3 * facet + 3);
  }

  /** All facets, in order. */
  public Stream<Triangle> triangles() {
    return IntStream.range(0, facets()).mapToObj(this::triangle);
  }

  /** This surface with each vertex moved. */
  public TriangleMesh map(UnaryOperator<Vec3> move) {
    return new TriangleMesh(
        PackedPoints.of(vertices.size(), n -> move.apply(vertices.get(n))), corners);
  }

  /** The box around its facets. */
  public AxisAlignedBox bounds() {
    return triangles().map(Triangle::bounds).reduce(AxisAlignedBox::with).orElseThrow();
  }

  /**
   * This surface as the bounds of a solid, with its cracks closed and all facets facing outward.
   *
   * @throws InputException that names a defect which cannot be repaired
   */
  public TriangleMesh outward() {
    return MeshOrientation.orient(this);
  }

  /** The number of the facet that is nearest to a point. */
  public int nearestFacet(Vec3 point) {
    return locator().nearestFacet(point);
  }

  /** The point on the surface that is nearest to this one. */
  public Vec3 nearest(Vec3 point) {
    return locator().nearest(point);
  }

  /**
   * The inside of a closed surface, tabulated for markers that are {@code spacing} m apart.
   *
   * @param planar whether the surface is a wall along z, and is asked about at z = 0
   */
  public Solid inside(AxisAlignedBox bounds, double spacing, boolean planar) {
    return new DistanceTable(locator(), bounds, spacing, planar);
  }

  /**
   * Markers at the centroids of compact patches of about equal area, whatever the sizes of the
   * facets. Where the surface curves they lie slightly beside it.
   *
   * @param count the number of patches of the size {@code spacing} that the surface would have
   * @param edges whether a row of markers should stand on each crease, and just inside each border
   * @param fold maps each point to where it is counted, for a surface with symmetries
   */
  public List<Marker> markers(
      double spacing, double count, boolean edges, UnaryOperator<Vec3> fold) {
    return SurfaceClustering.markers(this, spacing, count, edges, fold);
  }

  /** The facet of this number. */
  public Triangle triangle(int facet) {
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

  /** This surface with vertices joined that lie within about a millionth of its size. */
  public TriangleMesh welded() {
    double tolerance = ROUNDING * bounds().size();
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
              if (leader[other] < 0 && near.contains(vertices.get(other))) {
                leader[other] = first;
              }
            });
      }
    }
    return new TriangleMesh(
        vertices, Arrays.stream(corners).map(vertex -> leader[vertex]).toArray());
  }

  private synchronized PointLocator locator() {
    if (locator == null) {
      locator = new PointLocator(this);
    }
    return locator;
  }

  private static boolean isProper(int a, int b, int c) {
    return a != b && b != c && c != a;
  }
}
