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
import org.monami.projection.internal.simd.Simd;

/** The viscosity of a subgrid model at the cell centres, found in one pass over the velocity. */
public final class EddyViscosity {
  private final Layout grid;
  private final Turbulence turbulence;
  private final Workers workers;
  private final Field field;
  private final Halo halo;
  private final VanDriest damping;
  private final GradientRows[] gradients;

  /** By layer: the largest ν_t Σ 4/Δx². */
  private final double[] peaks;

  public EddyViscosity(Layout grid, double viscosity, Turbulence turbulence, Workers workers) {
    this.grid = grid;
    this.turbulence = turbulence;
    this.workers = workers;
    field = new Field(grid.domain(), Field.CENTRED);
    halo = Boundaries.vanishingOnWalls(grid, field);
    damping = new VanDriest(grid, viscosity, workers);
    gradients = new GradientRows[workers.count()];
    Arrays.setAll(gradients, worker -> new GradientRows());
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
    workers.split(
        grid.layers(),
        (worker, from, to) -> {
          for (int layer = from; layer < to; layer++) {
            peaks[layer] = gradients[worker].layer(velocity, layer);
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
  private final class GradientRows {
    private final double[] undamped = Simd.buffer(Simd.roundUp(grid.width(), LANES));
    private final double[][] gradient = new double[9][];
    private final double[] peak = Simd.buffer(LANES + 16);
    private final RowGeometry geometry = new RowGeometry(grid);

    GradientRows() {
      Arrays.setAll(gradient, entry -> undamped.clone());
    }

    /** Fills the cells of a layer, and returns their largest ν_t Σ 4/Δx². */
    double layer(Field[] velocity, int layer) {
      Arrays.fill(peak, 0);
      for (int row = 0; row < grid.rows(); row++) {
        int at = grid.start(field, row, layer);
        geometry.moveTo(row, layer);
        for (Field component : velocity) {
          differentiate(component, at);
        }
        turbulence
            .model()
            .viscosity(turbulence.constant(), gradient, geometry.cell, undamped, grid.width());
        store(at, damping.ofRow(row, layer));
      }
      double largest = 0;
      for (int lane = 0; lane < LANES; lane++) {
        largest = Math.max(largest, peak[START + lane]);
      }
      return largest;
    }

    /** The gradient of one component at the centres of a row, by central differences. */
    private void differentiate(Field component, int at) {
      double[] u = component.data();
      int own = component.faceAxis();
      int first = (own + 1) % grid.dimensions();
      int second = (own + 2) % 3;
      int s0 = component.stride(own);
      int s1 = component.stride(first);
      int s2 = grid.planar() ? 0 : component.stride(second);
      double[] g0 = gradient[3 * own + own];
      double[] g1 = gradient[3 * own + first];
      double[] g2 = gradient[3 * own + second];
      double[] by0 = geometry.bySize[own];
      double[] by1 = geometry.bySpan[first];
      double[] by2 = geometry.bySpan[second];
      for (int i = at, o = START, end = at + grid.width(); i < end; i += LANES, o += LANES) {
        var along = fromArray(SPECIES, u, i + s0).sub(fromArray(SPECIES, u, i));
        along.mul(fromArray(SPECIES, by0, o)).intoArray(g0, o);
        var high = fromArray(SPECIES, u, i + s1).add(fromArray(SPECIES, u, i + s1 + s0));
        var low = fromArray(SPECIES, u, i - s1).add(fromArray(SPECIES, u, i - s1 + s0));
        high.sub(low).mul(fromArray(SPECIES, by1, o)).intoArray(g1, o);
        if (s2 != 0) {
          high = fromArray(SPECIES, u, i + s2).add(fromArray(SPECIES, u, i + s2 + s0));
          low = fromArray(SPECIES, u, i - s2).add(fromArray(SPECIES, u, i - s2 + s0));
          high.sub(low).mul(fromArray(SPECIES, by2, o)).intoArray(g2, o);
        }
      }
    }

    private void store(int at, double ofRow) {
      double[] alongRow = damping.alongRow();
      double[] undamped = this.undamped;
      double[] stiffness = geometry.stiffness;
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
