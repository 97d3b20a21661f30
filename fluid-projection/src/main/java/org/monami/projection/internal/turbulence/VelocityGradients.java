package org.monami.projection.internal.turbulence;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.entry.SubgridModel;
import org.monami.projection.internal.grid.Layout;

/** Central differences at the centres of one row of cells. Each thread has its own instance. */
final class VelocityGradients implements SubgridModel.Row {
  private final Layout grid;
  private final RowGeometry geometry;
  private final double[][] gradient = new double[9][];
  private final double[] strainRate;

  private Field[] velocity = {};
  private int at;

  VelocityGradients(Layout grid) {
    this.grid = grid;
    geometry = new RowGeometry(grid);
    strainRate = grid.alongRow(i -> 0);
    Arrays.setAll(gradient, entry -> strainRate.clone());
  }

  void moveTo(Field[] velocity, int row, int layer) {
    this.velocity = velocity;
    at = grid.start(velocity[0], row, layer);
    geometry.moveTo(row, layer);
  }

  /** Σ 4/Δxᵢ² of each cell, in 1/m². */
  double[] stiffness() {
    return geometry.stiffness;
  }

  @Override
  public int length() {
    return grid.width();
  }

  @Override
  public double[][] widths() {
    return geometry.cell;
  }

  @Override
  public double[][] gradient() {
    for (Field component : velocity) {
      differentiate(component);
    }
    return gradient;
  }

  @Override
  public double[] strainRate() {
    boolean planar = grid.planar();
    double[] u = velocity[0].data();
    double[] v = velocity[1].data();
    double[] w = velocity[velocity.length - 1].data();
    double[] bySizeX = geometry.bySize[0];
    double[] bySpanX = geometry.bySpan[0];
    double[] rate = strainRate;
    int sy = velocity[0].stride(1);
    // In 2D what belongs to z is weighted by zero: a branch would have the vectors boxed.
    int sz = planar ? 0 : velocity[0].stride(2);
    var bySizeY = broadcast(SPECIES, geometry.bySize[1][START]);
    var bySizeZ = broadcast(SPECIES, geometry.bySize[2][START]);
    var bySpanY = broadcast(SPECIES, geometry.bySpan[1][START]);
    var bySpanZ = broadcast(SPECIES, geometry.bySpan[2][START]);
    var alongZ = broadcast(SPECIES, planar ? 0.0 : 1.0);
    for (int i = at, o = START, end = at + grid.width(); i < end; i += LANES, o += LANES) {
      var xx = fromArray(SPECIES, u, i + 1).sub(fromArray(SPECIES, u, i));
      xx = xx.mul(fromArray(SPECIES, bySizeX, o));
      var yy = fromArray(SPECIES, v, i + sy).sub(fromArray(SPECIES, v, i)).mul(bySizeY);
      var zz = fromArray(SPECIES, w, i + sz).sub(fromArray(SPECIES, w, i)).mul(bySizeZ);
      var byX = fromArray(SPECIES, bySpanX, o);

      var high = fromArray(SPECIES, u, i + sy).add(fromArray(SPECIES, u, i + sy + 1));
      var low = fromArray(SPECIES, u, i - sy).add(fromArray(SPECIES, u, i - sy + 1));
      var xy = high.sub(low).mul(bySpanY);
      high = fromArray(SPECIES, v, i + 1).add(fromArray(SPECIES, v, i + 1 + sy));
      low = fromArray(SPECIES, v, i - 1).add(fromArray(SPECIES, v, i - 1 + sy));
      xy = xy.add(high.sub(low).mul(byX));

      high = fromArray(SPECIES, u, i + sz).add(fromArray(SPECIES, u, i + sz + 1));
      low = fromArray(SPECIES, u, i - sz).add(fromArray(SPECIES, u, i - sz + 1));
      var xz = high.sub(low).mul(bySpanZ);
      high = fromArray(SPECIES, w, i + 1).add(fromArray(SPECIES, w, i + 1 + sz));
      low = fromArray(SPECIES, w, i - 1).add(fromArray(SPECIES, w, i - 1 + sz));
      xz = xz.add(high.sub(low).mul(byX)).mul(alongZ);

      high = fromArray(SPECIES, v, i + sz).add(fromArray(SPECIES, v, i + sz + sy));
      low = fromArray(SPECIES, v, i - sz).add(fromArray(SPECIES, v, i - sz + sy));
      var yz = high.sub(low).mul(bySpanZ);
      high = fromArray(SPECIES, w, i + sy).add(fromArray(SPECIES, w, i + sy + sz));
      low = fromArray(SPECIES, w, i - sy).add(fromArray(SPECIES, w, i - sy + sz));
      yz = yz.add(high.sub(low).mul(bySpanY)).mul(alongZ);

      var stretch = xx.mul(xx).add(yy.mul(yy)).add(zz.mul(zz));
      var shear = xy.mul(xy).add(xz.mul(xz)).add(yz.mul(yz));
      stretch.mul(2.0).add(shear).sqrt().intoArray(rate, o);
    }
    return rate;
  }

  private void differentiate(Field component) {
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
}
