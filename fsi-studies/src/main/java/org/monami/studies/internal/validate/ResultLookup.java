package org.monami.studies.internal.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.runtime.Results;
import org.monami.runtime.internal.results.SummaryFile;

/** What a finished run has left, by the names that a benchmark's formulas use. */
final class ResultLookup {
  private final Results results;
  private final SummaryFile summary;
  private final Map<String, PointCurve> curves = new LinkedHashMap<>();
  private final Map<String, Double> ofCurves = new HashMap<>();

  /** Reads the plots' curves in their order, so that each may use the figures of those before. */
  ResultLookup(Path folder, Map<String, Plot> plots) throws IOException {
    this.results = Results.read(folder);
    this.summary = SummaryFile.read(folder);
    for (Map.Entry<String, Plot> plot : plots.entrySet()) {
      PointCurve curve = plot.getValue().curve(plot.getKey(), this);
      curves.put(plot.getKey(), curve);
      curve
          .figures()
          .forEach((key, value) -> ofCurves.put("plots." + plot.getKey() + "." + key, value));
    }
  }

  PointCurve curve(String plot) {
    return curves.getOrDefault(plot, new PointCurve(List.of()));
  }

  /** A number of summary.json by its dotted path, or a figure of a plot like plots.NAME.max. */
  double figure(String name) {
    Double ofCurve = ofCurves.get(name);
    return ofCurve != null ? ofCurve : results.figure(name.split("\\.", -1));
  }

  /** Whether the name is that of a mean, amplitude or frequency that was still drifting. */
  boolean unsettled(String name) {
    String flag = name.replaceFirst("\\.(mean|amplitude|frequency)$", ".settled");
    return summary.text(flag.split("\\.")).equals("false");
  }

  /**
   * Hands over each row as a look-up of its columns and of all figures. Of a file with several rows
   * for each time, such as a rod's shapes, only the last time counts.
   */
  void forEachRow(String file, Consumer<ToDoubleFunction<String>> action) throws IOException {
    Map<String, double[]> columns = results.table(file);
    int rows = columns.values().stream().mapToInt(column -> column.length).min().orElse(0);
    double[] t = columns.getOrDefault("t", new double[0]);
    boolean lastOnly = t.length > 1 && t[rows - 1] == t[rows - 2];
    IntStream.range(0, rows)
        .filter(row -> !lastOnly || t[row] == t[rows - 1])
        .forEach(row ->
            action.accept(name -> {
              double[] column = columns.get(name);
              return column != null ? column[row] : figure(name);
            }));
  }
}
