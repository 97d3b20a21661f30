package org.monami.projection.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;

import org.jspecify.annotations.Nullable;
import org.monami.api.Workers;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.SubStep;
import org.monami.projection.internal.grid.ControlVolume;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.grid.VolumeFormula;

/**
 * The explicit part of a sub-step of length d = (γ + ζ)Δt, with Wray's low-storage coefficients:
 *
 * <pre>ũ = u + Δt (γ R + ζ R_before) + d (a − ∇p),   R = −∇·(u ⊗ u) + ν∇²u</pre>
 *
 * Before an implicit solve the viscous term leaves R and joins the last bracket. Fluxes are central
 * differences of means on the staggered grid, which conserve momentum and kinetic energy. A subgrid
 * model and a stretched grid add {@link SubgridAndStretchTerms}.
 */
final class Momentum {
  static final double[] GAMMA = {8.0 / 15, 5.0 / 12, 3.0 / 4};
  static final double[] ZETA = {0, -17.0 / 60, -5.0 / 12};

  /**
   * The components take turns by bands of rows. A band is long enough for the processor to fetch
   * ahead, which it fails to do for single rows, and short enough to stay in its cache.
   */
  private static final int CELLS_IN_BAND = 4000;

  private final Layout grid;
  private final double viscosity;
  private final Workers workers;
  private final VolumeFormula[] acceleration;
  private final @Nullable Field eddyViscosity;

  /** By component, then by layer. */
  private final ControlVolume[][] boxes;

  Momentum(Flow flow, Layout grid, Field[] like, @Nullable Field eddyViscosity, Workers workers) {
    this.eddyViscosity = eddyViscosity;
    this.grid = grid;
    this.workers = workers;
    viscosity = flow.viscosity();
    acceleration = new VolumeFormula[like.length];
    boxes = new ControlVolume[like.length][];
    for (int axis = 0; axis < like.length; axis++) {
      boxes[axis] = ControlVolume.of(grid, like[axis]);
      acceleration[axis] =
          new VolumeFormula(flow.acceleration().get(axis), "acceleration", grid, like[axis]);
    }
  }

  /**
   * Writes ũ to {@code next}. {@code rate} holds R_before and, unless this is the last sub-step,
   * receives R; in the last it may be {@code next} itself.
   */
  void predict(
      SubStep subStep, boolean implicit, Field[] velocity, Field p, Field[] rate, Field[] next) {
    Component[] components = new Component[velocity.length];
    for (int axis = 0; axis < components.length; axis++) {
      acceleration[axis].update(subStep.start() + subStep.length() / 2, workers);
      components[axis] = new Component(subStep, implicit, velocity, p, rate[axis], next[axis]);
    }
    int band = Math.ceilDiv(CELLS_IN_BAND, grid.width());
    workers.split(
        grid.layers(),
        (worker, from, to) -> {
          int end = to * grid.rows();
          for (int first = from * grid.rows(); first < end; first += band) {
            for (Component component : components) {
              component.advance(first, Math.min(first + band, end));
            }
          }
        });
  }

  /** One component u along its own axis 0; v and w are the others, along their axes 1 and 2. */
  private final class Component {
    private final double[] u;
    private final double[] v;
    private final double[] w;
    private final double[] p;
    private final double[] rate;
    private final Field next;
    private final SubgridAndStretchTerms further;

    /** The direction across the layers, counted from the component's own axis. */
    private final int across;

    private final double gamma;
    private final double zeta;
    private final double length;
    private final boolean implicit;
    private final boolean keep;

    Component(
        SubStep subStep, boolean implicit, Field[] velocity, Field p, Field rate, Field next) {
      int dimensions = velocity.length;
      int axis = next.faceAxis();
      u = velocity[axis].data();
      v = velocity[(axis + 1) % dimensions].data();
      w = velocity[(axis + 2) % dimensions].data();
      this.p = p.data();
      this.rate = rate.data();
      this.next = next;
      gamma = GAMMA[subStep.index()] * subStep.step();
      zeta = ZETA[subStep.index()] * subStep.step();
      length = subStep.length();
      this.implicit = implicit;
      keep = subStep.index() < GAMMA.length - 1;
      further = new SubgridAndStretchTerms(velocity, rate, next, gamma, keep);
      across = Math.floorMod(grid.outer() - axis, dimensions);
    }

