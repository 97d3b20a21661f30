package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.ImplicitStep;
import org.monami.api.fluid.SubStep;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerSet;
import org.monami.coupler.internal.PhaseTimers;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.parallel.ParallelLoops;
import org.monami.coupler.internal.parallel.SlabPartition;
import org.monami.coupler.internal.parallel.StateAllGather;
import org.monami.coupler.internal.structure.Structures;
import org.monami.coupler.internal.volume.BodyUnions;
import org.monami.coupler.internal.volume.OverlapSearch;

/**
 * The markers of all structures, over all threads and ranks. A scheme sees it as an {@link
 * ImmersedBoundary}; the stepper tells it where in a step the run is.
 */
public final class DistributedBoundary implements ImmersedBoundary {
  public final List<ImmersedStructure> all = new ArrayList<>();
  public final MovingGrid grid;
  public final MarkerValueCheck valueCheck;
  public final SurfaceStresses surfaces;

  final FluidSolver fluid;
  final Collectives ranks;
  final NearbyStructures nearby;
  final List<DistributedField> fields = new ArrayList<>();
  final boolean anyEnclosesFluid;
  final UnionFlux unionFlux;
  final boolean anySlips;

  /** The force with which the scheme applies the {@link SlipLaw}, if it does. */
  @Nullable DistributedField slipForce;

  // The sets on which the scheme has last called couple and load in this sub-step.
  @Nullable DistributedMarkers coupled;
  @Nullable DistributedMarkers loaded;

  /** Whether the ranks hold parts of wrenches in their {@link ElementSums}. */
  boolean wrenchesArePartial;

  private final Flow flow;
  private final PhaseTimers timers;
  private final Structures structures;
  private final MarkerWeightScaling weights;
  private final BodyUnions unions;
  private final OverlapSearch overlaps;
  private final List<DistributedMarkers> sets = new ArrayList<>();
  private final DistributedMarkers markers;
  private final DistributedField finalVelocity;
  private final List<MarkerCoupling> closed = new ArrayList<>();
  private final Map<String, double[]> numbers = new LinkedHashMap<>();
  private boolean started;
  private double courantRate;
  private @Nullable SubStep subStep;
  private @Nullable ImplicitStep implicit;
  private Vec3 holding = Vec3.ZERO;

  /** Whether the structures have been integrated in this sub-step, perhaps only on trial. */
  private boolean structuresIntegrated;

  private boolean structuresMoved;

  /** {@code kernels} holds that of each structure. */
  public DistributedBoundary(
      Structures structures,
      List<KernelTable> kernels,
      Flow flow,
      FluidSolver fluid,
      MovingGrid grid,
      boolean sharp,
      boolean surfaceLoads,
      ParallelLoops loops,
      PhaseTimers timers) {
    this.timers = timers;
    this.grid = grid;
    this.structures = structures;
    this.flow = flow;
    this.fluid = fluid;
    ranks = Collectives.of(flow.domain());
    SlabPartition slabs = new SlabPartition(flow.domain());
    unions = new BodyUnions(structures.all, flow.domain());
    unionFlux = new UnionFlux(unions.count(), ranks);
    for (int n = 0; n < kernels.size(); n++) {
      all.add(
          new ImmersedStructure(
              structures.all.get(n), kernels.get(n), flow, slabs, grid, unions, sharp));
    }
    anyEnclosesFluid = all.stream().anyMatch(ImmersedStructure::enclosesFluid);
    anySlips = all.stream().anyMatch(immersed -> immersed.slipLaw != null);
    surfaces = new SurfaceStresses(surfaceLoads, all, flow, fluid);
    nearby = new NearbyStructures(all, flow.domain(), loops);
    valueCheck = new MarkerValueCheck(nearby, ranks);
    weights = new MarkerWeightScaling(nearby, flow.domain(), kernels);
    overlaps = new OverlapSearch(structures.all, flow.domain());
    markers = newMarkers();
    finalVelocity = addField(null);
  }

  @Override
  public Flow flow() {
    return flow;
  }

  @Override
  public MarkerSet markers() {
    return markers;
  }

  @Override
  public DistributedMarkers newMarkers() {
    requireUnstarted();
    sets.add(new DistributedMarkers(sets.size(), this));
    return sets.getLast();
  }

  @Override
  public MarkerField newField() {
    return addField(null);
  }

  @Override
  public MarkerField carriedField(String name) {
    // The prefix keeps a scheme's keys in the state apart from the coupler's own.
    if (!name.matches("marker-[a-z0-9-]+") || fields.stream().anyMatch(f -> name.equals(f.name))) {
      throw new IllegalArgumentException(
          "a carried field needs a name of its own that starts with 'marker-', in small letters, not '"
              + name
              + "'");
    }
    DistributedField field = addField(name);
    all.forEach(immersed -> immersed.carried.put(name, immersed.newVectors()));
    return field;
  }

