package org.monami.studies.internal.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A sweep's runs so far, with their observed orders. */
public record SweepResults(
    SweepPlan plan, List<SweepRun> rows, List<RefinementTriple> convergence) {
  /** Whether any run has a form of the coupled equation to name. */
  boolean hasForms() {
    return rows.stream().anyMatch(row -> !row.forms().isEmpty());
  }

  /** A warning if the runs solve unlike equations without the user's having asked for that. */
  Optional<String> unlikeForms() {
    List<String> forms =
        rows.stream().map(SweepRun::forms).filter(form -> !form.isEmpty()).distinct().toList();
    if (forms.size() < 2 || plan.keys().contains("coupling.form")) {
      return Optional.empty();
    }
    return Optional.of(
        "The runs solve different forms of the coupled equation (%s), so their results differ at any tolerance. To compare integrators, add --set coupling.form=tangent"
            .formatted(String.join(", ", forms)));
  }

  /** The figures that the user has asked for, and then the main ones of the last finished run. */
  public List<String> headlines() {
    return rows.reversed().stream()
        .filter(SweepRun::done)
        .limit(1)
        .flatMap(row ->
            Stream.concat(
                row.chosen().stream().map(ChosenFigure::name).filter(row.results()::containsKey),
                row.main().stream()))
        .distinct()
        .toList();
  }
}
