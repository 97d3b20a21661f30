package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.SpatialIndex;

/** Which markers of a structure lie beside each other on its surface, as found at time zero. */
final class MarkerNeighbours {
  /** In marker spacings. Weights that fall to zero here remove a pattern that alternates. */
  private static final double REACH = 2;

  /** Each marker's neighbours, itself among them. */
  final int[][] lists;

  private final double[][] weights;

  /**
   * @param normals zero where there is none. Markers that face apart, as on the two sides of a thin
   *     body or of an edge, are no neighbours
   */
  MarkerNeighbours(
      List<Vec3> points, List<Vec3> normals, double[] areas, int dimensions, double cell) {
    SpatialIndex index = SpatialIndex.ofPoints(points);
    lists = new int[points.size()][];
    weights = new double[points.size()][];
    for (int n = 0; n < lists.length; n++) {
      Vec3 point = points.get(n);
      Vec3 normal = normals.get(n);
      IntToDoubleFunction distance = other -> points.get(other).minus(point).norm();
      int[] near =
          index.nearest(
              point, dimensions == 2 ? 9 : 25, other -> Math.pow(distance.applyAsDouble(other), 2));
      double spacing = Math.max(cell, distance.applyAsDouble(near[Math.min(1, near.length - 1)]));
      lists[n] =
          Arrays.stream(near)
              .filter(other -> distance.applyAsDouble(other) < REACH * spacing)
              .filter(other -> normal.norm() == 0 || normals.get(other).dot(normal) > 0.75)
              .toArray();
      weights[n] =
          Arrays.stream(lists[n])
              .mapToDouble(
                  other -> areas[other] * (1 - distance.applyAsDouble(other) / (REACH * spacing)))
              .toArray();
    }
  }

  /**
   * Removes the patterns of force that are too fine for the grid to feel. With the local mean S
   * this is 2S² − S⁴, which leaves peaks their height.
   */
  void smooth(double[][] fields, List<Integer> wetted) {
    double[] present = new double[lists.length];
    wetted.forEach(marker -> present[marker] = 1);
    for (double[] values : fields) {
      double[] once = mean(mean(values, present), present);
      double[] twice = mean(mean(once, present), present);
      Arrays.setAll(values, n -> 2 * once[n] - twice[n]);
    }
  }

  private double[] mean(double[] values, double[] present) {
    double[] means = new double[values.length];
    for (int n = 0; n < means.length; n++) {
      double total = 0;
      for (int k = 0; k < lists[n].length; k++) {
        double weight = weights[n][k] * present[lists[n][k]];
        means[n] += weight * values[lists[n][k]];
        total += weight;
      }
      means[n] = total > 0 ? means[n] / total : 0;
    }
    return means;
  }
}
