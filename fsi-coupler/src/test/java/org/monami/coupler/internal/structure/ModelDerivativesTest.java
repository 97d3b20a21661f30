package org.monami.coupler.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.coupler.internal.structure.SpringChain.Q_PER_X;

import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.monami.numerics.internal.linear.SparseMatrix;

/** The sparse Jacobians of a nonlinear model against its analytic derivatives. */
class ModelDerivativesTest {
  @Property(seed = "1", tries = 40)
  void haveTheAnalyticPatternsAndValues(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int size) {
    Random random = new Random(seed);
    double k = Math.pow(10, random.nextDouble(-3, 9));
    double c = k * random.nextDouble(0.01, 1);
    double[] q = random.doubles(size, -2, 2).toArray();
    double[] v = random.doubles(size, -2, 2).toArray();
    ModelDerivatives derivatives =
        TestEquations.derivativesOf(new SpringChain(size, 1, k, 1, c, 0));

    derivatives.update(0, q, v, 1);

    ToDoubleBiFunction<Integer, Integer> stiffness =
        (i, j) ->
            k
                * switch (j - i) {
                  case -1 -> -0.5;
                  case 0 -> 1 + 3 * Math.pow(q[i] / Q_PER_X, 2);
                  case 1 -> -0.25;
                  default -> 0;
                };
    assertMatrix(derivatives.stiffness, stiffness);
    assertMatrix(derivatives.elastic.matrix, (i, j) -> -stiffness.applyAsDouble(i, j) / Q_PER_X);
    assertMatrix(derivatives.viscous.matrix, (i, j) -> j - i == 0 ? -c : j - i == 1 ? c / 3 : 0);
    assertMatrix(derivatives.motion.matrix, (i, j) -> j - i == 0 ? Q_PER_X : 0);
  }

  /** Forward differences keep about half the digits. */
  private static void assertMatrix(
      SparseMatrix actual, ToDoubleBiFunction<Integer, Integer> exact) {
    for (int i = 0; i < actual.rows(); i++) {
      for (int j = 0; j < actual.rows(); j++) {
        double value = exact.applyAsDouble(i, j);
        int slot = actual.slot(i, j);
        assertThat(slot >= 0).as("entry (%d, %d) is in the pattern", i, j).isEqualTo(value != 0);
        if (slot >= 0) {
          assertThat(actual.values[slot]).isCloseTo(value, within(1e-6 * Math.abs(value)));
        }
      }
    }
  }
}
