package org.monami.testkit.structures;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.structure.Motion;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;

/** Rigid bodies in vacuum against exact solutions. */
class RigidMotionTest {
  /** The angular velocity of a free symmetric top goes round its angular momentum at |L| / I₁. */
  @Test
  void aTorqueFreeTopPrecesses() {
    Vec3 omega = new Vec3(1, 0, 3);
    double across = (0.75 + 4) / 12;
    Vec3 momentum = new Vec3(across * omega.x(), 0, omega.z() / 8);
    Motion top =
        new BodyInVacuum()
            .with("shape", Map.of("type", "cylinder", "diameter", 1, "length", 2))
            .with("mass", 1)
            .with("angular-velocity", omega)
            .after(3, Vec3.ZERO);
    Vec3 exact = Quaternion.about(momentum, 3 * momentum.norm() / across).rotate(omega);
    assertThat(top.angularVelocity().minus(exact).norm()).isLessThan(1e-5);
  }

  @Test
  void aSpringAndDamperRingDownAboutTheLoadedPosition() {
    Motion end =
        ball()
            .with("position", new Vec3(5, 6, 7))
            .free("y")
            .with("spring", List.of(1, 50, 1))
            .with("damper", 12)
            .with("force", List.of(9, 70, 9))
            .after(0.5, Vec3.Y.times(-10));
    double exact = 1 - Math.exp(-1.5) * (Math.cos(2) + 0.75 * Math.sin(2));
    assertThat(end.position().minus(new Vec3(5, 6 + exact, 7)).norm()).isLessThan(1e-6);
  }

  @Test
  void aTorsionSpringAndDamperRingDown() {
    BodyInVacuum body =
        ball()
            .free("rx")
            .with("torsion-spring", 5)
            .with("torsion-damper", 1.2)
            .with("moment", Vec3.X.times(5));
    assertThat(body.after(0.5, Vec3.ZERO).angularVelocity().x())
        .isCloseTo(6.25 * Math.exp(-1.5) * Math.sin(2), within(1e-5));
  }

  /** Let go level, it passes below the pivot after K(1/√2) √(I / m g l). */
  @Test
  void aPivotedBodyIsAPendulum() {
    double inertia = 0.1 + 0.25;
    BodyInVacuum body = ball().with("pivot", Vec3.X.times(-0.5)).free("rz");
    Motion low = body.after(1.8540747 * Math.sqrt(inertia / 5), Vec3.Y.times(-10));
    assertThat(low.position().minus(new Vec3(-0.5, -0.5, 0)).norm()).isLessThan(1e-5);
    assertThat(low.angularVelocity().z())
        .isCloseTo(-Math.sqrt(10 / inertia), withinPercentage(1e-3));
  }

  @Test
  void aDrivenBodyFollowsItsFormulas() {
    Formula zero = Formula.constant(0);
    VectorFormula growth = new VectorFormula(zero, (x, y, z, t, s) -> y, zero);
    Map<String, ?> motion =
        Map.of("velocity", growth, "angular-velocity", new Vec3(0, 0.6 * PI, 0.8 * PI));
    Motion end =
        ball()
            .with("pivot", Vec3.Y)
            .with("position", new Vec3(1, 1, 0))
            .with("motion", motion)
            .after(1, Vec3.ZERO);
    assertThat(end.position().minus(new Vec3(-1, Math.E, 0)).norm()).isLessThan(1e-5);
    assertThat(end.velocity().minus(new Vec3(0, Math.E - 0.8 * PI, 0.6 * PI)).norm())
        .isLessThan(1e-4);
  }

  private static BodyInVacuum ball() {
    return new BodyInVacuum()
        .with("shape", Map.of("type", "sphere", "diameter", 1))
        .with("mass", 2);
  }

  private static final class BodyInVacuum {
    private final Map<String, Object> values = new HashMap<>();

    BodyInVacuum with(String key, Object value) {
      values.put(key, value);
      return this;
    }

    BodyInVacuum free(String direction) {
      return with("motion", Map.of("free", List.of(direction)));
    }

    Motion after(double time, Vec3 gravity) {
      Scenario scenario = new Scenario().gravity(gravity).timeStep(time / 100);
      try (Simulation simulation =
          Simulation.start(scenario.structure("body", "rigid", values), 1)) {
        simulation.runUntil(time);
        return simulation.structure("body").motion();
      }
    }
  }
}
