package org.monami.projection.internal.turbulence;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import org.monami.projection.internal.entry.SubgridModel;

/**
 * Vreman's model: ν_t = c √(B / ∇u:∇u), where B is the second invariant of β_ij = Σ_m Δ_m² ∂_m u_i
 * ∂_m u_j. That is the sum of |Δ_m ∂_m u × Δ_n ∂_n u|² over the three pairs of directions.
 */
public final class Vreman implements SubgridModel {
  @Override
  public String name() {
    return "vreman";
  }

  @Override
  public double usualConstant() {
    return 0.07;
  }

  @Override
  public boolean vanishesAtWalls() {
    return true;
  }

  @Override
  public void viscosity(double constant, Row cells, double[] viscosity) {
    double[][] g = cells.gradient();
    double[][] cell = cells.widths();
    for (int i = START, end = START + cells.length(); i < end; i += LANES) {
      var invariant = broadcast(SPECIES, 0.0);
      var squares = broadcast(SPECIES, Double.MIN_NORMAL);
      for (int m = 0; m < 3; m++) {
        int next = (m + 1) % 3;
        var um = fromArray(SPECIES, g[m], i);
        var vm = fromArray(SPECIES, g[3 + m], i);
        var wm = fromArray(SPECIES, g[6 + m], i);
        var un = fromArray(SPECIES, g[next], i);
        var vn = fromArray(SPECIES, g[3 + next], i);
        var wn = fromArray(SPECIES, g[6 + next], i);
        var x = vm.mul(wn).sub(wm.mul(vn));
        var y = wm.mul(un).sub(um.mul(wn));
        var z = um.mul(vn).sub(vm.mul(un));
        var area = fromArray(SPECIES, cell[m], i).mul(fromArray(SPECIES, cell[next], i));
        invariant = invariant.add(x.mul(x).add(y.mul(y)).add(z.mul(z)).mul(area.mul(area)));
        squares = squares.add(um.mul(um).add(vm.mul(vm)).add(wm.mul(wm)));
      }
      invariant.div(squares).sqrt().mul(constant).intoArray(viscosity, i);
    }
  }
}
