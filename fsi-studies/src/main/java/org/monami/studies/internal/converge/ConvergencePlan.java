package org.monami.studies.internal.converge;

import static org.monami.runtime.internal.results.ColumnFigures.POSITION;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.NumberText;
import org.monami.runtime.internal.results.CsvReader;
import org.monami.runtime.internal.results.ResultName;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.internal.verdict.Grade;
import org.monami.studies.internal.sweep.ChosenFigure;
import org.monami.studies.internal.sweep.RefinementTriple;
import org.monami.studies.internal.sweep.SweepPlan;
import org.monami.studies.internal.sweep.SweepResults;
import org.monami.studies.internal.sweep.SweepRun;
import org.monami.studies.internal.sweep.TextColumns;

/**
 * A sweep over two coarser versions of a case and the case itself, which comes last.
 *
 * <p>An immersed boundary also has errors in Δt/h and νΔt/h², which do not fall while cells and
 * steps shrink together. So a case with immersed structures runs once more on the middle grid, with
 * half the step.
 */
public final class ConvergencePlan implements SweepPlan {
  private static final String RESOLUTION = "resolution";
  private static final double LOWEST_RATIO = 1.2;
  private static final double HIGHEST_RATIO = 4;
  private static final int MIDDLE = 1;
  private static final int HALF_STEP = 2;

  /** Half the Courant number must give at least so many times the steps to test their length. */
  private static final double MORE_STEPS = 1.2;

  private final boolean immersed;
  private final List<CoarseCase> runs = new ArrayList<>();

  /**
   * @param ratio wanted between one grid's cells and the next one's
   */
  public ConvergencePlan(CaseDefinition spec, double ratio) {
    if (!(ratio >= LOWEST_RATIO && ratio <= HIGHEST_RATIO)) {
      throw new InputException("--ratio must be from 1.2 to 4, not " + ratio);
    }

    immersed = spec.flow().isPresent() && !spec.structures().isEmpty();
    CoarseCase own = CoarseCase.of(spec);
    CoarseCase middle = own.coarser(ratio);
    runs.addAll(List.of(middle.coarser(ratio), middle));
    if (immersed) {
      runs.add(middle.withHalfTheStep());
    }
    runs.add(own);
  }

  @Override
  public int size() {
    return runs.size();
  }

  @Override
  public List<String> keys() {
    return List.of(RESOLUTION, "step");
  }

  @Override
  public List<String> values(int run) {
    return List.of(runs.get(run).resolution(), runs.get(run).stepping());
  }

  @Override
  public List<Setting> settings(int run, List<Setting> shared) {
    return Stream.concat(shared.stream(), runs.get(run).settings().stream()).toList();
  }

  @Override
  public List<RefinementTriple> refinements(List<SweepRun> rows) {
    return rows.size() == size() && grids().stream().map(rows::get).allMatch(SweepRun::done)
        ? List.of(RefinementTriple.of(RESOLUTION, grids(), sizes(), rows))
        : List.of();
  }

  @Override
  public Conclusion conclusion(SweepResults results, Path folder) throws IOException {
    List<SweepRun> rows = results.rows();
    List<FigureError> errors = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    if (rows.size() == size() && rows.getLast().done()) {
      for (String name : results.headlines()) {
        errors.add(error(name, rows, folder));
      }
      notes.addAll(rows.getLast().missingFigures());
      notes.addAll(notes(rows, errors));
    } else {
      notes.add("There are no error bars, since the case itself has not run to its end.");
    }
    List<List<String>> table = new ArrayList<>(List.of(FigureError.HEADER));
    errors.forEach(error -> table.add(error.cells()));
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(errors.isEmpty() ? List.of() : TextColumns.aligned(table));
    lines.addAll(notes);
    List<Map<String, Object>> figures = errors.stream().map(FigureError::toJson).toList();
    return new Conclusion(lines, Json.object("figures", figures, "notes", notes));
  }

  /** The places of the three runs that refine cells and steps together. */
  private List<Integer> grids() {
    return List.of(0, MIDDLE, size() - 1);
  }

  private double[] sizes() {
    return grids().stream().map(runs::get).mapToDouble(CoarseCase::factor).toArray();
  }

