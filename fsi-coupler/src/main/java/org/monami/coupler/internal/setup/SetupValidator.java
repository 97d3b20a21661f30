package org.monami.coupler.internal.setup;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.internal.Spelling;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.coupler.internal.SidePlane;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.step.CourantControl;
import org.monami.coupler.internal.step.DivergenceCheck;
import org.monami.coupler.internal.step.SpeedEstimates;
import org.monami.coupler.internal.step.Stepping;
import org.monami.coupler.internal.step.ViscousLimit;
import org.monami.coupler.internal.structure.AssemblyModel;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.EquationForm;
import org.monami.coupler.internal.structure.ModelValueCheck;
import org.monami.coupler.internal.structure.QuantityMeter;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.coupler.internal.transfer.Following;
import org.monami.coupler.internal.transfer.KernelTable;
import org.monami.coupler.internal.volume.FreeOverlaps;
import org.monami.numerics.mesh.AxisAlignedBox;

/** Refuses impossible set-ups before the first step, and estimates what the others need. */
final class SetupValidator {
  /** Markers further apart than this, in cells, let fluid through between them. */
  private static final double LEAKY_SPACING = 1.6;

  private final Setup setup;
  private final Set<String> warnings = new LinkedHashSet<>();

  private final MemoryEstimate memory;
  private double speed;

  SetupValidator(Setup setup) {
    this.setup = setup;
    memory = new MemoryEstimate(setup);
  }

  void checkFluid() {
    if (setup.fluid().isEmpty()) {
      if (setup.structures().isEmpty()) {
        throw new InputException("with no fluid, there must be at least one", "structures");
      }
      return;
    }
    Flow flow = setup.fluid().get().flow();
    Domain domain = flow.domain();
    Configured<FluidPlugin> solver = setup.fluid().get().solver();
    requireAble(solver.plugin(), domain);
    setup.following().ifPresent(following -> checkFollowing(following, solver.plugin(), domain));
    double step = setup.stepping() instanceof Stepping.Fixed fixed ? fixed.step() : Double.NaN;
    warnings.addAll(solver.plugin().check(flow, solver.arguments(), step));
    Configured<SchemePlugin> scheme = setup.fluid().get().scheme();
    warnings.addAll(scheme.plugin().check(flow, scheme.arguments(), step));
    memory.addFluid(setup.fluid().get());
    double initial = SpeedEstimates.largest(domain, flow.initialVelocity(), 0);
    speed = Math.max(initial, SpeedEstimates.onBoundaries(domain, 0));
    if (!Double.isFinite(initial)) {
      throw new InputException("is not finite everywhere", "fluid", "initial-velocity");
    }
    if (!Double.isFinite(speed)) {
      throw new InputException("a velocity is not finite at the start", "domain", "boundaries");
    }
    if (!setup.structures().isEmpty()) {
      requireCubicCells(domain);
    }
  }

  private static void requireAble(FluidPlugin solver, Domain domain) {
    String name = "the solver '" + solver.name() + "'";
    if (Collectives.of(domain).size() > 1 && !solver.distributes()) {
      throw new InputException(name + " cannot be distributed; run it on one process", "fluid");
    }
    for (int a = 0; a < domain.dimensions(); a++) {
      if (domain.axis(a).stretched() && !solver.stretches()) {
        throw new InputException(name + " needs a uniform grid", "domain", "stretch");
      }
      if (!solver.takesPressureSides()
          && (domain.axis(a).lower() instanceof Boundary.Pressure
              || domain.axis(a).upper() instanceof Boundary.Pressure)) {
        throw new InputException(name + " has no pressure sides", "domain", "boundaries");
      }
    }
    boolean general =
        domain.axis(0).stretched() || (domain.axis(1).stretched() && domain.axis(2).stretched());
    if (general && !solver.stretchesEveryAxis()) {
      throw new InputException(name + " can stretch only one direction, y or z", "domain", "core");
    }
  }

