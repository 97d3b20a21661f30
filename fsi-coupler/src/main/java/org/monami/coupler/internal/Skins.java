package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.Scheme;
import org.monami.coupler.internal.parallel.PartialSumExchange;
import org.monami.coupler.internal.parallel.SlabPartition;
import org.monami.coupler.internal.transfer.CarriedForce;

/**
 * The markers of all structures that are near this rank's cells. Each phase shares the structures
 * among the threads, and then pools with other ranks the sums of which they hold a part.
 */
final class Skins {
  final List<ImmersedBody> all;

  private final Flow flow;
  private final FluidSolver fluid;
  private final Scheme scheme;
  private final Crew crew;
  private final PartialSumExchange pool;
  private final Crowding crowding;
  private final @Nullable Skin[] byBody;
  private final List<Skin> here = new ArrayList<>();
  private final List<Skin> regrouped = new ArrayList<>();
  private final List<Skin> closed = new ArrayList<>();
  private final boolean anyClosed;

  Skins(List<Body> bodies, Scheme scheme, Flow flow, FluidSolver fluid, Crew crew) {
    this.flow = flow;
    this.fluid = fluid;
    this.scheme = scheme;
    this.crew = crew;
    SlabPartition slabs = new SlabPartition(flow.domain());
    all = bodies.stream().map(body -> new ImmersedBody(body, scheme, flow, slabs)).toList();
    anyClosed = all.stream().anyMatch(immersed -> immersed.interior.encloses());
    byBody = new Skin[all.size()];
    pool = new PartialSumExchange(flow.domain().ranks());
    crowding = new Crowding(flow.domain(), bodies, crew, pool);
  }

  /** Takes the structures and the enclosed fluid as they are at time zero. */
  void start() {
    muster(0);
    sumInteriors(true);
    closed.forEach(skin -> skin.immersed.interior.start());
    here.forEach(Skin::reportMarkers);
  }

  /** Begins a step of this length. */
  void begin(double step) {
    muster(step);
    crowding.relieve(here, regrouped, step);
  }

  /** Places the markers for a sub-step, and lets any force that is carried over act again. */
  void locate(SubStep subStep) {
    crew.each(here, skin -> skin.locate(subStep));
    if (scheme == Scheme.INCREMENTAL) {
      pool.sum(here, Skin::enterCarriedForce);
      crew.inSlabs(flow.domain(), here, (s, slab) -> s.spreadCarriedForce(subStep, slab));
    }
  }

  /** Takes ũ to the markers, and its sums over each element to the structures. */
  void load(SubStep subStep, Vec3 holding) {
    interpolate();
    if (scheme == Scheme.INCREMENTAL && anyClosed) {
      crew.each(here, Skin::measureNetFlux);
      pool.sum(here, Skin::enterNetFlux);
    }
    crew.each(here, Skin::sumElements);
    pool.sum(here, Skin::enterSums);
    crew.each(here, skin -> skin.load(subStep, holding));
  }

  /** Finds the marker forces, in a flow with this Courant number per second. */
  void respond(SubStep subStep, double courantRate) {
    double memory = CarriedForce.memory(courantRate * subStep.length());
    crew.each(here, skin -> skin.respond(subStep, memory));
  }

  void spread(SubStep subStep) {
    crew.inSlabs(flow.domain(), here, (s, slab) -> s.forcing.spread(subStep.length(), fluid, slab));
  }

  /** Books what the fluid inside closed bodies has gained. */
  void weigh(SubStep subStep, boolean last) {
    sumInteriors(last);
    crew.each(closed, skin -> skin.weigh(subStep));
  }

  /** Ends a step, and measures the slip. */
  void finish() {
    crew.each(here, Skin::follow);
    interpolate();
    crew.each(here, Skin::sumSlip);
    pool.sum(here, Skin::enterSlip);
    here.forEach(Skin::reportSlip);
    here.forEach(Skin::reportMarkers);
  }

  /** Makes the next step depend on the state alone. */
  void restart() {
    crowding.forget();
  }

  /** Goes on from a state that every rank has been given whole. */
  void restored() {
    Arrays.fill(byBody, null);
    muster(0);
    all.stream().filter(other -> !other.range.isHere()).forEach(ImmersedBody::dropForces);
    here.forEach(Skin::keepOwnForces);
    here.forEach(Skin::reportMarkers);
  }

  /** Completes a copy of the state on the structures' owners. */
  void pool(Map<String, double[]> state) {
    if (scheme == Scheme.INCREMENTAL) {
      pool.sum(
          here,
          (skin, sums) ->
              sums.enter(
                  skin.immersed.range.team(),
                  state.getOrDefault(skin.body.key(ImmersedBody.MARKER_FORCES), new double[0])));
    }
  }

  private void interpolate() {
    crew.each(here, skin -> skin.forcing.interpolate(fluid));
    pool.sum(here, (skin, sums) -> skin.forcing.enterVelocities(sums));
  }

  private void sumInteriors(boolean last) {
    if (anyClosed) {
      closed.clear();
      here.stream().filter(skin -> skin.measuresInterior(last)).forEach(closed::add);
      crew.each(closed, Skin::sumInterior);
      pool.sum(closed, Skin::enterInterior);
    }
  }

  /** Takes up the structures that may come near this rank's cells in a step, and drops the rest. */
  private void muster(double step) {
    here.clear();
    regrouped.clear();
    for (int n = 0; n < byBody.length; n++) {
      ImmersedBody immersed = all.get(n);
      boolean changed = immersed.renewRange(step);
      if (immersed.body.retired() || !immersed.range.isHere()) {
        if (byBody[n] != null) {
          immersed.dropForces();
        }
        byBody[n] = null;
        continue;
      }
      Skin skin = byBody[n];
      if (skin == null) {
        skin = new Skin(immersed, scheme, flow, fluid);
        skin.follow();
        byBody[n] = skin;
      }
      here.add(skin);
      if (changed) {
        regrouped.add(skin);
      }
    }
  }
}