    /** Does the rows {@code [from, to)}, counted through all layers. */
    void advance(int from, int to) {
      int axis = next.faceAxis();
      for (int n = from; n < to; n++) {
        int layer = n / grid.rows();
        int row = n % grid.rows();
        int at = grid.start(next, row, layer);
        row(at, boxes[axis][layer], acceleration[axis].uniformPart(row, layer) * length);
        addFurtherTerms(at, boxes[axis][layer]);
        acceleration[axis].addVaryingPart(length, next, row, layer);
      }
    }

    private void addFurtherTerms(int start, ControlVolume box) {
      if (eddyViscosity != null) {
        further.eddyStress(start, box, eddyViscosity.data());
      }
      if (box.byBelow[across] != box.byAbove[across]) {
        further.unevenFriction(start, box, across, viscosity, implicit, length);
        for (int a = 1; across == 0 && a < grid.dimensions(); a++) {
          further.unevenFlux(start, box, a);
        }
      }
    }

    private void row(int start, ControlVolume box, double push) {
      double[] u = this.u;
      double[] v = this.v;
      double[] w = this.w;
      double[] p = this.p;
      double[] next = this.next.data();
      int s0 = box.strides[0];
      int s1 = box.strides[1];
      int s2 = box.strides[2];
      // Vectors that meet after several branches get boxed, so what is not needed is weighted by
      // zero, read from where it is at hand, and written to where it is overwritten at once.
      double[] rateBefore = zeta == 0 ? u : rate;
      double[] rateNow = keep ? rate : next;
      var a0 = broadcast(SPECIES, 0.25 * box.bySize[0]);
      var a1 = broadcast(SPECIES, 0.25 * box.bySize[1]);
      var a2 = broadcast(SPECIES, 0.25 * box.bySize[2]);
      var n0 = broadcast(SPECIES, viscosity * box.curvature[0]);
      var n1 = broadcast(SPECIES, viscosity * box.curvature[1]);
      var n2 = broadcast(SPECIES, viscosity * box.curvature[2]);
      var vGamma = broadcast(SPECIES, gamma);
      var vZeta = broadcast(SPECIES, zeta);
      var inRate = broadcast(SPECIES, implicit ? 0.0 : 1.0);
      var outOfRate = broadcast(SPECIES, implicit ? length : 0.0);
      var vPressure = broadcast(SPECIES, length * box.bySize[0]);
      var vPush = broadcast(SPECIES, push);
      double curvature = box.curvature[0] + box.curvature[1] + box.curvature[2];
      var nCentre = broadcast(SPECIES, -4 * viscosity * curvature);
      for (int i = start, end = start + grid.width(); i < end; i += LANES) {
        var centre = fromArray(SPECIES, u, i);

        // Twice the means on the two faces of the control volume, then the fluxes through them.
        var low = centre.add(fromArray(SPECIES, u, i - s0));
        var high = centre.add(fromArray(SPECIES, u, i + s0));
        var sum = low.add(high);
        var advection = low.sub(high).mul(sum).mul(a0);
        var friction = sum.mul(n0).add(centre.mul(nCentre));

        low = centre.add(fromArray(SPECIES, u, i - s1));
        high = centre.add(fromArray(SPECIES, u, i + s1));
        var in = fromArray(SPECIES, v, i).add(fromArray(SPECIES, v, i - s0));
        var out = fromArray(SPECIES, v, i + s1).add(fromArray(SPECIES, v, i + s1 - s0));
        advection = low.mul(in).sub(high.mul(out)).mul(a1).add(advection);
        friction = low.add(high).mul(n1).add(friction);

        if (s2 != 0) {
          low = centre.add(fromArray(SPECIES, u, i - s2));
          high = centre.add(fromArray(SPECIES, u, i + s2));
          in = fromArray(SPECIES, w, i).add(fromArray(SPECIES, w, i - s0));
          out = fromArray(SPECIES, w, i + s2).add(fromArray(SPECIES, w, i + s2 - s0));
          advection = low.mul(in).sub(high.mul(out)).mul(a2).add(advection);
          friction = low.add(high).mul(n2).add(friction);
        }

        var drop = fromArray(SPECIES, p, i - s0).sub(fromArray(SPECIES, p, i));
        var change =
            fromArray(SPECIES, rateBefore, i).mul(vZeta).add(drop.mul(vPressure).add(vPush));
        var now = friction.mul(inRate).add(advection);
        now.intoArray(rateNow, i);
        now.mul(vGamma).add(friction.mul(outOfRate).add(centre.add(change))).intoArray(next, i);
      }
    }
  }
}
