package org.monami.runtime.internal.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.monami.api.Vec3;
import org.monami.coupler.StructureState;
import org.monami.coupler.StructureState.Surface;
import org.monami.coupler.StructureState.SurfacePoint;
import org.monami.runtime.internal.vtk.DataArray.Encoding;

/** The surfaces of all structures that are still in the domain, as one set of polygons. */
final class SurfaceFile {
  /** By the corners of a cell: one, two, more. */
  private static final List<String> KINDS = List.of("Verts", "Lines", "Polys");

  private final List<SurfacePoint> points = new ArrayList<>();
  private final List<int[]> cells = new ArrayList<>();
  private final DoubleStream.Builder owners = DoubleStream.builder();
  private final List<ShapeValues> shapes = new ArrayList<>();

  private SurfaceFile() {}

  static VtkFile of(List<StructureState> structures) {
    SurfaceFile all = new SurfaceFile();
    for (int index = 0; index < structures.size(); index++) {
      if (!structures.get(index).retired()) {
        all.add(index, structures.get(index));
      }
    }
    return all.file(structures.stream().map(StructureState::name).toList());
  }

  private void add(int index, StructureState structure) {
    Surface surface = structure.surface();
    int first = points.size();
    surface.cells().forEach(cell -> cells.add(Arrays.stream(cell).map(n -> first + n).toArray()));
    surface.points().forEach(_ -> owners.add(index));
    points.addAll(surface.points());
    structure
        .shape()
        .flatMap(table -> ShapeValues.of(table, surface, first))
        .ifPresent(shapes::add);
  }

  private VtkFile file(List<String> names) {
    StringBuilder counts = new StringBuilder("NumberOfPoints=\"" + points.size() + "\"");
    KINDS.forEach(kind -> counts.append(" NumberOf" + kind + "=\"" + cells(kind).size() + "\""));
    VtkFile file =
        new VtkFile("PolyData", "")
            .add("FieldData", List.of(DataArray.texts("names", names)))
            .open("Piece", counts.toString())
            .add("PointData", pointData())
            .add("Points", List.of(vectors("position", SurfacePoint::position)));
    KINDS.forEach(kind -> file.add(kind, topology(cells(kind))));
    return file;
  }

  private List<DataArray> pointData() {
    List<DataArray> arrays = new ArrayList<>();
    arrays.add(DataArray.of("structure", Encoding.INT32, 1, owners.build().toArray()));
    arrays.add(vectors("velocity", SurfacePoint::velocity));
    arrays.add(vectors("fluid_load", SurfacePoint::load));
    Map<ShapeValues.PointArray, double[]> inner = new LinkedHashMap<>();
    for (ShapeValues shape : shapes) {
      shape.copyInto(quantity ->
          inner.computeIfAbsent(quantity, _ -> new double[quantity.components() * points.size()]));
    }
    inner.forEach((quantity, values) ->
        arrays.add(DataArray.of(quantity.name(), Encoding.FLOAT64, quantity.components(), values)));
    return arrays;
  }

  private DataArray vectors(String name, Function<SurfacePoint, Vec3> vector) {
    double[] values = new double[3 * points.size()];
    Arrays.setAll(values, i -> vector.apply(points.get(i / 3)).get(i % 3));
    return DataArray.of(name, Encoding.FLOAT64, 3, values);
  }

  private List<int[]> cells(String kind) {
    return cells.stream()
        .filter(cell -> Math.min(cell.length, 3) == KINDS.indexOf(kind) + 1)
        .toList();
  }

  private static List<DataArray> topology(List<int[]> cells) {
    double[] corners = cells.stream().flatMapToInt(Arrays::stream).asDoubleStream().toArray();
    double[] ends = cells.stream().mapToDouble(cell -> cell.length).toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    return List.of(
        DataArray.of("connectivity", Encoding.INT32, 1, corners),
        DataArray.of("offsets", Encoding.INT32, 1, ends));
  }
}
