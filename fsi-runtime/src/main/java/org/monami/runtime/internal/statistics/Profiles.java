package org.monami.runtime.internal.statistics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Flow;
import org.monami.runtime.internal.results.CsvFile;

/**
 * The columns of statistics.csv, with a row for each layer of cells. What is measured on faces is
 * the mean of the layer's two, which keeps a linear profile exact.
 */
final class Profiles {
  private final FlowSample mean;
  private final int normal;
  private final Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();

  private Profiles(FlowSample mean, Flow flow) {
    this.mean = mean;
    this.normal = mean.normal;
    Axis axis = flow.domain().axis(normal);
    columns.put(name("xyz", normal), axis::centre);
    for (int a = 0; a < 3; a++) {
      columns.put(name("uvw", a), velocity(a));
    }
    for (int a = 0; a < 3; a++) {
      columns.put(name("uvw", a, a), variance(a));
    }
    for (int[] pair : new int[][] {{0, 1}, {0, 2}, {1, 2}}) {
      int third = 3 - pair[0] - pair[1];
      columns.put(name("uvw", pair), third == normal ? this::cross : flux(3 - normal - third));
    }
    IntStream.range(0, 3).filter(a -> a != normal).forEach(this::addShearStresses);
    double massPerLength = TimeAverages.mass(flow) / axis.length();
    for (int a = 0; a < 3; a++) {
      int component = a;
      columns.put(
          "drag_" + name("xyz", a),
          j -> mean.values[mean.drag(j) + component] / (massPerLength * axis.width(j)));
    }
  }

  static String csv(FlowSample mean, Flow flow) {
    Map<String, IntToDoubleFunction> columns = new Profiles(mean, flow).columns;
    StringBuilder text = new StringBuilder(String.join(",", columns.keySet())).append('\n');
    for (int j = 0; j < mean.layers; j++) {
      int layer = j;
      double[] row = columns.values().stream().mapToDouble(c -> c.applyAsDouble(layer)).toArray();
      CsvFile.appendNumbers(text, row).append('\n');
    }
    return text.toString();
  }

  private void addShearStresses(int tangent) {
    String pair = name("xyz", Math.min(tangent, normal), Math.max(tangent, normal));
    IntToDoubleFunction viscous = centred(j -> of(j, PlaneMeans.VISCOUS, tangent));
    IntToDoubleFunction subgrid = centred(j -> of(j, PlaneMeans.SUBGRID, tangent));
    IntToDoubleFunction flux = flux(tangent);
    columns.put("viscous_" + pair, viscous);
    columns.put("subgrid_" + pair, subgrid);
    columns.put(
        "total_" + pair,
        j -> viscous.applyAsDouble(j) + subgrid.applyAsDouble(j) - flux.applyAsDouble(j));
  }

  private IntToDoubleFunction velocity(int axis) {
    return axis == normal
        ? centred(j -> of(j, PlaneMeans.NORMAL))
        : j -> of(j, PlaneMeans.MEAN, axis);
  }

  private IntToDoubleFunction variance(int axis) {
    return axis == normal
        ? centred(j -> variance(of(j, PlaneMeans.NORMAL_SQUARED), of(j, PlaneMeans.NORMAL)))
        : j -> variance(of(j, PlaneMeans.SQUARED, axis), of(j, PlaneMeans.MEAN, axis));
  }

  /** Never below zero by round-off, since its root will be taken. */
  private static double variance(double squared, double plain) {
    return Math.max(0, squared - plain * plain);
  }

  private IntToDoubleFunction flux(int tangent) {
    return centred(j ->
        of(j, PlaneMeans.FLUX, tangent)
            - of(j, PlaneMeans.ON_FACE, tangent) * of(j, PlaneMeans.NORMAL));
  }

  private double cross(int j) {
    return of(j, PlaneMeans.CROSS)
        - of(j, PlaneMeans.MEAN, (normal + 1) % 3) * of(j, PlaneMeans.MEAN, (normal + 2) % 3);
  }

  private static IntToDoubleFunction centred(IntToDoubleFunction onFaces) {
    return j -> (onFaces.applyAsDouble(j) + onFaces.applyAsDouble(j + 1)) / 2;
  }

  private double of(int plane, int quantity) {
    return mean.values[mean.plane(plane) + quantity];
  }

  private double of(int plane, int quantity, int tangent) {
    return of(plane, PlaneMeans.slot(quantity, normal, tangent));
  }

  private static String name(String letters, int... axes) {
    return IntStream.of(axes)
        .mapToObj(a -> letters.substring(a, a + 1))
        .collect(Collectors.joining());
  }
}
