package org.monami.rigid.internal.facets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Marker;
import org.monami.numerics.geometry.SpatialIndex;

/**
 * Divides a surface into compact patches of about equal area, whatever the sizes of its facets. It
 * is ground into grains, which are halved by area again and again, and the parts are then rounded
 * by Lloyd's method.
 */
public final class Clusters {
  private static final int GRAINS_PER_SPACING = 4;
  private static final int MAX_ROWS = 8_000_000;
  private static final int ITERATIONS = 12;
  private static final int NEIGHBOURS = 10;

  private final List<Vec3> grains = new ArrayList<>();
  private final double[] areas;
  private final int[] owners;

  /** {@code fold} maps each grain to where it is counted, for a surface with symmetries. */
  public Clusters(Surface surface, double spacing, UnaryOperator<Vec3> fold) {
    double width = spacing / GRAINS_PER_SPACING;
    double edges = surface.triangles().mapToDouble(t -> t.bounds().extent().norm()).sum();
    Mill mill = new Mill(Math.max(width, edges / MAX_ROWS), width);
    surface.triangles().forEach(mill::grind);
    mill.places().forEach(place -> grains.add(fold.apply(place)));
    areas = mill.areas();
    owners = new int[areas.length];
  }

  /** At most {@code count} markers, each at its patch's centroid and with its area. */
  public List<Marker> markers(int count) {
    int[] order = IntStream.range(0, areas.length).toArray();
    halve(order, 0, order.length, 0, count);
    List<Marker> patches = patches(count);
    for (int i = 0; i < ITERATIONS; i++) {
      reassign(patches.stream().map(Marker::offset).toList());
      patches = patches(patches.size());
    }
    return patches;
  }

  private void halve(int[] order, int from, int to, int first, int count) {
    if (count == 1 || to - from < 2) {
      Arrays.stream(order, from, to).forEach(grain -> owners[grain] = first);
      return;
    }
    SpatialIndex.sortAlongLongestAxis(order, from, to, grains::get);
    int half = count / 2;
    double due = Arrays.stream(order, from, to).mapToDouble(g -> areas[g]).sum() * half / count;
    int middle = from;
    while (middle < to && due > areas[order[middle]] / 2) {
      due -= areas[order[middle++]];
    }
    halve(order, from, middle, first, half);
    halve(order, middle, to, first + half, count - half);
  }

  /** Gives each grain to the nearest centre among those around its present one. */
  private void reassign(List<Vec3> centres) {
    SpatialIndex index = SpatialIndex.ofPoints(centres);
    List<int[]> around =
        centres.stream()
            .map(c -> index.nearest(c, NEIGHBOURS, i -> Triangle.squared(c, centres.get(i))))
            .toList();
    for (int grain = 0; grain < owners.length; grain++) {
      double least = Double.POSITIVE_INFINITY;
      for (int candidate : around.get(owners[grain])) {
        double distance = Triangle.squared(grains.get(grain), centres.get(candidate));
        if (distance < least) {
          least = distance;
          owners[grain] = candidate;
        }
      }
    }
  }

  /** The patches that own any grain; the owners are numbered anew to match. */
  private List<Marker> patches(int count) {
    double[] sums = new double[4 * count];
    for (int grain = 0; grain < owners.length; grain++) {
      grains.get(grain).times(areas[grain]).addTo(sums, 4 * owners[grain]);
      sums[4 * owners[grain] + 3] += areas[grain];
    }
    List<Marker> patches = new ArrayList<>();
    int[] numbers = new int[count];
    for (int patch = 0; patch < count; patch++) {
      double area = sums[4 * patch + 3];
      numbers[patch] = patches.size();
      if (area > 0) {
        patches.add(Marker.onSurface(Vec3.read(sums, 4 * patch).times(1 / area), area));
      }
    }
    Arrays.setAll(owners, grain -> numbers[owners[grain]]);
    return patches;
  }
}
