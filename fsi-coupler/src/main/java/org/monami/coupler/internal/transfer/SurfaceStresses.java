package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.structure.Element;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.structure.ElementPoses;

/** The {@link SurfaceStress} of every structure, each made when it is first asked for. */
public final class SurfaceStresses {
  /** Whether the markers' forces are kept. */
  final boolean wanted;

  private final List<ImmersedStructure> all;
  private final Flow flow;
  private final FluidSolver fluid;
  private final Map<Integer, SurfaceStress> made = new HashMap<>();

  /** Those of the last step, so that several probes share the work. */
  private final Map<Integer, List<SurfaceStress.Piece>> measured = new HashMap<>();

  /** The length of that step; NaN before the first. */
  private double step = Double.NaN;

  SurfaceStresses(boolean wanted, List<ImmersedStructure> all, Flow flow, FluidSolver fluid) {
    this.wanted = wanted;
    this.all = all;
    this.flow = flow;
    this.fluid = fluid;
    if (wanted) {
      all.forEach(immersed -> immersed.impulses = immersed.newVectors());
    }
  }

  void beginStep(double length) {
    if (wanted) {
      step = length;
      measured.clear();
      all.forEach(immersed -> Arrays.fill(immersed.impulses, 0));
    }
  }

  /** Of the structure with this number; none before a step. All ranks call this together. */
  public List<SurfaceStress.Piece> of(int structure) {
    if (!wanted) {
      throw new IllegalStateException("the scenario has not asked for surface loads");
    }
    ImmersedStructure immersed = all.get(structure);
    if (Double.isNaN(step) || immersed.impulses.length == 0) {
      return List.of();
    }
    return measured.computeIfAbsent(
        structure,
        _ ->
            made.computeIfAbsent(
                    structure, _ -> new SurfaceStress(immersed, flow, fluid.pressure()))
                .measure(fluid.pressure(), step, Collectives.of(flow.domain())));
  }

  /**
   * The load at the place on a closed surface that is nearest to a point, if that lies in the fluid
   * within {@code reach} m of it, or less than half as far inside. All ranks call this together.
   */
  public Optional<SurfaceStress.Piece> beside(Vec3 point, double reach) {
    Optional<SurfaceStress.Piece> nearest = Optional.empty();
    double least = reach;
    for (int n = 0; n < all.size(); n++) {
      double distance = all.get(n).enclosesFluid() ? distance(all.get(n), point, reach) : reach;
      if (distance < -reach / 2) {
        return Optional.empty();
      }
      if (distance < least) {
        least = distance;
        nearest = interpolate(of(n), point, distance);
      }
    }
    return nearest;
  }

  /** Signed, and positive in the fluid; at most {@code reach}. */
  private static double distance(ImmersedStructure immersed, Vec3 point, double reach) {
    ElementPoses poses = immersed.structure.poses();
    double least = reach;
    for (int e = 0; e < poses.elements() && !immersed.structure.report.retired(); e++) {
      Element element = immersed.wettedElements.get(e);
      Vec3 local = poses.local(e, point);
      if (element.solid().isPresent()
          && local.norm() < immersed.structure.model.radii()[e] + reach) {
        least = Math.min(least, WettedSide.distance(element, local));
      }
    }
    return least;
  }

  /** Between the nearest pieces, by inverse distance from the point's foot on the surface. */
  private Optional<SurfaceStress.Piece> interpolate(
      List<SurfaceStress.Piece> pieces, Vec3 point, double distance) {
    List<SurfaceStress.Piece> near =
        pieces.stream()
            .sorted(Comparator.comparingDouble(piece -> piece.position().minus(point).norm()))
            .limit(flow.domain().dimensions() == 2 ? 2 : 4)
            .toList();
    if (near.isEmpty()) {
      return Optional.empty();
    }
    Vec3 normal = near.getFirst().normal();
    Vec3 foot = point.minus(normal.times(distance));
    double total = 0;
    double pressure = 0;
    Vec3 shear = Vec3.ZERO;
    for (SurfaceStress.Piece piece : near) {
      double weight =
          1 / (piece.position().minus(foot).norm() + 1e-9 * flow.domain().axis(0).spacing());
      total += weight;
      pressure += weight * piece.pressure();
      shear = shear.plus(piece.shear().times(weight));
    }
    return Optional.of(
        new SurfaceStress.Piece(foot, normal, 0, pressure / total, shear.times(1 / total)));
  }
}
