package org.monami.studies.internal.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.monami.runtime.internal.casefile.Setting;

/** The runs of a sweep, and how their results are compared. */
public interface SweepPlan {
  /** The number of runs. */
  int size();

  /** What differs from run to run. */
  List<String> keys();

  /** What a run has for each of the {@link #keys}. */
  List<String> values(int run);

  /** The changes that make a run, among the {@code shared} ones of all runs. */
  List<Setting> settings(int run, List<Setting> shared);

  /** The observed orders among the runs so far. */
  List<RefinementTriple> refinements(List<SweepRun> rows);

  /** What follows from the runs so far, which lie in {@code folder}, beyond their table. */
  default Conclusion conclusion(SweepResults results, Path folder) throws IOException {
    return new Conclusion(List.of(), Map.of());
  }

  /** Such as "coupling.kernel=hat, time.step=0.1". */
  default String label(int run) {
    return IntStream.range(0, keys().size())
        .mapToObj(key -> keys().get(key) + "=" + values(run).get(key))
        .collect(Collectors.joining(", "));
  }

  /** The name of a run's folder: its number, and its values as far as a file name can hold them. */
  default String folder(int run) {
    int longest = 60;
    String label =
        values(run).stream()
            .map(value -> value.replaceAll("[^\\w.-]+", "-").replaceAll("^-+|[-.]+$", ""))
            .collect(Collectors.joining("_"));
    return "%03d-%s".formatted(run + 1, label.substring(0, Math.min(label.length(), longest)));
  }

  /** Lines for the terminal, and entries for sweep.json. */
  record Conclusion(List<String> lines, Map<String, Object> entries) {}
}
