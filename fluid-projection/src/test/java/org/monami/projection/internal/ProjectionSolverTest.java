package org.monami.projection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.projection.Flows.advance;
import static org.monami.projection.Flows.mixed;
import static org.monami.projection.Flows.stretched;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.numerics.internal.ThreadTeam;
import org.monami.projection.Flows;
import org.monami.projection.internal.entry.Diffusion;
import org.monami.projection.internal.entry.Options;
import org.monami.projection.internal.turbulence.Smagorinsky;

/** What must hold on any grid with any sides. */
class ProjectionSolverTest {
  private static final double STEP = 2e-3;
  private static final int[][] SEVERAL_AXES = {{0, 1}, {0, 2}, {1, 2}, {0, 1, 2}};

  private static final List<Flow> SAMPLES =
      List.of(
          mixed(new int[] {21, 50}, 2, 1).withAcceleration(Flows.UNRULY),
          mixed(new int[] {16, 37}, 0, 0),
          mixed(new int[] {11, 6, 9}, 1, 2, 0),
          mixed(new int[] {8, 5, 10}, 0, 4, 2),
          stretched(mixed(new int[] {12, 35}, 0, 1), 1),
          stretched(mixed(new int[] {10, 9, 7}, 0, 1, 2), 1),
          stretched(mixed(new int[] {13, 35}, 0, 2), 0, 1),
          stretched(mixed(new int[] {10, 9, 7}, 0, 4, 2), 0, 1, 2),
          mixed(new int[] {9, 40}, 0, 5),
          stretched(mixed(new int[] {10, 9, 7}, 0, 6, 7), 1, 2),
          mixed(new int[] {8, 7, 6}, 0, 3, 2));

  /** All but the first four samples have every option on. */
  private static FluidSolver solver(Flow flow, Diffusion diffusion, Workers workers) {
    Options options =
        SAMPLES.indexOf(flow) < 4
            ? new Options(diffusion, Optional.empty(), Optional.empty(), 0, 0)
            : new Options(
                diffusion,
                Optional.of(new Options.Turbulence(new Smagorinsky(), 0.2, true)),
                Optional.of(Vec3.X),
                0.1,
                5);
    return new ProjectionSolver(flow, options, workers);
  }

  @Test
  void everyMixOfSidesIsFreeOfDivergence() {
    for (int mix = 0; mix < 125; mix++) {
      Flow flow = mixed(new int[] {5, 3, 4}, mix % 5, mix / 5 % 5, mix / 25);
      assertSound(flow);
      assertSound(stretched(flow, 1 + mix % 2));
      assertSound(stretched(flow, SEVERAL_AXES[mix % 4]));
    }
    for (int mix = 0; mix < 25; mix++) {
      Flow flow = mixed(new int[] {9, 18}, mix % 5, mix / 5);
      assertSound(flow);
      assertSound(stretched(flow, 1));
      assertSound(stretched(flow, 0, 1));
    }
  }

  @Test
  void soIsEveryMixWithPressureSides() {
    for (int[] cells : new int[][] {{9, 18}, {5, 2, 4}}) {
      for (Flow flow : Flows.mixedWithPressure(cells)) {
        assertSound(flow);
        assertSound(stretched(flow, 0, cells.length - 1));
      }
    }
  }

  /** Halos along periodic axes stay images, also of faces that the projection corrects. */
  @Test
  void openSidesKeepPeriodicHalos() {
    List<Flow> flows = new ArrayList<>(Flows.mixedWithPressure(5, 4, 3));
    flows.addAll(List.of(mixed(new int[] {5, 4, 3}, 0, 0, 3), mixed(new int[] {5, 4, 3}, 0, 3, 2)));
    for (Flow flow : flows) {
      for (Field field : Flows.run(flow, "auto", 0.02, 2).state().values()) {
        double[] filled = field.data().clone();
        field.wrapHalos();
        assertThat(field.data()).containsExactly(filled, within(1e-13));
      }
    }
  }

  @Test
  void soAreAwkwardGrids() {
    assertSound(mixed(new int[] {96, 65}, 2, 4));
    assertSound(mixed(new int[] {31, 37, 41}, 0, 1, 2));
    assertSound(mixed(new int[] {211, 3}, 1, 0));
  }

  @Provide
  Arbitrary<Flow> smallFlows() {
    var cells = Arbitraries.of(1, 2, 3, 7, 8, 9).array(int[].class).ofMinSize(2).ofMaxSize(3);
    var kinds = Arbitraries.integers().between(0, 4).array(int[].class).ofSize(3);
    return Combinators.combine(cells, kinds).as(Flows::mixed);
  }

