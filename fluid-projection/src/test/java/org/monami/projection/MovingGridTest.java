package org.monami.projection;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.projection.Flows.ZERO;
import static org.monami.projection.Flows.advance;
import static org.monami.projection.Flows.domain;
import static org.monami.projection.Flows.error;
import static org.monami.projection.Flows.order;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.GridMotion;
import org.monami.numerics.internal.ThreadRanks;
import org.monami.numerics.internal.ThreadTeam;

/** A grid that travels through the laboratory. */
class MovingGridTest {
  private static Vec3 swerve(double t) {
    return new Vec3(t * t, sin(3 * t) / 2, 0);
  }

  /** The motion in step n of a grid that is on a path at the ends of all steps. */
  private static GridMotion along(DoubleFunction<Vec3> path, int n, double step) {
    Vec3 start = path.apply(n * step);
    return new GridMotion(n * step, start, path.apply((n + 1) * step).minus(start).times(1 / step));
  }

  private static FluidSolver follow(
      FluidSolver solver, DoubleFunction<Vec3> path, int from, int to, double step) {
    for (int n = from; n < to; n++) {
      solver.moveGrid(along(path, n, step));
      advance(solver, n, n + 1, step);
    }
    return solver;
  }

  /** A velocity as it is seen from a frame that moves at v. */
  private static VectorFormula seenFrom(Vec3 v, VectorFormula velocity) {
    Formula[] parts = new Formula[3];
    Arrays.setAll(
        parts,
        a ->
            (x, y, z, t, s) ->
                velocity.at(new Vec3(x, y, z).plus(v.times(t)), t).get(a) - v.get(a));
    return new VectorFormula(parts[0], parts[1], parts[2]);
  }

  private static Flow gusty(Vec3 frame, boolean stretched) {
    Formula gust = (x, y, z, t, s) -> 0.3 * sin(2 * x - y + 7 * t);
    Boundary inflow = new Boundary.Inflow(seenFrom(frame, new VectorFormula(gust, gust, gust)));
    Axis x = Axis.of(1, 11).between(Boundary.OUTFLOW, inflow);
    Flow flow =
        Flow.of(domain(x, Axis.of(1, 7).between(inflow, inflow), Axis.of(1, 6)), 1, 0.01)
            .withInitialVelocity(seenFrom(frame, Flows.UNRULY));
    return stretched ? Flows.stretched(flow, 0, 1, 2) : flow;
  }

  /** The stream of 0.6 m/s is weak enough for backflow, so that the outflow gives way too. */
  @ParameterizedTest
  @CsvSource({"explicit,false", "explicit,true", "crank-nicolson,true"})
  void aSteadyMotionIsAChangeOfFrame(String diffusion, boolean stretched) {
    Vec3 v = new Vec3(0.6, -0.3, 0.2);
    Map<String, ?> keys = Map.of("diffusion", diffusion, "turbulence", "smagorinsky");
    FluidSolver moving =
        follow(Flows.solver(gusty(Vec3.ZERO, stretched), keys), v::times, 0, 20, 0.01);
    FluidSolver fixed = advance(Flows.solver(gusty(v, stretched), keys), 0, 20, 0.01);
    for (int a = 0; a < 3; a++) {
      double shift = v.get(a);
      Field seen = fixed.velocity(a);
      Field u = moving.velocity(a);
      u.forEachCell((i, j, k) ->
          assertThat(u.get(i, j, k)).isCloseTo(seen.get(i, j, k) + shift, within(1e-11)));
    }
    assertThat(moving.summary().courantRate())
        .isCloseTo(fixed.summary().courantRate(), within(1e-9));
  }

