package org.monami.runtime.internal.film;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.coupler.StructureState;

/**
 * The structures that the film shows, within a budget of points. The slice follows the first.
 *
 * @param members the nearest to the slice first
 */
record VisibleStructures(List<VisibleStructure> members) {
  private static final int MOST_POINTS = 4000;
  private static final int SMALLEST_SHARE = 64;

  /**
   * One structure as film/scene.json has it: its place in the simulation, and its {@link
   * DecimatedSurface}.
   */
  record VisibleStructure(int index, List<Integer> points, List<List<Integer>> cells) {
    List<Vec3> positions(List<StructureState> structures) {
      return points.stream().map(DecimatedSurface.positions(structures.get(index))::get).toList();
    }
  }

  /** The middle of each structure, in order. */
  static List<Vec3> middles(List<StructureState> structures) {
    return structures.stream()
        .map(DecimatedSurface::positions)
        .map(DecimatedSurface::middle)
        .toList();
  }

  /** Takes structures by the {@code distance} of their index until the budget is spent. */
  static VisibleStructures choose(
      List<StructureState> structures, ToDoubleFunction<Integer> distance) {
    List<Integer> order =
        IntStream.range(0, structures.size())
            .boxed()
            .sorted(Comparator.comparingDouble(distance))
            .toList();
    List<VisibleStructure> members = new ArrayList<>();
    int left = MOST_POINTS;
    for (int i = 0; i < order.size() && left >= SMALLEST_SHARE; i++) {
      int share = Math.max(SMALLEST_SHARE, left / (order.size() - i));
      DecimatedSurface surface = DecimatedSurface.of(structures.get(order.get(i)), share);
      members.add(new VisibleStructure(order.get(i), surface.kept(), surface.cells()));
      left -= surface.kept().size();
    }
    return new VisibleStructures(members);
  }
}
