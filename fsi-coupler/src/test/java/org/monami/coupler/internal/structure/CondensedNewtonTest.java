package org.monami.coupler.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.Linearization;
import org.monami.api.ode.OdeSystem;

/**
 * The condensed band solve against a dense solve of Σⱼ Wᵢⱼ M xⱼ − J(τᵢ) xᵢ = rᵢ in all unknowns.
 * The model is linear, so the columns of J are differences of the equation's own rate.
 */
class CondensedNewtonTest {
  private static final double LENGTH = 0.4;

  /** The matrices A of implicit Euler and of Radau IIA, and an arbitrary one of three stages. */
  private static final double[][][] METHODS = {
    {{1}},
    {{5.0 / 12, -1.0 / 12}, {3.0 / 4, 1.0 / 4}},
    {{0.19, -0.03, 0.01}, {0.45, 0.23, -0.03}, {0.42, 0.42, 0.08}}
  };

  @Property(seed = "1", tries = 200)
  void solvesTheStageEquationsOfEveryForm(
      @ForAll EquationForm form,
      @ForAll boolean massless,
      @ForAll @IntRange(min = 1, max = 3) int stages,
      @ForAll @IntRange(min = 1, max = 11) int size) {
    Assume.that(!(massless && form == EquationForm.PLAIN));
    ModifiedEquation equation =
        TestEquations.of(form, new SpringChain(size, massless ? 0 : 2, 30, 0, 1, 0), 3);
    assertSolves(equation, begin(equation, LENGTH), METHODS[stages - 1], LENGTH);
  }

  @Test
  void servesIntegratorsThatTakeNoMassMatrix() {
    var equation =
        (VelocityForm) TestEquations.of(EquationForm.SECANT, new SpringChain(6, 2, 30, 0, 1, 0), 3);
    assertSolves(new UnitMassSystem(equation), begin(equation, LENGTH), METHODS[1], LENGTH);
  }

  /** The accreted share τ/d differs between two sub-steps, even for equal weights and times. */
  @Test
  void reusesAFactorisationOnlyForTheSameMatrix() {
    ModifiedEquation equation =
        TestEquations.of(EquationForm.ACCRETION, new SpringChain(6, 2, 30, 0, 1, 0), 3);
    double[] y = begin(equation, LENGTH);
    equation.newton.update(0.1, y);
    for (double length : new double[] {LENGTH, 2 * LENGTH, LENGTH}) {
      begin(equation, length);
      assertSameAsDense(equation, y, METHODS[1], LENGTH);
    }
    assertThat(equation.newton.factorizations()).isEqualTo(2);
  }

  @Test
  void reportsASingularMatrix() {
    ModifiedEquation equation =
        TestEquations.of(EquationForm.PLAIN, new SpringChain(1, 0, 0, 0, 0, 0), 3);
    equation.newton.update(0.1, begin(equation, LENGTH));
    assertThat(
            equation.newton.solve(
                new double[][] {{1}}, new double[] {0.1}, new double[][] {{1, 1}}))
        .isFalse();
  }

  private static double[] begin(ModifiedEquation equation, double length) {
    Random random = new Random(1);
    double[] q = random.doubles(equation.q.length, -1, 1).toArray();
    double[] v = random.doubles(equation.v.length, -1, 1).toArray();
    double[] y = new double[equation.size()];
    equation.begin(new SubStep(0, 0, length, 1), q, v, y, Integer.MAX_VALUE);
    return y;
  }

  private static void assertSolves(OdeSystem system, double[] y, double[][] a, double h) {
    system.linearization().orElseThrow().update(h / 2, y);
    assertSameAsDense(system, y, a, h);
  }

  private static void assertSameAsDense(OdeSystem system, double[] y, double[][] a, double h) {
    DMatrixRMaj inverse = new DMatrixRMaj(a);
    CommonOps_DDRM.scale(h, inverse);
    CommonOps_DDRM.invert(inverse);
    double[][] weights = inverse.get2DData();
    double[] times = Arrays.stream(a).mapToDouble(row -> h * Arrays.stream(row).sum()).toArray();
    Random random = new Random(2);
    double[][] x = new double[a.length][];
    Arrays.setAll(x, _ -> random.doubles(y.length, -1, 1).toArray());

    DMatrixRMaj right = new DMatrixRMaj(flat(x));
    DMatrixRMaj expected = new DMatrixRMaj(right.numRows, 1);
    assertThat(CommonOps_DDRM.solve(dense(system, y, weights, times), right, expected)).isTrue();
    Linearization newton = system.linearization().orElseThrow();
    assertThat(newton.solve(weights, times, x)).isTrue();

    // The model's Jacobians are forward differences, which keep about half the digits.
    assertThat(flat(x))
        .containsExactly(expected.data, within(1e-6 * CommonOps_DDRM.elementMaxAbs(expected)));
  }

  private static DMatrixRMaj dense(OdeSystem system, double[] y, double[][] w, double[] times) {
    int n = y.length;
    DMatrixRMaj matrix = new DMatrixRMaj(n * times.length, n * times.length);
    double[] mass = new double[n];
    double[] before = new double[n];
    double[] after = new double[n];
    for (int column = 0; column < n; column++) {
      double[] unit = new double[n];
      unit[column] = 1;
      double[] moved = y.clone();
      moved[column] += 1;
      system.massTimes(y, unit, mass);
      for (int i = 0; i < times.length; i++) {
        system.rate(times[i], y, before);
        system.rate(times[i], moved, after);
        for (int row = 0; row < n; row++) {
          matrix.add(i * n + row, i * n + column, before[row] - after[row]);
          for (int j = 0; j < times.length; j++) {
            matrix.add(i * n + row, j * n + column, w[i][j] * mass[row]);
          }
        }
      }
    }
    return matrix;
  }

  private static double[] flat(double[][] stages) {
    return Arrays.stream(stages).flatMapToDouble(Arrays::stream).toArray();
  }
}