  private FigureError error(String name, List<SweepRun> rows, Path folder) throws IOException {
    double[] values = grids().stream().mapToDouble(run -> value(name, rows.get(run))).toArray();
    SweepRun finest = rows.getLast();
    SummaryFile summary = finest.summary().orElseThrow();
    Path home = folder.resolve(finest.folder());
    ChosenFigure figure =
        finest.chosen().stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseGet(() -> new ChosenFigure(name, Optional.empty()));
    boolean formula = figure.formula().isPresent();
    double scale =
        formula ? Math.abs(values[2]) : scale(ResultName.parse(name).orElseThrow(), summary, home);
    // Each input of a formula adds what its own drift does to the value.
    double drift = 0;
    Set<String> unsettled = new HashSet<>();
    for (String input : new LinkedHashSet<>(figure.inputs())) {
      ResultName result = ResultName.parse(input).orElseThrow();
      SummaryFile figures = result.figuresIn(summary);
      if (!result.figure().equals("final")) {
        double own = formula ? scale(result, summary, home) : scale;
        Map<String, Double> drifted = finest.results();
        drifted.merge(input, figures.number("drift") * own, Double::sum);
        drift += Math.abs(figure.value(drifted) - values[2]);
      }
      if (figures.text("settled").equals("false")) {
        unsettled.add(result.figure());
      }
    }
    // Walls that are oblique to the grid, and edges, keep an error of first order.
    GridConvergenceIndex grid = GridConvergenceIndex.of(sizes(), values, scale, immersed ? 1 : 2);
    return new FigureError(name, values[2], scale, grid, stepError(name, rows), drift, unsettled);
  }

  private static double value(String name, SweepRun row) {
    return row.results().getOrDefault(name, Double.NaN);
  }

  /** A position is held against the distance from where it started, and all else against itself. */
  private static double scale(ResultName result, SummaryFile summary, Path run) throws IOException {
    if (!POSITION.contains(result.column()) || !result.figure().matches("final|mean")) {
      return Math.abs(result.figuresIn(summary).number(result.figure()));
    }
    Map<String, History> histories = CsvReader.histories(run, result.file(summary), false);
    double distance = 0;
    for (String column : POSITION) {
      double now = summary.number("structures", result.owner(), column, result.figure());
      distance = Math.hypot(distance, now - Objects.requireNonNull(histories.get(column)).first());
    }
    return distance;
  }

  /**
   * With s times the steps, an error in proportion to Δt changes by the share 1 − 1/s. On the
   * case's own grid νΔt/h² is larger than on the middle one, by the ratio of their cells.
   */
  private double stepError(String name, List<SweepRun> rows) {
    if (!immersed || moreSteps(rows) < MORE_STEPS) {
      return 0;
    }
    double change = Math.abs(value(name, rows.get(HALF_STEP)) - value(name, rows.get(MIDDLE)));
    return runs.get(MIDDLE).factor() * change / (1 - 1 / moreSteps(rows));
  }

  /** NaN if either run failed. */
  private static double moreSteps(List<SweepRun> rows) {
    SweepRun half = rows.get(HALF_STEP);
    SweepRun whole = rows.get(MIDDLE);
    return half.done() && whole.done()
        ? half.summary().orElseThrow().number("steps")
            / whole.summary().orElseThrow().number("steps")
        : Double.NaN;
  }

  private List<String> notes(List<SweepRun> rows, List<FigureError> errors) {
    List<String> notes = new ArrayList<>();
    double boxChange = runs.stream().mapToDouble(CoarseCase::boxChange).max().orElse(0);
    if (boxChange > 0) {
      notes.add(
          "No coarser cubes fit the box, so its lengths were changed by up to %s %% on the coarser grids."
              .formatted(NumberText.rounded(100 * boxChange, 2)));
    }
    if (immersed && moreSteps(rows) < MORE_STEPS) {
      notes.add(
          "Half of time.cfl hardly shortened the steps, so the error bars leave their error out. Give time.max-step or time.step.");
    }
    if (!rows.getLast().summary().orElseThrow().text("verdict").equals(Grade.GOOD.word())) {
      notes.add(
          "The case's own verdict is "
              + rows.getLast().verdict()
              + ". Mend that first: its true error may exceed these bars.");
    }
    long open = errors.stream().filter(error -> !error.converged()).count();
    if (open > 0) {
      notes.add(
          "%d of %d figures have not converged. Refine the case; or lower --ratio, if only the coarsest run is far off or fails."
              .formatted(open, errors.size()));
    }
    return notes;
  }
}
