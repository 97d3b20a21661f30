package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Structure;
import org.monami.coupler.Preview;
import org.monami.coupler.Scheme;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.Forms;
import org.monami.coupler.internal.transfer.Bounds;
import org.monami.coupler.internal.transfer.KernelTable;

/**
 * Refuses impossible set-ups before the first step, and gathers a {@link Preview} of the others.
 */
final class Inspection {
  /** Markers further apart than this, in cells, let fluid through between them. */
  private static final double LEAKY_SPACING = 1.6;

  /** Three Newton matrices of three stages with a rod's band, the Jacobians and the work arrays. */
  private static final long BYTES_PER_VELOCITY = 8_000;

  /** What every rank holds of every structure: the model, its state and its markers. */
  private static final long SHARED_BYTES_PER_VELOCITY = 400;

  private static final long BYTES_PER_MARKER = 132;

  private final Setup setup;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Preview.Part> parts = new ArrayList<>();
  private long bytes;
  private double speed;

  Inspection(Setup setup) {
    this.setup = setup;
  }

  void checkFluid() {
    if (setup.fluid().isEmpty()) {
      if (setup.parts().isEmpty()) {
        throw new InputException("with no fluid, there must be at least one", "structures");
      }
      return;
    }
    Flow flow = setup.fluid().get().flow();
    Domain domain = flow.domain();
    Configured<FluidPlugin> solver = setup.fluid().get().solver();
    requireAble(solver.plugin(), domain);
    double step = setup.stepping() instanceof Setup.FixedStep fixed ? fixed.step() : Double.NaN;
    warnings.addAll(solver.plugin().check(flow, solver.arguments(), step));
    bytes += solver.plugin().memory(flow, solver.arguments());
    double initial = Speeds.largest(domain, flow.initialVelocity(), 0);
    speed = Math.max(initial, Speeds.onBoundaries(domain, 0));
    if (!Double.isFinite(initial)) {
      throw new InputException("is not finite everywhere", "fluid", "initial-velocity");
    }
    if (!Double.isFinite(speed)) {
      throw new InputException("a velocity is not finite at the start", "domain", "boundaries");
    }
    if (!setup.parts().isEmpty()) {
      requireCubicCells(domain);
      bytes += Double.BYTES * domain.cellCount() / ranks(); // The field that measures crowding.
    }
  }

  private static void requireAble(FluidPlugin solver, Domain domain) {
    String name = "the solver '" + solver.name() + "'";
    if (domain.ranks().size() > 1 && !solver.distributes()) {
      throw new InputException(name + " cannot be distributed; run it on one process", "fluid");
    }
    for (int a = 0; a < domain.dimensions(); a++) {
      if (domain.axis(a).stretched() && !solver.stretches()) {
        throw new InputException(name + " needs a uniform grid", "domain", "stretch");
      }
    }
  }

  private int ranks() {
    return setup.flow().map(flow -> flow.domain().ranks().size()).orElse(1);
  }

