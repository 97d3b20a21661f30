package org.monami.coupler.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;
import org.monami.api.structure.Element;
import org.monami.coupler.Scheme;
import org.monami.coupler.internal.parallel.PartialSumExchange;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.StructureSolver;
import org.monami.coupler.internal.transfer.CarriedForce;
import org.monami.coupler.internal.transfer.Crowd;
import org.monami.coupler.internal.transfer.DirectForcing;
import org.monami.coupler.internal.transfer.MarkerGeometry;
import org.monami.coupler.internal.transfer.NetFluxCorrection;
import org.monami.coupler.internal.transfer.PlacedMarkers;
import org.monami.coupler.internal.transfer.ThreadSlab;

/**
 * One structure's markers and their part in each phase of a sub-step, in order. It exists on the
 * ranks of the structure's team; what concerns the structure's equation is done by its owner.
 */
final class Skin {
  final ImmersedBody immersed;
  final Body body;
  final PlacedMarkers footprint;
  final DirectForcing forcing;
  final Crowd crowd;

  private final FluidSolver fluid;
  private final Scheme scheme;
  private final Interior interior;
  private final @Nullable CarriedForce carried;
  private final List<NetFluxCorrection> gauges;
  private final double[] wrenches;
  private final double[] carriedWrenches;
  private final double[] ahead;
  private final double[] squaredSlip = new double[1];

  Skin(ImmersedBody immersed, Scheme scheme, Flow flow, FluidSolver fluid) {
    this.immersed = immersed;
    this.scheme = scheme;
    this.fluid = fluid;
    body = immersed.body;
    interior = immersed.interior;
    List<Element> elements = body.part.structure().elements();
    MarkerGeometry markers = new MarkerGeometry(elements, flow);
    footprint = footprint(markers);
    forcing = new DirectForcing(markers, footprint);
    crowd = new Crowd(markers, footprint, forcing);
    boolean incremental = scheme == Scheme.INCREMENTAL;
    gauges = incremental ? NetFluxCorrection.of(elements, flow.domain().dimensions()) : List.of();
    carried =
        incremental ? new CarriedForce(immersed.markerForces, footprint(markers), footprint) : null;
    wrenches = new double[6 * elements.size()];
    carriedWrenches = new double[incremental ? wrenches.length : 0];
    ahead = new double[body.q.length];
  }

  private PlacedMarkers footprint(MarkerGeometry markers) {
    ElementPoses poses = new ElementPoses(body.part.structure(), body.q);
    return new PlacedMarkers(
        markers, poses, body.part.kernel().orElseThrow(), fluid.pressure(), immersed.range);
  }

  /** Puts the markers where the structure is, between steps. */
  void follow() {
    footprint.moveTo(body.poses());
  }

  /**
   * Places the markers for a sub-step. The paper's scheme leaves them where they are. For second
   * order the no-slip condition must hold where they will be, and the force act midway.
   */
  void locate(SubStep subStep) {
    if (carried == null) {
      footprint.moveTo(subStep.end(), body.q);
      return;
    }
    double half = subStep.length() / 2;
    body.extrapolate(subStep.start(), half, ahead);
    carried.midway.moveTo(subStep.start() + half, ahead);
    body.extrapolate(subStep.start(), subStep.length(), ahead);
    footprint.moveTo(subStep.end(), ahead);
  }

  void enterCarriedForce(PartialSumExchange pool) {
    if (carried != null) {
      carried.handOver(pool);
    }
  }

  void spreadCarriedForce(SubStep subStep, ThreadSlab slab) {
    if (carried != null) {
      carried.spread(subStep.length(), fluid, slab);
    }
  }

  void measureNetFlux() {
    for (NetFluxCorrection gauge : gauges) {
      footprint.poses.twists(body.v, wrenches);
      gauge.measure(footprint, forcing, wrenches);
    }
  }

  void enterNetFlux(PartialSumExchange pool) {
    gauges.forEach(gauge -> pool.enter(immersed.range.team(), gauge.flux));
  }

  /** Sums over the markers of each element. */
  void sumElements() {
    for (int n = 0; n < gauges.size() && footprint.insideCount() == body.part.markerCount(); n++) {
      gauges.get(n).removeNetFlux(footprint, forcing);
    }
    forcing.sumLayer();
    if (carried != null) {
      Arrays.fill(carriedWrenches, 0);
      carried.addWrenches(-1, carriedWrenches);
    }
  }

  void enterSums(PartialSumExchange pool) {
    forcing.layer.enter(pool, immersed.range.team());
    pool.enter(immersed.range.team(), carriedWrenches);
  }

  /** Hands the structure the fluid's layer, and all the loads that are known beforehand. */
  void load(SubStep subStep, Vec3 holding) {
    if (scheme == Scheme.EXPLICIT) {
      forcing.forceTowards(body.v, subStep.length());
    }
    StructureSolver mechanics = body.mechanics;
    if (mechanics == null) {
      return;
    }
    mechanics.surround(footprint.poses, forcing.layer);
    ElementPoses poses = carried == null ? footprint.poses : carried.midway.poses;
    Arrays.fill(wrenches, 0);
    System.arraycopy(carriedWrenches, 0, wrenches, 0, carriedWrenches.length);
    interior.addPush(poses, subStep.start() + subStep.length() / 2, holding, wrenches);
    body.loads.add(poses, subStep.length(), wrenches);
    interior.addRefund(subStep, wrenches);
    mechanics.addLoad(poses, 1, wrenches);
  }

  /** Finds the marker forces from the structure's new velocities; {@code memory} is θ. */
  void respond(SubStep subStep, double memory) {
    if (scheme != Scheme.EXPLICIT) {
      forcing.forceTowards(body.target, subStep.length());
    }
    if (body.mechanics != null) {
      body.loads.add(footprint.poses, -1, forcing.impulses());
    }
    if (carried != null) {
      carried.absorb(forcing, memory);
    }
  }

  /** Sums this rank's part of the enclosed fluid. */
  void sumInterior() {
    interior.sum(fluid, body.poses());
  }

  void enterInterior(PartialSumExchange pool) {
    interior.enter(pool, immersed.range.team());
  }

  /** Books what the enclosed fluid has gained in a sub-step. */
  void weigh(SubStep subStep) {
    if (body.mechanics != null) {
      Arrays.fill(wrenches, 0);
      interior.addGain(subStep.length(), wrenches);
      body.loads.add(body.poses(), 1, wrenches);
    }
  }

  /**
   * Whether the enclosed fluid is measured: after each sub-step if it acts, else after the last.
   */
  boolean measuresInterior(boolean last) {
    return interior.encloses() && (last || body.v.length > 0);
  }

  void sumSlip() {
    squaredSlip[0] = forcing.squaredSlip(body.v);
  }

  void enterSlip(PartialSumExchange pool) {
    pool.enter(immersed.range.team(), squaredSlip);
  }

  void reportSlip() {
    body.setSlip(Math.sqrt(squaredSlip[0] / Math.max(1, footprint.insideCount())));
  }

  void reportMarkers() {
    body.report.set(Report.Entry.INSIDE, footprint.insideCount());
    body.report.set(Report.Entry.ASTRAY, footprint.astrayCount());
    body.report.set(Report.Entry.OVERRUN, immersed.range.overrun() ? 1 : 0);
  }

  /** After a restore, which gave all marker forces to every rank. */
  void keepOwnForces() {
    if (carried != null) {
      carried.keepOwn();
    }
  }
}
