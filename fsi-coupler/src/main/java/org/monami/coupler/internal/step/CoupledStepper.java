package org.monami.coupler.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.ImplicitStep;
import org.monami.api.fluid.SubStep;
import org.monami.api.scheme.Forcing;
import org.monami.coupler.internal.PhaseTimers;
import org.monami.coupler.internal.contact.Contact;
import org.monami.coupler.internal.structure.ContainerLoads;
import org.monami.coupler.internal.structure.Structures;
import org.monami.coupler.internal.transfer.DistributedBoundary;
import org.monami.coupler.internal.transfer.SurfaceStresses;

/** Fluid and structures together, by the five steps of Tschisgale and Fröhlich (2020). */
public final class CoupledStepper implements Stepper {
  private static final String HOLDING = "holding-acceleration";

  private static final String UNCONVERGED =
      "The iteration between fluid and structures did not converge in every step, so forces may be wrong. Shorten the time step, or tighten the integrator's tolerance";

  private final FluidSolver fluid;
  private final Structures structures;
  private final Contact contact;
  private final DistributedBoundary boundary;
  private final Forcing forcing;
  private final DivergenceCheck divergence;
  private final FlowValueCheck values;
  private final PhaseTimers timers;
  private final DomainExit exit;
  private final SlipLawRange subcell;
  private final ContainerLoads containers;
  private final double[] fractions;
  private FlowSummary summary;
  private boolean unconverged;

  /** The mean over the last step, which therefore pushes thin structures a step late. */
  private Vec3 holding = Vec3.ZERO;

  /** The forcing works on the boundary. */
  public CoupledStepper(
      FluidSolver fluid,
      Structures structures,
      Contact contact,
      DistributedBoundary boundary,
      Forcing forcing,
      DivergenceCheck divergence,
      FlowValueCheck values,
      PhaseTimers timers) {
    this.values = values;
    this.fluid = fluid;
    this.structures = structures;
    this.contact = contact;
    this.boundary = boundary;
    this.forcing = forcing;
    this.divergence = divergence;
    this.timers = timers;
    fractions = fluid.subSteps().clone();
    summary = fluid.summary();
    // The markers need the structures' extents, and then add their counts to the reports.
    structures.shareReports();
    boundary.start();
    structures.shareReports();
    subcell = new SlipLawRange(boundary);
    containers =
        new ContainerLoads(
            structures.all,
            fluid.domain(),
            fluid.holdsBulkVelocity() || !boundary.flow().acceleration().isZero());
    exit = new DomainExit(fluid.domain(), boundary, structures.assemblies, contact);
  }

  private void advance(SubStep subStep) {
    // 1. The fluid finds its preliminary velocity ũ, as if there were no structures.
    fluid.predict(subStep);
    timers.fluid.lap();

    // 2. The structures get their loads: the contact forces that persist, and from the scheme the
    // sums of ũ over each element's markers.
    contact.begin(subStep);
    boundary.beginSubStep(subStep, null);
    forcing.beforeStructures(subStep);
    boundary.loadStructures();
    timers.coupling.lap();

    // 3. Each integrator solves its modified equation. Contact then corrects q and v.
    structures.integrate(subStep);
    contact.resolve(subStep);
    timers.structures.lap();

    // 4. The scheme finds the marker forces from the new velocities, and spreads them.
    forcing.afterStructures(subStep);
    boundary.endForcing();
    timers.coupling.lap();

    // 5. The fluid completes its sub-step with the pressure.
    fluid.correct(subStep);
    timers.fluid.lap();
    boundary.measureVolumes(subStep, subStep.index() == fractions.length - 1);
    timers.coupling.lap();
  }

  private void advanceBySubSteps(double start, double step) {
    double done = 0;
    Vec3 held = Vec3.ZERO;
    for (int index = 0; index < fractions.length; index++) {
      advance(new SubStep(index, start + done * step, fractions[index] * step, step));
      done += fractions[index];
      held = held.plus(fluid.holdingAcceleration().times(fractions[index]));
    }
    holding = held;
  }

  /** A whole step in which the scheme iterates between the fluid and the structures. */
  private void advanceImplicitly(SubStep step) {
    ImplicitStep fluidStep = fluid.beginImplicitStep(step, holding);
    timers.fluid.lap();

    contact.begin(step);
    boundary.beginSubStep(step, fluidStep);
    unconverged |= !forcing.iterate(step);
    boundary.loadStructures();
    timers.coupling.lap();

    structures.integrate(step);
    contact.resolve(step);
    timers.structures.lap();

    boundary.endForcing();
    fluidStep.finish();
    holding = fluid.holdingAcceleration();
    boundary.measureVolumes(step, true);
    timers.coupling.lap();
  }

  @Override
  public void advance(double start, double step, double end, boolean implicit) {
    FlowSummary before = summary;
    try {
      advanceUnchecked(start, step, end, implicit);
    } catch (SimulationException e) {
      String likelyCause = divergence.likelyCause(summary, step);
      throw new SimulationException(
          values.explain(String.valueOf(e.getMessage()), likelyCause, structures.haveFailed()), e);
    }
    values.requireFinite(summary, () -> divergence.likelyCause(before, step));
    divergence.check(fluid, before, summary, step);
  }

  private void advanceUnchecked(double start, double step, double end, boolean implicit) {
    boundary.grid.steer(start, step, fluid);
    boundary.beginStep(step, summary.courantRate(), holding);
    timers.coupling.lap();
    if (implicit) {
      advanceImplicitly(new SubStep(0, start, step, step));
    } else {
      advanceBySubSteps(start, step);
    }
    summary = fluid.summary();
    timers.fluid.lap();
    structures.movedTo(end);
    boundary.finishStep();
    structures.finishStep(step);
    containers.apply();
    exit.requireServed();
    timers.coupling.lap();
  }

  @Override
  public Optional<FluidSolver> fluid() {
    return Optional.of(fluid);
  }

  @Override
  public Optional<SurfaceStresses> surfaces() {
    return Optional.of(boundary.surfaces);
  }

  @Override
  public FlowSummary summary() {
    return summary;
  }

  @Override
  public Vec3 holdingAcceleration() {
    return holding;
  }

  @Override
  public Vec3 gridOffset(double t) {
    return boundary.grid.offsetAt(t);
  }

  @Override
  public void addWarnings(double time, List<String> warnings) {
    divergence.addWarnings(warnings);
    if (unconverged && !warnings.contains(UNCONVERGED)) {
      warnings.add(UNCONVERGED);
    }
    subcell.addWarnings(warnings);
    exit.retireThoseThatLeft(time, warnings);
  }

  @Override
  public void restart() {
    boundary.restart();
  }

  @Override
  public void exposeState(Map<String, double[]> state) {
    boundary.exposeState(state);
    boundary.grid.exposeState(state);
  }

  @Override
  public void completeState(Map<String, double[]> copy) {
    if (holding.norm() != 0) {
      copy.put(HOLDING, new double[] {holding.x(), holding.y(), holding.z()});
    }
    boundary.completeState(copy);
  }

  @Override
  public void restored(Map<String, double[]> state) {
    holding = Vec3.read(Arrays.copyOf(state.getOrDefault(HOLDING, new double[0]), 3), 0);
    boundary.grid.restored(fluid);
    fluid.restored();
    summary = fluid.summary();
    structures.shareReports();
    boundary.restored();
    structures.shareReports();
  }
}
