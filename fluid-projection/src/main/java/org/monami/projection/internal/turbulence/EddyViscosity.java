package org.monami.projection.internal.turbulence;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import org.monami.api.Workers;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.boundary.Boundaries;
import org.monami.projection.internal.boundary.Halo;
import org.monami.projection.internal.entry.Options.Turbulence;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.grid.WorkStealing;
import org.monami.projection.internal.simd.Simd;

/** The viscosity of a subgrid model at the cell centres, found in one pass over the velocity. */
public final class EddyViscosity {
  private final Layout grid;
  private final Turbulence turbulence;
  private final Workers workers;
  private final Field field;
  private final Halo halo;
  private final VanDriest damping;
  private final LayerWorker[] layerWorkers;

  /** By layer: the largest ν_t Σ 4/Δx². */
  private final double[] peaks;

  public EddyViscosity(Layout grid, double viscosity, Turbulence turbulence, Workers workers) {
    this.grid = grid;
    this.turbulence = turbulence;
    this.workers = workers;
    field = new Field(grid.domain(), Field.CENTRED);
    halo = Boundaries.vanishingOnWalls(grid, field);
    damping = new VanDriest(grid, viscosity, workers);
    layerWorkers = new LayerWorker[workers.count()];
    Arrays.setAll(layerWorkers, worker -> new LayerWorker());
    peaks = new double[grid.layers()];
  }

  /** In m²/s. It is zero on no-slip sides, and has no gradient across others. */
  public Field field() {
    return field;
  }

  /** Follows a velocity with valid halos, on all ranks at once. */
  public void update(Field[] velocity) {
    if (turbulence.vanDriest()) {
      damping.update(velocity);
    }
    WorkStealing.split(
        workers,
        grid.layers(),
        grid.layersInPiece(),
        (worker, from, to) -> {
          for (int layer = from; layer < to; layer++) {
            peaks[layer] = layerWorkers[worker].layer(velocity, layer);
            halo.fillLayer(field, layer);
          }
        });
    halo.fillEnds(field);
  }

  /**
   * The fastest rate in 1/s at which the model damps a disturbance on any rank: 2ν_t Σ 4/Δx². The
   * two is there because the viscosity itself grows with the disturbance.
   */
  public double fastestDecay() {
    double[] fastest = {0};
    for (double peak : peaks) {
      fastest[0] = Math.max(fastest[0], 2 * peak);
    }
    grid.ranks().max(fastest);
    return fastest[0];
  }

  /** One thread's rows, which stay in the cache. */
  private final class LayerWorker {
    private final double[] undamped = Simd.buffer(Simd.roundUp(grid.width(), LANES));

    private final double[] peak = Simd.buffer(LANES + 16);
    private final VelocityGradients cells = new VelocityGradients(grid);

    /** Fills the cells of a layer, and returns their largest ν_t Σ 4/Δx². */
    double layer(Field[] velocity, int layer) {
      Arrays.fill(peak, 0);
      for (int row = 0; row < grid.rows(); row++) {
        cells.moveTo(velocity, row, layer);
        turbulence.model().viscosity(turbulence.constant(), cells, undamped);
        store(grid.start(field, row, layer), damping.ofRow(row, layer));
      }
      double largest = 0;
      for (int lane = 0; lane < LANES; lane++) {
        largest = Math.max(largest, peak[START + lane]);
      }
      return largest;
    }

    private void store(int at, double ofRow) {
      double[] alongRow = damping.alongRow();
      double[] undamped = this.undamped;
      double[] stiffness = cells.stiffness();
      double[] target = field.data();
      var largest = fromArray(SPECIES, peak, START);
      for (int i = 0, n = grid.width(); i < n; i += LANES) {
        var factor = fromArray(SPECIES, alongRow, START + i).mul(ofRow);
        var viscosity = fromArray(SPECIES, undamped, START + i).mul(factor);
        viscosity.intoArray(target, at + i);
        var decay = viscosity.mul(fromArray(SPECIES, stiffness, START + i));
        largest = largest.blend(decay, largest.lt(decay));
      }
      largest.intoArray(peak, START);
    }
  }
}
