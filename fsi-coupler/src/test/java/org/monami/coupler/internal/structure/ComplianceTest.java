package org.monami.coupler.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.structure.Element;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.coupler.Plugins;
import org.monami.coupler.Scenario;

/** How two unit masses on a spring yield to a unit impulse on one, over a sub-step of 1 s. */
class ComplianceTest {
  @ParameterizedTest
  @ValueSource(doubles = {100, 1, -0.4})
  void aStableStructureYieldsByTheInverseOfH(double stiffness) {
    // Their common motion has H = 1, and their relative one H = 1 + k.
    double relative = 1 / (1 + stiffness);
    assertThat(response(stiffness))
        .containsExactly(new double[] {(1 + relative) / 2, (1 - relative) / 2}, within(1e-8));
  }

  /** With all of K, the struck mass would move against the impulse, or without bound. */
  @ParameterizedTest
  @ValueSource(doubles = {-1, -1.5, -300})
  void aBucklingOneStillMovesWithTheImpulseAndKeepsItsMomentum(double stiffness) {
    double[] response = response(stiffness);
    assertThat(response[0]).isBetween(1.0, 1.5);
    assertThat(response[0] + response[1]).isCloseTo(1, within(1e-8));
  }

  private static double[] response(double stiffness) {
    Structure pair = new Pair(stiffness);
    StructureModel model =
        StructureModel.of(
            "pair",
            "test",
            pair,
            SideCut.NONE,
            Plugins.discover()
                .configure(IntegratorPlugin.class, Scenario.DEFAULT_INTEGRATOR, Map.of()),
            EquationForm.Request.NONE,
            0);
    Compliance compliance =
        new StructureSolver(AssemblyModel.of(model), Double.NaN, 1).compliance();
    compliance.linearize(0, pair.initialPositions(), 1);
    double[] impulse = {1, 0};
    compliance.solve(impulse);
    return impulse;
  }

  private record Pair(double stiffness) implements Structure {
    @Override
    public double[] initialPositions() {
      return new double[2];
    }

    @Override
    public double[] initialVelocities() {
      return new double[2];
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {
      matrix.add(0, 0, 1);
      matrix.add(1, 1, 1);
    }

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {
      force[0] = stiffness * (q[1] - q[0]);
      force[1] = -force[0];
    }

    @Override
    public List<Element> elements() {
      return List.of(Element.point(1), Element.point(1));
    }

    @Override
    public void place(double t, double[] q, Placement placement) {
      for (int n = 0; n < 2; n++) {
        placement.position(n, Vec3.X.times(n + q[n]));
        placement.translation(n, n, Vec3.X);
      }
    }
  }
}