  @Override
  public double[] carriedNumbers(String name, int count) {
    requireUnstarted();
    double[] values = new double[count];
    if (!name.matches("scheme-[a-z0-9-]+") || numbers.putIfAbsent(name, values) != null) {
      throw new IllegalArgumentException(
          "carried numbers need a name of their own that starts with 'scheme-', in small letters, not '"
              + name
              + "'");
    }
    return values;
  }

  @Override
  public void predictStructures() {
    SubStep now = beforeStructures("predictStructures");
    loadStructures(false);
    timers.coupling.lap();
    structures.predict(now);
    timers.structures.lap();
  }

  @Override
  public double solveFluid() {
    beforeStructures("solveFluid");
    if (implicit == null) {
      throw new IllegalStateException("solveFluid belongs in iterate");
    }
    timers.coupling.lap();
    double error = implicit.improve();
    timers.fluid.lap();
    return error;
  }

  @Override
  public double courantRate() {
    return courantRate;
  }

  /** Takes the structures and the fluid in their volumes as they are at time zero. */
  public void start() {
    started = true;
    nearby.update(0, this::newCoupling);
    sumEnclosedFluid(true);
    closed.forEach(c -> c.immersed.volumeLoads.start());
    if (all.stream().anyMatch(immersed -> immersed.structure.model.displaced().length > 0)) {
      markers.interpolateAsPlaced(finalVelocity);
      markers.sumLayers(finalVelocity.number);
      finalVelocity.endSubStep(markers);
      nearby.each(MarkerCoupling::startDisplacedFluid);
    }
    nearby.list.forEach(MarkerCoupling::reportMarkers);
  }

  /**
   * Begins a step of this length.
   *
   * @param rate the flow's Courant number per second
   * @param acceleration what holds the bulk velocity
   */
  public void beginStep(double step, double rate, Vec3 acceleration) {
    courantRate = rate;
    holding = acceleration;
    surfaces.beginStep(step);
    nearby.update(step, this::newCoupling);
    weights.update(step * (structures.topSpeed() + grid.speed()));
  }

  /** Lets the scheme work on a sub-step or, with the fluid's part of that, on an implicit step. */
  public void beginSubStep(SubStep next, @Nullable ImplicitStep fluidStep) {
    implicit = fluidStep;
    double cell = flow.domain().axis(0).spacing();
    double viscousNumber = fluidStep == null ? 0 : flow.viscosity() * next.step() / (cell * cell);
    nearby.list.forEach(c -> c.begin(next, viscousNumber));
    subStep = next;
    structuresIntegrated = false;
    structuresMoved = false;
    coupled = null;
    loaded = null;
  }

  /**
   * Hands the structures what the scheme has coupled and loaded, and the loads on their volumes.
   */
  public void loadStructures() {
    loadStructures(true);
    structuresMoved = true;
  }

  private void loadStructures(boolean last) {
    SubStep now = subStep();
    if (coupled == null) {
      nearby.each(c -> c.sums[markers.number].layer.clear());
    }
    DistributedMarkers layer = (coupled == null ? markers : coupled).placed();
    DistributedMarkers loads = loaded == null ? layer : loaded;
    completeWrenches();
    nearby.each(c -> {
      if (!structuresIntegrated) {
        c.addVolumeLoads(now, holding, layer.number, loads.number);
      }
      c.loadStructure(layer.number, last);
      c.recordReactions(now);
    });
    structuresIntegrated = true;
  }

  /** Ends the scheme's work on a sub-step. */
  public void endForcing() {
    SubStep now = subStep();
    if (wrenchesArePartial) {
      completeWrenches();
      nearby.each(c -> c.recordReactions(now));
    }
    for (DistributedField field : fields) {
      field.endSubStep(markers);
    }
    sets.forEach(DistributedMarkers::endSubStep);
    subStep = null;
  }

  /**
   * Finds what the fluid in the structures' volumes has gained in a sub-step, which is complete.
   */
  public void measureVolumes(SubStep done, boolean lastOfStep) {
    sumEnclosedFluid(lastOfStep);
    nearby.loops.each(closed, c -> c.recordEnclosedGain(done, holding));
    nearby.each(MarkerCoupling::recordDisplacedGain);
  }

  /** Ends a step, and measures the slip beyond any that a {@link SlipLaw} asks for. */
  public void finishStep() {
    unions.requireIntact();
    // The flow of an implicit step belongs to its middle, and to the mean velocities.
    boolean midway = implicit != null;
    if (!midway) {
      nearby.each(MarkerCoupling::follow);
    }
    markers.interpolateAsPlaced(finalVelocity);
    if (slipForce != null) {
      markers.addSlipAsPlaced(slipForce, finalVelocity);
      slipForce.endSubStep(markers);
    }
    nearby.each(c ->
        c.total[0] =
            c.markers.squaredSlip(
                midway ? c.structure.targetVelocities() : c.structure.velocities(),
                c.field(finalVelocity.number)));
    finalVelocity.endSubStep(markers);
    nearby.sum((c, exchange) -> exchange.enter(c.group(), c.total));
    for (MarkerCoupling c : nearby.list) {
      c.structure.report.setSlip(Math.sqrt(c.total[0] / Math.max(1, c.markers.insideCount())));
    }
    if (midway) {
      nearby.each(MarkerCoupling::follow);
    }
    nearby.list.forEach(MarkerCoupling::reportMarkers);
  }

