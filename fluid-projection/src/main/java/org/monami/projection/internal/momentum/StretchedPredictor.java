package org.monami.projection.internal.momentum;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.grid.StretchedMetrics.BY_ABOVE;
import static org.monami.projection.internal.grid.StretchedMetrics.BY_BELOW;
import static org.monami.projection.internal.grid.StretchedMetrics.BY_SIZE;
import static org.monami.projection.internal.grid.StretchedMetrics.UPPER_SHARE;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;

import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.StretchedMetrics;

/**
 * The predictor on any grid, at rest or moving. A control volume lies in two cells, and what flows
 * through its sides is the mean of theirs by area, while the velocity that it carries is a plain
 * mean. Only then are both momentum and energy conserved.
 */
final class StretchedPredictor extends RowPredictor {
  private final StretchedMetrics metrics;

  /** The distance in the arrays to the neighbour in each direction; in 2D the last is zero. */
  private final int[] strides = new int[3];

  /** The grid's velocity in each direction. */
  private final double[] drift = new double[3];

  StretchedPredictor(Inputs inputs, int axis, StretchedMetrics metrics) {
    super(inputs, axis);
    this.metrics = metrics;
    Field like = inputs.pressure();
    for (int a = 0; a < dimensions; a++) {
      strides[a] = like.stride((axis + a) % dimensions);
      drift[a] = inputs.grid().velocity((axis + a) % dimensions);
    }
  }

  @Override
  void advance(int start, int row, int layer, double push) {
    // The places of the metrics in each direction.
    int m0 = metrics.block(0, row, layer);
    int m1 = metrics.block(1, row, layer);
    int m2 = metrics.block(2, row, layer);
    double[] u = this.u;
    double[] v = this.v;
    double[] w = this.w;
    double[] p = this.p;
    double[] next = this.next;
    double[] m = metrics.table();
    int s0 = strides[0];
    int s1 = strides[1];
    int s2 = strides[2];
    int step0 = metrics.step(0);
    int step1 = metrics.step(1);
    int step2 = metrics.step(2);
    // As on uniform layers, what is not needed is weighted by zero rather than branched around.
    double[] rateBefore = zeta == 0 ? u : rate;
    double[] rateNow = keep ? rate : next;
    var half = broadcast(SPECIES, 0.5);
    var drift0 = broadcast(SPECIES, drift[0]);
    var drift1 = broadcast(SPECIES, drift[1]);
    var drift2 = broadcast(SPECIES, drift[2]);
    var vGamma = broadcast(SPECIES, gamma);
    var vZeta = broadcast(SPECIES, zeta);
    var inRate = broadcast(SPECIES, implicit ? 0.0 : viscosity);
    var outOfRate = broadcast(SPECIES, implicit ? length * viscosity : 0.0);
    var vLength = broadcast(SPECIES, length);
    var vPush = broadcast(SPECIES, push);
    for (int i = start, end = start + width; i < end; i += LANES) {
      var centre = fromArray(SPECIES, u, i);
      var share = fromArray(SPECIES, m, m0 + UPPER_SHARE);

      // In each direction: twice the net flux into the volume, and the second derivative.
      var bySize = fromArray(SPECIES, m, m0 + BY_SIZE);
      var drop = fromArray(SPECIES, p, i - s0).sub(fromArray(SPECIES, p, i)).mul(bySize);
      var below = fromArray(SPECIES, u, i - s0);
      var above = fromArray(SPECIES, u, i + s0);
      var in = centre.add(below).mul(half).sub(drift0);
      var out = centre.add(above).mul(half).sub(drift0);
      var advection = centre.add(below).mul(in).sub(centre.add(above).mul(out)).mul(bySize);
      below = below.sub(centre).mul(fromArray(SPECIES, m, m0 + BY_BELOW));
      above = above.sub(centre).mul(fromArray(SPECIES, m, m0 + BY_ABOVE));
      var laplacian = below.add(above).mul(bySize);

      bySize = fromArray(SPECIES, m, m1 + BY_SIZE);
      below = fromArray(SPECIES, u, i - s1);
      above = fromArray(SPECIES, u, i + s1);
      in = fromArray(SPECIES, v, i - s0);
      in = fromArray(SPECIES, v, i).sub(in).mul(share).add(in.sub(drift1));
      out = fromArray(SPECIES, v, i + s1 - s0);
      out = fromArray(SPECIES, v, i + s1).sub(out).mul(share).add(out.sub(drift1));
      advection =
          centre.add(below).mul(in).sub(centre.add(above).mul(out)).mul(bySize).add(advection);
      below = below.sub(centre).mul(fromArray(SPECIES, m, m1 + BY_BELOW));
      above = above.sub(centre).mul(fromArray(SPECIES, m, m1 + BY_ABOVE));
      laplacian = below.add(above).mul(bySize).add(laplacian);

      if (s2 != 0) {
        bySize = fromArray(SPECIES, m, m2 + BY_SIZE);
        below = fromArray(SPECIES, u, i - s2);
        above = fromArray(SPECIES, u, i + s2);
        in = fromArray(SPECIES, w, i - s0);
        in = fromArray(SPECIES, w, i).sub(in).mul(share).add(in.sub(drift2));
        out = fromArray(SPECIES, w, i + s2 - s0);
        out = fromArray(SPECIES, w, i + s2).sub(out).mul(share).add(out.sub(drift2));
        advection =
            centre.add(below).mul(in).sub(centre.add(above).mul(out)).mul(bySize).add(advection);
        below = below.sub(centre).mul(fromArray(SPECIES, m, m2 + BY_BELOW));
        above = above.sub(centre).mul(fromArray(SPECIES, m, m2 + BY_ABOVE));
        laplacian = below.add(above).mul(bySize).add(laplacian);
      }

      var change = fromArray(SPECIES, rateBefore, i).mul(vZeta).add(drop.mul(vLength).add(vPush));
      var now = laplacian.mul(inRate).add(advection.mul(half));
      now.intoArray(rateNow, i);
      now.mul(vGamma).add(laplacian.mul(outOfRate).add(centre.add(change))).intoArray(next, i);
      m0 += step0;
      m1 += step1;
      m2 += step2;
    }
  }
}
