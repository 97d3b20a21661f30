package org.monami.runtime.internal.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.runtime.internal.vtk.DataArray.Encoding;

/** Points with values, and the dots, lines and polygons between them. */
final class PolyData {
  /** By the corners of a cell: one, two, more. */
  private static final List<String> KINDS = List.of("Verts", "Lines", "Polys");

  private PolyData() {}

  /** {@code names} are those of the structures or sets that the points' numbers refer to. */
  static VtkFile file(
      List<String> names, List<Vec3> points, List<int[]> cells, List<DataArray> values) {
    StringBuilder counts = new StringBuilder("NumberOfPoints=\"" + points.size() + "\"");
    KINDS.forEach(
        kind -> counts.append(" NumberOf" + kind + "=\"" + ofKind(cells, kind).size() + "\""));
    VtkFile file =
        new VtkFile("PolyData", "")
            .add("FieldData", List.of(DataArray.texts("names", names)))
            .open("Piece", counts.toString())
            .add("PointData", values)
            .add("Points", List.of(vectors("position", points, point -> point)));
    KINDS.forEach(kind -> file.add(kind, topology(ofKind(cells, kind))));
    return file;
  }

  /**
   * A dot for each item of some named lists.
   *
   * @param numbered the name of the array that has the number of each item's list
   * @param values gives the other arrays, for all items in turn
   */
  static <T> VtkFile dots(
      Map<String, List<T>> lists,
      String numbered,
      Function<T, Vec3> place,
      Function<List<T>, List<DataArray>> values) {
    List<T> all = new ArrayList<>();
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<List<T>> inOrder = List.copyOf(lists.values());
    for (int number = 0; number < inOrder.size(); number++) {
      for (T item : inOrder.get(number)) {
        all.add(item);
        numbers.add(number);
      }
    }
    List<DataArray> arrays = new ArrayList<>(values.apply(all));
    arrays.addFirst(DataArray.of(numbered, Encoding.INT32, 1, numbers.build().toArray()));
    List<int[]> cells = IntStream.range(0, all.size()).mapToObj(n -> new int[] {n}).toList();
    return file(List.copyOf(lists.keySet()), all.stream().map(place).toList(), cells, arrays);
  }

  static <T> DataArray scalars(String name, List<T> items, ToDoubleFunction<T> value) {
    return DataArray.of(name, Encoding.FLOAT64, 1, items.stream().mapToDouble(value).toArray());
  }

  static <T> DataArray vectors(String name, List<T> items, Function<T, Vec3> vector) {
    double[] values = new double[3 * items.size()];
    Arrays.setAll(values, i -> vector.apply(items.get(i / 3)).get(i % 3));
    return DataArray.of(name, Encoding.FLOAT64, 3, values);
  }

  private static List<int[]> ofKind(List<int[]> cells, String kind) {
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
