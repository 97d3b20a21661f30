package org.monami.studies.internal.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.NumberText;
import org.monami.studies.internal.sweep.Convergence;

/**
 * One figure on the case's own grid, and how far it may be from the exact solution's.
 *
 * @param scale the figure's size; of a position, its distance from the start
 * @param step the error that the time step may leave on any grid
 * @param drift that of a mean, amplitude or frequency which was still changing
 * @param unsettled the kinds of its inputs that had not settled, such as "mean"
 */
record FigureError(
    String name,
    double value,
    double scale,
    GridConvergenceIndex grid,
    double step,
    double drift,
    Set<String> unsettled) {
  boolean converged() {
    return Double.isFinite(bar());
  }

  double bar() {
    return grid.bar() + step + drift;
  }

  /** Richardson's extrapolation, where the order can be trusted. */
  double limit() {
    Convergence fit = grid.fit();
    return fit.credible() || (converged() && Double.isNaN(fit.order())) ? fit.limit() : Double.NaN;
  }

  String remark() {
    Convergence fit = grid.fit();
    List<String> parts = new ArrayList<>();
    if (!converged()) {
      String why =
          Double.isFinite(grid.bar()) ? "the run with half the step gave no value" : fit.remark();
      parts.add(
          "has not converged: "
              + (fit.order() < 1 && !fit.credible() ? "the order is too low" : why));
    } else if (!fit.credible()) {
      boolean scatter = Double.isNaN(fit.limit()) || fit.order() < 1;
      parts.add(
          scatter
              ? "no clear order, but the grids agree within 1 %"
              : fit.order() > 1 ? "the order is too high to trust" : fit.remark());
    }
    if (converged() && step > Math.max(Math.max(grid.bar(), drift), scale / 100)) {
      parts.add("most of the error is the time step's: shorten it");
    }
    if (!unsettled.isEmpty()) {
      parts.add(
          unsettled.equals(Set.of("final"))
              ? "still changing at time.end"
              : "not settled: raise time.end");
    }
    return String.join("; ", parts);
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = Json.object("name", name, "value", value, "converged", converged());
    json.putAll(Json.object("error", bar(), "share", bar() / scale));
    json.putAll(Json.object("order", grid.fit().order(), "limit", limit()));
    json.put("parts", Json.object("grid", grid.bar(), "step", step, "drift", drift));
    json.put("remark", remark());
    return json;
  }

  /** The cells of a row under {@link #HEADER}. */
  List<String> cells() {
    double order = grid.fit().order();
    return List.of(
        name,
        text(value, 6),
        converged() ? "± " + text(bar(), 2) : "-",
        converged() && scale > 0 ? text(100 * bar() / scale, 2) + " %" : "-",
        Double.isNaN(order) ? "-" : String.format(Locale.ROOT, "%.2f", order),
        text(limit(), 6),
        remark());
  }

  static final List<String> HEADER =
      List.of("figure", "value", "error bar", "", "order", "limit", "");

  private static String text(double number, int digits) {
    return Double.isFinite(number) ? NumberText.rounded(number, digits) : "-";
  }
}
