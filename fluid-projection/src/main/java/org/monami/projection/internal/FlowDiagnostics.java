package org.monami.projection.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FlowSummary;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.simd.Simd;

/** Gathers a {@link FlowSummary} by layers, so that its sums do not depend on the threads. */
final class FlowDiagnostics {
  // A tally is a vector for each of: twice the three momenta, four times the energy, two maxima.
  private static final int ENERGY = 3;
  private static final int DIVERGENCE = 4;
  private static final int COURANT = 5;
  private static final int ENTRIES = 6;

  private final Layout grid;

  private final double[] mask;
  private final double[] weights;
  private final double[] bySizeX;

  /** A row of zeros, the third component in 2D. */
  private final double[] zeros;

  private final double[][] tallies;
  private final double[] byLayer;

  FlowDiagnostics(Layout grid, int workers) {
    this.grid = grid;
    mask = Simd.mask(grid.width());
    weights = grid.alongRow(i -> grid.weight(0, i));
    bySizeX = grid.alongRow(i -> 1 / grid.size(0, i));
    zeros = new double[mask.length];
    tallies = new double[workers][];
    // The spare room keeps the threads off each other's cache lines.
    Arrays.setAll(tallies, worker -> Simd.buffer(ENTRIES * LANES + 16));
    byLayer = new double[ENTRIES * grid.layers()];
  }

  /** Measures one layer, whose upper faces must be up to date. */
  void measure(Field[] velocity, int layer, int worker) {
    double[] tally = tallies[worker];
    Arrays.fill(tally, 0);
    for (int row = 0; row < grid.rows(); row++) {
      addRow(velocity, grid.start(velocity[0], row, layer), row, layer, tally);
    }
    for (int entry = 0; entry < ENTRIES; entry++) {
      double weight = entry < DIVERGENCE ? grid.share(layer) : 1;
      byLayer[layer * ENTRIES + entry] =
          weight * fold(entry, tally, START + entry * LANES, 1, LANES);
    }
  }

  /** The summary of the latest measurement of each layer, on all ranks at once. */
  FlowSummary total() {
    double[] all = new double[ENTRIES];
    Arrays.setAll(all, entry -> fold(entry, byLayer, entry, ENTRIES, grid.layers()));
    double[] byRank = grid.ranks().ofAllRanks(all);
    Arrays.setAll(all, entry -> fold(entry, byRank, entry, ENTRIES, grid.ranks().size()));
    double share = 1.0 / grid.width() / grid.rows();
    Vec3 mean = Vec3.read(all, 0).times(share / 2);
    return new FlowSummary(all[ENERGY] * share / 4, all[DIVERGENCE], mean, all[COURANT] / 2);
  }

  private static double fold(int entry, double[] values, int at, int stride, int count) {
    double result = 0;
    for (int i = 0; i < count; i++) {
      double value = values[at + i * stride];
      result = entry < DIVERGENCE ? result + value : Math.max(result, value);
    }
    return result;
  }

  private void addRow(Field[] velocity, int at, int row, int layer, double[] tally) {
    boolean planar = grid.planar();
    double[] u = velocity[0].data();
    double[] v = velocity[1].data();
    double[] w = planar ? zeros : velocity[2].data();
    int north = at + velocity[0].stride(1);
    int bottom = planar ? START : at;
    int top = planar ? START : at + velocity[0].stride(2);
    var rowWeight = broadcast(SPECIES, grid.weight(grid.mid(), row));
    var byY = broadcast(SPECIES, 1 / grid.size(1, row, layer));
    var byZ = broadcast(SPECIES, 1 / grid.size(2, row, layer));
    var twiceGridX = broadcast(SPECIES, 2 * grid.velocity(0));
    var twiceGridY = broadcast(SPECIES, 2 * grid.velocity(1));
    var twiceGridZ = broadcast(SPECIES, 2 * grid.velocity(2));
    var sumU = fromArray(SPECIES, tally, START);
    var sumV = fromArray(SPECIES, tally, START + LANES);
    var sumW = fromArray(SPECIES, tally, START + 2 * LANES);
    var energy = fromArray(SPECIES, tally, START + ENERGY * LANES);
    var divergence = fromArray(SPECIES, tally, START + DIVERGENCE * LANES);
    var courant = fromArray(SPECIES, tally, START + COURANT * LANES);
    for (int i = 0, n = grid.width(); i < n; i += LANES) {
      var inside = fromArray(SPECIES, mask, START + i);
      var weight = fromArray(SPECIES, weights, START + i).mul(rowWeight);
      var byX = fromArray(SPECIES, bySizeX, START + i);
      var low = fromArray(SPECIES, u, at + i);
      var high = fromArray(SPECIES, u, at + i + 1);
      var twice = low.add(high);
      sumU = sumU.add(twice.mul(weight));
      var squares = low.mul(low).add(high.mul(high));
      var source = high.sub(low).mul(byX);
      var rate = twice.sub(twiceGridX).abs().mul(byX);
      low = fromArray(SPECIES, v, at + i);
      high = fromArray(SPECIES, v, north + i);
      twice = low.add(high);
      sumV = sumV.add(twice.mul(weight));
      squares = squares.add(low.mul(low).add(high.mul(high)));
      source = source.add(high.sub(low).mul(byY));
      rate = rate.add(twice.sub(twiceGridY).abs().mul(byY));
      low = fromArray(SPECIES, w, bottom + i);
      high = fromArray(SPECIES, w, top + i);
      twice = low.add(high);
      sumW = sumW.add(twice.mul(weight));
      squares = squares.add(low.mul(low).add(high.mul(high)));
      source = source.add(high.sub(low).mul(byZ));
      rate = rate.add(twice.sub(twiceGridZ).abs().mul(byZ));
      energy = energy.add(squares.mul(weight));
      // Cheaper than max, which takes care of NaN; here the energy does that.
      source = source.mul(inside).abs();
      rate = rate.mul(inside);
      divergence = divergence.blend(source, divergence.lt(source));
      courant = courant.blend(rate, courant.lt(rate));
    }
    sumU.intoArray(tally, START);
    sumV.intoArray(tally, START + LANES);
    sumW.intoArray(tally, START + 2 * LANES);
    energy.intoArray(tally, START + ENERGY * LANES);
    divergence.intoArray(tally, START + DIVERGENCE * LANES);
    courant.intoArray(tally, START + COURANT * LANES);
  }
}
