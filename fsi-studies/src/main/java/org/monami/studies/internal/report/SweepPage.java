package org.monami.studies.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.FileNames;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.results.CsvReader;
import org.monami.runtime.internal.results.ResultName;
import org.monami.runtime.internal.results.SummaryFile;

/** Gathers what the page of a sweep shows, from its index and the folders of its runs. */
final class SweepPage {

  private static final int MOST_CURVES = 12;
  private static final int MOST_WARNINGS = 3;

  private final Path folder;
  private final JsonValue index;

  /** Names of recorded figures, or formulas. */
  private final List<String> results;

  private SweepPage(Path folder) throws IOException {
    this.folder = folder;
    index = JsonValue.ofFile(folder.resolve(ResultFiles.SWEEP_INDEX));
    results = index.texts("headlines");
  }

  static HtmlPage of(Path folder) throws IOException {
    return new HtmlPage(
        List.of("convergence", "error-bars", "sweep"), new SweepPage(folder).data(), PageFilm.NONE);
  }

  private Map<String, Object> data() throws IOException {
    List<JsonValue> runs = index.items("runs");
    List<JsonValue> done = runs.stream().filter(run -> run.text("status").equals("done")).toList();
    List<JsonValue> drawn = CurveEncoding.spread(done, MOST_CURVES);
    int points = CurveEncoding.pointsEach(2 * results.size() * drawn.size());
    List<Object> rows = new ArrayList<>();
    for (JsonValue run : runs) {
      rows.add(run(run, drawn.contains(run) ? points : 0));
    }
    Map<String, Object> data = Json.object("case", index.text("case"), "runs", rows);
    data.put("varied", index.texts("varied"));
    data.put("results", results.stream().map(SweepPage::result).toList());
    data.put("warning", index.text("warning"));
    data.put("orders", index.items("orders").stream().map(this::order).toList());
    if (index.child("figures").isPresent()) {
      data.put("errorBars", index.toMap(List.of("figures", "notes")::contains));
    }
    return data;
  }

  /** A formula has no column, and so no history. */
  private static Object result(String name) {
    return ResultName.parse(name)
        .map(Object.class::cast)
        .orElseGet(() -> Json.object("name", name));
  }

  /** Without the orders of the many results that the page does not show. */
  private Map<String, Object> order(JsonValue threeRuns) {
    Map<String, Object> order = Json.object("of", threeRuns.toMap(key -> !key.equals("results")));
    order.put("fits", threeRuns.at("results").toMap(results::contains));
    return order;
  }

  /** With histories of so many points, unless that is zero. */
  private Map<String, Object> run(JsonValue entry, int points) throws IOException {
    Map<String, Object> run = Json.object("entry", entry.toMap());
    Path home = folder.resolve(FileNames.of(entry.text("folder")));
    if (entry.text("status").equals("refused")
        || !Files.isRegularFile(home.resolve(ResultFiles.SUMMARY))) {
      return run;
    }
    SummaryFile summary = SummaryFile.read(home);
    run.putAll(RunPage.facts(summary));
    run.put("warnings", summary.texts("warnings").stream().limit(MOST_WARNINGS).toList());
    List<Double> figures = new ArrayList<>();
    List<Object> histories = new ArrayList<>();
    Map<String, Map<String, History>> files = new LinkedHashMap<>();
    for (String name : results) {
      ResultName result = ResultName.parse(name).orElse(null);
      if (result == null) {
        figures.add(entry.number("formulas", name));
        histories.addAll(points > 0 ? List.of(Map.of()) : List.of());
        continue;
      }
      figures.add(result.figuresIn(summary).number(result.figure()));
      if (points > 0) {
        String file = result.file(summary);
        if (!files.containsKey(file)) {
          files.put(file, CsvReader.histories(home, file, false));
        }
        History history = files.get(file).getOrDefault(result.column(), new History());
        histories.add(
            CurveEncoding.of(Map.of(result.column(), history), one -> one.outline(points)));
      }
    }
    run.putAll(Json.object("figures", figures, "histories", histories));
    return run;
  }
}
