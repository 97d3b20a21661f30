package org.monami.runtime.internal.verdict;

import static org.monami.runtime.internal.io.NumberText.rounded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Scales;
import org.monami.coupler.Envelope;
import org.monami.coupler.Preview;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.verdict.Exposure.Quantity;

/** Holds what was measured against each {@link Criterion}, and says what to change. */
final class Assessment {
  /** In cells. A thinner fibre or particle is a line or a point to the grid, by design. */
  private static final double SUBGRID_SIZE = 1.5;

  /** A body is a plate if its mean thickness is below this share of its size; a sphere has 1/3. */
  private static final double PLATE_THICKNESS = 1.0 / 6;

  /** The sine of about 15°. Beyond it the flow leaves a plate at its edges, whatever its layer. */
  private static final double STALL = 0.25;

  /** The sine of 45°. Beyond it a plate is a bluff body. */
  private static final double ACROSS = 0.7;

  /** A structure that the flow carries is judged against at least this share of its own speed. */
  private static final double CARRIED = 0.1;

  /** In cells over the whole run. Slower motion is round-off. */
  private static final double AT_REST = 1e-9;

  private final CaseDefinition spec;
  private final Domain domain;
  private final double viscosity;
  private final double cell;
  private final List<Finding> findings = new ArrayList<>();

  private Assessment(CaseDefinition spec) {
    this.spec = spec;
    Flow flow = spec.flow().orElseThrow();
    domain = flow.domain();
    viscosity = flow.viscosity();
    cell = domain.axis(0).spacing();
  }

  /**
   * Judges a case with a fluid.
   *
   * @param flowSpeed a typical speed of the whole flow, in m/s
   * @param exposures one for each structure or array
   * @param time over which they were measured, in s; zero beforehand, when slip is unknown
   */
  static Verdict of(CaseDefinition spec, double flowSpeed, List<Exposure> exposures, double time) {
    Assessment assessment = new Assessment(spec);
    double speed = flowSpeed;
    for (int n = 0; n < exposures.size(); n++) {
      Exposure exposure = exposures.get(n);
      if (!exposure.isEmpty()) {
        assessment.judge(spec.structures().get(n), exposure, time);
        speed = Math.max(speed, exposure.get(Quantity.STREAM_SPEED));
      }
    }
    if (spec.solver()
        .filter(solver -> solver.plugin().modelsTurbulence(solver.arguments()))
        .isEmpty()) {
      assessment.cellReynolds(speed);
    }
    return new Verdict(assessment.findings);
  }

  /** The length that the flow sees, in m. A model that names none has it from its area. */
  static double size(Preview.Part part, Domain domain) {
    double area = part.envelope().map(Envelope::area).orElse(0.0);
    double side = domain.dimensions() == 2 ? area / domain.axis(2).length() : Math.sqrt(area);
    return part.scales().map(Scales::length).orElse(side);
  }

  private void judge(CaseDefinition.StructureEntry entry, Exposure exposure, double time) {
    Preview.Part part = spec.preview().structures().get(entry.first());
    String name = entry.name();
    double size = size(part, domain);
    double speed = Math.max(exposure.get(Quantity.SPEED_PAST), exposure.get(Quantity.STREAM_SPEED));
    double reference = Math.max(speed, CARRIED * exposure.get(Quantity.OWN_SPEED));
    if (reference * time > AT_REST * cell) {
      slip(name, exposure.get(Quantity.SLIP) / reference);
    }
    if (size > SUBGRID_SIZE * cell * (1 + 1e-6)) {
      cellsAcross(name, size);
      Envelope start = part.envelope().orElseThrow();
      if (start.enclosedVolume() >= PLATE_THICKNESS * size * start.area()) {
        boundaryLayer(name, size, speed);
      } else if (exposure.get(Quantity.INCIDENCE) < STALL) {
        boundaryLayer(name, Math.max(size, exposure.get(Quantity.STREAMWISE_LENGTH)), speed);
      } else if (domain.dimensions() == 2
          && exposure.get(Quantity.INCIDENCE) > ACROSS
          && IntStream.range(0, 4).noneMatch(side -> reaches(entry, side))) {
        plateEdges(name, exposure.get(Quantity.STREAM_SPEED));
      }
    }
    blockage(name, exposure.get(Quantity.BLOCKAGE));
    IntStream.range(0, 2 * domain.dimensions())
        .filter(side -> isOpen(side(side)) && !reaches(entry, side))
        .mapToObj(side -> openSide(name, side, exposure.gap(side)))
        .min(Comparator.comparingDouble(finding -> finding.value() / finding.limit()))
        .ifPresent(findings::add);
  }

  private void slip(String name, double share) {
    String scheme = spec.scheme().sharp() ? "" : ", or take the default coupling.scheme";
    String message =
        "The fluid slips through '%s' at %s %% of its speed past it, so the forces on it are too small. Shorten the time step%s"
            .formatted(name, rounded(100 * share, 2), scheme);
    findings.add(Finding.of(Criterion.SLIP, name, share, message));
  }

