package org.monami.projection.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;

import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.ControlVolume;

/**
 * What a subgrid model and a stretched grid add to the rate of one component in {@link Momentum}.
 * Each term is added to a row that has just been written, so other flows do not pay for it.
 */
final class SubgridAndStretchTerms {
  private final double[][] velocity = new double[3][];
  private final double[] rate;
  private final double[] next;
  private final int width;
  private final double gamma;
  private final boolean keep;

  /** Terms that go into {@code next} times {@code gamma}, and if asked to, into {@code rate}. */
  SubgridAndStretchTerms(Field[] velocity, Field rate, Field next, double gamma, boolean keep) {
    for (int a = 0; a < 3; a++) {
      this.velocity[a] = velocity[(next.faceAxis() + a) % velocity.length].data();
    }
    this.rate = rate.data();
    this.next = next.data();
    this.gamma = gamma;
    this.keep = keep;
    width = next.to(0);
  }

  /** ∇·(ν_t (∇u + ∇uᵀ)), with the mean viscosity of four cells on each edge. */
  void eddyStress(int start, ControlVolume box, double[] nu) {
    double[] u = velocity[0];
    double[] v = velocity[1];
    double[] w = velocity[2];
    double[] next = this.next;
    double[] rate = this.rate;
    boolean keep = this.keep;
    var vGamma = broadcast(SPECIES, gamma);
    int s0 = box.strides[0];
    int s1 = box.strides[1];
    int s2 = box.strides[2];
    var below0 = broadcast(SPECIES, 2 * box.bySize[0] * box.byBelow[0]);
    var above0 = broadcast(SPECIES, 2 * box.bySize[0] * box.byAbove[0]);
    var below1 = broadcast(SPECIES, 0.25 * box.bySize[1] * box.byBelow[1]);
    var above1 = broadcast(SPECIES, 0.25 * box.bySize[1] * box.byAbove[1]);
    var cross1 = broadcast(SPECIES, 0.25 * box.bySize[1] * box.bySize[0]);
    var below2 = broadcast(SPECIES, 0.25 * box.bySize[2] * box.byBelow[2]);
    var above2 = broadcast(SPECIES, 0.25 * box.bySize[2] * box.byAbove[2]);
    var cross2 = broadcast(SPECIES, 0.25 * box.bySize[2] * box.bySize[0]);
    for (int i = start, end = start + width; i < end; i += LANES) {
      var centre = fromArray(SPECIES, u, i);
      var nuLow = fromArray(SPECIES, nu, i - s0);
      var nuHigh = fromArray(SPECIES, nu, i);
      var pair = nuLow.add(nuHigh);
      var low = centre.sub(fromArray(SPECIES, u, i - s0)).mul(below0);
      var high = fromArray(SPECIES, u, i + s0).sub(centre).mul(above0);
      var force = high.mul(nuHigh).sub(low.mul(nuLow));
      nuLow = pair.add(fromArray(SPECIES, nu, i - s1)).add(fromArray(SPECIES, nu, i - s1 - s0));
      nuHigh = pair.add(fromArray(SPECIES, nu, i + s1)).add(fromArray(SPECIES, nu, i + s1 - s0));
      low = fromArray(SPECIES, v, i).sub(fromArray(SPECIES, v, i - s0)).mul(cross1);
      high = fromArray(SPECIES, v, i + s1).sub(fromArray(SPECIES, v, i + s1 - s0)).mul(cross1);
      low = low.add(centre.sub(fromArray(SPECIES, u, i - s1)).mul(below1));
      high = high.add(fromArray(SPECIES, u, i + s1).sub(centre).mul(above1));
      force = force.add(high.mul(nuHigh).sub(low.mul(nuLow)));
      if (s2 != 0) {
        nuLow = pair.add(fromArray(SPECIES, nu, i - s2)).add(fromArray(SPECIES, nu, i - s2 - s0));
        nuHigh = pair.add(fromArray(SPECIES, nu, i + s2)).add(fromArray(SPECIES, nu, i + s2 - s0));
        low = fromArray(SPECIES, w, i).sub(fromArray(SPECIES, w, i - s0)).mul(cross2);
        high = fromArray(SPECIES, w, i + s2).sub(fromArray(SPECIES, w, i + s2 - s0)).mul(cross2);
        low = low.add(centre.sub(fromArray(SPECIES, u, i - s2)).mul(below2));
        high = high.add(fromArray(SPECIES, u, i + s2).sub(centre).mul(above2));
        force = force.add(high.mul(nuHigh).sub(low.mul(nuLow)));
      }
      fromArray(SPECIES, next, i).add(force.mul(vGamma)).intoArray(next, i);
      if (keep) {
        fromArray(SPECIES, rate, i).add(force).intoArray(rate, i);
      }
    }
  }

  /**
   * The friction that is due to the two neighbours in direction a lying at unequal distances.
   * Before an implicit solve it acts for the sub-step's {@code length}, and stays out of the rate.
   */
  void unevenFriction(
      int start, ControlVolume box, int a, double viscosity, boolean implicit, double length) {
    double[] u = velocity[0];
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
  void unevenFlux(int start, ControlVolume box, int a) {
    double[] u = velocity[0];
    double[] v = velocity[a];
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
