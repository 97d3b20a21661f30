package org.monami.studies.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.notation.CaseNotation;
import org.monami.runtime.internal.yaml.YamlNode;

/**
 * The observed orders of three finished runs that differ only in three successive numbers.
 *
 * @param runs their places in the plan
 * @param sizes what the orders refer to, for each run
 * @param orders by result, for those that converge or diverge monotonely
 */
public record RefinementTriple(
    String key, List<Integer> runs, List<Double> sizes, Map<String, ObservedOrder> orders) {
  private static final CaseNotation NUMBERS = CaseNotation.of(Map.of());

  static List<RefinementTriple> of(FactorialPlan plan, List<SweepRun> rows) {
    List<RefinementTriple> all = new ArrayList<>();
    for (int axis = 0; axis < plan.keys().size(); axis++) {
      for (int last = 0; last < rows.size(); last++) {
        List<Integer> runs = List.of(last - 2 * plan.stride(axis), last - plan.stride(axis), last);
        if (plan.place(last, axis) >= 2
            && runs.stream().map(rows::get).allMatch(row -> row.done() && !row.unstable())) {
          along(plan, axis, runs, rows).ifPresent(all::add);
        }
      }
    }
    return all;
  }

  private static Optional<RefinementTriple> along(
      FactorialPlan plan, int axis, List<Integer> runs, List<SweepRun> rows) {
    return sizes(runs.stream().map(run -> plan.settings(run).get(axis)).toList())
        .map(sizes -> of(plan.keys().get(axis), runs, sizes, rows));
  }

  /** Of the runs at these places, which have finished. */
  public static RefinementTriple of(
      String key, List<Integer> runs, double[] sizes, List<SweepRun> rows) {
    List<Map<String, Double>> results = runs.stream().map(run -> rows.get(run).results()).toList();
    Map<String, ObservedOrder> orders = new LinkedHashMap<>();
    for (String name : results.getFirst().keySet()) {
      double[] values =
          results.stream().mapToDouble(r -> r.getOrDefault(name, Double.NaN)).toArray();
      ObservedOrder.of(sizes, values).ifPresent(order -> orders.put(name, order));
    }
    return new RefinementTriple(key, runs, Arrays.stream(sizes).boxed().toList(), orders);
  }

  /** Whole numbers count cells or elements, so that size is their inverse; others are sizes. */
  private static Optional<double[]> sizes(List<Setting> settings) {
    int entries = Math.max(1, settings.getFirst().value().items().size());
    for (int entry = 0; entry < entries; entry++) {
      String index = Integer.toString(entry);
      List<String> texts =
          settings.stream()
              .map(setting -> setting.value().child(index).orElse(setting.value()))
              .map(YamlNode::text)
              .map(text -> text.orElse(""))
              .toList();
      boolean counts =
          texts.stream().allMatch(text -> text.matches("\\d+"))
              && !settings.getFirst().key().matches(".*(step|cfl|spacing)");
      double[] sizes =
          texts.stream()
              .mapToDouble(RefinementTriple::number)
              .map(v -> counts ? 1 / v : v)
              .toArray();
      if (Arrays.stream(sizes).allMatch(size -> size > 0) && sizes[0] != sizes[1]) {
        return Optional.of(sizes);
      }
    }
    return Optional.empty();
  }

  private static double number(String text) {
    try {
      return NUMBERS.anyQuantity(text);
    } catch (InputException _) {
      return Double.NaN;
    }
  }
}
