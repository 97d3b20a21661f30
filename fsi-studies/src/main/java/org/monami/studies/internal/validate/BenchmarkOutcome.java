package org.monami.studies.internal.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monami.runtime.internal.io.Json;

/**
 * The results of one run of a benchmark, held against their references.
 *
 * @param message why there are no results, or ""
 * @param plots as the page draws them
 */
record BenchmarkOutcome(
    BenchmarkRun trial,
    String message,
    List<FigureComparison> comparisons,
    Map<String, Object> plots) {

  static BenchmarkOutcome judged(BenchmarkRun trial, Path folder) throws IOException {
    ResultLookup results = new ResultLookup(folder, trial.plots());
    Map<String, Object> plots = new LinkedHashMap<>();
    trial.plots().forEach((name, plot) -> plots.put(name, plot.toJson(results.curve(name))));
    List<FigureComparison> comparisons =
        trial.figures().stream().map(figure -> figure.find(results, trial.plots())).toList();
    return new BenchmarkOutcome(trial, "", comparisons, plots);
  }

  static BenchmarkOutcome failed(BenchmarkRun trial, String message) {
    List<FigureComparison> comparisons =
        trial.figures().stream().map(ExpectedFigure::missing).toList();
    return new BenchmarkOutcome(trial, message, comparisons, Map.of());
  }

  boolean missed() {
    return !message.isEmpty() || comparisons.stream().anyMatch(FigureComparison::missed);
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = Json.object("name", trial.name(), "folder", trial.folder());
    json.put("message", message);
    json.put("figures", comparisons.stream().map(FigureComparison::toJson).toList());
    json.put("plots", plots);
    return json;
  }
}
