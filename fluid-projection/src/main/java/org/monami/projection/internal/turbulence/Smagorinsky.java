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
  public void viscosity(double constant, Row cells, double[] viscosity) {
    double[] rate = cells.strainRate();
    double[] filter = cells.widths()[3];
    for (int i = START, end = START + cells.length(); i < end; i += LANES) {
      var length = fromArray(SPECIES, filter, i).mul(constant);
      fromArray(SPECIES, rate, i).mul(length.mul(length)).intoArray(viscosity, i);
    }
  }
}
