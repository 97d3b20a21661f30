package org.monami.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.monami.projection.Flows.advance;
import static org.monami.projection.Flows.domain;
import static org.monami.projection.Flows.error;
import static org.monami.projection.Flows.order;
import static org.monami.projection.Flows.run;

import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;

/** Grids with a core of equal cells that are stretched in every direction. */
class CoreTest {
  private static Axis walled(double from, double length) {
    return Axis.of(length, 1).from(from).between(Boundary.SLIP, Boundary.SLIP);
  }

  @Test
  void cellsGrowGeometricallyFromTheCore() {
    // 2 + 4 below the core, and 2 + 4 + 8 above it.
    Axis axis = walled(-1, 23).withCore(5, 8, 1, 2);
    double[] faces = {-1, 3, 5, 6, 7, 8, 10, 14, 22};
    assertThat(axis.cells()).isEqualTo(8);
    for (int i = 0; i <= 8; i++) {
      assertThat(axis.face(i)).isCloseTo(faces[i], within(1e-12));
    }
    assertThat(new int[] {axis.uniformFrom(), axis.uniformTo()}).containsExactly(2, 5);
  }

  @Property(seed = "3", tries = 400)
  void anyCoreIsCoveredAndNoCellGrowsTooFast(
      @ForAll @DoubleRange(min = 0, max = 0.95) double start,
      @ForAll @DoubleRange(min = 0.01, max = 1) double share,
      @ForAll @DoubleRange(min = 1.02, max = 1.5) double growth,
      @ForAll boolean periodic) {
    double from = 10 * start;
    double to = from + share * (10 - from);
    Axis axis = (periodic ? Axis.of(10, 1) : walled(0, 10)).withCore(from, to, 0.05, growth);
    assertThat(axis.face(axis.uniformFrom())).isLessThan(from + 1e-6);
    assertThat(axis.face(axis.uniformTo())).isGreaterThan(to - 1e-6);
    assertThat(axis.spacing()).isEqualTo(0.05);
    for (int i = 0; i < axis.cells(); i++) {
      double ratio = axis.width(i) / axis.width(i - 1);
      assertThat(Math.max(ratio, 1 / ratio)).isLessThan(growth + 1e-9);
      assertThat(axis.width(i))
          .isGreaterThanOrEqualTo(0.05)
          .isCloseTo(axis.face(i + 1) - axis.face(i), within(1e-7));
    }
  }

