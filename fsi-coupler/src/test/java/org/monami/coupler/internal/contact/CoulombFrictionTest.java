package org.monami.coupler.internal.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Vec3;

/**
 * Coulomb's law for the impulses p and the velocities u = b + W p, as the solver iterates it. Each
 * contact has three entries: the normal one, and then two tangential ones.
 */
class CoulombFrictionTest {
  private static final double ERROR = 1e-8;

  /**
   * A solid ball of unit mass lands at 1 m/s. Its contact point yields 1 along the normal and 1 +
   * 5/2 across it. Rolling takes 2/7 of the sliding speed, if friction can give that much.
   */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.1, 0.1", "0.57, 0.57", "0.58, 0.5714285714", "5, 0.5714285714"})
  void aBallSlidesOrRolls(double friction, double tangential) {
    double[] w = {1, 0, 0, 0, 3.5, 0, 0, 0, 3.5};
    double[] p = solve(w, new double[] {-1, 1.2, -1.6}, friction);
    assertThat(p)
        .containsExactly(new double[] {1, -0.6 * tangential, 0.8 * tangential}, within(ERROR));
  }

  @Test
  void surfacesThatPartFeelNothing() {
    double[] w = {1, 0.3, 0, 0.3, 1, 0, 0, 0, 1};
    assertThat(solve(w, new double[] {1e-9, 5, 5}, 1)).containsOnly(0);
  }

  /** A body in 2D cannot move along the second tangent, so W is singular. */
  @Test
  void aPlanarContactSticksWithinItsPlane() {
    double[] w = {2, 1, 0, 1, 2, 0, 0, 0, 0};
    assertThat(solve(w, new double[] {-5, -4, 0}, 0.6))
        .containsExactly(new double[] {2, 1, 0}, within(ERROR));
  }

  /**
   * Two unit masses lie one on the other, on a slope of this tangent. In a unit of time both stick
   * if it is below μ, and otherwise slide as one, at tan − μ.
   */
  @ParameterizedTest
  @CsvSource({"0.29, 0", "0.31, 0.01", "1, 0.7"})
  void aStackOnASlopeHoldsUpToTheAngleOfFriction(double slope, double speed) {
    double[] w = new double[36];
    for (int a = 0; a < 3; a++) {
      w[7 * a] = 1;
      w[7 * (a + 3)] = 2;
      w[7 * a + 3] = -1;
      w[7 * a + 18] = -1;
    }
    double[] b = {-1, slope, 0, 0, 0, 0};
    double[] p = solve(w, b, 0.3);
    assertThat(velocities(w, b, p))
        .containsExactly(new double[] {0, speed, 0, 0, 0, 0}, within(ERROR));
    assertThat(new double[] {p[0], p[3]}).containsExactly(new double[] {2, 1}, within(ERROR));
  }

  @Property(seed = "1", tries = 500)
  void everyContactOpensSticksOrSlidesAndNoEnergyIsGained(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int contacts,
      @ForAll @DoubleRange(max = 1) double friction) {
    Random random = new Random(seed);
    double[] w = positiveDefinite(random, 3 * contacts);
    double[] b = random.doubles(3L * contacts, -1, 1).toArray();

    double[] p = solve(w, b, friction);

    double[] u = velocities(w, b, p);
    double gain = 0;
    for (int at = 0; at < p.length; at += 3) {
      assertLaw(Vec3.read(p, at), Vec3.read(u, at), friction);
      gain += Vec3.read(p, at).dot(Vec3.read(b, at).plus(Vec3.read(u, at))) / 2;
    }
    assertThat(gain).as("the change of kinetic energy").isLessThanOrEqualTo(0);
  }

  private static void assertLaw(Vec3 p, Vec3 u, double friction) {
    assertThat(Math.min(p.x(), u.x())).as("either pressure or a gap").isCloseTo(0, within(ERROR));
    Vec3 shear = new Vec3(0, p.y(), p.z());
    Vec3 slip = new Vec3(0, u.y(), u.z());
    assertThat(shear.norm()).as("within the cone").isLessThanOrEqualTo(friction * p.x() + ERROR);
    assertThat(shear.times(slip.norm()).plus(slip.times(friction * p.x())).norm())
        .as("on the cone and against the slip, if there is any")
        .isLessThan(ERROR);
  }

  private static double[] solve(double[] w, double[] b, double friction) {
    int[] contacts = IntStream.range(0, b.length / 3).toArray();
    DelassusBlock block = new DelassusBlock(0, contacts, w, new double[b.length]);
    return new ProjectedGaussSeidel(contacts, List.of(block), friction)
        .solve(b, new double[b.length]);
  }

  private static double[] velocities(double[] w, double[] b, double[] p) {
    double[] u = b.clone();
    for (int i = 0; i < w.length; i++) {
      u[i % u.length] += w[i] * p[i / u.length];
    }
    return u;
  }

  /** G Gᵀ + I/2, which couples all directions and all contacts. */
  private static double[] positiveDefinite(Random random, int size) {
    double[] g = random.doubles((long) size * size, -1, 1).toArray();
    double[] w = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          w[i * size + j] += 3 * g[i * size + k] * g[j * size + k] / size;
        }
      }
      w[i * size + i] += 0.5;
    }
    return w;
  }
}
