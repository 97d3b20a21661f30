package org.monami.studies.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.monami.runtime.internal.io.NumberText;

/** A sweep for the terminal: cost and main results, their orders, and their differences. */
final class SweepTable {
  private static final String NONE = "-";
  private static final List<String> NO_STATUS = List.of("", "", "");
  private static final List<String> COST = List.of("steps", "seconds", "evaluations");

  private final SweepResults comparison;
  private final List<String> keys;
  private final List<String> results;
  private final List<List<String>> rows = new ArrayList<>();

  private SweepTable(SweepResults comparison) {
    this.comparison = comparison;
    keys = comparison.plan().keys();
    results = comparison.headlines();
  }

  static List<String> lines(SweepResults comparison) {
    SweepTable table = new SweepTable(comparison);
    table.addRuns();
    comparison.convergence().forEach(table::addOrders);
    table.addDifferences();
    List<String> lines = TextColumns.aligned(table.rows);
    if (comparison.convergence().stream()
        .anyMatch(three -> !three.orders().keySet().containsAll(table.results))) {
      lines.add("There is no order where three results neither rise nor fall throughout.");
    }
    if (comparison.rows().stream().anyMatch(SweepRun::unstable)) {
      lines.add("No order is taken from a run whose Courant number passed the solver's limit.");
    }
    return lines;
  }

  private void addRuns() {
    add("run", keys, List.of("status", "verdict", "form"), COST, results);
    for (int run = 0; run < comparison.rows().size(); run++) {
      SweepRun row = comparison.rows().get(run);
      add(
          "" + (run + 1),
          row.values(),
          List.of(row.status(), row.verdict(), row.forms()),
          cost(row),
          figures(row.results(), 7));
    }
  }

  private void addOrders(RefinementTriple three) {
    add(
        three.runs().stream().map(run -> "" + (run + 1)).collect(Collectors.joining(",")),
        keys.stream().map(key -> key.equals(three.key()) ? "observed order" : "").toList(),
        NO_STATUS,
        COST.stream().map(_ -> "").toList(),
        results.stream()
            .map(three.orders()::get)
            .map(fit -> fit == null ? NONE : String.format(Locale.ROOT, "%.2f", fit.order()))
            .toList());
  }

  /** The cost stands beside each, so that these rows show accuracy against it. */
  private void addDifferences() {
    int last = comparison.rows().size() - 1;
    for (int run = 0; run < last; run++) {
      SweepRun row = comparison.rows().get(run);
      Map<String, Double> differences = row.resultsLess(comparison.rows().get(last));
      if (!differences.isEmpty() && !results.isEmpty()) {
        String label = (run + 1) + " less " + (last + 1);
        add(label, row.values(), NO_STATUS, cost(row), figures(differences, 2));
      }
    }
  }

  private void add(
      String run,
      List<String> values,
      List<String> status,
      List<String> cost,
      List<String> figures) {
    List<String> shown = status.subList(0, comparison.hasForms() ? 3 : 2);
    rows.add(Stream.of(List.of(run), values, shown, cost, figures).flatMap(List::stream).toList());
  }

  private static List<String> cost(SweepRun row) {
    return COST.stream()
        .map(name -> figure(row.cost(), name, name.equals("seconds") ? 3 : 12))
        .toList();
  }

  private List<String> figures(Map<String, Double> all, int digits) {
    return results.stream().map(name -> figure(all, name, digits)).toList();
  }

  private static String figure(Map<String, Double> figures, String name, int digits) {
    Double value = figures.get(name);
    return value == null ? NONE : NumberText.rounded(value, digits);
  }
}
