package org.monami.projection;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.monami.projection.Flows.ZERO;
import static org.monami.projection.Flows.domain;
import static org.monami.projection.Flows.error;
import static org.monami.projection.Flows.order;
import static org.monami.projection.Flows.run;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.InputException;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Flow;

/** The two kinds of stretched axis, and the order of the solver on them. */
class StretchTest {
  static final double NU = 0.2;

  /** A Beltrami flow, carried along x. */
  static final VectorFormula BELTRAMI =
      new VectorFormula(
          (x, y, z, t, s) -> 1 + exp(-NU * t) * (sin(z) + 0.5 * cos(y)),
          (x, y, z, t, s) -> exp(-NU * t) * (0.8 * sin(x - t) + cos(z)),
          (x, y, z, t, s) -> exp(-NU * t) * (0.5 * sin(y) + 0.8 * cos(x - t)));

  static final VectorFormula VORTEX =
      new VectorFormula(
          (x, y, z, t, s) -> 1 + exp(-2 * NU * t) * sin(x - t) * cos(y),
          (x, y, z, t, s) -> -exp(-2 * NU * t) * cos(x - t) * sin(y),
          ZERO);

  @Test
  void cellsGrowGeometricallyFromTheUniformPart() {
    // 2 + 4 below the uniform part, and 2 + 4 + 8 above it.
    Axis axis =
        Axis.of(23, 8).from(-1).between(Boundary.SLIP, Boundary.SLIP).uniformBetween(5, 8, 1);
    double[] faces = {-5, -1, 3, 5, 6, 7, 8, 10, 14, 22, 30};
    for (int i = -1; i <= 8; i++) {
      assertThat(axis.face(i)).isCloseTo(faces[i + 1], within(1e-12));
      assertThat(axis.centre(i)).isCloseTo((faces[i + 1] + faces[i + 2]) / 2, within(1e-12));
      assertThat(axis.cellAt(axis.centre(i))).isEqualTo(Math.clamp(i, 0, 7));
    }
    assertThat(new int[] {axis.uniformFrom(), axis.uniformTo()}).containsExactly(2, 5);
    assertThat(axis.spacing()).isEqualTo(1);
  }

  @Test
  void theUniformPartIsLengthenedToWholeCells() {
    Axis low = Axis.of(10, 5).uniformBetween(0, 2.5, 1);
    assertThat(low.face(low.uniformTo())).isEqualTo(3);
    Axis high = Axis.of(10, 5).uniformBetween(7.5, 10, 1);
    assertThat(high.face(high.uniformFrom())).isEqualTo(7);
    assertThat(high.face(-1)).as("a periodic halo").isEqualTo(-1);
  }

  @Test
  void tanhClustersAtTheWalls() {
    Axis both = Axis.of(2, 4).between(Boundary.NO_SLIP, Boundary.NO_SLIP).clustered(2);
    double quarter = 1 - Math.tanh(1) / Math.tanh(2);
    assertThat(both.face(1)).isCloseTo(quarter, within(1e-15));
    assertThat(both.face(3)).isCloseTo(2 - quarter, within(1e-15));
    assertThat(both.uniformTo()).isEqualTo(both.uniformFrom());
    Axis top = Axis.of(1, 2).between(Boundary.SLIP, Boundary.NO_SLIP).clustered(2);
    assertThat(top.width(1)).isCloseTo(quarter, within(1e-15)).isEqualTo(top.spacing());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 4, 11, needs 5 to 10 cells",
    "2, 4, 3, needs 4 to 10 cells",
    "0.5, 4, 8, less than a cell",
    "4, 2, 8, rising",
    "4, 11, 8, within the domain"
  })
  void whatCannotBeLaidOutIsRefused(double from, double to, int cells, String reason) {
    assertThatThrownBy(() -> Axis.of(10, cells).uniformBetween(from, to, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void steepGrowthIsWarnedOf() {
    Axis steep = Axis.of(15, 4).between(Boundary.SLIP, Boundary.SLIP).uniformBetween(0, 1, 1);
    Flow flow = Flow.of(domain(Axis.of(1, 4), steep), 1, 1);
    assertThat(Flows.PLUGIN.check(flow, Flows.diffusion("auto"), 1))
        .singleElement()
        .asString()
        .contains("2.00 times");
  }

  /** The exact solution gives the velocity on the two sides of the stretched axis. */
  @ParameterizedTest
  @CsvSource({
    "2,1,16,tanh,explicit",
    "2,1,64,uniform,crank-nicolson",
    "3,1,16,tanh,explicit",
    "3,2,16,tanh,crank-nicolson"
  })
  void theSolverIsSecondOrder(
      int dimensions, int direction, int coarse, String kind, String diffusion) {
    VectorFormula exact = dimensions == 2 ? VORTEX : BELTRAMI;
    Boundary side = new Boundary.Inflow(exact);
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      int n = coarse << level;
      Axis[] axes = new Axis[dimensions];
      Arrays.fill(axes, Axis.of(2 * PI, n));
      Axis even = Axis.of(3, n).from(0.3).between(side, side);
      axes[direction] =
          kind.equals("tanh") ? even.clustered(1.2) : even.uniformBetween(1, 1.5, 2.5 / n);
      Flow flow = Flow.of(domain(axes), 1, NU).withInitialVelocity(exact);
      errors[level] = error(run(flow, diffusion, 0.1, n / 2), exact, 0.1);
    }
    assertThat(order(errors[0], errors[1])).isBetween(1.8, 2.3);
  }
}
