package org.monami.cli.internal.command;

import static org.monami.runtime.internal.io.NumberText.rounded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Scales;
import org.monami.coupler.Forecast;
import org.monami.coupler.Preview;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.io.NumberText;

/** What {@code check} tells of a case: its size, its scales and its cost. */
final class CaseOverview {
  /** Seconds of one core for one step, as docs/command.md derives them. */
  private static final double CELL_COST = 100e-9;

  private static final double MARKER_COST = 2500e-9;
  private static final double UNKNOWN_COST = 700e-9;

  private CaseOverview() {}

  /** The lines for a run on {@code count} ranks. */
  static List<String> of(CaseDefinition spec, int count) {
    List<String> lines = new ArrayList<>();
    Forecast forecast = Forecast.of(spec.scenario(), spec.time().end());
    lines.add(line("cells", spec.flow().map(flow -> grid(flow.domain())).orElse("none: vacuum")));
    String each = count == 1 ? "" : " on each of " + count + " ranks";
    lines.add(line("memory", NumberText.bytes(spec.bytes()) + each));
    lines.add(line("time step", stepping(spec, forecast)));
    spec.flow().ifPresent(flow -> lines.add(line("fluid", fluid(flow, spec.preview().speed()))));
    for (CaseDefinition.StructureEntry member : spec.structures()) {
      Preview.Part part = spec.preview().structures().get(member.first());
      lines.add(line("structure", structure(member, part)));
      part.source().stream().flatMap(String::lines).forEach(text -> lines.add(line("", text)));
      spec.flow()
          .flatMap(
              flow -> part.scales().map(scales -> similarity(flow, scales, spec.preview().speed())))
          .ifPresent(text -> lines.add(line("", text)));
    }
    if (!spec.joints().isEmpty()) {
      lines.add(
          line(
              "joints",
              Integer.toString(
                  spec.joints().stream().mapToInt(CaseDefinition.JointEntry::count).sum())));
    }
    spec.flow()
        .filter(_ -> !spec.structures().isEmpty())
        .map(flow -> spec.preview().speed() * flow.domain().axis(0).spacing() / flow.viscosity())
        .flatMap(spec.scheme()::caveat)
        .ifPresent(text -> lines.add(line("scheme", text)));
    lines.add(line("cost", cost(spec, forecast)));
    return lines;
  }

  private static String line(String label, String text) {
    return "%-10s %s".formatted(label, text);
  }

  private static String grid(Domain domain) {
    String elongation =
        IntStream.range(0, domain.dimensions()).anyMatch(a -> domain.axis(a).stretched())
            ? "; %d in the uniform part; largest aspect ratio %s"
                .formatted(uniformCells(domain), rounded(aspectRatio(domain), 3))
            : "";
    return "%s = %d, each %s m%s"
        .formatted(
            product(domain, axis -> Integer.toString(domain.axis(axis).cells())),
            domain.cellCount(),
            product(domain, axis -> widths(domain.axis(axis))),
            elongation);
  }

  private static long uniformCells(Domain domain) {
    return IntStream.range(0, domain.dimensions())
        .mapToObj(domain::axis)
        .mapToLong(axis -> axis.uniformTo() - axis.uniformFrom())
        .reduce(1, (a, b) -> a * b);
  }

  /** The widest cells along one axis cross the narrowest along every other. */
  private static double aspectRatio(Domain domain) {
    double ratio = 1;
    for (int a = 0; a < domain.dimensions(); a++) {
      for (int b = 0; b < domain.dimensions(); b++) {
        ratio = a == b ? ratio : Math.max(ratio, widest(domain.axis(a)) / domain.axis(b).spacing());
      }
    }
    return ratio;
  }

  private static double widest(Axis axis) {
    return IntStream.range(0, axis.cells()).mapToDouble(axis::width).max().orElseThrow();
  }

  private static String widths(Axis axis) {
    if (!axis.stretched()) {
      return rounded(axis.spacing());
    }
    return "(%s to %s)".formatted(rounded(axis.spacing()), rounded(widest(axis)));
  }

  private static String product(Domain domain, IntFunction<String> factor) {
    return IntStream.range(0, domain.dimensions())
        .mapToObj(factor)
        .collect(Collectors.joining(" x "));
  }

  private static String stepping(CaseDefinition spec, Forecast forecast) {
    double step = spec.preview().step();

    String courant =
        spec.flow()
            .filter(_ -> spec.preview().speed() > 0)
            .map(flow ->
                ", CFL about "
                    + rounded(spec.preview().speed() * step / flow.domain().axis(0).spacing(), 2))
            .orElse("");
    String end = rounded(spec.time().end(), 6);
    String iterated =
        2 * forecast.implicitSteps() > forecast.steps()
            ? "; the flow is so slow that steps will iterate"
            : "";
    return spec.time().step().isPresent()
        ? "%s s, %d steps to %s s%s%s"
            .formatted(rounded(step, 6), forecast.steps(), end, courant, iterated)
        : "about %s s or less at first%s, and about %s steps to %s s%s"
            .formatted(
                rounded(step, 6),
                courant,
                new BigDecimal(forecast.steps()).round(new MathContext(2)).toPlainString(),
                end,
                iterated);
  }

  private static String cost(CaseDefinition spec, Forecast forecast) {
    double step = CELL_COST * (double) spec.cells();
    for (Preview.Part part : spec.preview().structures()) {
      step += MARKER_COST * part.markers() + UNKNOWN_COST * part.unknowns();
    }
    return "about %s core-hours, if a step takes %s ns a cell, %s ns a marker and %s ns an unknown"
        .formatted(
            rounded(step * forecast.work() / 3600, 2),
            rounded(1e9 * CELL_COST),
            rounded(1e9 * MARKER_COST),
            rounded(1e9 * UNKNOWN_COST));
  }

  private static String fluid(Flow flow, double speed) {
    String motion =
        speed > 0
            ? "speed %s m/s, Reynolds number of a cell %s"
                .formatted(rounded(speed), reynolds(flow, speed, flow.domain().axis(0).spacing()))
            : "at rest at first, so there are no Reynolds and Cauchy numbers";
    return "%s kg/m^3, %s m^2/s, %s"
        .formatted(rounded(flow.density()), rounded(flow.viscosity()), motion);
  }

  private static String structure(CaseDefinition.StructureEntry member, Preview.Part part) {
    String copies = member.array().map(array -> array.size() + " copies of a ").orElse("");
    String elements = part.elements() + (part.elements() == 1 ? " element" : " elements");
    String form = part.form().name().toLowerCase(Locale.ROOT);
    return "%s: %s%s, %s".formatted(member.name(), copies, member.model().name(), elements)
        + ", %d unknowns, %s in the %s form"
            .formatted(part.unknowns(), member.integrator().name(), form)
        + member.kernel().map(k -> ", " + part.markers() + " markers with " + k.name()).orElse("");
  }

  private static String similarity(Flow flow, Scales scales, double speed) {
    String resolution =
        "resolution %s cells over %s m"
            .formatted(
                rounded(scales.length() / flow.domain().axis(0).spacing(), 3),
                rounded(scales.length()));
    if (speed == 0) {
      return resolution;
    }
    double cauchy = flow.density() * speed * speed / scales.stiffness();
    return resolution
        + ", Reynolds number "
        + reynolds(flow, speed, scales.length())
        + (Double.isFinite(scales.stiffness()) ? ", Cauchy number " + rounded(cauchy, 3) : "");
  }

  private static String reynolds(Flow flow, double speed, double length) {
    return flow.viscosity() == 0 ? "infinite" : rounded(speed * length / flow.viscosity());
  }
}
