package org.monami.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.projection.Flows.ZERO;
import static org.monami.projection.Flows.domain;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;

/** Vortices of any strength meet an open side, almost without viscosity, and gain no energy. */
class OpenSideEnergyTest {
  private static Boundary side(String kind) {
    return switch (kind) {
      case "inflow" -> Flows.inflow(1, 0, 0);
      case "outflow" -> Boundary.OUTFLOW;
      case "pressure" -> new Boundary.Pressure(ZERO);
      default -> Boundary.SLIP;
    };
  }

  /** A vortex whose swirl peaks at a radius of 0.2, in a box of 4 by 2. */
  private static Flow vortex(String sides, double stream, double swirl, double centre) {
    String[] kinds = sides.split(" ", -1);
    Formula spin =
        (x, y, z, t, s) ->
            swirl / 0.2 * Math.exp(0.5 - (Math.pow(x - centre, 2) + Math.pow(y - 1, 2)) / 0.08);
    VectorFormula start =
        new VectorFormula(
            (x, y, z, t, s) -> stream - (y - 1) * spin.at(x, y, z, t, s),
            (x, y, z, t, s) -> (x - centre) * spin.at(x, y, z, t, s),
            ZERO);
    Axis x = Axis.of(4, 64).between(side(kinds[0]), side(kinds[1]));
    Axis y = Axis.of(2, 32).between(side(kinds[2]), side(kinds[2]));
    return Flow.of(domain(x, y), 1, 1e-4).withInitialVelocity(start);
  }

  /** Runs at a Courant number of one, and returns the largest energy after any step. */
  private static double peakEnergy(FluidSolver solver, double end) {
    double peak = 0;
    for (double t = 0; t < end; ) {
      double step = Math.min(0.05, 1 / solver.summary().courantRate());
      Flows.advance(solver, 0, 1, step); // Nothing here depends on the time.
      peak = Math.max(peak, solver.summary().energy());
      t += step;
    }
    return peak;
  }

  @Test
  void oneOfTenTimesTheStreamLeavesThroughAnOutflow() {
    FluidSolver solver = Flows.solver(vortex("inflow outflow slip", 1, 10, 3), "auto");
    double start = solver.summary().energy();
    assertThat(peakEnergy(solver, 4.5)).isLessThan(start);
    // Of its 2.13 m²/s², less than 1 % is left beside the stream's.
    assertThat(solver.summary().energy()).isCloseTo(0.5, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "inflow outflow slip, 1, 3",
    "inflow outflow outflow, 1, 3",
    "slip outflow slip, 0, 3.75",
    "inflow pressure slip, 1, 3",
    "pressure pressure slip, 1, 0.25",
    "pressure pressure pressure, 0, 3.75"
  })
  void noneGainsEnergy(String sides, double stream, double centre) {
    for (double swirl : new double[] {1, 10, 40}) {
      FluidSolver solver = Flows.solver(vortex(sides, stream, swirl, centre), "auto");
      double start = solver.summary().energy();
      assertThat(peakEnergy(solver, 3)).isLessThan(start);
      assertThat(Flows.defaultSummary(solver).divergence()).isLessThan(1e-11);
    }
  }

  @Test
  void aHydrostaticPressureIsNotMistakenForWorkAndTheMeanStaysZero() {
    Flow level = vortex("inflow outflow slip", 1, 20, 3.5);
    Flow heavy = level.withAcceleration(VectorFormula.constant(new Vec3(0, -1000, 0)));
    FluidSolver solver = Flows.run(heavy, "auto", 0.5, 250);
    assertThat(Flows.difference(solver, Flows.run(level, "auto", 0.5, 250))).isLessThan(1e-6);
    Field p = solver.pressure();
    double[] sum = {0};
    p.forEachCell((i, j, k) -> sum[0] += p.get(i, j, k));
    assertThat(sum[0] / (64 * 32)).isCloseTo(0, within(1e-9));
  }
}
