package org.monami.runtime.internal.vtk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.structure.Table;
import org.monami.coupler.StructureState.Surface;
import org.monami.numerics.geometry.SpatialIndex;

/**
 * A structure's table, such as a rod's internal forces, carried to the points of its surface. Each
 * point takes the values at the nearest place on the line through the rows.
 *
 * @param first the index of the surface's first point in the file
 */
record ShapeValues(Table table, List<Vec3> places, Surface surface, int first) {
  private static final Map<String, String> VECTORS =
      Map.of("f", "internal_force", "m", "internal_moment");

  /** A scalar or a vector, as the file names it. */
  record PointArray(String name, int components) {}

  /** Empty if the rows have no places. */
  static Optional<ShapeValues> of(Table table, Surface surface, int first) {
    List<String> columns = table.columns();
    int z = columns.indexOf("z");
    return Optional.of(table.rows())
        .filter(rows -> !rows.isEmpty() && columns.containsAll(List.of("x", "y")))
        .map(rows ->
            rows.stream()
                .map(row ->
                    new Vec3(
                        row[columns.indexOf("x")], row[columns.indexOf("y")], z < 0 ? 0 : row[z]))
                .toList())
        .map(places -> new ShapeValues(table, places, surface, first));
  }

  /** Fills this structure's part of each quantity's array. */
  void copyInto(Function<PointArray, double[]> arrays) {
    double[] rows = nearestRows();
    quantities()
        .forEach((quantity, columns) -> {
          double[] values = arrays.apply(quantity);
          int at = first * columns.length;
          for (double row : rows) {
            double[] below = table.rows().get((int) row);
            double[] above = table.rows().get((int) Math.ceil(row));
            for (int column : columns) {
              values[at++] = below[column] + row % 1 * (above[column] - below[column]);
            }
          }
        });
  }

  private Map<PointArray, int[]> quantities() {
    Map<PointArray, int[]> quantities = new LinkedHashMap<>();
    for (String name : table.columns()) {
      String stem = name.replaceFirst("[xyz]$", "");
      Optional<int[]> vector = stem.equals(name) ? Optional.empty() : vector(table, stem);
      if (vector.isEmpty() && !stem.isEmpty()) {
        quantities.put(
            new PointArray("shape_" + name, 1), new int[] {table.columns().indexOf(name)});
      } else if (!stem.isEmpty()) {
        quantities.put(
            new PointArray(VECTORS.getOrDefault(stem, "shape_" + stem), 3), vector.get());
      }
    }
    return quantities;
  }

  /** For each point of the surface, a row's index plus the share of the way to the next. */
  private double[] nearestRows() {
    if (places.size() < 2) {
      return new double[surface.points().size()];
    }
    SpatialIndex segments = SpatialIndex.of(places.size() - 1, row -> places.subList(row, row + 2));
    return surface.points().stream()
        .map(point -> point.position())
        .mapToDouble(point -> {
          int row = segments.nearest(point, 1, candidate -> distanceSquared(point, candidate))[0];
          return row + share(point, row);
        })
        .toArray();
  }

  private double share(Vec3 point, int row) {
    Vec3 along = places.get(row + 1).minus(places.get(row));
    double length = along.dot(along);
    return length > 0 ? Math.clamp(point.minus(places.get(row)).dot(along) / length, 0, 1) : 0;
  }

  private double distanceSquared(Vec3 point, int row) {
    Vec3 along = places.get(row + 1).minus(places.get(row));
    Vec3 offset = point.minus(places.get(row)).minus(along.times(share(point, row)));
    return offset.dot(offset);
  }

  private static Optional<int[]> vector(Table table, String stem) {
    List<String> names = Stream.of("x", "y", "z").map(axis -> stem + axis).toList();
    return table.columns().containsAll(names)
        ? Optional.of(names.stream().mapToInt(table.columns()::indexOf).toArray())
        : Optional.empty();
  }
}
