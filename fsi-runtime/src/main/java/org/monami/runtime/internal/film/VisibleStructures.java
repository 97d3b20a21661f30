package org.monami.runtime.internal.film;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;

/**
 * The structures that the film shows, within a budget of points. The slice follows the first.
 *
 * @param members the nearest to the slice first
 */
record VisibleStructures(List<VisibleStructure> members) {
  private static final int MOST_POINTS = 4000;
  private static final int SMALLEST_SHARE = 64;

  /**
   * One structure.
   *
   * @param index its place in the simulation
   */
  record VisibleStructure(int index, DecimatedSurface sketch) {
    List<Vec3> points(List<StructureState> structures) {
      return sketch.kept().stream()
          .map(DecimatedSurface.positions(structures.get(index))::get)
          .toList();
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
      members.add(
          new VisibleStructure(
              order.get(i), DecimatedSurface.of(structures.get(order.get(i)), share)));
      left -= members.getLast().sketch().kept().size();
    }
    return new VisibleStructures(members);
  }

  /** From what {@link #toJson} wrote. */
  static VisibleStructures read(JsonValue list) {
    List<VisibleStructure> members = new ArrayList<>();
    for (JsonValue member : list.items()) {
      List<List<Integer>> cells =
          member.items("cells").stream().map(VisibleStructures::integers).toList();
      DecimatedSurface sketch = new DecimatedSurface(integers(member.at("points")), cells);
      members.add(new VisibleStructure((int) member.number("index"), sketch));
    }
    return new VisibleStructures(members);
  }

  List<Map<String, Object>> toJson() {
    return members.stream()
        .map(one ->
            Json.object(
                "index", one.index(), "points", one.sketch().kept(), "cells", one.sketch().cells()))
        .toList();
  }

  private static List<Integer> integers(JsonValue list) {
    return list.texts().stream().map(Integer::valueOf).toList();
  }
}
