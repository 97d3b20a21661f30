package org.monami.studies.internal.validate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.io.NumberText;
import org.monami.studies.internal.sweep.Expression;

/**
 * A figure that a run should give: one number, or all the reference points of a plot.
 *
 * @param tolerance that of the grid at hand
 * @param tolerances those of the whole series, by the grids' keys
 */
record ExpectedFigure(
    Arguments keys, Optional<FigureTolerance> tolerance, Map<String, FigureTolerance> tolerances) {
  static final String NOT_SETTLED = "not settled";

  /** About the last of the five digits that are printed. */
  private static final FigureTolerance DEFAULT_NOISE = new FigureTolerance.Relative(0.001);

  private static final ValueType<String> TEXT = new ValueType.Text();
  private static final Parameter<String> NAME =
      Parameter.of("name", TEXT, "what it is, and its unit");
  private static final Parameter<Expression> VALUE =
      Parameter.of(
              "value", Expression.TYPE, "a formula in the figures of summary.json and of plots")
          .optional();
  private static final Parameter<Double> REFERENCE =
      Parameter.number("reference", "", "the expected value").optional();
  private static final Parameter<String> PLOT =
      Parameter.of("plot", TEXT, "in place of the two above: a plot, whose worst point counts")
          .optional();
  private static final Parameter<FigureTolerance> TOLERANCE =
      Parameter.of("tolerance", FigureTolerance.TYPE, "of a series, for its finest grid")
          .optional();
  private static final Parameter<Map<String, FigureTolerance>> TOLERANCES =
      Parameter.of("tolerances", new ValueType.MapOf<>(FigureTolerance.TYPE), "by grid").optional();
  private static final Parameter<FigureTolerance> NOISE =
      Parameter.of("noise", FigureTolerance.TYPE, "a change between grids that means nothing")
          .optional();
  private static final Parameter<Map<String, Double>> BESIDE =
      Parameter.of(
              "beside",
              new ValueType.MapOf<>(ValueType.number("")),
              "values that are only shown, by their source")
          .optional();

  static final ValueType<ExpectedFigure> TYPE =
      ValueType.group(NAME, VALUE, REFERENCE, PLOT, TOLERANCE, TOLERANCES, NOISE, BESIDE)
          .map(ExpectedFigure::of);

  private static ExpectedFigure of(Arguments keys) {
    boolean ofPlot = keys.find(PLOT).isPresent();
    if (keys.find(VALUE).isPresent() == ofPlot || (ofPlot && keys.find(REFERENCE).isPresent())) {
      throw keys.reject(NAME, "needs either a value and a reference, or a plot");
    }
    if (ofPlot && keys.find(BESIDE).isPresent()) {
      throw keys.reject(BESIDE, "needs a value, and not a plot");
    }
    if (keys.find(TOLERANCE).isPresent() && keys.find(TOLERANCES).isPresent()) {
      throw keys.reject(TOLERANCES, "give either these or one tolerance");
    }
    if (keys.find(NOISE).filter(FigureTolerance.Between.class::isInstance).isPresent()) {
      throw keys.reject(NOISE, "expected a share like '0.1 %' or a difference like 0.001");
    }
    return new ExpectedFigure(keys, keys.find(TOLERANCE), keys.find(TOLERANCES).orElse(Map.of()));
  }

  /** Checks it against the run that it belongs to. */
  void requireFit(Map<String, Plot> plots, List<Grid> grids) {
    referenceIn(plots);
    List<String> known = grids.stream().map(Grid::key).toList();
    for (String key : tolerances.keySet()) {
      if (!known.contains(key)) {
        throw keys.reject(
            TOLERANCES,
            grids.isEmpty()
                ? "needs a series of grids"
                : "names no grid '" + key + "'; there are " + String.join(", ", known));
      }
    }
    boolean onlyShown = keys.find(BESIDE).isPresent() && tolerance.isEmpty();
    if (grids.isEmpty() && !hasReference() && !onlyShown) {
      throw keys.reject(NAME, "without grids, needs either a value and a reference, or a plot");
    }
  }

  /** As a figure of this series. Until a grid is chosen, it has the finest one's tolerance. */
  ExpectedFigure within(List<Grid> grids) {
    if (grids.isEmpty()) {
      return this;
    }
    Map<String, FigureTolerance> byGrid = new LinkedHashMap<>(tolerances);
    tolerance.ifPresent(finest -> byGrid.put(grids.getLast().key(), finest));
    return new ExpectedFigure(keys, Optional.ofNullable(byGrid.get(grids.getLast().key())), byGrid);
  }

  ExpectedFigure on(Grid grid) {
    return new ExpectedFigure(keys, Optional.ofNullable(tolerances.get(grid.key())), tolerances);
  }

  String name() {
    return keys.get(NAME);
  }

  boolean ofPlot() {
    return keys.find(PLOT).isPresent();
  }

  boolean hasReference() {
    return ofPlot() || keys.find(REFERENCE).isPresent();
  }

  /** The largest change between two grids that means nothing, near this value. */
  double noise(double value) {
    return switch (keys.find(NOISE).orElse(DEFAULT_NOISE)) {
      case FigureTolerance.Relative(double percent) -> Math.abs(value) * percent / 100;
      case FigureTolerance.Absolute(double difference) -> difference;
      case FigureTolerance.Between _ -> throw new IllegalStateException("a range is no noise");
    };
  }

  FigureComparison find(ResultLookup results, Map<String, Plot> plots) {
    Optional<PointCurve> reference = referenceIn(plots);
    if (reference.isEmpty()) {
      Expression value = keys.get(VALUE);
      String note = value.names().stream().anyMatch(results::unsettled) ? NOT_SETTLED : "";
      return comparison(value.value(results::figure), reference(), note);
    }
    PointCurve curve = results.curve(keys.get(PLOT));
    // A point that the curve does not reach is not a number, which sorts last.
    return reference.get().all().stream()
        .map(point ->
            comparison(curve.at(point.x()), point.y(), "worst at " + NumberText.rounded(point.x())))
        .max(Comparator.comparingDouble(comparison -> Math.abs(comparison.used())))
        .orElseThrow();
  }

  /** For a run that gave no results. */
  FigureComparison missing() {
    return comparison(Double.NaN, reference(), "");
  }

  /** Judges what was found against the limit of its series. With no limit, only a range passes. */
  FigureComparison against(double limit, FigureComparison found) {
    String note = found.note();
    if (Double.isNaN(limit) && tolerance.isPresent() && !isRange(tolerance)) {
      note += (note.isEmpty() ? "" : "; ") + "no limit to judge it by";
    }
    return new FigureComparison(name(), found.ours(), limit, tolerance, absolute(), note);
  }

  /** A value beside the reference, with no tolerance. */
  FigureComparison shown(double ours, String note) {
    return new FigureComparison(name(), ours, reference(), Optional.empty(), absolute(), note);
  }

  /** A value beside those of others, by their sources. The note says which of ours it is. */
  Map<String, FigureComparison> beside(double ours, String note) {
    Map<String, FigureComparison> others = new LinkedHashMap<>();
    keys.find(BESIDE)
        .orElse(Map.of())
        .forEach((source, value) ->
            others.put(
                source,
                new FigureComparison(name(), ours, value, Optional.empty(), absolute(), note)));
    return others;
  }

  /** The reference points of its plot, which must be one of these. */
  private Optional<PointCurve> referenceIn(Map<String, Plot> plots) {
    return keys.find(PLOT)
        .map(name ->
            Optional.ofNullable(plots.get(name))
                .flatMap(Plot::reference)
                .orElseThrow(() -> keys.reject(PLOT, "names no plot that has a reference")));
  }

  private double reference() {
    return keys.find(REFERENCE).orElse(Double.NaN);
  }

  /** The errors on all grids are told alike, so that they can be compared. */
  private boolean absolute() {
    return Stream.concat(tolerance.stream(), tolerances.values().stream())
        .anyMatch(FigureTolerance.Absolute.class::isInstance);
  }

  private static boolean isRange(Optional<FigureTolerance> tolerance) {
    return tolerance.filter(FigureTolerance.Between.class::isInstance).isPresent();
  }

  /** One run alone has no limit, so without a reference only a range can judge it. */
  private FigureComparison comparison(double ours, double reference, String note) {
    Optional<FigureTolerance> applies =
        hasReference() || isRange(tolerance) ? tolerance : Optional.empty();
    return new FigureComparison(name(), ours, reference, applies, absolute(), note);
  }
}
