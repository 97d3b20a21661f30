package org.monami.runtime.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.analysis.SettledFigures;
import org.monami.runtime.internal.io.Json;

/** The final and the settled values of the columns of one CSV file. */
public final class ColumnFigures {
  public static final List<String> POSITION = List.of("x", "y", "z");
  static final List<String> VELOCITY = List.of("vx", "vy", "vz");
  public static final List<String> FORCE = List.of("fx", "fy", "fz");

  /** The components of a vector are judged against one another, so that round-off is negligible. */
  private static final List<List<String>> GROUPS =
      List.of(
          POSITION,
          VELOCITY,
          List.of("wx", "wy", "wz"),
          FORCE,
          List.of("mx", "my", "mz"),
          List.of("qw", "qx", "qy", "qz"),
          List.of("contact_x", "contact_y", "contact_z"),
          List.of("u", "v", "w"),
          List.of("ax", "ay", "az"));

  /** These tell of the method and not of the result. */
  private static final Set<String> WITHOUT_FIGURES = Set.of("slip", "dt", "cfl", "divergence");

  private static final double NEGLIGIBLE = 0.01;

  private final Map<String, History> histories;
  private final Map<String, SettledFigures> settled = new LinkedHashMap<>();

  public ColumnFigures(Map<String, History> histories) {
    this.histories = histories;
    List<List<String>> groups = new ArrayList<>(GROUPS);
    histories.keySet().stream()
        .filter(name ->
            !WITHOUT_FIGURES.contains(name)
                && GROUPS.stream().noneMatch(group -> group.contains(name)))
        .forEach(name -> groups.add(List.of(name)));
    for (List<String> group : groups) {
      Map<String, History> members = new LinkedHashMap<>(histories);
      members
          .entrySet()
          .removeIf(column -> !group.contains(column.getKey()) || column.getValue().isEmpty());
      double size =
          members.values().stream()
              .mapToDouble(h -> h.spreadAbout(origin(group, h)))
              .max()
              .orElse(0);
      members.forEach((name, history) ->
          settled.put(name, SettledFigures.of(history, origin(group, history), NEGLIGIBLE * size)));
    }
  }

  /** Whether a vector has settled; a small component counts for little. */
  boolean haveSettled(List<String> vector) {
    Map<SettledFigures, Double> sizes = new HashMap<>();
    for (String column : vector) {
      SettledFigures one = settled.get(column);
      History history = histories.get(column);
      if (one == null || history == null) {
        return false;
      }
      sizes.put(one, one.size(origin(vector, history)));
    }
    double largest = Collections.max(sizes.values());
    return sizes.entrySet().stream()
        .allMatch(one -> one.getKey().settledAsShare(one.getValue() / largest));
  }

  /** By column, for a run that was to end at the time {@code end}. */
  public Map<String, Object> toJson(double end) {
    Map<String, Object> json = new LinkedHashMap<>();
    histories.forEach((name, history) -> {
      SettledFigures one = settled.get(name);
      if (one != null) {
        Map<String, Object> figures = Json.object("final", history.finalValue(end));
        figures.putAll(Json.entries(one));
        json.put(name, figures);
      }
    });
    return json;
  }

  private static double origin(List<String> group, History history) {
    return group.equals(POSITION) ? history.first() : 0;
  }
}
