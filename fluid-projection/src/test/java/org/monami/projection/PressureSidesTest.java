package org.monami.projection;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.monami.projection.Flows.PLUGIN;
import static org.monami.projection.Flows.ZERO;
import static org.monami.projection.Flows.diffusion;
import static org.monami.projection.Flows.domain;
import static org.monami.projection.Flows.error;
import static org.monami.projection.Flows.order;
import static org.monami.projection.Flows.run;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;

/** Flows that sides with a given pressure drive, against exact solutions. */
class PressureSidesTest {
  private static final double DENSITY = 1000;

  private static Boundary at(double pascals) {
    return new Boundary.Pressure(Formula.constant(pascals));
  }

  private static Flow channel(Boundary left, Boundary right, Boundary sides, int n, double nu) {
    Axis across = Axis.of(1, n).between(sides, sides);
    return Flow.of(domain(Axis.of(2, n).between(left, right), across), DENSITY, nu);
  }

  /** With Δp/ρL = 8ν the speed in the middle is one. The pressures lie on that of the air. */
  @ParameterizedTest
  @CsvSource({
    "2,0,1,explicit,false",
    "2,1,-1,crank-nicolson,false",
    "2,0,-1,crank-nicolson,true",
    "3,1,1,crank-nicolson,false",
    "3,2,-1,crank-nicolson,true"
  })
  void poiseuilleFlowIsOfSecondOrder(
      int dimensions, int along, int sign, String diffusion, boolean stretched) {
    int across = (along + 1) % dimensions;
    double drop = sign * 8 * 0.25 * 2 * DENSITY;
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      int n = 8 << level;
      Axis[] axes = new Axis[dimensions];
      Arrays.fill(axes, Axis.of(1, 2));
      axes[along] = Axis.of(2, n).between(at(1e5 + drop), at(1e5));
      axes[across] = Axis.of(1, n).between(Boundary.NO_SLIP, Boundary.NO_SLIP);
      Flow even = Flow.of(domain(axes), DENSITY, 0.25);
      Flow flow = stretched ? Flows.stretched(even, along, across) : even;
      FluidSolver solver =
          run(flow, diffusion, 6, diffusion.equals("explicit") ? 5 * n * n : 12 * n);
      errors[level] =
          error(solver.velocity(along), x -> sign * 4 * x.get(across) * (1 - x.get(across)));
      assertThat(error(solver.pressure(), x -> (1e5 + drop * (1 - x.get(along) / 2)) / DENSITY))
          .isLessThan(1e-7);
    }
    assertThat(order(errors[0], errors[1])).isBetween(1.9, 2.1);
  }

  /** ρL du/dt = Δp, through a reversal of the flow. */
  @ParameterizedTest
  @ValueSource(strings = {"explicit", "crank-nicolson"})
  void aColumnFollowsItsPressureAtSecondOrderInTime(String diffusion) {
    Boundary pulse = new Boundary.Pressure((x, y, z, t, s) -> 2 * DENSITY * cos(t));
    Flow flow = channel(pulse, at(0), Boundary.SLIP, 4, 0.02);
    VectorFormula exact = new VectorFormula((x, y, z, t, s) -> sin(t), ZERO, ZERO);
    double coarse = error(run(flow, diffusion, 4, 20), exact, 4);
    assertThat(order(coarse, error(run(flow, diffusion, 4, 40), exact, 4))).isBetween(1.9, 2.1);
  }

  /** Slow Taylor-Green vortices, cut where ∂v/∂x = 0. The sides get their p − μ ∂u/∂x. */
  @ParameterizedTest
  @ValueSource(strings = {"explicit", "crank-nicolson"})
  void aFlowThatIsNotParallelConvergesToo(String diffusion) {
    double speed = 1e-6;
    double nu = 0.1;
    Formula u = (x, y, z, t, s) -> speed * exp(-2 * nu * t) * sin(x) * cos(y);
    VectorFormula exact =
        new VectorFormula(u, (x, y, z, t, s) -> -speed * exp(-2 * nu * t) * cos(x) * sin(y), ZERO);
    Boundary side =
        new Boundary.Pressure(
            (x, y, z, t, s) -> -DENSITY * nu * speed * exp(-2 * nu * t) * cos(x) * cos(y));
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      int n = 16 << level;
      Flow flow =
          Flow.of(domain(Axis.of(PI, n).between(side, side), Axis.of(2 * PI, 2 * n)), DENSITY, nu);
      errors[level] =
          error(run(flow.withInitialVelocity(exact), diffusion, 1, n * n / 8), exact, 1);
    }
    assertThat(order(errors[0], errors[1])).isGreaterThan(1.8);
  }

  @Test
  void aCreepingFlowSettlesAtLongSteps() {
    // νΔt/h² is 26, and the flow turns into the channel from a plug.
    Flow flow = channel(Flows.inflow(1, 0, 0), at(5000), Boundary.NO_SLIP, 16, 10);
    FluidSolver solver = run(flow, "crank-nicolson", 4, 400);
    double centre = solver.velocity(0).get(16, 8, 0);
    assertThat(centre).isBetween(1.48, 1.5);
    // Half a cell before the side, the gradient 12ν has raised the pressure by 7.5.
    assertThat(solver.pressure().get(15, 8, 0)).isBetween(5 + 7.4, 5 + 7.5);
  }

  @Test
  void fluidThatIsDrawnInKeepsTheStaticPressure() {
    Formula parabola = (x, y, z, t, s) -> 6 * y * (1 - y);
    VectorFormula exact = new VectorFormula(parabola, ZERO, ZERO);
    Flow flow = channel(at(0), new Boundary.Inflow(exact), Boundary.NO_SLIP, 16, 0.1);
    // The walls' ghost cells alone move it by 1.5 h².
    assertThat(error(run(flow, "auto", 10, 250), exact, 0)).isLessThan(2.0 / 256);
  }

  @Test
  void anObliqueStreamPassesThroughFourOfThem() {
    VectorFormula stream = VectorFormula.constant(new Vec3(1, -0.5, 0));
    Flow flow = channel(at(0), at(0), at(0), 8, 0.01).withInitialVelocity(stream);
    assertThat(error(run(flow, "auto", 5, 100), stream, 0)).isLessThan(1e-12);
  }

  @Test
  void whatIsNotDeterminedIsRefused() {
    Flow mixed = channel(at(1), Boundary.OUTFLOW, Boundary.SLIP, 8, 0.01);
    assertThatThrownBy(() -> PLUGIN.check(mixed, diffusion("auto"), 0.01))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("make it a pressure side too");
    Flow thin = channel(at(1), at(0), Boundary.SLIP, 1, 0.01);
    assertThatThrownBy(() -> PLUGIN.check(thin, diffusion("auto"), 0.01))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 2 cells along x");
  }
}
