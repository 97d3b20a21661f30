package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.kernel;
import static org.monami.coupler.Scenes.plate;
import static org.monami.coupler.Scenes.projection;
import static org.monami.coupler.Scenes.scenario;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;

/** Shear flow over an immersed wall (Tschisgale and Fröhlich 2020), which depends on y alone. */
class CouetteTest {
  /** The errors are the steady states of an independent one-dimensional model of the scheme. */
  @ParameterizedTest
  @CsvSource({
    "roma3, 8, 0.142789",
    "roma3, 16, 0.0666069",
    "peskin4, 8, 0.238845",
    "peskin4, 16, 0.106642"
  })
  void theWallForceHasTheSchemesKnownError(String kernel, int cells, double error) {
    double length = 2.0 / cells;
    Axis across =
        Axis.of(1, cells)
            .between(Boundary.NO_SLIP, new Boundary.Wall(VectorFormula.constant(Vec3.X)));
    Formula zero = Formula.constant(0);
    Flow flow =
        Flow.of(Domain.planar(Axis.of(length, 2), across, 1 / length), 100, 0.005)
            .withInitialVelocity(
                new VectorFormula((x, y, z, t, s) -> Math.max(0, 2 * y - 1), zero, zero));
    try (Simulation simulation =
        Simulation.start(
            scenario(Scheme.DIRECT)
                .flow(flow, projection("crank-nicolson"))
                .kernel(kernel(kernel))
                .markerSpacing(0.5)
                .timeStep(1.0 / (64 * cells))
                .structure(
                    "wall",
                    "rigid",
                    body(plate(new Vec3(length, 0, 0)), new Vec3(length / 2, 0.5, 0), "fixed")),
            1)) {
      simulation.runUntil(60);
      assertThat(simulation.structure("wall").force().x() - 1)
          .isCloseTo(error, withinPercentage(1));
    }
  }
}