  private static void requireCubicCells(Domain domain) {
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis axis = domain.axis(a);
      double h = domain.axis(0).spacing();
      if (axis.uniformFrom() == axis.uniformTo()) {
        throw new InputException(
            "structures need a part with cubic cells; give it as uniform and cell",
            "domain",
            "stretch");
      }
      if (Math.abs(axis.spacing() - h) > 1e-5 * h) {
        throw new InputException(
            "structures need cubic cells, but these are %s m along x and %s m along %s"
                .formatted(Blame.number(h), Blame.number(axis.spacing()), "xyz".charAt(a)),
            "domain",
            "cells");
      }
      if (!axis.periodic() && axis.cells() < 2) {
        throw new InputException(
            "structures need at least 2 cells between walls", "domain", "cells");
      }
    }
  }

  /** Mistakes have paths from the structure's own entry. */
  void check(Blueprint.Part part) {
    Structure structure = part.structure();
    if (structure.elements().isEmpty()) {
      throw new InputException("the model gave it no elements");
    }
    int velocities = structure.initialVelocities().length;
    if (setup.fluid().isEmpty()
        && !Forms.hasMass(structure)
        && !part.spec().integrator().plugin().takesMassMatrix()) {
      throw new InputException(
          "has no mass, which in vacuum needs an integrator that takes a mass matrix");
    }
    List<Mesh.Vertex> markers = part.markers();
    bytes += BYTES_PER_VELOCITY * velocities / ranks();
    bytes += SHARED_BYTES_PER_VELOCITY * velocities + BYTES_PER_MARKER * markers.size();
    setup.flow().ifPresent(flow -> checkImmersed(part, markers, flow.domain()));
    parts.add(
        new Preview.Part(
            part.spec().name(),
            structure.elements().size(),
            markers.size(),
            structure.initialPositions().length + velocities,
            part.form(),
            structure.scales()));
  }

  private void checkImmersed(Blueprint.Part part, List<Mesh.Vertex> markers, Domain domain) {
    Structure structure = part.structure();
    String name = "'" + part.spec().name() + "'";
    ElementPoses poses = new ElementPoses(structure, structure.initialPositions());
    double[] twists = new double[6 * poses.elements()];
    poses.twists(structure.initialVelocities(), twists);
    Bounds bounds = Bounds.of(domain);
    KernelTable kernel = part.kernel().orElseThrow();
    Bounds uniform = Bounds.uniform(domain, kernel.support());
    int inside = 0;
    for (Mesh.Vertex marker : markers) {
      int element = marker.element();
      Vec3 lever = poses.turn(element).rotate(marker.offset());
      Vec3 point = poses.origin(element).plus(lever);
      if (bounds.contains(point) && !uniform.contains(point)) {
        throw new InputException(
            "at %s it is outside the uniform part of the grid, or within %s cells of its end; widen domain.stretch.uniform"
                .formatted(Blame.point(point), kernel.support() / 2.0));
      }
      inside += bounds.contains(point) ? 1 : 0;
      speed = Math.max(speed, ElementPoses.velocityAt(twists, element, lever).norm());
    }
    if (inside == 0 && !poses.driven()) {
      throw new InputException("lies wholly outside the domain");
    }
    if (inside < markers.size()) {
      warnings.add(
          "%d of the %d markers of %s lie outside the domain, and do not act there"
              .formatted(markers.size() - inside, markers.size(), name));
    }
    double gap = widestSpacing(structure.elements(), domain);
    if (gap > LEAKY_SPACING) {
      warnings.add(
          "The markers of %s are up to %s cells apart, so fluid will leak between them; about one cell is tight"
              .formatted(name, Blame.number(gap)));
    }
    if (!(kernel.unityError() < 1e-6)) {
      warnings.add(
          "The weights of the kernel '%s' miss a sum of one by %s, so it does not conserve force"
              .formatted(
                  part.spec().kernel().orElseThrow().plugin().name(),
                  Blame.number(kernel.unityError())));
    }
    long footprints = (48L * kernel.width() + 62) * (setup.scheme() == Scheme.INCREMENTAL ? 2 : 1);
    bytes += (long) ((double) markers.size() * (104 + footprints) * shareOfRanks(part, domain));
  }

  /**
   * About the share of all ranks that a structure is near, and that therefore hold its stencils.
   */
  private double shareOfRanks(Blueprint.Part part, Domain domain) {
    double width = 2 * Arrays.stream(part.radii()).max().orElse(0) / domain.axis(0).spacing() + 10;
    return Math.min(1, 1.0 / ranks() + width / domain.axis(domain.layerAxis()).cells());
  }

  /** In cells, judged by the surface or line that each marker stands for. */
  private static double widestSpacing(List<Element> elements, Domain domain) {
    double widest = 0;
    for (Element element : elements) {
      for (Marker marker : element.markers()) {
        double across =
            domain.dimensions() == 2
                ? marker.area() / domain.axis(2).length()
                : Math.sqrt(marker.area());
        widest = Math.max(widest, Math.max(across, marker.length()));
      }
    }
    return widest / domain.axis(0).spacing();
  }

  Preview preview() {
    double step = Clock.firstStep(setup, speed);
    double courant =
        setup.flow().map(flow -> speed * step / Speeds.finestSpacing(flow.domain())).orElse(0.0);
    if (courant > Watchdog.STABLE_COURANT) {
      warnings.add(
          "The Courant number starts near "
              + Blame.number(courant)
              + "; above 1.73 the flow may diverge");
    }
    return new Preview(bytes, speed, step, List.copyOf(parts), List.copyOf(warnings));
  }
}
