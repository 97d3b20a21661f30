package org.monami.studies.internal.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.results.CsvFile;

/** A sweep's results as plain files: the whole table, and an index of the runs with the orders. */
final class SweepFiles {

  static final Set<String> OWN_COLUMNS =
      Set.of(
          "folder",
          "status",
          "form",
          "steps",
          "seconds",
          "ns_per_cell_step",
          "evaluations",
          "factorisations");

  private SweepFiles() {}

  static void write(Path folder, String caseName, SweepResults comparison) throws IOException {
    AtomicFile.write(folder.resolve(ResultFiles.SWEEP_TABLE), table(comparison));
    Map<String, Object> index = Json.object("case", caseName, "varied", comparison.plan().keys());
    index.put("headlines", comparison.headlines());
    comparison.unlikeForms().ifPresent(warning -> index.put("warning", warning));
    index.put("runs", comparison.rows().stream().map(SweepFiles::run).toList());
    index.put("orders", comparison.convergence().stream().map(SweepFiles::order).toList());
    index.putAll(comparison.plan().conclusion(comparison, folder).entries());
    AtomicFile.write(folder.resolve(ResultFiles.SWEEP_INDEX), Json.write(index));
  }

  private static String table(SweepResults comparison) {
    List<Map<String, Double>> figures = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (SweepRun row : comparison.rows()) {
      figures.add(new LinkedHashMap<>(row.cost()));
      figures.getLast().putAll(row.results());
      names.addAll(figures.getLast().keySet());
    }
    List<String> header = new ArrayList<>(List.of("folder"));
    header.addAll(comparison.plan().keys());
    header.add("status");
    header.addAll(names);
    header.addAll(comparison.hasForms() ? List.of("form") : List.of());
    StringBuilder text = new StringBuilder(CsvFile.line(header));
    for (int i = 0; i < figures.size(); i++) {
      SweepRun row = comparison.rows().get(i);
      List<String> cells = new ArrayList<>(List.of(row.folder()));
      cells.addAll(row.values());
      cells.add(row.status());
      for (String name : names) {
        Double value = figures.get(i).get(name);
        cells.add(value == null ? "" : value.toString().replaceFirst("\\.0$", ""));
      }
      cells.addAll(comparison.hasForms() ? List.of(row.forms()) : List.of());
      text.append(CsvFile.line(cells));
    }
    return text.toString();
  }

  private static Map<String, Object> run(SweepRun row) {
    Map<String, Object> run = Json.object("folder", row.folder(), "values", row.values());
    run.putAll(Json.object("status", row.status(), "message", row.message()));
    run.put("form", row.forms());
    run.put("unstable", row.unstable());
    run.put("formulas", row.formulas());
    row.summary().ifPresent(summary -> run.put("verdict", summary.text("verdict")));
    return run;
  }

  private static Map<String, Object> order(RefinementTriple three) {
    List<Integer> runs = three.runs().stream().map(run -> run + 1).toList();
    return Json.object(
        "varied", three.key(), "runs", runs, "sizes", three.sizes(), "results", three.orders());
  }
}
