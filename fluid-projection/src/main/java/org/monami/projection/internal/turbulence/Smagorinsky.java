package org.monami.projection.internal.turbulence;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import org.monami.projection.internal.entry.SubgridModel;

/** Smagorinsky's model: ν_t = (CΔ)² √(2 S:S), with S the rate of strain. */
public final class Smagorinsky implements SubgridModel {
  @Override
  public String name() {
    return "smagorinsky";
  }

  @Override
  public double usualConstant() {
    return 0.15;
  }

  @Override
  public boolean vanishesAtWalls() {
    return false;
  }

  @Override
  public void viscosity(double constant, double[][] g, double[][] cell, double[] row, int n) {
    for (int i = START; i < START + n; i += LANES) {
      var xx = fromArray(SPECIES, g[0], i);
      var yy = fromArray(SPECIES, g[4], i);
      var zz = fromArray(SPECIES, g[8], i);
      var xy = fromArray(SPECIES, g[1], i).add(fromArray(SPECIES, g[3], i));
      var xz = fromArray(SPECIES, g[2], i).add(fromArray(SPECIES, g[6], i));
      var yz = fromArray(SPECIES, g[5], i).add(fromArray(SPECIES, g[7], i));
      var stretch = xx.mul(xx).add(yy.mul(yy)).add(zz.mul(zz));
      var shear = xy.mul(xy).add(xz.mul(xz)).add(yz.mul(yz));
      var length = fromArray(SPECIES, cell[3], i).mul(constant);
      stretch.mul(2.0).add(shear).sqrt().mul(length.mul(length)).intoArray(row, i);
    }
  }
}
