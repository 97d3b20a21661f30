package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.plate;
import static org.monami.coupler.Scenes.scenario;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.monami.api.Configured;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;

/** Structures that reach an open side. */
class OpenSideStructuresTest {
  private static final Formula ZERO = Formula.constant(0);

  private static Flow channel(int length, int n, Boundary left, Boundary right, double viscosity) {
    Axis x = Axis.of(length, length * n).between(left, right);
    Axis y = Axis.of(1, n).between(Boundary.NO_SLIP, Boundary.NO_SLIP);
    return Flow.of(Domain.planar(x, y, 1), 1, viscosity);
  }

  private static Flow drivenByPressure(int n) {
    Boundary high = new Boundary.Pressure(Formula.constant(1));
    return channel(1, n, high, new Boundary.Pressure(ZERO), 0.2);
  }

  /** All the flow passes above a step of half the height, as a parabola that peaks at 3 m/s. */
  @Test
  void aStepThatRunsOutThroughAnOutflowStaysTight() {
    Formula parabola = (x, y, z, t, s) -> 6 * y * (1 - y);
    Boundary inflow = new Boundary.Inflow(new VectorFormula(parabola, ZERO, ZERO));
    Map<String, Object> box = Map.of("type", "box", "size", List.of(4, 0.75));
    Scenario scenario =
        scenario(Scheme.INCREMENTAL)
            .flow(channel(4, 32, inflow, Boundary.OUTFLOW, 0.02))
            .timeStep(0.005)
            .structure("step", "rigid", body(box, new Vec3(3, 0.125, 0), "fixed"));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(2);
      Field u = simulation.fluid().orElseThrow().velocity(0);
      for (int face : new int[] {96, 128}) {
        // Within the scheme's leak, which is 0.07 m/s where the step ends before the side.
        assertThat(u.get(face, 24, 0)).isCloseTo(3, within(0.1));
        assertThat(u.get(face, 8, 0)).isCloseTo(0, within(0.1));
      }
    }
  }

  /**
   * The plate has the thickness of the kernel, an error of first order that is extrapolated away.
   */
  @Test
  void twoChannelsShareTheFlowAsTheCubesOfTheirWidths() {
    assertThat(2 * ratioOfFlows(64) - ratioOfFlows(32)).isCloseTo(125 / 27.0, within(0.07));
  }

  private static double ratioOfFlows(int n) {
    Scenario scenario =
        scenario(Scheme.INCREMENTAL)
            .flow(drivenByPressure(n))
            .timeStep(0.16 / n)
            .structure(
                "plate", "rigid", body(plate(Vec3.X.times(2)), new Vec3(0.5, 0.375, 0), "fixed"));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(1.5);
      Field u = simulation.fluid().orElseThrow().velocity(0);
      double[] flows = new double[2];
      for (int j = 0; j < n; j++) {
        flows[j < 0.375 * n ? 0 : 1] += u.get(n / 2, j, 0);
      }
      return flows[1] / flows[0];
    }
  }

  @Test
  void aSolverIsNotHandedPressureSidesThatItDidNotAgreeTo() {
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .timeStep(0.01)
            .flow(drivenByPressure(8), Configured.of(new CoreGridTest.OneAxis(), Map.of()));
    assertThatThrownBy(() -> Preview.of(scenario))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'one-axis' has no pressure sides");
  }
}