  private void checkFollowing(Following following, FluidPlugin solver, Domain domain) {
    List<String> names = setup.structures().stream().map(Setup.Entry::name).toList();
    if (!names.contains(following.structure())) {
      throw new InputException(
          "no structure is called '"
              + following.structure()
              + "'"
              + Spelling.hint(following.structure(), names),
          "domain",
          "follow");
    }
    if (!solver.movesGrid()) {
      throw new InputException(
          "the solver '" + solver.name() + "' cannot move its grid", "domain", "follow");
    }
    for (int a : following.axes()) {
      if (a >= domain.dimensions()) {
        throw new InputException("a 2D case has no z direction", "domain", "follow");
      }
      if (SidePlane.of(domain).stream().anyMatch(side -> side.axis() == a && side.isClosed())) {
        warnings.add(
            "The grid travels along %s, so the walls across that direction travel too: they hold the fluid at rest, and nothing collides with them. Make them pressure sides, or leave that direction out of domain.follow"
                .formatted("xyz".charAt(a)));
      }
    }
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
                .formatted(ErrorText.number(h), ErrorText.number(axis.spacing()), "xyz".charAt(a)),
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
  void check(StructureModel model) {
    Structure structure = model.structure();
    if (structure.elements().isEmpty()) {
      throw new InputException("the model gave it no elements");
    }
    ModelValueCheck.requireFiniteStart(model);
    QuantityMeter.requireValidNames(model);
    structure
        .shape(0, structure.initialPositions(), structure.initialVelocities())
        .filter(table -> !table.columns().containsAll(List.of("x", "y")))
        .ifPresent(_ ->
            warnings.add(
                "The shape of '%s' has no columns x and y, so its values have no place in ParaView. They are only in its CSV file"
                    .formatted(model.name())));
    int velocities = structure.initialVelocities().length;
    if (structure.elements().stream().anyMatch(Element::isContainer)
        && (velocities > 0 || structure.elements().size() > 1)) {
      throw new InputException(
          "a container must be rigid, and fixed or driven, since the fictitious fluid outside would hold a free one back");
    }
    if (setup.fluid().isEmpty()
        && !EquationForm.hasMass(structure)
        && !model.integrator().plugin().takesMassMatrix()) {
      throw new InputException(
          "has no mass, which in vacuum needs an integrator that takes a mass matrix");
    }

    memory.addStructure(model);
  }

  /** Warns of an integrator that may not be stable in the flow, with its keys or its form. */
  void checkIntegrator(AssemblyModel assembly) {
    IntegratorPlugin method = assembly.integrator().plugin();
    if (setup.fluid().isPresent() && assembly.structure().initialVelocities().length > 0) {
      method.caveat(assembly.integrator().arguments()).ifPresent(warnings::add);
    }
    if (assembly.form().isRiskyFor(method, assembly.structure())) {
      warnings.add(
          "With this coupling.form the integrator '%s' is unstable for light structures. Every integrator can take 'tangent'"
              .formatted(method.name()));
    }
  }

  /** Warns of a kernel that gives wrong or rough forces. */
  void checkKernel(String name, KernelTable kernel) {
    double error = kernel.unityError(setup.domain().orElseThrow().dimensions());
    if (!(error < 1e-6)) {
      warnings.add(
          "The weights of the kernel '%s' miss a sum of one by %s, so it does not conserve force"
              .formatted(name, ErrorText.number(error)));
    }
    if (kernel.jumps()) {
      warnings.add(
          "The weights of the kernel '%s' jump as a marker crosses a cell, and so will the forces on a moving structure"
              .formatted(name));
    }
  }

  /** As {@link #check}, for a structure in a fluid. */
  void checkImmersed(StructureModel model, KernelTable kernel) {
    Domain domain = setup.domain().orElseThrow();
    List<Mesh.Vertex> markers = model.markers();
    Structure structure = model.structure();
    String name = "'" + model.name() + "'";
    ElementPoses poses = model.initialPoses();
    double[] twists = new double[6 * poses.elements()];
    poses.twists(structure.initialVelocities(), twists);
    AxisAlignedBox bounds = MarkerBounds.inDomain(domain);

    AxisAlignedBox uniform = MarkerBounds.inUniformPart(domain, kernel.support());
    int inside = 0;
    for (Mesh.Vertex marker : markers) {
      int element = marker.element();
      Vec3 lever = poses.turn(element).rotate(marker.offset());
      Vec3 point = poses.origin(element).plus(lever);
      if (bounds.contains(point) && !uniform.contains(point)) {
        throw new InputException(
            "at %s it is outside the uniform part of the grid, or within %s cells of its end; widen domain.core or domain.stretch.uniform"
                .formatted(ErrorText.point(point), MarkerBounds.margin(kernel.support())));
      }
      inside += bounds.contains(point) ? 1 : 0;
      speed = Math.max(speed, ElementPoses.velocityAt(twists, element, lever).norm());
    }
    if (inside == 0 && !poses.driven()) {
      throw new InputException("lies wholly outside the domain");
    }
    warnings.addAll(model.cut().warnings());
    if (!model.cut().isClosedWith(markers.size() - inside) && model.cut().warnings().isEmpty()) {
      warnings.add(
          "%d of the %d markers of %s lie outside the domain, and do not act there"
              .formatted(markers.size() - inside, markers.size(), name));
    }
    double gap = widestSpacing(structure.elements(), domain);
    if (gap > LEAKY_SPACING) {
      warnings.add(
          "The markers of %s are up to %s cells apart, so fluid will leak between them; about one cell is tight"
              .formatted(name, ErrorText.number(gap)));
    }
    SubcellCheck.warning(setup, model, kernel).ifPresent(warnings::add);

    memory.addStencils(model, kernel);
  }

  void checkOverlaps(List<StructureModel> models) {
    setup.domain().flatMap(domain -> FreeOverlaps.warning(models, domain)).ifPresent(warnings::add);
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

  /** Checks all supports and joints, and groups the structures by those joints. */
  List<AssemblyModel> assemble(List<StructureModel> models, JointSites sites) {
    warnings.addAll(SupportCheck.warnings(models, setup.surroundings()));
    return Assemblies.of(setup, sites, models, warnings);
  }

  /** From rest under a Courant number, that cannot be told. */
  private boolean expectsImplicitSteps(Setup.Fluid fluid, ViscousLimit viscous) {
    double known = Math.max(speed, fluid.solverEstimates().speed());
    double cell = SpeedEstimates.finestSpacing(fluid.flow().domain());
    return switch (setup.stepping()) {
      case Stepping.Fixed(double step) -> viscous.iterates() && viscous.exceededBy(step);
      case Stepping.Courant(double number, double maxStep) ->
          known > 0 && viscous.worthIterating(Math.min(maxStep, number * cell / known));
    };
  }

  ValidatedSetup.Estimates estimates(List<StructureModel> models) {
    ViscousLimit viscous = ViscousCheck.limit(setup, models, warnings);
    double step =
        switch (setup.stepping()) {
          case Stepping.Fixed fixed -> fixed.step();
          case Stepping.Courant courant ->
              CourantControl.firstStep(
                  courant,
                  setup
                      .flow()
                      .orElseThrow(
                          () -> new InputException("needs a fluid; give a step", "time", "cfl")),
                  setup.gravity(),
                  Math.max(speed, setup.fluid().map(f -> f.solverEstimates().speed()).orElse(0.0)));
        };
    setup
        .fluid()
        .ifPresent(fluid -> {
          double courant = speed * step / SpeedEstimates.finestSpacing(fluid.flow().domain());
          if (expectsImplicitSteps(fluid, viscous)) {
            memory.addImplicitSteps(fluid, models);
          }
          double limit = fluid.solver().plugin().courantLimit();
          if (courant > limit) {
            warnings.add(
                "The Courant number starts near " + DivergenceCheck.aboveLimit(courant, limit));
          }
        });
    return new ValidatedSetup.Estimates(
        memory.bytes(), speed, step, viscous, List.copyOf(warnings));
  }
}
