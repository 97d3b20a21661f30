package org.monami.numerics.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Marker;
import org.monami.numerics.geometry.PackedPoints;
import org.monami.numerics.geometry.SpatialIndex;

/**
 * Divides a surface into compact patches of about equal area, whatever the sizes of its facets. The
 * surface is sampled finely. Recursive bisection divides the samples by area, and Lloyd's method
 * then rounds the patches.
 */
final class SurfaceClustering {
  private static final int SAMPLES_PER_SPACING = 4;
  private static final int MAX_ROWS = 8_000_000;
  private static final int ITERATIONS = 12;
  private static final int NEIGHBOURS = 10;

  private enum Zone {
    INTERIOR,
    CREASE,
    BORDER
  }

  private final List<Vec3> samples;
  private final double[] areas;
  private final int[] owners;

  private SurfaceClustering(List<Vec3> samples, double[] areas) {
    this.samples = samples;
    this.areas = areas;
    owners = new int[areas.length];
  }

  /** See {@link TriangleMesh#markers}. */
  static List<Marker> markers(
      TriangleMesh surface, double spacing, double count, boolean edges, UnaryOperator<Vec3> fold) {
    double width = spacing / SAMPLES_PER_SPACING;
    double sizes = surface.triangles().mapToDouble(t -> t.bounds().extent().norm()).sum();
    TriangleSampler sampler = new TriangleSampler(Math.max(width, sizes / MAX_ROWS), width);
    surface.triangles().forEach(sampler::sample);
    List<Vec3> places = sampler.places();
    double[] areas = sampler.areas();
    Zone[] zones = new Zone[areas.length];
    Arrays.fill(zones, Zone.INTERIOR);
    if (edges) {
      findEdges(surface, spacing / 2, places, zones);
    }
    List<Marker> markers = new ArrayList<>();
    for (Zone zone : Zone.values()) {
      int[] part = IntStream.range(0, areas.length).filter(n -> zones[n] == zone).toArray();
      double[] own = Arrays.stream(part).mapToDouble(n -> areas[n]).toArray();
      double share = Arrays.stream(own).sum() / Arrays.stream(areas).sum();
      if (part.length > 0) {
        // The band along a border is only half a spacing wide.
        markers.addAll(
            new SurfaceClustering(
                    PackedPoints.of(part.length, n -> fold.apply(places.get(part[n]))), own)
                .markers((int) Math.ceil(count * share * (zone == Zone.BORDER ? 2 : 1))));
      }
    }
    return markers;
  }

  /** Notes the samples within {@code band} m of an edge, and moves those at a crease onto it. */
  private static void findEdges(
      TriangleMesh surface, double band, List<Vec3> places, Zone[] zones) {
    EdgeAdjacency adjacency = new EdgeAdjacency(surface);
    SharpEdges borders = SharpEdges.borders(surface, adjacency);
    SharpEdges creases = SharpEdges.creases(surface, adjacency);
    for (int n = 0; n < zones.length; n++) {
      Optional<Vec3> foot = creases.nearest(places.get(n), band);
      if (foot.isPresent()) {
        zones[n] = Zone.CREASE;
        places.set(n, foot.get());
      } else if (borders.nearest(places.get(n), band).isPresent()) {
        zones[n] = Zone.BORDER;
      }
    }
  }

  /** At most {@code count} of them. */
  private List<Marker> markers(int count) {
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
      Arrays.stream(order, from, to).forEach(sample -> owners[sample] = first);
      return;
    }
    SpatialIndex.sortAlongLongestAxis(order, from, to, samples::get);
    int half = count / 2;
    double due = Arrays.stream(order, from, to).mapToDouble(g -> areas[g]).sum() * half / count;
    int middle = from;
    while (middle < to && due > areas[order[middle]] / 2) {
      due -= areas[order[middle++]];
    }
    halve(order, from, middle, first, half);
    halve(order, middle, to, first + half, count - half);
  }

  /** Gives each sample to the nearest centre among those around its present one. */
  private void reassign(List<Vec3> centres) {
    SpatialIndex index = SpatialIndex.ofPoints(centres);
    List<int[]> around = centres.stream().map(c -> index.nearest(c, NEIGHBOURS)).toList();
    for (int sample = 0; sample < owners.length; sample++) {
      double least = Double.POSITIVE_INFINITY;
      for (int candidate : around.get(owners[sample])) {
        double distance = Triangle.distanceSquared(samples.get(sample), centres.get(candidate));
        if (distance < least) {
          least = distance;
          owners[sample] = candidate;
        }
      }
    }
  }

  /** The patches that own any sample; the owners are numbered anew to match. */
  private List<Marker> patches(int count) {
    double[] sums = new double[4 * count];
    for (int sample = 0; sample < owners.length; sample++) {
      samples.get(sample).times(areas[sample]).addTo(sums, 4 * owners[sample]);
      sums[4 * owners[sample] + 3] += areas[sample];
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
    Arrays.setAll(owners, sample -> numbers[owners[sample]]);
    return patches;
  }
}
