package org.monami.studies.internal.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.io.FileNames;

/**
 * One run of a benchmark.
 *
 * @param name "" if it is the only one
 * @param held settings that the references depend on, which the command line cannot change
 */
record BenchmarkRun(
    String name,
    List<Setting> settings,
    List<Setting> held,
    Map<String, Plot> plots,
    List<ExpectedFigure> figures) {

  /** Where its results go, within the benchmark's folder. */
  String folder() {
    return name.isEmpty()
        ? "run"
        : FileNames.of(name.toLowerCase(Locale.ROOT).replaceAll("[ /]", "-"));
  }

  /** All changes to the case, of which the later ones win. */
  List<Setting> settingsWith(List<Setting> commandLine) {
    List<Setting> all = new ArrayList<>(settings);
    all.addAll(commandLine);
    all.addAll(held);
    plots.forEach((key, plot) -> all.addAll(plot.probes(key)));
    return all;
  }
}
