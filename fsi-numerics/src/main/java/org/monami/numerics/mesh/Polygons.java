package org.monami.numerics.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.PackedPoints;

/**
 * Gathers the numbered vertices and the faces of a mesh file, and cuts the faces into triangles.
 */
final class Polygons {
  static final int MAX_FACETS = 1_000_000;
  static final int MAX_VERTICES = 3 * MAX_FACETS;
  static final int MAX_CORNERS = 1000;

  private final List<Vec3> vertices = new PackedPoints(0);
  private final List<int[]> faces = new ArrayList<>();
  private int facets;

  static InputException tooManyFacets() {
    return new InputException(
        "more facets than the limit of " + MAX_FACETS + "; export it more coarsely");
  }

  int vertices() {
    return vertices.size();
  }

  int faces() {
    return faces.size();
  }

  void addVertex(Vec3 vertex) {
    if (!(vertex.norm() <= 1e30)) {
      throw new InputException("a vertex is not a finite point");
    }
    if (vertices.size() == MAX_VERTICES) {
      throw new InputException("more vertices than the limit of " + MAX_VERTICES);
    }
    vertices.add(vertex);
  }

  /** Its vertices are numbered from zero, and must have been added. */
  void addFace(int... face) {
    if (face.length < 3 || face.length > MAX_CORNERS) {
      throw new InputException(
          "a face has " + face.length + " corners, and must have from 3 to " + MAX_CORNERS);
    }
    for (int vertex : face) {
      if (vertex < 0 || vertex >= vertices.size()) {
        throw new InputException(
            "a face names vertex %d, but they are numbered from 0 to %d"
                .formatted(vertex, vertices.size() - 1));
      }
    }
    facets += face.length - 2;
    if (facets > MAX_FACETS) {
      throw tooManyFacets();
    }
    faces.add(face);
  }

  TriangleMesh.Corners triangles(Path file) {
    if (faces.isEmpty()) {
      throw new InputException(
          file
              + " holds no faces"
              + (vertices.isEmpty() ? "" : "; save a cloud as a list of points"));
    }
    TriangleMesh.Corners corners = new TriangleMesh.Corners();
    for (int n = 0; n < faces.size(); n++) {
      List<Vec3> face = Arrays.stream(faces.get(n)).mapToObj(vertices::get).toList();
      List<Vec3> triangles = face.size() == 3 ? face : cut(face);
      if (triangles.isEmpty()) {
        throw new InputException(file + ": face " + (n + 1) + " crosses itself; export triangles");
      }
      triangles.forEach(corners::add);
    }
    return corners;
  }

  /** Three corners to a triangle: a fan where that stays inside the face. */
  private static List<Vec3> cut(List<Vec3> face) {
    List<Vec3> fan = new ArrayList<>();
    List<Vec3> normals = new ArrayList<>();
    for (int k = 2; k < face.size(); k++) {
      fan.addAll(List.of(face.getFirst(), face.get(k - 1), face.get(k)));
      normals.add(new Triangle(face.getFirst(), face.get(k - 1), face.get(k)).normal());
    }
    Vec3 normal = normals.stream().reduce(Vec3.ZERO, Vec3::plus);
    double roundOff = 1e-9 * normal.dot(normal);
    boolean inside = normals.stream().allMatch(part -> part.dot(normal) >= -roundOff);
    return inside ? fan : clipEars(face, normal);
  }

  /** Empty if the face, as seen along its normal, is no simple polygon. */
  private static List<Vec3> clipEars(List<Vec3> face, Vec3 normal) {
    int along =
        IntStream.range(0, 3)
            .boxed()
            .max(Comparator.comparingDouble(a -> Math.abs(normal.get(a))))
            .orElseThrow();
    Map<Coordinate, Vec3> corners = new HashMap<>();
    Coordinate[] ring = new Coordinate[face.size() + 1];
    for (int k = 0; k < ring.length; k++) {
      Vec3 corner = face.get(k % face.size());
      ring[k] =
          new Coordinate(corner.get((along + 1) % 3) + 0.0, corner.get((along + 2) % 3) + 0.0);
      corners.put(ring[k], corner);
    }
    Polygon polygon = new GeometryFactory().createPolygon(ring);
    if (!polygon.isValid()) {
      return List.of();
    }
    Geometry ears = PolygonTriangulator.triangulate(polygon);
    List<Vec3> triangles = new ArrayList<>();
    for (int n = 0; n < ears.getNumGeometries(); n++) {
      List<Vec3> ear =
          Arrays.stream(ears.getGeometryN(n).getCoordinates(), 0, 3)
              .map(corner -> Objects.requireNonNull(corners.get(corner)))
              .toList();
      boolean facing = new Triangle(ear.get(0), ear.get(1), ear.get(2)).normal().dot(normal) >= 0;
      triangles.addAll(facing ? ear : ear.reversed());
    }
    return triangles;
  }
}
