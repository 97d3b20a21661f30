package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Collisions.thrown;
import static org.monami.coupler.Collisions.vacuum;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.sphere;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.Vec3;

/** A formula that a program changes between steps. */
class ChangedInputTest {
  private double speed = 1;

  /** A damper c that is driven at the speed U against a body too heavy to move takes c U². */
  @Test
  void aJointFeelsTheNewSpeedOfADriveFromTheStartOfTheStep() {
    Formula input =
        new Formula() {
          @Override
          public double at(double x, double y, double z, double t, double s) {
            return speed;
          }

          @Override
          public boolean usesInputs() {
            return true;
          }
        };
    Scenario scenario =
        vacuum(0.125)
            .structure(
                "piston",
                "rigid",
                body(sphere(1), Vec3.ZERO, Map.of("velocity", List.of(input, 0, 0))))
            .structure("block", "rigid", thrown(sphere(1), 1e6, Vec3.X, Vec3.ZERO))
            .withoutContact()
            .joint(
                Joint.slider("damper", "piston", "block")
                    .at(Vec3.X.times(0.5))
                    .axis(Vec3.X)
                    .damper(3));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.step();
      speed = 2;
      simulation.inputsChanged();
      simulation.step();
      assertThat(simulation.structure("piston").quantity("power_in"))
          .isCloseTo(3 * 2 * 2, withinPercentage(0.01));
    }
  }
}
