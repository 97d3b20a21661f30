package org.monami.projection.internal.momentum;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;

import org.monami.projection.internal.grid.ControlVolume;

/**
 * The predictor where all cells of a layer are alike. The terms of unequal layers are added to a
 * row that has just been written, so other grids do not pay for them.
 */
final class UniformLayerPredictor extends RowPredictor {
  private final ControlVolume[] boxes;

  /** The direction across the layers, counted from the component's own axis. */
  private final int across;

  UniformLayerPredictor(Inputs inputs, int axis, ControlVolume[] boxes) {
    super(inputs, axis);
    this.boxes = boxes;
    across = Math.floorMod(inputs.grid().outer() - axis, dimensions);
  }

  @Override
  void advance(int start, int row, int layer, double push) {
    ControlVolume box = boxes[layer];
    resolvedTerms(start, box, push);
    if (box.byBelow[across] != box.byAbove[across]) {
      unevenFriction(start, box, across);
      for (int a = 1; across == 0 && a < dimensions; a++) {
        unevenFlux(start, box, a);
      }
    }
  }

  private void resolvedTerms(int start, ControlVolume box, double push) {
    double[] u = this.u;
    double[] v = this.v;
    double[] w = this.w;
    double[] p = this.p;
    double[] next = this.next;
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
    for (int i = start, end = start + width; i < end; i += LANES) {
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
      var change = fromArray(SPECIES, rateBefore, i).mul(vZeta).add(drop.mul(vPressure).add(vPush));
      var now = friction.mul(inRate).add(advection);
      now.intoArray(rateNow, i);
      now.mul(vGamma).add(friction.mul(outOfRate).add(centre.add(change))).intoArray(next, i);
    }
  }

  /**
   * The friction that is due to the two neighbours in direction a lying at unequal distances.
   * Before an implicit solve it acts for the sub-step's length, and stays out of the rate.
   */
  private void unevenFriction(int start, ControlVolume box, int a) {
    double[] u = this.u;
    double[] next = this.next;
    double[] rate = this.rate;
    int s = box.strides[a];
    double skew = box.bySize[a] * (box.byAbove[a] - box.byBelow[a]) / 2;
    var weight = broadcast(SPECIES, viscosity * skew);
    var time = broadcast(SPECIES, implicit ? length : gamma);
    boolean inRate = keep && !implicit;
    for (int i = start, end = start + width; i < end; i += LANES) {
      var force = fromArray(SPECIES, u, i + s).sub(fromArray(SPECIES, u, i - s)).mul(weight);
      fromArray(SPECIES, next, i).add(force.mul(time)).intoArray(next, i);
      if (inRate) {
        fromArray(SPECIES, rate, i).add(force).intoArray(rate, i);
      }
    }
  }

  /**
   * For the component across the layers, whose box lies in two unequal cells: what flows through
   * its sides in direction a is the mean of theirs by area. Only then is energy conserved.
   */
  private void unevenFlux(int start, ControlVolume box, int a) {
    double[] u = this.u;
    double[] v = a == 1 ? this.v : w;
    double[] next = this.next;
    double[] rate = this.rate;
    boolean keep = this.keep;
    int s0 = box.strides[0];
    int s = box.strides[a];
    double excess = (box.byBelow[0] - box.byAbove[0]) / (box.byBelow[0] + box.byAbove[0]);
    var weight = broadcast(SPECIES, 0.25 * box.bySize[a] * excess);
    var vGamma = broadcast(SPECIES, gamma);
    for (int i = start, end = start + width; i < end; i += LANES) {
      var centre = fromArray(SPECIES, u, i);
      var in = fromArray(SPECIES, v, i).sub(fromArray(SPECIES, v, i - s0));
      var out = fromArray(SPECIES, v, i + s).sub(fromArray(SPECIES, v, i + s - s0));
      var low = centre.add(fromArray(SPECIES, u, i - s)).mul(in);
      var force = low.sub(centre.add(fromArray(SPECIES, u, i + s)).mul(out)).mul(weight);
      fromArray(SPECIES, next, i).add(force.mul(vGamma)).intoArray(next, i);
      if (keep) {
        fromArray(SPECIES, rate, i).add(force).intoArray(rate, i);
      }
    }
  }
}
