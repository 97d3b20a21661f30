package org.monami.studies.internal.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monami.runtime.internal.results.SummaryFile;

/** A sweep's runs so far, with their observed orders. */
record SweepResults(SweepPlan plan, List<SweepRun> rows, List<RefinementTriple> convergence) {
  private static final int MOST_STRUCTURES = 3;

  /** The results worth a first look, as the last finished run shows them. */
  List<String> headlines() {
    Set<String> names = new LinkedHashSet<>();
    List<SummaryFile> done =
        rows.stream().filter(SweepRun::done).flatMap(row -> row.summary().stream()).toList();
    if (done.isEmpty()) {
      return List.of();
    }
    SummaryFile structures = done.getLast().at("structures");
    for (String name : structures.keys().stream().limit(MOST_STRUCTURES).toList()) {
      SummaryFile structure = structures.at(name);
      for (String column : structure.mainMotion().stream().toList()) {
        List<String> figures =
            oscillates(structure.at(column)) ? List.of("amplitude", "frequency") : List.of("final");
        figures.forEach(figure -> names.add(name + "." + column + "." + figure));
      }
      for (String column : structure.mainForce().stream().toList()) {
        names.add(name + "." + column + (oscillates(structure.at(column)) ? ".mean" : ".final"));
      }
    }
    return names.isEmpty() && !done.getLast().at("fluid").keys().isEmpty()
        ? List.of("fluid.energy.final")
        : List.copyOf(names);
  }

  private static boolean oscillates(SummaryFile column) {
    return column.number("frequency") > 0;
  }
}
