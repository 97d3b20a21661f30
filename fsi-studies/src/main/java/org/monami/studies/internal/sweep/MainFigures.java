package org.monami.studies.internal.sweep;

import static org.monami.runtime.internal.results.ColumnFigures.FORCE;
import static org.monami.runtime.internal.results.ColumnFigures.POSITION;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Scales;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.results.SummaryFile;

/** The results of a run that are worth a first look, under names such as "flap.y.amplitude". */
final class MainFigures {
  private static final List<String> MOMENT = List.of("mx", "my", "mz");
  private static final List<String> VELOCITY = List.of("u", "v", "w");
  private static final List<String> DRIVING = List.of("ax", "ay", "az");
  private static final int MOST_STRUCTURES = 3;
  private static final int MOST_PROBES = 3;

  /** A figure this small beside a related one is probably zero by symmetry, and cannot converge. */
  private static final double NEGLIGIBLE = 0.02;

  private final CaseDefinition spec;
  private final SummaryFile summary;
  private final Set<String> names = new LinkedHashSet<>();

  private MainFigures(CaseDefinition spec, SummaryFile summary) {
    this.spec = spec;
    this.summary = summary;
  }

  static List<String> of(CaseDefinition spec, SummaryFile summary) {
    MainFigures figures = new MainFigures(spec, summary);
    List<String> shown = summary.at("structures").keys().stream().limit(MOST_STRUCTURES).toList();
    spec.structures().stream()
        .filter(entry -> shown.contains(entry.name()))
        .forEach(figures::addStructure);
    summary.at("probes").keys().stream()
        .limit(MOST_PROBES)
        .forEach(
            probe -> figures.addVector("probes." + probe, summary.at("probes", probe), VELOCITY));
    spec.flow().ifPresent(flow -> figures.addFlow(flow.domain()));
    return List.copyOf(figures.names);
  }

  private void addStructure(CaseDefinition.StructureEntry entry) {
    String name = entry.name();
    SummaryFile structure = summary.at("structures", name);
    addMotion(entry, structure);
    double length =
        spec.preview().structures().get(entry.first()).scales().map(Scales::length).orElse(0.0);
    double lever = size(structure, MOMENT) / size(structure, FORCE);
    if (!(length > 0 && lever > length / NEGLIGIBLE)) {
      addVector(name, structure, FORCE);
    }
    // A smaller moment is that of the force.
    if (length > 0 && lever > length) {
      addVector(name, structure, MOMENT);
    }
  }

  /** An oscillation or a steady velocity; or else the whole position at the end. */
  private void addMotion(CaseDefinition.StructureEntry entry, SummaryFile structure) {
    Optional<String> main = structure.mainMotion();
    boolean moves =
        main.isPresent() || spec.preview().structures().get(entry.first()).elements() > 1;
    boolean placed =
        main.filter(c -> !POSITION.contains(c) || oscillates(structure.at(c))).isEmpty();
    if (moves && placed) {
      POSITION.stream()
          .filter(column -> structure.number(column, "final") != 0)
          .forEach(column -> names.add(entry.name() + "." + column + ".final"));
    } else {
      main.ifPresent(column ->
          names.addAll(
              POSITION.contains(column)
                  ? swing(entry.name(), column)
                  : List.of(level(entry.name(), structure, column))));
    }
  }

  /** An inflow sets the mean velocity, and so does a bulk velocity. */
  private void addFlow(Domain domain) {
    SummaryFile fluid = summary.at("fluid");
    boolean inflow =
        IntStream.range(0, domain.dimensions())
            .mapToObj(domain::axis)
            .anyMatch(axis ->
                axis.lower() instanceof Boundary.Inflow || axis.upper() instanceof Boundary.Inflow);
    double speed = Math.sqrt(2 * fluid.number("energy", "mean"));
    if (size(fluid, DRIVING) > 0) {
      addVector("fluid", fluid, DRIVING);
    } else if (!inflow && size(fluid, VELOCITY) > speed / 2) {
      addVector("fluid", fluid, VELOCITY);
    }
    if (spec.structures().isEmpty() || names.isEmpty()) {
      names.add(level("fluid", fluid, "energy"));
    }
  }

  /** The level of its largest component, and the oscillation of the one that swings most. */
  private void addVector(String owner, SummaryFile columns, List<String> vector) {
    double least = NEGLIGIBLE * size(columns, vector);
    columns
        .largest(vector, "mean")
        .filter(column -> Math.abs(columns.number(column, "mean")) > least)
        .ifPresent(column -> names.add(level(owner, columns, column)));
    columns
        .largest(vector, "amplitude")
        .filter(
            column -> oscillates(columns.at(column)) && columns.number(column, "amplitude") > least)
        .ifPresent(column -> names.addAll(swing(owner, column)));
  }

  private static List<String> swing(String owner, String column) {
    return List.of(owner + "." + column + ".amplitude", owner + "." + column + ".frequency");
  }

  /** A column's mean if it oscillates, and otherwise its final value. */
  private static String level(String owner, SummaryFile columns, String column) {
    return owner + "." + column + (oscillates(columns.at(column)) ? ".mean" : ".final");
  }

  private static boolean oscillates(SummaryFile column) {
    return column.number("frequency") > 0;
  }

  private static double size(SummaryFile columns, List<String> vector) {
    return vector.stream()
        .mapToDouble(column ->
            Math.max(Math.abs(columns.number(column, "mean")), columns.number(column, "amplitude")))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