  @Test
  void aCentredCoreIsSymmetricAndOneThatFillsTheAxisIsUniform() {
    Axis centred = walled(-12, 24).withCore(-0.77, 0.77, 1 / 16.0, 1.1);
    for (int i = 0; i < centred.cells(); i++) {
      assertThat(centred.width(i)).isEqualTo(centred.width(centred.cells() - 1 - i));
    }
    Axis full = walled(0, 2).withCore(0, 2, 0.1, 1.1);
    assertThat(full.stretched()).isFalse();
    assertThat(full.cells()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 4, 1, 1.1, core.min",
    "4, 2, 1, 1.1, core.max",
    "2, 4, 0, 1.1, core.cell",
    "2, 4, 1, 1, core.growth",
    "0, 10, 3, 1.1, no whole number",
    "2, 4, 1e-12, 1.1, more than 100000"
  })
  void whatCannotBeLaidOutIsRefused(
      double from, double to, double cell, double growth, String reason) {
    assertThatThrownBy(() -> walled(0, 10).withCore(from, to, cell, growth))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void soIsATransformThatIsTooLong() {
    Axis x = walled(0, 100).withCore(10, 40, 0.01, 1.1);
    Flow flow = Flow.of(domain(x, Axis.of(1, 4)), 1, 1);
    assertThatThrownBy(() -> Flows.PLUGIN.check(flow, Flows.diffusion("auto"), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("along x", "at most 2048");
  }

  /**
   * Sides that are not periodic get the exact velocity; the run lasts until their error has
   * diffused over several cells. Halving the cells takes the root of the growth.
   */
  @ParameterizedTest
  @CsvSource({
    "2,48,false,explicit",
    "2,48,true,crank-nicolson",
    "3,32,true,crank-nicolson",
    "3,24,false,crank-nicolson"
  })
  void theSolverIsSecondOrder(int dimensions, int coarse, boolean periodic, String diffusion) {
    VectorFormula exact = dimensions == 2 ? StretchTest.VORTEX : StretchTest.BELTRAMI;
    Boundary side = periodic ? Boundary.PERIODIC : new Boundary.Inflow(exact);
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      int n = coarse << level;
      Axis even = Axis.of(2 * Math.PI, 1).between(side, side);
      Axis[] axes = new Axis[dimensions];
      Arrays.setAll(
          axes, a -> even.withCore(2.2 + 0.4 * a, 3.2 + 0.4 * a, 4.0 / n, Math.exp(2.5 / n)));
      Flow flow = Flow.of(domain(axes), 1, StretchTest.NU).withInitialVelocity(exact);
      FluidSolver solver = run(flow, diffusion, 1, diffusion.equals("explicit") ? n * n / 16 : n);
      errors[level] = error(solver, exact, 1);
      assertThat(Flows.defaultSummary(solver).divergence()).isLessThan(1e-12);
    }
    assertThat(order(errors[0], errors[1])).isBetween(1.8, 2.3);
  }

  private static Domain periodicBox() {
    Axis side = Axis.of(2, 1);
    return domain(
        side.withCore(0.7, 1.1, 0.1, 1.3),
        side.withCore(0.8, 1.2, 0.1, 1.3),
        side.withCore(0, 0.3, 0.1, 1.3));
  }

  @Test
  void withoutViscosityOnlyTheThirdOrderOfTheStepLosesEnergy() {
    Flow flow = Flow.of(periodicBox(), 1, 0).withInitialVelocity(Flows.UNRULY);
    FlowSummary start = Flows.solver(flow, "explicit").summary();
    FlowSummary coarse = run(flow, "explicit", 0.2, 20).summary();
    FlowSummary fine = run(flow, "explicit", 0.2, 40).summary();
    assertThat(order(start.energy() - coarse.energy(), start.energy() - fine.energy()))
        .isBetween(2.8, 3.2);
    assertThat(fine.meanVelocity().minus(start.meanVelocity()).norm()).isLessThan(1e-14);
  }

  @Test
  void theBulkVelocityIsAMeanByVolume() {
    Flow flow = Flow.of(periodicBox(), 1, 0.01).withInitialVelocity(Flows.UNRULY);
    Vec3 bulk = new Vec3(1, 2, 3);
    FluidSolver solver = advance(Flows.solver(flow, Map.of("bulk-velocity", bulk)), 0, 2, 0.01);
    assertThat(Flows.defaultSummary(solver).meanVelocity().minus(bulk).norm()).isLessThan(1e-13);
  }

  /** In a uniform strain, Smagorinsky's viscosity varies with the filter width alone. */
  @Test
  void theFilterWidthIsThatOfEachCell() {
    VectorFormula strain =
        new VectorFormula(
            (x, y, z, t, s) -> x + 2 * y, (x, y, z, t, s) -> 3 * z - y, (x, y, z, t, s) -> x);
    Boundary side = new Boundary.Inflow(strain);
    Axis[] axes = new Axis[3];
    Arrays.setAll(axes, a -> periodicBox().axis(a).between(side, side));
    Flow flow = Flow.of(domain(axes), 1, 0.01).withInitialVelocity(strain);
    FluidSolver solver = Flows.solver(flow, Map.of("turbulence", "smagorinsky"));
    Field eddy = solver.eddyViscosity().orElseThrow();
    eddy.forEachCell((i, j, k) -> {
      if (i % (axes[0].cells() - 1) == 0 || j % (axes[1].cells() - 1) == 0) {
        return; // The halos along the box's edges do not continue the strain.
      }
      double filter = Math.cbrt(axes[0].width(i) * axes[1].width(j) * axes[2].width(k));
      double expected = Math.pow(0.15 * filter, 2) * Math.sqrt(2 * (1 + 1) + 4 + 9 + 1);
      assertThat(eddy.get(i, j, k)).isCloseTo(expected, within(1e-13));
    });
  }
}
