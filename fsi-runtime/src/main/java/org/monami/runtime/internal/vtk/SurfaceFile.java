package org.monami.runtime.internal.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.monami.api.Vec3;
import org.monami.coupler.StructureState;
import org.monami.coupler.StructureState.Surface;
import org.monami.coupler.StructureState.SurfacePoint;
import org.monami.coupler.SurfaceLoad;
import org.monami.numerics.geometry.PackedPoints;
import org.monami.numerics.geometry.SpatialIndex;
import org.monami.runtime.internal.vtk.DataArray.Encoding;

/** The surfaces of all structures that are still in the domain, as one set of polygons. */
final class SurfaceFile {
  private final List<Vec3> points = new PackedPoints(0);
  private final List<Vec3> velocities = new PackedPoints(0);
  private final List<Vec3> forces = new PackedPoints(0);
  private final List<int[]> cells = new ArrayList<>();
  private final DoubleStream.Builder owners = DoubleStream.builder();
  private final List<SurfaceLoad> loads = new ArrayList<>();
  private final List<ShapeValues> shapes = new ArrayList<>();

  private SurfaceFile() {}

  /** {@code loads} has those of each structure by its name, or is empty if none are wanted. */
  static VtkFile of(List<StructureState> structures, Map<String, List<SurfaceLoad>> loads) {
    SurfaceFile all = new SurfaceFile();
    for (int index = 0; index < structures.size(); index++) {
      if (!structures.get(index).retired()) {
        Surface surface = structures.get(index).surface();
        all.add(index, structures.get(index), surface);
        if (!loads.isEmpty()) {
          all.addLoads(
              surface.points(), loads.getOrDefault(structures.get(index).name(), List.of()));
        }
      }
    }
    return PolyData.file(
        structures.stream().map(StructureState::name).toList(),
        all.points,
        all.cells,
        all.pointData());
  }

  private void add(int index, StructureState structure, Surface surface) {
    int first = points.size();
    surface.cells().forEach(cell -> cells.add(Arrays.stream(cell).map(n -> first + n).toArray()));
    for (SurfacePoint point : surface.points()) {
      owners.add(index);
      points.add(point.position());
      velocities.add(point.velocity());
      forces.add(point.load());
    }
    structure
        .shape()
        .flatMap(table -> ShapeValues.of(table, surface, first))
        .ifPresent(shapes::add);
  }

  /** Each point takes the load of the nearest marker. */
  private void addLoads(List<SurfacePoint> own, List<SurfaceLoad> ofMarkers) {
    if (ofMarkers.isEmpty()) {
      own.forEach(
          point -> loads.add(new SurfaceLoad(point.position(), Vec3.ZERO, 0, 0, Vec3.ZERO)));
      return;
    }
    SpatialIndex index =
        SpatialIndex.ofPoints(ofMarkers.stream().map(SurfaceLoad::position).toList());
    for (SurfacePoint point : own) {
      IntToDoubleFunction squared =
          n -> Math.pow(ofMarkers.get(n).position().minus(point.position()).norm(), 2);
      loads.add(ofMarkers.get(index.nearest(point.position(), 1, squared)[0]));
    }
  }

  private List<DataArray> pointData() {
    List<DataArray> arrays = new ArrayList<>();
    arrays.add(DataArray.of("structure", Encoding.INT32, 1, owners.build().toArray()));
    arrays.add(PolyData.vectors("velocity", velocities, velocity -> velocity));
    arrays.add(PolyData.vectors("fluid_load", forces, force -> force));
    if (!loads.isEmpty()) {
      arrays.add(PolyData.scalars("pressure", loads, SurfaceLoad::pressure));
      arrays.add(PolyData.vectors("shear", loads, SurfaceLoad::shear));
    }
    Map<ShapeValues.PointArray, double[]> inner = new LinkedHashMap<>();
    for (ShapeValues shape : shapes) {
      shape.copyInto(quantity ->
          inner.computeIfAbsent(quantity, _ -> new double[quantity.components() * points.size()]));
    }
    inner.forEach((quantity, values) ->
        arrays.add(DataArray.of(quantity.name(), Encoding.FLOAT64, quantity.components(), values)));
    return arrays;
  }
}
