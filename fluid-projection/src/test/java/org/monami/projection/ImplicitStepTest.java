package org.monami.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.projection.Flows.ZERO;
import static org.monami.projection.Flows.domain;
import static org.monami.projection.Flows.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.ImplicitStep;
import org.monami.api.fluid.SubStep;
import org.monami.numerics.internal.ThreadRanks;

class ImplicitStepTest {
  private static final Axis WALLS = Axis.of(1, 16).between(Boundary.NO_SLIP, Boundary.NO_SLIP);

  @Test
  void aSlowVortexDecaysByTheFactorOfImplicitEuler() {
    double k = 2 * Math.PI;
    var vortex =
        new VectorFormula(
            (x, y, z, t, s) -> 1e-6 * Math.sin(k * x) * Math.cos(k * y),
            (x, y, z, t, s) -> -1e-6 * Math.cos(k * x) * Math.sin(k * y),
            ZERO);
    Axis axis = Axis.of(1, 16);
    FluidSolver solver =
        solver(Flow.of(domain(axis, axis), 1, 1).withInitialVelocity(vortex), "auto");
    double before = solver.velocity(0).get(3, 2, 0);
    step(solver, 2);
    double laplacian = 2 * Math.pow(2 * 16 * Math.sin(k / 32), 2);
    assertThat(solver.velocity(0).get(3, 2, 0))
        .isCloseTo(before / (1 + 2 * laplacian), withinPercentage(1e-3));
  }

  @Test
  void oneLongStepGivesPoiseuilleFlowBetweenPressureSides() {
    var inlet = new Boundary.Pressure(Formula.constant(12 * 20));
    Axis along = Axis.of(20, 160).between(inlet, new Boundary.Pressure(ZERO));
    FluidSolver solver = step(solver(Flow.of(domain(along, WALLS), 1, 1), "auto"), 1e3);
    // The midpoint rule and the ghost cells add 2/n² to the mean of Δp H²/(12 μ L).
    assertThat(solver.summary().meanVelocity().x())
        .isCloseTo(1 + 2.0 / 256, withinPercentage(0.05));
  }

  @Test
  void aBulkVelocityInASquareDuctTakesThePressureGradientOfTheory() {
    Flow flow = Flow.of(domain(Axis.of(1, 4), WALLS, WALLS.clustered(1)), 1, 1);
    FluidSolver solver = step(solver(flow, Map.of("bulk-velocity", Vec3.X)), 1e3);
    double series = 0;
    for (int n = 1; n < 99; n += 2) {
      series += Math.tanh(n * Math.PI / 2) / Math.pow(n, 5);
    }
    double meanOverGradient = (1 - 192 / Math.pow(Math.PI, 5) * series) / 12;
    assertThat(solver.holdingAcceleration().x())
        .isCloseTo(1 / meanOverGradient, withinPercentage(2));
  }

  @Test
  void everyMixOfSidesConvergesAndRanksAgree() {
    List<Flow> flows = new ArrayList<>(Flows.mixedWithPressure(9, 12));
    for (int mix = 0; mix < 25; mix += 2) {
      flows.add(Flows.mixed(new int[] {9, 12}, mix % 5, mix / 5));
    }
    flows.add(Flows.stretched(Flows.mixed(new int[] {7, 6, 8}, 2, 1, 4), 0, 1, 2));
    flows.add(Flows.mixed(new int[] {7, 6, 8}, 5, 6, 0));
    for (Flow mixed : flows) {
      Flow flow = new Flow(mixed.domain(), 1, 300, mixed.initialVelocity(), VectorFormula.ZERO);
      Field alone = step(solver(flow, "auto"), 0.01).velocity(0);
      ThreadRanks.run(
          3,
          ranks -> {
            Flow shared = Flows.on(flow.domain().sharedAmong(ranks), flow);
            Field u = step(solver(shared, "auto"), 0.01).velocity(0);
            u.forEachCell((i, j, k) ->
                assertThat(u.get(i, j, k)).isCloseTo(alone.get(i, j, k), within(1e-5)));
            return u;
          });
    }
  }

  @Test
  void aResumeChangesNoBit() {
    List<Flow> flows = new ArrayList<>(Flows.mixedWithPressure(9, 12));
    flows.add(Flows.mixed(new int[] {9, 12}, 2, 1));
    flows.add(Flows.mixed(new int[] {7, 6, 8}, 5, 6, 7));
    flows.add(Flows.mixed(new int[] {7, 6, 8}, 2, 0, 3));
    for (Flow mixed : flows) {
      Flow flow = new Flow(mixed.domain(), 1, 300, mixed.initialVelocity(), VectorFormula.ZERO);
      FluidSolver unbroken = step(solver(flow, "auto"), 0.01);
      FluidSolver resumed = solver(flow, "auto");
      Flows.copyState(unbroken, resumed);
      resumed.restored();

      assertThat(Flows.difference(step(resumed, 0.01, 0.01), step(unbroken, 0.01, 0.01))).isZero();
    }
  }

  private static FluidSolver step(FluidSolver solver, double length) {
    return step(solver, 0, length);
  }

  private static FluidSolver step(FluidSolver solver, double start, double length) {
    ImplicitStep step = solver.beginImplicitStep(new SubStep(0, start, length, length), Vec3.ZERO);
    double error = 1;
    for (int call = 0; call < 40 && error > 1e-7; call++) {
      error = step.improve();
    }
    assertThat(error).as("the error left").isLessThan(1e-7);
    step.finish();
    return solver;
  }
}