  @Property(seed = "20")
  void andThoseOfOneOrTwoCells(@ForAll("smallFlows") Flow flow) {
    assertSound(flow);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXPLICIT", "CRANK_NICOLSON"})
  void anyNumberOfThreadsGivesTheSameBits(Diffusion diffusion) {
    for (Flow flow : SAMPLES) {
      FluidSolver serial = advance(solver(flow, diffusion, Workers.SERIAL), 0, 2, STEP);
      for (int threads : new int[] {1, 2, 3, 7}) {
        try (ThreadTeam team = new ThreadTeam(threads)) {
          assertSameBits(advance(solver(flow, diffusion, team), 0, 2, STEP), serial);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EXPLICIT", "CRANK_NICOLSON"})
  void aRestartGivesTheSameBits(Diffusion diffusion) {
    for (Flow flow : SAMPLES) {
      FluidSolver unbroken = advance(solver(flow, diffusion, Workers.SERIAL), 0, 2, STEP);
      FluidSolver resumed = solver(flow, diffusion, Workers.SERIAL);
      Flows.copyState(unbroken, resumed);
      resumed.restored();
      assertSameBits(resumed, unbroken);
      assertSameBits(advance(resumed, 2, 5, STEP), advance(unbroken, 2, 5, STEP));
    }
  }

  @Test
  void layersMayBeStackedAlongY() {
    for (Flow flow : SAMPLES.subList(2, 4)) {
      Domain box = flow.domain();
      Axis y = box.axis(1);
      Axis even = y.uniformBetween(y.face(0), y.face(y.cells()), y.spacing());
      Flow turned = Flows.on(Domain.of(box.axis(0), even, box.axis(2)), flow);
      for (Diffusion diffusion : List.of(Diffusion.EXPLICIT, Diffusion.CRANK_NICOLSON)) {
        FluidSolver alongY = advance(solver(turned, diffusion, Workers.SERIAL), 0, 3, STEP);
        FluidSolver alongZ = advance(solver(flow, diffusion, Workers.SERIAL), 0, 3, STEP);
        // The factors of Crank-Nicolson meet the sides' changes in another order.
        assertThat(Flows.difference(alongY, alongZ))
            .isLessThan(diffusion == Diffusion.EXPLICIT ? 1e-13 : 1e-6);
      }
    }
  }

  @Test
  void halosHoldTheConditionsBetweenSteps() {
    FluidSolver solver = Flows.run(mixed(new int[] {6, 5, 4}, 0, 1, 4), "auto", 0.1, 2);
    for (Field field : new ArrayList<>(solver.state().values())) {
      double[] filled = field.data().clone();
      field.wrapHalos();
      assertThat(field.data()).as("periodic sides, with their edges").isEqualTo(filled);
    }
    Field u = solver.velocity(0);
    Field p = solver.pressure();
    double belt = Math.sin(u.coordinate(0, 2) + 2 * 1.1 + u.coordinate(2, 1) + 9 * 0.1);
    assertThat((u.get(2, 4, 1) + u.get(2, 5, 1)) / 2).isCloseTo(belt, within(1e-14));
    assertThat(u.get(2, -1, 1)).isEqualTo(-u.get(2, 0, 1));
    assertThat(u.get(2, 3, -1)).isEqualTo(u.get(2, 3, 0));
    assertThat(solver.velocity(1).get(2, 5, 1)).isZero();
    assertThat(p.get(2, 5, 4)).isEqualTo(p.get(2, 4, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "y", "z", "xy", "xyz"})
  void withoutViscosityMomentumIsKeptAndEnergyNearlySo(String stretchedAxes) {
    Flow even = mixed(new int[] {9, 8, 7}, 0, 0, 0);
    Flow unruly = stretched(even, stretchedAxes.chars().map(letter -> letter - 'x').toArray());
    Flow flow = Flow.of(unruly.domain(), 1, 0).withInitialVelocity(Flows.UNRULY);
    FluidSolver solver = Flows.solver(flow, "crank-nicolson");
    FlowSummary before = solver.summary();
    FlowSummary after = advance(solver, 0, 10, 1e-4).summary();
    assertThat(after.meanVelocity().minus(before.meanVelocity()).norm()).isLessThan(1e-15);
    assertThat(after.energy()).isCloseTo(before.energy(), within(1e-12));
  }

  /** Checks the divergence cell by cell, and the fused summary against the plain one. */
  private static void assertSound(Flow flow) {
    FluidSolver solver = solver(flow, Diffusion.CRANK_NICOLSON, Workers.SERIAL);
    assertThat(Flows.defaultSummary(solver).divergence()).isLessThan(1e-10);
    FlowSummary fused = advance(solver, 0, 1, STEP).summary();
    FlowSummary plain = Flows.defaultSummary(solver);
    assertThat(plain.divergence()).isLessThan(1e-12);
    assertThat(fused.divergence()).isCloseTo(plain.divergence(), within(1e-13));
    assertThat(fused.energy()).isCloseTo(plain.energy(), within(1e-12));
    assertThat(fused.courantRate()).isCloseTo(plain.courantRate(), within(1e-12));
    assertThat(fused.meanVelocity().minus(plain.meanVelocity()).norm()).isLessThan(1e-12);
  }

  private static void assertSameBits(FluidSolver actual, FluidSolver expected) {
    expected
        .state()
        .forEach(
            (name, field) -> assertThat(actual.state().get(name).data()).isEqualTo(field.data()));
    assertThat(actual.summary()).isEqualTo(expected.summary());
  }
}
