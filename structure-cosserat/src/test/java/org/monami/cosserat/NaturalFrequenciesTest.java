package org.monami.cosserat;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.cosserat.Rods.BENDING;
import static org.monami.cosserat.Rods.DENSITY;
import static org.monami.cosserat.Rods.LENGTH;
import static org.monami.cosserat.Rods.LINE_MASS;
import static org.monami.cosserat.Rods.SHEAR;
import static org.monami.cosserat.Rods.THICKNESS;
import static org.monami.cosserat.Rods.VACUUM;
import static org.monami.cosserat.Rods.WIDTH;
import static org.monami.cosserat.Rods.YOUNG;
import static org.monami.cosserat.Rods.strip;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.monami.api.structure.Structure;

class NaturalFrequenciesTest {
  @Test
  void hasTheNaturalFrequenciesOfBeamTheory() {
    double bending = Math.sqrt(BENDING / LINE_MASS) / (LENGTH * LENGTH);
    double polar = WIDTH * THICKNESS * (WIDTH * WIDTH + THICKNESS * THICKNESS) / 12;
    double torsion = Math.pow(THICKNESS, 3) * (WIDTH - 0.63 * THICKNESS) / 3;
    double quarterWave = PI / (2 * LENGTH);
    double[] coarse = frequencies(strip(15).create(VACUUM));
    double[] fine = frequencies(strip(30).create(VACUUM));
    // The error is of second order, so Richardson's extrapolation removes it.
    double[] found = new double[coarse.length];
    Arrays.setAll(found, i -> (4 * fine[i] - coarse[i]) / 3);
    assertThat(fine[0]).isCloseTo(3.516015 * bending, withinPercentage(0.1));
    assertThat(found[0]).isCloseTo(3.516015 * bending, withinPercentage(0.01));
    assertThat(found[1]).isCloseTo(22.03449 * bending, withinPercentage(0.1));
    assertThat(found[2]).isCloseTo(61.69721 * bending, withinPercentage(0.1));
    assertThat(found[3]).isCloseTo(3.516015 * bending * WIDTH / THICKNESS, withinPercentage(0.2));
    assertThat(found[5])
        .isCloseTo(
            quarterWave * Math.sqrt(SHEAR * torsion / (DENSITY * polar)), withinPercentage(0.05));
    double extension = quarterWave * Math.sqrt(YOUNG / DENSITY);
    assertThat(Arrays.stream(fine).filter(f -> Math.abs(f / extension - 1) < 5e-4)).hasSize(1);
  }

  /** In rad/s and rising, from the stiffness matrix by central differences. */
  private static double[] frequencies(Structure rod) {
    double[] rest = rod.initialPositions();
    int size = rod.initialVelocities().length;
    double[] masses = new double[size];
    rod.mass(rest, (row, column, value) -> masses[row] += value);
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    double step = 1e-6;
    for (int j = 0; j < size; j++) {
      double[] ahead = displaced(rod, j, step);
      double[] behind = displaced(rod, j, -step);
      for (int i = 0; i < size; i++) {
        matrix.setEntry(
            i, j, (behind[i] - ahead[i]) / (2 * step * Math.sqrt(masses[i] * masses[j])));
      }
    }
    RealMatrix symmetric = matrix.add(matrix.transpose()).scalarMultiply(0.5);
    return Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues())
        .map(Math::sqrt)
        .sorted()
        .toArray();
  }

  private static double[] displaced(Structure rod, int velocity, double distance) {
    double[] q = rod.initialPositions();
    double[] v = rod.initialVelocities();
    double[] rate = new double[q.length];
    v[velocity] = distance;
    rod.kinematics(0, q, v, rate);
    Arrays.setAll(q, i -> q[i] + rate[i]);
    double[] force = new double[v.length];
    rod.forces(0, q, new double[v.length], force);
    return force;
  }
}