  /** Makes the next step depend on the state alone. */
  public void restart() {
    weights.forget();
  }

  /** Adds the live arrays that carry over from one step to the next. */
  public void exposeState(Map<String, double[]> state) {
    state.putAll(numbers);
    all.forEach(immersed -> state.putAll(immersed.state()));
  }

  /** Makes a copy of those arrays whole, and the same on all ranks. */
  public void completeState(Map<String, double[]> copy) {
    nearby.sum((c, exchange) ->
        c.immersed
            .carried
            .keySet()
            .forEach(name ->
                exchange.enter(
                    c.group(), Objects.requireNonNull(copy.get(c.structure.key(name))))));
    new StateAllGather(ranks)
        .share(
            all,
            immersed -> immersed.structure.owner,
            immersed -> immersed.state().keySet().stream().map(copy::get).toArray(double[][]::new));
  }

  /** Goes on from a state that every rank has been given whole; carried fields become partial. */
  public void restored() {
    nearby.forget();
    nearby.update(0, this::newCoupling);
    all.stream().filter(other -> !other.ranks.isHere()).forEach(ImmersedStructure::dropCarried);
    for (MarkerCoupling c : nearby.list) {
      c.immersed.carried.values().forEach(c.markers::keepCounted);
      c.reportMarkers();
    }
    // At time zero the structures may have been put elsewhere, and so enclose other fluid.
    if (!all.isEmpty() && all.stream().allMatch(immersed -> immersed.structure.time() == 0)) {
      start();
    } else {
      sumEnclosedFluid(true);
      closed.forEach(c -> c.immersed.volumeLoads.resume());
    }
  }

  /** The sub-step that the scheme is working on. */
  SubStep subStep() {
    if (subStep == null) {
      throw new IllegalStateException("markers can be used only within a sub-step");
    }
    return subStep;
  }

  /** The same, for an operation that would come too late once the structures have moved. */
  SubStep beforeStructures(String operation) {
    if (structuresMoved) {
      throw new IllegalStateException(operation + " belongs in beforeStructures");
    }
    return subStep();
  }

  /** The field to which impulses along an axis are added. */
  Field impulses(int axis) {
    return implicit == null ? fluid.velocity(axis) : implicit.source(axis);
  }

  /** The velocities that give U at a structure's markers. */
  double[] velocitiesOf(MarkerCoupling c) {
    return structuresIntegrated ? c.structure.targetVelocities() : c.structure.velocities();
  }

  private DistributedField addField(@Nullable String name) {
    requireUnstarted();
    fields.add(new DistributedField(fields.size(), name, nearby));
    return fields.getLast();
  }

  private void requireUnstarted() {
    if (started) {
      throw new IllegalStateException("a scheme must ask for its fields and markers in create");
    }
  }

  private MarkerCoupling newCoupling(ImmersedStructure immersed) {
    double[][] values =
        fields.stream()
            .map(f -> f.name == null ? new double[0] : immersed.carried.get(f.name))
            .toArray(double[][]::new);
    return new MarkerCoupling(immersed, flow, fluid.pressure(), sets.size(), values);
  }

  private void completeWrenches() {
    if (wrenchesArePartial) {
      nearby.sum((c, exchange) -> {
        for (ElementSums sums : c.sums) {
          exchange.enter(c.group(), sums.reaction);
          exchange.enter(c.group(), sums.load);
        }
      });
      wrenchesArePartial = false;
    }
  }

  /** The fluid inside a body is measured after each sub-step if it acts, else after the last. */
  private void sumEnclosedFluid(boolean lastOfStep) {
    if (anyEnclosesFluid) {
      closed.clear();
      nearby.list.stream()
          .filter(c -> c.immersed.enclosesFluid() && (lastOfStep || c.structure.isMovable()))
          .forEach(closed::add);
      overlaps.moved();
      for (MarkerCoupling c : closed) {
        c.immersed.volumeLoads.exclude(overlaps.exclusions(c.structure, c.immersed.gridOffset()));
      }
      nearby.loops.each(
          closed,
          c -> c.immersed.volumeLoads.sum(fluid, c.structure.poses(), c.immersed.gridOffset()));
      nearby.sum(closed, (c, exchange) -> c.immersed.volumeLoads.enter(exchange, c.group()));
    }
  }
}