  /**
   * Taylor-Green vortices stand still, and a force that is fixed in the laboratory keeps them up.
   */
  @ParameterizedTest
  @CsvSource({"true,explicit", "false,explicit", "false,crank-nicolson"})
  void vorticesAtRestAreSeenAtSecondOrderFromAnAcceleratingGrid(
      boolean periodic, String diffusion) {
    VectorFormula exact = vortices(1);
    Boundary side = periodic ? Boundary.PERIODIC : new Boundary.Inflow(exact);
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      int n = 32 << level;
      Axis axis = Axis.of(2 * PI, n).between(side, side).clustered(0.5);
      Flow flow =
          Flow.of(domain(axis, axis), 1, 0.1)
              .withInitialVelocity(exact)
              .withAcceleration(vortices(0.2));
      FluidSolver solver =
          follow(Flows.solver(flow, diffusion), MovingGridTest::swerve, 0, 2 * n, 0.5 / n);
      errors[level] = error(solver.velocity(0), at -> exact.at(at.plus(swerve(1)), 0).x());
    }
    assertThat(order(errors[0], errors[1])).isBetween(1.8, 2.2);
  }

  private static VectorFormula vortices(double size) {
    return new VectorFormula(
        timeless((x, y, z, t, s) -> size * sin(x) * cos(y)),
        timeless((x, y, z, t, s) -> -size * cos(x) * sin(y)),
        ZERO);
  }

  /** As a case file's formula would, it says that it does not use t. */
  private static Formula timeless(Formula formula) {
    return new Formula() {
      @Override
      public double at(double x, double y, double z, double t, double s) {
        return formula.at(x, y, z, t, s);
      }

      @Override
      public boolean uses(char variable) {
        return variable == 'x' || variable == 'y';
      }
    };
  }

  private static Flow tank(String kind) {
    Boundary side =
        switch (kind) {
          case "slip" -> Boundary.SLIP;
          case "outflow" -> Boundary.OUTFLOW;
          default -> new Boundary.Pressure(ZERO);
        };
    Axis x = Axis.of(4, 64).between(side, Flows.inflow(0, 0, 0));
    return Flow.of(domain(x, Axis.of(2, 32).between(side, side)), 1, 2e-3);
  }

  /** So no force reaches a body, however light it is. */
  @ParameterizedTest
  @ValueSource(strings = {"slip", "outflow", "pressure"})
  void fluidAtRestFeelsNothingOfAJerkingGrid(String sides) {
    FluidSolver solver =
        follow(Flows.solver(tank(sides), "auto"), MovingGridTest::swerve, 0, 10, 0.02);
    assertThat(error(solver, VectorFormula.ZERO, 0)).isZero();
    assertThat(error(solver.pressure(), at -> 0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"outflow", "pressure"})
  void aVortexIsLeftBehind(String sides) {
    Formula spin = (x, y, z, t, s) -> 4 * exp(-(Math.pow(x - 1.5, 2) + Math.pow(y - 1, 2)) / 0.08);
    VectorFormula vortex =
        new VectorFormula(
            (x, y, z, t, s) -> (1 - y) * spin.at(x, y, z, t, s),
            (x, y, z, t, s) -> (x - 1.5) * spin.at(x, y, z, t, s),
            ZERO);
    FluidSolver solver = Flows.solver(tank(sides).withInitialVelocity(vortex), "auto");
    double start = solver.summary().energy();
    follow(solver, t -> new Vec3(t, 0.2 * sin(2 * t), 0), 0, 200, 0.03);
    assertThat(solver.summary().energy()).isLessThan(0.01 * start);
  }

  @Test
  void threadsAndAResumeChangeNoBitAndRanksOnlyRoundOff() {
    for (int[] kinds : new int[][] {{2, 1, 0}, {7, 0, 6}, {1, 4, 0}}) {
      Flow flow = Flows.mixed(new int[] {30, 24, 16}, kinds).withAcceleration(vortices(1));
      FluidSolver unbroken =
          follow(Flows.solver(flow, "auto"), MovingGridTest::swerve, 0, 2, 0.005);
      try (ThreadTeam team = new ThreadTeam(3)) {
        var keys = Configured.of(Flows.PLUGIN, Map.of()).arguments();
        FluidSolver resumed = Flows.PLUGIN.create(flow, keys, team);
        Flows.copyState(unbroken, resumed);
        resumed.moveGrid(along(MovingGridTest::swerve, 1, 0.005));
        resumed.restored();
        assertThat(resumed.summary()).isEqualTo(unbroken.summary());
        follow(unbroken, MovingGridTest::swerve, 2, 4, 0.005);
        assertThat(Flows.difference(follow(resumed, MovingGridTest::swerve, 2, 4, 0.005), unbroken))
            .isZero();
      }
      List<Double> differences =
          ThreadRanks.run(
              3,
              ranks -> {
                FluidSolver part =
                    Flows.solver(Flows.on(flow.domain().sharedAmong(ranks), flow), "auto");
                return Flows.difference(
                    follow(part, MovingGridTest::swerve, 0, 4, 0.005), unbroken);
              });
      assertThat(differences).allMatch(difference -> difference < 1e-11);
    }
  }
}
