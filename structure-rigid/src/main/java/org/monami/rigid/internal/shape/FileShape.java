package org.monami.rigid.internal.shape;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.PointFile;
import org.monami.numerics.geometry.PointList;
import org.monami.numerics.mesh.AxisAlignedBox;
import org.monami.numerics.mesh.GeometryText;
import org.monami.numerics.mesh.MeshFormat;
import org.monami.numerics.mesh.TriangleMesh;

/** The shape {@code file}: a surface mesh, or a list of points. */
final class FileShape {
  private static final double SMALLEST = 1e-12;
  private static final double LARGEST = 1e12;

  private static final Parameter<Path> PATH =
      Parameter.of(
          "path",
          new ValueType.File(),
          "a mesh if it ends in .stl, .obj, .ply, .off or .msh, else a list of points; also with .gz");
  private static final Parameter<Double> SCALE =
      Parameter.positive("scale", "m", "the length of one unit of the file").withDefault(1);
  private static final Parameter<String> TREAT_AS =
      Parameter.of(
              "treat-as",
              ValueType.choice("auto", "closed", "open", "cloud"),
              "the bounds of a solid, a thin shell or curve, or markers as they are")
          .withDefault("auto");

  private static final Set<String> POINT_ENDINGS =
      Set.of("", "dat", "txt", "csv", "tsv", "vertex", "body", "xy", "xyz", "pts", "asc");

  static final List<Parameter<?>> PARAMETERS = List.of(PATH, SCALE, TREAT_AS);

  private final Arguments shape;
  private final Surroundings surroundings;
  private final Path file;
  private final String treatment;
  private final Optional<Double> extrusion;

  /** {@code extrusion} is the length to which an outline is drawn out, in m. */
  FileShape(Arguments shape, Optional<Double> extrusion, Surroundings surroundings) {
    this.extrusion = extrusion;
    this.shape = shape;
    this.surroundings = surroundings;
    file = shape.get(PATH);
    treatment = shape.get(TREAT_AS);
  }

  Shape read() {
    Optional<MeshFormat> format = MeshFormat.of(file);
    boolean mesh = format.isPresent();
    boolean planar = surroundings.dimensions() == 2 || extrusion.isPresent();
    if (extrusion.isPresent() && (mesh || treatment.equals("cloud"))) {
      throw shape.reject(PATH, "only an outline can be extruded, and not a surface or a cloud");
    }
    if (mesh && planar) {
      throw shape.reject(
          PATH, format.get().label() + " is 3D; in 2D give the outline as a list of points");
    }
    if (mesh && treatment.equals("cloud")) {
      throw shape.reject(TREAT_AS, "a surface mesh is closed or open");
    }
    if (mesh) {
      TriangleMesh surface = surface();
      return reportingAtPath(file + ": ", () -> fromSurface(format.get(), surface));
    }
    String foreign =
        POINT_ENDINGS.contains(MeshFormat.ending(file))
            ? ""
            : MeshFormat.unknown(file) + ". Read as a list of points: ";
    PointList points = reportingAtPath(foreign, () -> PointFile.readParts(file, planar ? 2 : 3));
    if (!planar && List.of("closed", "open").contains(treatment)) {
      throw shape.reject(
          TREAT_AS,
          "points in 3D are a cloud; a surface needs a mesh, and an outline needs extrude");
    }
    return reportingAtPath(file + ": ", () -> fromPoints(points));
  }

  private TriangleMesh surface() {
    TriangleMesh.Corners corners = reportingAtPath("", () -> TriangleMesh.read(file));
    return reportingAtPath(file + ": ", corners::build);
  }

  private Shape fromSurface(MeshFormat format, TriangleMesh given) {
    checkSize(given.bounds());
    boolean closed = !treatment.equals("open");
    TriangleMesh surface = (closed ? given.outward() : given).map(this::scaled);
    Shape body = Faceted.shape(surface, closed, surroundings);
    return described(
        body,
        format.label() + " of " + given.facets() + " facets",
        closed ? "closed" : "open",
        surface.bounds());
  }

  private Shape fromPoints(PointList given) {
    checkSize(AxisAlignedBox.around(given.points()));
    List<Vec3> points = given.points().stream().map(this::scaled).toList();
    AxisAlignedBox bounds = AxisAlignedBox.around(points);
    String read = given.layout() + "; " + points.size() + " points";
    if ((surroundings.dimensions() == 3 && extrusion.isEmpty()) || treatment.equals("cloud")) {
      return described(new PointCloud(points, surroundings).shape(), read, "a cloud", bounds);
    }
    OutlineBody outlines =
        new OutlineBody(
            given.parts().stream().map(part -> part.stream().map(this::scaled).toList()).toList(),
            treatment.equals("auto") ? Optional.empty() : Optional.of(treatment.equals("closed")),
            surroundings);
    Vec3 up = Vec3.Z.times(extrusion.orElse(0.0) / 2);
    return described(
        extrusion.map(outlines::extruded).orElseGet(outlines::planar),
        read + (given.parts().size() > 1 ? " in " + given.parts().size() + " outlines" : ""),
        outlines.isClosed() ? "closed" : "open",
        AxisAlignedBox.around(List.of(bounds.low().minus(up), bounds.high().plus(up))));
  }

  private Shape described(Shape body, String read, String kind, AxisAlignedBox bounds) {
    Element element = body.element();
    boolean solid = element.solid().isPresent();
    int dimensions = surroundings.dimensions();
    double measure =
        solid ? element.volume() : element.markers().stream().mapToDouble(Marker::area).sum();
    GeometryText text = new GeometryText(file, read, kind, bounds, dimensions);
    return body.withSource(
        text.with(
            dimensions - (solid ? 0 : 1),
            dimensions == 2 ? measure / surroundings.depth() : measure,
            body.defaultCentre()));
  }

  private void checkSize(AxisAlignedBox bounds) {
    double size = bounds.size() * shape.get(SCALE);
    if (!(size >= SMALLEST && size <= LARGEST && bounds.size() >= SMALLEST)) {
      throw new InputException("it is " + size + " m across, which is no body; is scale right?");
    }
    if (bounds.size() < 1e-9 * bounds.low().norm()) {
      throw new InputException("it lies too far from the origin for its size to be resolved");
    }
  }

  private Vec3 scaled(Vec3 point) {
    return point.times(shape.get(SCALE));
  }

  /** Does the work, and reports any mistake at the key {@code path}, after the {@code prefix}. */
  private <T> T reportingAtPath(String prefix, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw shape.reject(PATH, prefix + e.getMessage());
    }
  }
}