  private void cellsAcross(String name, double size) {
    String message =
        "'%s' is only %s cells across, too few for its shape and its drag. Make the cells %s m or smaller"
            .formatted(
                name, rounded(size / cell, 2), below(size / Criterion.CELLS_ACROSS.doubtful));
    findings.add(Finding.of(Criterion.CELLS_ACROSS, name, size / cell, message));
  }

  private void boundaryLayer(String name, double length, double speed) {
    if (speed == 0) {
      return;
    }
    double thickness = 5 * Math.sqrt(viscosity * length / speed);
    String cure =
        viscosity == 0
            ? "Give the fluid a viscosity"
            : "Make the cells %s m or smaller; domain.core keeps that affordable"
                .formatted(below(thickness / Criterion.BOUNDARY_LAYER.doubtful));
    String message =
        "The boundary layer of '%s' is only %s cells thick, so the grid decides its friction and where the flow separates. %s"
            .formatted(name, rounded(thickness / cell, 2), cure);
    findings.add(Finding.of(Criterion.BOUNDARY_LAYER, name, thickness / cell, message));
  }

  private void plateEdges(String name, double speed) {
    if (speed == 0 || viscosity == 0) {
      return;
    }
    double reynolds = speed * cell / viscosity;
    String message =
        "'%s' is a thin plate across the stream, and the Reynolds number of a cell is %s. Its drag may then depend by a tenth or more on where its edges lie in their cells. Make the cells %s m or smaller"
            .formatted(
                name,
                rounded(reynolds, 2),
                below(Criterion.PLATE_EDGES.doubtful * viscosity / speed));
    findings.add(Finding.of(Criterion.PLATE_EDGES, name, reynolds, message));
  }

  private void cellReynolds(double speed) {
    double reynolds = speed == 0 ? 0 : speed * typicalCell() / viscosity;
    String message =
        "The Reynolds number of a cell is %s and there is no subgrid model, so nothing damps waves of the grid's size, and they can fill the flow. Refine the grid until it is below %s, or set fluid.turbulence"
            .formatted(
                viscosity == 0 ? "infinite" : rounded(reynolds, 3),
                rounded(Criterion.CELL_REYNOLDS.doubtful));
    findings.add(Finding.of(Criterion.CELL_REYNOLDS, "", reynolds, message));
  }

  /** The geometric mean of the widths in the uniform part or, where there is none, of the means. */
  private double typicalCell() {
    double volume = 1;
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis axis = domain.axis(a);
      volume *=
          axis.uniformFrom() < axis.uniformTo() ? axis.spacing() : axis.length() / axis.cells();
    }
    return domain.dimensions() == 2 ? Math.sqrt(volume) : Math.cbrt(volume);
  }

  private void blockage(String name, double share) {
    if (share > 0) {
      String message =
          "'%s' blocks %s %% of the box's cross-section, so its forces are far above those in open water. Widen the box; domain.core keeps that affordable. If the sides are real walls, make them no-slip"
              .formatted(name, rounded(100 * share, 2));
      findings.add(Finding.of(Criterion.BLOCKAGE, name, share, message));
    }
  }

  private Finding openSide(String name, int side, double gap) {
    // Between two walls a disturbance dies out within about their distance.
    boolean planarInflow =
        domain.dimensions() == 2
            && side(side) instanceof Boundary.Inflow
            && !(side(side ^ 2) instanceof Boundary.Wall
                && side(side ^ 3) instanceof Boundary.Wall);
    String message =
        "'%s' is only %s times its own width from the open side %s-%s, whose condition then changes its forces. Move that side away, to five widths or more"
            .formatted(
                name, rounded(gap, 2), "xyz".charAt(side / 2), side % 2 == 0 ? "min" : "max");
    return Finding.of(
        planarInflow ? Criterion.PLANAR_INFLOW : Criterion.OPEN_SIDE, name, gap, message);
  }

  /** A structure that starts on a side, as the wall of a pipe does, is meant to. */
  private boolean reaches(CaseDefinition.StructureEntry entry, int side) {
    ExposureGauge gauge = new ExposureGauge(domain, false);
    return entry.among(spec.preview().structures()).stream()
        .flatMap(part -> part.envelope().stream())
        .anyMatch(start -> gauge.gap(start, Vec3.ZERO, side) < cell);
  }

  private Boundary side(int side) {
    return side % 2 == 0 ? domain.axis(side / 2).lower() : domain.axis(side / 2).upper();
  }

  private static boolean isOpen(Boundary side) {
    return side instanceof Boundary.Inflow
        || side instanceof Boundary.Outflow
        || side instanceof Boundary.Pressure;
  }

  /** Rounded down to two digits, so that the advice is enough. */
  private static String below(double length) {
    return rounded(new BigDecimal(length, new MathContext(2, RoundingMode.DOWN)).doubleValue());
  }
}
