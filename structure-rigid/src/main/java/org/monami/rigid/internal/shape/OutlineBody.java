package org.monami.rigid.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Solid;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.mesh.AxisAlignedBox;
import org.monami.numerics.mesh.TriangleMesh;

/** A body of one or more outlines in the plane, such as a wing with its flap. */
final class OutlineBody {
  private static final int MAX_OUTLINES = 1000;

  private final List<Outline> outlines;
  private final boolean closed;
  private final Surroundings surroundings;

  /** The points of each outline. All loops run the same way. */
  private final List<List<Vec3>> lines = new ArrayList<>();

  /** Without {@code closed} that is judged from the points. */
  OutlineBody(List<List<Vec3>> parts, Optional<Boolean> closed, Surroundings surroundings) {
    if (parts.size() > MAX_OUTLINES) {
      throw new InputException("it has more outlines than the limit of " + MAX_OUTLINES);
    }
    this.surroundings = surroundings;
    outlines = parts.stream().map(part -> new Outline(part, surroundings)).toList();
    this.closed = closed.orElseGet(this::seemsClosed);
    double sense = 0;
    for (Outline outline : outlines) {
      List<Vec3> line = outline.points(this.closed);
      new Polyline(line).refuseCrossings();
      double measure = outline.moments(this.closed).measure();
      sense = lines.isEmpty() ? measure : sense;
      lines.add(measure * sense < 0 ? line.reversed() : line);
    }
    if (this.closed) {
      refuseOverlaps();
    }
  }

  boolean isClosed() {
    return closed;
  }

  /** In 3D. */
  Shape extruded(double length) {
    return Prism.of(lines, closed, length, surroundings);
  }

  /** In 2D. */
  Shape planar() {
    SimplexMoments moments = new SimplexMoments(lines.getFirst().getFirst());
    lines.forEach(line -> Outline.addTo(moments, line, closed));
    Vec3 centre = moments.centre();
    List<List<Vec3>> centred =
        lines.stream().map(line -> line.stream().map(p -> p.minus(centre)).toList()).toList();
    double size = AxisAlignedBox.around(all(lines)).size();
    Element element =
        Element.patch(outlines.stream().flatMap(o -> o.markers(closed, centre).stream()).toList());
    if (closed) {
      element =
          element
              .displacing(Math.abs(moments.measure()) * surroundings.depth())
              .enclosing(inside(centred, size));
    }
    Mesh mesh =
        closed
            ? DisplayMesh.polygons(
                centred.stream().map(loop -> loop.subList(1, loop.size())).toList())
            : DisplayMesh.curves(centred);
    return new Shape(
        element,
        Optional.of(moments.secondMoments()),
        size,
        Optional.of(mesh),
        () -> closed ? ContactShapes.loops(mesh) : ContactShapes.thin(mesh),
        centre);
  }

  private boolean seemsClosed() {
    List<Boolean> kinds = outlines.stream().map(Outline::seemsClosed).distinct().toList();
    if (kinds.size() > 1) {
      throw new InputException(
          "some of its outlines seem closed and some open; give each kind a structure of its own");
    }
    return kinds.getFirst();
  }

  private void refuseOverlaps() {
    List<Geometry> shapes = lines.stream().map(Prism::polygon).toList();
    for (int i = 1; i < shapes.size(); i++) {
      PreparedGeometry shape = PreparedGeometryFactory.prepare(shapes.get(i));
      for (int j = 0; j < i; j++) {
        if (shape.intersects(shapes.get(j))) {
          throw new InputException(
              "its outlines %d and %d meet, or one lies inside the other; they must be apart"
                  .formatted(j + 1, i + 1));
        }
      }
    }
  }

  /** The loops as walls of triangles along z, which the code for 3D surfaces can search. */
  private Solid inside(List<List<Vec3>> loops, double size) {
    List<Vec3> points = all(loops);
    TriangleMesh.Corners wall = Prism.walls(loops, Vec3.Z.times(size / points.size()));
    double spacing = Math.min(surroundings.markerSpacing(), size / 2);
    return wall.build().inside(AxisAlignedBox.around(points), spacing, true);
  }

  private static List<Vec3> all(List<List<Vec3>> lines) {
    return lines.stream().flatMap(List::stream).toList();
  }
}
