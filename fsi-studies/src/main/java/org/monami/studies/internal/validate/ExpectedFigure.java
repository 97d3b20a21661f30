package org.monami.studies.internal.validate;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.io.NumberText;

/** A figure that a run should give: one number, or all the reference points of a plot. */
record ExpectedFigure(Arguments keys) {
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
      Parameter.of("tolerance", FigureTolerance.TYPE, "without one, the figure is only shown")
          .optional();

  static final ValueType<ExpectedFigure> TYPE =
      ValueType.group(NAME, VALUE, REFERENCE, PLOT, TOLERANCE).map(ExpectedFigure::new);

  ExpectedFigure {
    boolean ofPlot = keys.find(PLOT).isPresent();
    if (keys.find(VALUE).isPresent() == ofPlot || keys.find(REFERENCE).isPresent() == ofPlot) {
      throw keys.reject(NAME, "needs either a value and a reference, or a plot");
    }
  }

  /** The reference points of its plot, which must be one of these. */
  Optional<PointCurve> referenceIn(Map<String, Plot> plots) {
    return keys.find(PLOT)
        .map(name ->
            Optional.ofNullable(plots.get(name))
                .flatMap(Plot::reference)
                .orElseThrow(() -> keys.reject(PLOT, "names no plot that has a reference")));
  }

  FigureComparison find(ResultLookup results, Map<String, Plot> plots) {
    Optional<PointCurve> reference = referenceIn(plots);
    if (reference.isEmpty()) {
      Expression value = keys.get(VALUE);
      String note = value.names().stream().anyMatch(results::unsettled) ? "not settled" : "";
      return comparison(value.value(results::figure), keys.get(REFERENCE), note);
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
    return comparison(Double.NaN, keys.find(REFERENCE).orElse(Double.NaN), "");
  }

  private FigureComparison comparison(double ours, double reference, String note) {
    return new FigureComparison(keys.get(NAME), ours, reference, keys.find(TOLERANCE), note);
  }
}
