package org.monami.coupler.internal.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.monami.api.SimulationException;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.joint.JoinedStructure;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.parallel.LoadBalance;
import org.monami.coupler.internal.parallel.ParallelLoops;
import org.monami.coupler.internal.parallel.StateAllGather;

/** All structures of a run. One rank integrates each, and every rank learns the state of all. */
public final class Structures {
  private static final String QUANTITIES = "quantities";

  public final List<SimulatedStructure> all = new ArrayList<>();

  public final List<Assembly> assemblies = new ArrayList<>();

  private final List<SimulatedStructure> owned;
  private final List<Assembly> ownedAssemblies;
  private final Collectives ranks;
  private final ParallelLoops loops;
  private final StateAllGather gather;
  private final int layerAxis;
  private boolean failed;

  /**
   * In vacuum there is no domain. The step, in s, need only be about right.
   *
   * @param order the structures in the user's order
   */
  public Structures(
      List<StructureModel> order,
      List<AssemblyModel> models,
      Optional<Domain> domain,
      double step,
      ParallelLoops loops) {
    this.loops = loops;
    ranks = domain.map(Collectives::of).orElse(Collectives.SINGLE);
    gather = new StateAllGather(ranks);
    layerAxis = domain.map(Domain::layerAxis).orElse(0);
    double cell = domain.map(grid -> grid.axis(0).spacing()).orElse(Double.NaN);
    boolean planar = domain.filter(grid -> grid.dimensions() == 2).isPresent();
    int[] owners =
        LoadBalance.owners(
            models.stream()
                .mapToDouble(m -> 1 + m.structure().initialVelocities().length)
                .toArray(),
            models.stream().mapToDouble(m -> m.initialPoses().origin(0).get(layerAxis)).toArray(),
            ranks.size());
    Map<String, SimulatedStructure> byName = new HashMap<>();
    for (int n = 0; n < owners.length; n++) {
      AssemblyModel model = models.get(n);
      boolean own = owners[n] == ranks.rank();
      assemblies.add(
          new Assembly(
              model, owners[n], own ? new StructureSolver(model, cell, step) : null, planar));
      assemblies.getLast().members.forEach(member -> byName.put(member.name(), member));
    }
    order.forEach(model -> all.add(Objects.requireNonNull(byName.get(model.name()))));
    ownedAssemblies = assemblies.stream().filter(Assembly::isOwned).toList();
    owned = all.stream().filter(SimulatedStructure::isOwned).toList();
    openMeters();
    owned.forEach(structure -> structure.quantities.measureOwn());
  }

  /** Takes each through a sub-step under the loads that it has been given, without contact. */
  public void integrate(SubStep subStep) {
    integrate(subStep, false);
    movedTo(subStep.end());
  }

  /** The same on trial: it changes only their target velocities. */
  public void predict(SubStep subStep) {
    integrate(subStep, true);
  }

  private void integrate(SubStep subStep, boolean trial) {
    try {
      ranks.failTogether(() ->
          loops.each(
              ownedAssemblies,
              assembly -> {
                if (!assembly.isRetired()) {
                  assembly.integrate(subStep, trial);
                }
              }));
    } catch (SimulationException e) {
      failed = true;
      throw e;
    }
    gather.share(assemblies, assembly -> assembly.owner, assembly -> assembly.afterSubStep);
  }

  /** Whether an integration has failed, which all ranks then know. */
  public boolean haveFailed() {
    return failed;
  }

  /** Notes that the structures have moved on to the time t. */
  public void movedTo(double t) {
    for (SimulatedStructure structure : all) {
      if (!structure.report.retired()) {
        structure.movedTo(t);
      }
    }
  }

  /** Ends a step of this length. */
  public void finishStep(double step) {
    for (Assembly assembly : ownedAssemblies) {
      for (SimulatedStructure structure : assembly.members) {
        structure.loads.close(step);
        structure.work.read(assembly.solver());
      }
    }
    loops.each(
        ownedAssemblies,
        assembly ->
            assembly.measure(
                assembly.isRetired()
                    ? (meter, _) -> meter.stop()
                    : (meter, joints) -> meter.close(step, joints)));
    shareReports();
  }

  /** To be called between steps, when the values of formulas have changed. */
  public void formulasChanged() {
    all.forEach(structure -> structure.movedTo(structure.time()));
    assemblies.forEach(
        assembly -> assembly.model.joined().ifPresent(JoinedStructure::formulasChanged));
    loops.each(ownedAssemblies, assembly -> assembly.measure(QuantityMeter::reopen));
  }

  private void openMeters() {
    loops.each(ownedAssemblies, assembly -> assembly.measure(QuantityMeter::open));
  }

  /** Tells all ranks each structure's loads, work and {@link StructureReport}. */
  public void shareReports() {
    loops.each(owned, structure -> structure.measureExtent(layerAxis));
    gather.share(all, structure -> structure.owner, structure -> structure.afterStep);
  }

  /** The largest speed that any marker may have, in m/s. */
  public double topSpeed() {
    double top = 0;
    for (SimulatedStructure structure : all) {
      StructureReport report = structure.report;
      top = Math.max(top, report.retired() ? 0 : report.get(StructureReport.Entry.TOP_SPEED));
    }
    return top;
  }

  /** Starts all integrators afresh. */
  public void restart() {
    loops.each(ownedAssemblies, assembly -> assembly.solver().restart(assembly.positions()));
  }

  /** Adds the live arrays that carry over from one step to the next. */
  public void exposeState(Map<String, double[]> state) {
    all.forEach(structure -> structure.exposeState(state));
    assemblies.forEach(assembly -> assembly.exposeState(state));
  }

  /** Adds what the state of release 0.1.0 lacks, and so need not be there. */
  public void completeState(Map<String, double[]> copy) {
    all.forEach(
        structure -> copy.put(structure.key(QUANTITIES), structure.quantities.values.clone()));
  }

  /** Called when the live arrays have been overwritten with this state, which is of the time t. */
  public void restored(double t, Map<String, double[]> state) {
    for (SimulatedStructure structure : all) {
      structure.movedTo(t);
      double[] live = structure.quantities.values;
      double[] stored = state.getOrDefault(structure.key(QUANTITIES), live);
      System.arraycopy(stored, 0, live, 0, Math.min(stored.length, live.length));
    }
    openMeters();
  }
}
