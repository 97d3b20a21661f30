package org.monami.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.projection.Flows.PLUGIN;
import static org.monami.projection.Flows.advance;
import static org.monami.projection.Flows.difference;
import static org.monami.projection.Flows.domain;
import static org.monami.projection.Flows.mixed;
import static org.monami.projection.Flows.solver;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;

/** The bulk velocity, and the initial noise. */
class DrivingTest {
  private static final Axis GAP = Axis.of(1, 32).between(Boundary.NO_SLIP, Boundary.NO_SLIP);

  @Test
  void theMeanIsHeldAgainstAForceAndTheAccelerationBalancesIt() {
    Vec3 bulk = new Vec3(1, -0.5, 0.25);
    Flow flow = Flows.stretched(mixed(new int[] {9, 6, 5}, 0, 0, 0), 1);
    FluidSolver solver = solver(flow, Map.of("bulk-velocity", bulk));
    assertThat(solver.summary().meanVelocity().minus(bulk).norm()).isLessThan(1e-14);
    double[] fractions = solver.subSteps();
    for (int r = 0; r < fractions.length; r++) {
      SubStep subStep = new SubStep(r, 0, 0.01 * fractions[r], 0.01);
      solver.predict(subStep);
      Field u = solver.velocity(0);
      u.set(3, 2, 1, u.get(3, 2, 1) - 7 * subStep.length());
      solver.correct(subStep);
      Axis y = flow.domain().axis(1);
      Vec3 balance = Vec3.X.times(7 * y.width(2) / y.length() / (9 * 5));
      assertThat(solver.holdingAcceleration().minus(balance).norm()).isLessThan(1e-12);
    }
    assertThat(solver.summary().meanVelocity().minus(bulk).norm()).isLessThan(1e-14);
  }

  /** Between walls a gap apart, Poiseuille's flow takes the acceleration 12 ν U / gap². */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aChannelSettlesAsUnderThatAcceleration(int normal) {
    Axis[] axes = {Axis.of(1, 2), Axis.of(1, 2), Axis.of(1, 2)};
    axes[normal] = normal == 0 ? GAP : GAP.clustered(1);
    Vec3 bulk = normal == 0 ? Vec3.Z : Vec3.X;
    Flow flow = Flow.of(domain(axes), 1, 1);
    FluidSolver held = advance(solver(flow, Map.of("bulk-velocity", bulk)), 0, 500, 0.005);
    assertThat(held.holdsBulkVelocity()).isTrue();
    assertThat(solver(flow, "auto").holdsBulkVelocity()).isFalse();
    assertThat(held.holdingAcceleration().dot(bulk)).isCloseTo(12, withinPercentage(0.3));
    Flow pushed = flow.withAcceleration(VectorFormula.constant(held.holdingAcceleration()));
    assertThat(difference(held, Flows.run(pushed, "auto", 2.5, 500))).isLessThan(1e-9);
  }

  @Test
  void aBulkVelocityThroughSidesIsRefused() {
    var across = Configured.of(PLUGIN, Map.of("bulk-velocity", List.of(1, 1, 0))).arguments();
    assertThatThrownBy(() -> PLUGIN.check(Flow.of(domain(Axis.of(1, 4), GAP), 1, 1), across, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("fluid.bulk-velocity", "y is not");
  }

  /** A projection keeps two of three components, each with a variance of a third of the square. */
  @Test
  void noiseHasItsAmplitudeAndFollowsTheSeed() {
    Axis axis = Axis.of(1, 24);
    Flow flow = Flow.of(domain(axis, axis, axis), 1, 1);
    FluidSolver noisy = solver(flow, Map.of("initial-noise", 0.3, "seed", 4));
    assertThat(noisy.summary().energy()).isCloseTo(0.09 / 3, withinPercentage(2));
    assertThat(noisy.summary().meanVelocity().norm()).isCloseTo(0, within(0.006));
    assertThat(difference(noisy, solver(flow, Map.of("initial-noise", 0.3, "seed", 4)))).isZero();
    assertThat(difference(noisy, solver(flow, Map.of("initial-noise", 0.3, "seed", 5))))
        .isGreaterThan(0.3);
  }
}
