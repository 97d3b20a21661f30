package org.monami.runtime.internal.film;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.coupler.StructureState;
import org.monami.coupler.StructureState.SurfacePoint;

/**
 * A structure's surface with a bounded number of points. Where it has too many, all those in one
 * cube of a grid merge into the first.
 *
 * @param index the structure's place in the simulation
 * @param outer whether it is the outer surface; release 0.1.0 took a rod's mid-surface
 * @param points indices into the surface's points
 * @param cells indices into {@code points}
 */
record DecimatedSurface(int index, boolean outer, List<Integer> points, List<List<Integer>> cells) {
  private static final int ALL_POINTS = 4000;
  private static final int SMALLEST_SHARE = 64;

  /**
   * Those that the film shows: by the {@code distance} of their index, until all points are spent.
   */
  static List<DecimatedSurface> nearest(
      List<StructureState> structures, IntToDoubleFunction distance) {
    List<Integer> order =
        IntStream.range(0, structures.size())
            .boxed()
            .sorted(Comparator.comparingDouble(distance::applyAsDouble))
            .toList();
    List<DecimatedSurface> shown = new ArrayList<>();
    int left = ALL_POINTS;
    for (int i = 0; i < order.size() && left >= SMALLEST_SHARE; i++) {
      int share = Math.max(SMALLEST_SHARE, left / (order.size() - i));
      shown.add(of(order.get(i), structures.get(order.get(i)), share));
      left -= shown.getLast().points().size();
    }
    return shown;
  }

  /** Where its points are now. */
  List<Vec3> pointsIn(List<StructureState> structures) {
    StructureState structure = structures.get(index);
    return points.stream()
        .map(positions(outer ? structure.outerSurface() : structure.surface())::get)
        .toList();
  }

  private static DecimatedSurface of(int index, StructureState structure, int mostPoints) {
    StructureState.Surface surface = structure.outerSurface();
    List<Vec3> points = positions(surface);
    List<int[]> cells = surface.cells();
    if (points.size() <= mostPoints) {
      List<Integer> all = IntStream.range(0, points.size()).boxed().toList();
      return new DecimatedSurface(index, true, all, renumbered(cells, all));
    }
    double size =
        points.stream().mapToDouble(point -> point.minus(points.getFirst()).norm()).max().orElse(0);
    for (double cube = size / mostPoints; ; cube *= 1.25) {
      Map<Vec3, Integer> cubes = new HashMap<>();
      List<Integer> kept = new ArrayList<>();
      List<Integer> merged = new ArrayList<>();
      for (int i = 0; i < points.size() && kept.size() <= mostPoints; i++) {
        Vec3 place = points.get(i).minus(points.getFirst()).times(1 / cube);
        Vec3 key =
            new Vec3(
                (double) Math.round(place.x()),
                (double) Math.round(place.y()),
                (double) Math.round(place.z()));
        if (cubes.putIfAbsent(key, kept.size()) == null) {
          kept.add(i);
        }
        merged.add(cubes.getOrDefault(key, 0));
      }
      if (kept.size() <= mostPoints) {
        return new DecimatedSurface(index, true, kept, renumbered(cells, merged));
      }
    }
  }

  static List<Vec3> positions(StructureState.Surface surface) {
    return surface.points().stream().map(SurfacePoint::position).toList();
  }

  /** Each cell once, and without those that have shrunk to a dot. */
  private static List<List<Integer>> renumbered(List<int[]> cells, List<Integer> numbers) {
    Map<Set<Integer>, List<Integer>> distinct = new LinkedHashMap<>();
    for (int[] cell : cells) {
      List<Integer> corners = Arrays.stream(cell).mapToObj(numbers::get).distinct().toList();
      if (corners.size() > 1 || cell.length == 1) {
        distinct.putIfAbsent(Set.copyOf(corners), corners);
      }
    }
    return List.copyOf(distinct.values());
  }
}
