package org.monami.studies.internal.validate;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.NumberText;

/** One of our figures beside its reference. */
record FigureComparison(
    String name, double ours, double reference, Optional<FigureTolerance> tolerance, String note) {
  private static final String LINE = "  %-38s %11s %11s %10s %13s  %s";
  static final String HEADER =
      LINE.formatted("", "ours", "reference", "off by", "tolerance", "verdict");

  /** The signed share of the tolerance that the difference takes; with none, the difference. */
  double used() {
    return tolerance.map(allowed -> allowed.used(ours, reference)).orElse(ours - reference);
  }

  boolean missed() {
    return !Double.isFinite(ours) || (tolerance.isPresent() && !(Math.abs(used()) <= 1));
  }

  String line(String run) {
    return LINE.formatted(
        run.isEmpty() ? name : run + ": " + name,
        figure(ours),
        figure(reference),
        offBy(),
        allowed(),
        (missed() ? "MISS" : verdict()) + (note.isEmpty() ? "" : " (" + note + ")"));
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = Json.object("name", name, "ours", ours, "reference", reference);
    json.putAll(Json.object("off-by", offBy(), "tolerance", allowed(), "used", used()));
    json.putAll(Json.object("verdict", verdict(), "note", note));
    return json;
  }

  private String verdict() {
    return missed() ? "miss" : tolerance.isPresent() ? "pass" : "shown";
  }

  private String allowed() {
    return tolerance.map(FigureTolerance::text).orElse("-");
  }

  private String offBy() {
    if (!Double.isFinite(ours)) {
      return "-";
    }
    if (reference == 0
        || tolerance.filter(FigureTolerance.Absolute.class::isInstance).isPresent()) {
      return (ours > reference ? "+" : "") + NumberText.rounded(ours - reference, 2);
    }
    return String.format(Locale.ROOT, "%+.2f %%", 100 * (ours / reference - 1));
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "-" : NumberText.rounded(value, 5);
  }
}
