package org.monami.studies.internal.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.studies.internal.console.VerdictText;

/**
 * What became of one combination.
 *
 * @param status that of its summary, or "refused" if it did not start
 * @param chosen the figures that the user has asked for
 * @param main the names of its results that are worth a first look
 */
public record SweepRun(
    String folder,
    List<String> values,
    String status,
    String message,
    Optional<SummaryFile> summary,
    List<ChosenFigure> chosen,
    List<String> main) {
  static final String REFUSED = "refused";

  private static final List<String> FIGURES = List.of("final", "mean", "amplitude", "frequency");

  public boolean done() {
    return status.equals("done");
  }

  /** Whether it has finished, but with steps beyond the fluid solver's Courant limit. */
  boolean unstable() {
    return done()
        && summary
            .filter(file -> file.number("cfl", "largest") > file.number("cfl", "limit"))
            .isPresent();
  }

  /** Such as "good" or "bad (slip)"; "" if it did not start. */
  public String verdict() {
    return summary.map(VerdictText::brief).orElse("");
  }

  /** The forms of the coupled equation that its movable structures had, such as "secant"; or "". */
  String forms() {
    return summary.stream()
        .flatMap(file -> file.at("structures").values().stream())
        .map(structure -> structure.text("form"))
        .filter(form -> !form.equals("plain"))
        .distinct()
        .collect(Collectors.joining("+"));
  }

  /** Steps, wall time and integrator work, by column. */
  public Map<String, Double> cost() {
    Map<String, Double> cost = new LinkedHashMap<>();
    summary.ifPresent(file -> {
      SummaryFile structures = file.at("structures");
      cost.put("steps", file.number("steps"));
      cost.put("seconds", file.number("seconds", "total"));
      cost.put("ns_per_cell_step", file.number("ns_per_cell_step"));
      for (String work : List.of("evaluations", "factorisations")) {
        cost.put(
            work, structures.keys().stream().mapToDouble(n -> structures.number(n, work)).sum());
      }
    });
    return cost;
  }

  /**
   * The figures of a finished run, under names such as "flap.y.amplitude", and the user's formulas.
   */
  public Map<String, Double> results() {
    Map<String, Double> results = recorded();
    results.putAll(formulas(results));
    return results;
  }

  /** The values of the user's formulas, where they have one. */
  Map<String, Double> formulas() {
    return formulas(recorded());
  }

  private Map<String, Double> formulas(Map<String, Double> recorded) {
    Map<String, Double> values = new LinkedHashMap<>();
    chosen.stream()
        .filter(figure -> figure.formula().isPresent())
        .forEach(figure -> values.put(figure.name(), figure.value(recorded)));
    values.values().removeIf(value -> !Double.isFinite(value));
    return values;
  }

  /** A sentence for each result that the user has asked for, and that this finished run lacks. */
  public List<String> missingFigures() {
    Set<String> names = recorded().keySet();
    return chosen.stream()
        .filter(_ -> done())
        .flatMap(figure -> figure.mistakes(names).stream())
        .distinct()
        .toList();
  }

  private Map<String, Double> recorded() {
    Map<String, Double> results = new LinkedHashMap<>();
    if (done() && summary.isPresent()) {
      SummaryFile file = summary.get();
      file.at("structures").keys().forEach(name -> add(name, file.at("structures", name), results));
      add("fluid", file.at("fluid"), results);
      for (String kind : List.of("joints", "groups", "probes")) {
        file.at(kind).keys().forEach(name -> add(kind + "." + name, file.at(kind, name), results));
      }
    }
    return results;
  }

  /** The results that both have, less those of {@code other}. */
  Map<String, Double> resultsLess(SweepRun other) {
    Map<String, Double> reference = other.results();
    Map<String, Double> differences = results();
    differences.keySet().retainAll(reference.keySet());
    differences.replaceAll((name, value) -> value - reference.getOrDefault(name, 0.0));
    return differences;
  }

  private static void add(String owner, SummaryFile columns, Map<String, Double> results) {
    for (String column : columns.keys()) {
      for (String figure : FIGURES) {
        double value = columns.number(column, figure);
        if (!Double.isNaN(value)) {
          results.put(owner + "." + column + "." + figure, value);
        }
      }
    }
  }
}
