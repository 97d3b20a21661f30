package org.monami.rigid.internal.shape;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.mesh.TriangleMesh;

/** Outlines in the x-y plane, drawn out along z to both sides. */
final class Prism {
  /** The caps' triangulation slows down beyond this. */
  private static final int MAX_POINTS = 10_000;

  private Prism() {}

  /**
   * A {@code closed} outline repeats its first point and gets caps; an open one makes a thin sheet.
   */
  static Shape of(
      List<List<Vec3>> outlines, boolean closed, double length, Surroundings surroundings) {
    if (outlines.stream().mapToInt(List::size).sum() > MAX_POINTS) {
      throw new InputException(
          "an outline that is extruded may have at most " + MAX_POINTS + " points");
    }

    Vec3 up = Vec3.Z.times(length / 2);
    TriangleMesh.Corners corners = walls(outlines, up);
    if (!closed) {
      return Faceted.shape(corners.build(), false, surroundings);
    }
    outlines.forEach(outline -> addCaps(outline, up, corners));
    return Faceted.shape(corners.build().outward(), true, surroundings);
  }

  static Geometry polygon(List<Vec3> loop) {
    return new GeometryFactory()
        .createPolygon(
            loop.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new));
  }

  private static void addCaps(List<Vec3> outline, Vec3 up, TriangleMesh.Corners corners) {
    Geometry cap = ConstrainedDelaunayTriangulator.triangulate(polygon(outline));
    for (int n = 0; n < cap.getNumGeometries(); n++) {
      Coordinate[] triangle = cap.getGeometryN(n).getCoordinates();
      for (Vec3 shift : List.of(up, up.times(-1))) {
        Arrays.stream(triangle, 0, 3)
            .forEach(corner -> corners.add(new Vec3(corner.x, corner.y, shift.z())));
      }
    }
  }

  /** Two triangles for each segment, from {@code −up} to {@code up}. */
  static TriangleMesh.Corners walls(List<List<Vec3>> outlines, Vec3 up) {
    TriangleMesh.Corners wall = new TriangleMesh.Corners();
    for (List<Vec3> outline : outlines) {
      for (int i = 1; i < outline.size(); i++) {
        Vec3 a = outline.get(i - 1);
        Vec3 b = outline.get(i);
        List.of(a.minus(up), b.minus(up), b.plus(up), a.minus(up), b.plus(up), a.plus(up))
            .forEach(wall::add);
      }
    }
    return wall;
  }
}
