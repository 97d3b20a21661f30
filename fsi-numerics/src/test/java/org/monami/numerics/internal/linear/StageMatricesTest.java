package org.monami.numerics.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.numerics.internal.linear.SparseMatrixTest.sparse;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class StageMatricesTest {
  private static final double[][] ONE = {{1}};

  /** W ⊗ M + I ⊗ K, in units that put M beyond the range of single precision. */
  @Property(seed = "1", tries = 80)
  void solvesASumOfKroneckerProducts(
      @ForAll @IntRange(min = 1, max = 50) int size,
      @ForAll @IntRange(min = 1, max = 3) int count,
      @ForAll Factoring factoring,
      @ForAll long seed) {
    Random random = new Random(seed);
    DMatrixRMaj mass = band(size, random.nextInt(3), 1e-50, random);
    DMatrixRMaj stiffness = band(size, random.nextInt(10), 1e-50, random);
    double[][] weights = band(count, 2, 1, random).get2DData();
    double[][] x = new double[count][1 + size];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        for (int n = 0; n < size * size; n++) {
          double entry = weights[i][j] * mass.get(n) + (i == j ? stiffness.get(n) : 0);
          x[i][1 + n / size] += entry * Math.cos(j + 3 * (n % size));
        }
      }
    }
    List<KroneckerTerm> terms =
        List.of(
            new KroneckerTerm(Stages::weight, sparse(mass)),
            new KroneckerTerm(Stages::identity, sparse(stiffness)));
    new StageMatrices(terms, factoring, 1).get(weights, new double[count], 1).solve(x, 1);
    double error = factoring == Factoring.COMPACT_BAND && count > 1 ? 1e-6 : 1e-13;
    for (int j = 0; j < count; j++) {
      for (int n = 0; n < size; n++) {
        assertThat(x[j][1 + n]).isCloseTo(Math.cos(j + 3 * n), within(error));
      }
    }
  }

  @Test
  void pivotsWhereItMustAndReportsASingularMatrix() {
    for (double corner : new double[] {0, 1e-17}) {
      double[][] x = {{2, 3}};
      matrices(new double[][] {{corner, 1}, {1, 1}}, 1).get(ONE, ONE[0], 1).solve(x, 0);
      assertThat(x[0]).containsExactly(new double[] {1, 2}, within(1e-15));
    }
    assertThat(matrices(new double[][] {{1, 2}, {2, 4}}, 1).get(ONE, ONE[0], 1).regular())
        .isFalse();
  }

  @Test
  void keepsTheMostRecentlyUsed() {
    StageMatrices matrices = matrices(ONE, 2);
    for (double time : new double[] {1, 2, 1, 3, 1}) {
      matrices.get(ONE, new double[] {time}, 1);
    }
    assertThat(matrices.factorizations()).isEqualTo(3);
    assertThat(matrices.knows(ONE, new double[] {3}, 1)).isTrue();
    assertThat(matrices.knows(ONE, new double[] {3}, 2)).isFalse();
    assertThat(matrices.knows(ONE, new double[] {2}, 1)).isFalse();
    matrices.forget();
    assertThat(matrices.knows(ONE, new double[] {3}, 1)).isFalse();
  }

  private static StageMatrices matrices(double[][] entries, int capacity) {
    KroneckerTerm term = new KroneckerTerm(Stages::weight, sparse(new DMatrixRMaj(entries)));
    return new StageMatrices(List.of(term), Factoring.BAND, capacity);
  }

  /** Dominated by its diagonal, and so well conditioned. */
  private static DMatrixRMaj band(int size, int halfBandwidth, double unit, Random random) {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(size);
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(0, i - halfBandwidth); j < Math.min(size, i + halfBandwidth + 1); j++) {
        matrix.add(i, j, random.nextDouble(-0.4, 0.4) / (halfBandwidth + 1));
      }
    }
    CommonOps_DDRM.scale(unit, matrix);
    return matrix;
  }
}
