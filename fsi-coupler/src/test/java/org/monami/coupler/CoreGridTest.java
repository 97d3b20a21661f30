package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Scenes.PLUGINS;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.scenario;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.parameter.Arguments;

/** Structures on a grid that is stretched in every direction. */
class CoreGridTest {
  private static final Flow UNIFORM = Scenes.stream(0.025, 8, 16, 12);

  private static final Flow GRADED =
      Flow.of(
              Domain.planar(
                  UNIFORM.domain().axis(0).withCore(4, 7, 0.125, 1.08),
                  UNIFORM.domain().axis(1).withCore(5, 7, 0.125, 1.08),
                  1),
              UNIFORM.density(),
              UNIFORM.viscosity())
          .withInitialVelocity(UNIFORM.initialVelocity());

  private static Scenario cylinder(Flow flow, double x) {
    return scenario(Scheme.DIRECT)
        .flow(flow)
        .timeStep(0.05)
        .structure("cylinder", "rigid", body(circle(1), new Vec3(x, 6, 0), "fixed"));
  }

  private static double drag(Flow flow) {
    try (Simulation simulation = Simulation.start(cylinder(flow, 5), 1)) {
      simulation.runUntil(6);
      return simulation.structure("cylinder").force().x();
    }
  }

  @Test
  void aCylinderInTheCoreHasTheDragOfTheUniformGrid() {
    assertThat(drag(GRADED)).isCloseTo(drag(UNIFORM), withinPercentage(0.5));
  }

  @Test
  void oneOutsideItIsRefused() {
    assertThatThrownBy(() -> Preview.of(cylinder(GRADED, 9)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside the uniform part");
  }

  @Test
  void aSolverIsNotHandedAGridThatItDidNotAgreeTo() {
    Scenario scenario = new Scenario(PLUGINS).timeStep(0.05);
    assertThatThrownBy(
            () -> Preview.of(scenario.flow(GRADED, Configured.of(new OneAxis(), Map.of()))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'one-axis' can stretch only one direction");
  }

  /** A solver that agrees to all that release 0.1.0 could ask. */
  static final class OneAxis implements FluidPlugin {
    @Override
    public String name() {
      return "one-axis";
    }

    @Override
    public String description() {
      return "Never runs";
    }

    @Override
    public boolean stretches() {
      return true;
    }

    @Override
    public FluidSolver create(Flow flow, Arguments arguments, Workers workers) {
      throw new AssertionError("it was handed the flow");
    }
  }
}
