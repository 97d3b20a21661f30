package org.monami.testkit.structures;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.testkit.structures.RodInVacuum.BENDING;
import static org.monami.testkit.structures.RodInVacuum.LENGTH;
import static org.monami.testkit.structures.RodInVacuum.LINE_MASS;
import static org.monami.testkit.structures.RodInVacuum.THICKNESS;
import static org.monami.testkit.structures.RodInVacuum.WIDTH;
import static org.monami.testkit.structures.RodInVacuum.YOUNG;
import static org.monami.testkit.structures.RodInVacuum.along;
import static org.monami.testkit.structures.RodInVacuum.strip;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.monami.api.Vec3;
import org.monami.api.structure.Motion;
import org.monami.coupler.Simulation;

class RodDynamicsTest {
  /** Kelvin-Voigt damping makes a mode of frequency ω decay at the rate τ ω²/2. */
  @Test
  void dampingTimeSetsTheDecay() {
    double omega = 3.516015 * Math.sqrt(BENDING / LINE_MASS) / (LENGTH * LENGTH);
    double rate = 0.005 * omega * omega / 2;
    double period = 2 * PI / Math.sqrt(omega * omega - rate * rate);
    RodInVacuum rod = strip(20).with("damping-time", 0.005).with("velocity", Vec3.Y.times(0.05));
    try (Simulation simulation = rod.start(Vec3.ZERO, period / 40)) {
      simulation.runUntil(1.25 * period);
      double first = simulation.structure("rod").motion().position().y();
      simulation.runUntil(3.25 * period);
      double third = simulation.structure("rod").motion().position().y();
      assertThat(Math.log(first / third) / (2 * period)).isCloseTo(rate, withinPercentage(1));
    }
  }

  /** Let go level, a uniform bar passes below its pin with a tip speed of √(3 g L). */
  @Test
  void aPinnedRodSwingsLikeAPendulum() {
    double quarterPeriod = 1.8540747 * Math.sqrt(2 * LENGTH / (3 * 10));
    RodInVacuum rod = strip(40).fibre(0.01).ends("pinned", "free").creeping(1);
    try (Simulation simulation = rod.start(Vec3.Y.times(-10), quarterPeriod / 20)) {
      simulation.runUntil(quarterPeriod);
      Motion tip = simulation.structure("rod").motion();
      assertThat(tip.position().x()).isCloseTo(0, within(0.002 * LENGTH));
      assertThat(tip.velocity().x()).isCloseTo(-Math.sqrt(30 * LENGTH), withinPercentage(0.2));
    }
  }

  @Test
  void aFreeRodKeepsItsInitialMotion() {
    RodInVacuum rod =
        strip(6)
            .ends("free", "free")
            .with("velocity", Vec3.Z)
            .with("angular-velocity", Vec3.Z.times(PI / 2));
    Motion tip = after(1, rod);
    assertThat(tip.position().minus(new Vec3(LENGTH / 2, LENGTH / 2, 1)).norm()).isLessThan(1e-4);
    // The integrator bounds displacements, so it holds a velocity far less tightly.
    assertThat(tip.angularVelocity().z()).isCloseTo(PI / 2, within(1e-3));
  }

  @Test
  void aDrivenClampCarriesTheRodAlong() {
    Map<String, ?> clamp =
        Map.of(
            "type", "clamped",
            "velocity", along(2, (x, y, z, t, s) -> t < 1 ? 0.3 * PI / 2 * Math.sin(PI * t) : 0),
            "angular-velocity",
                along(2, (x, y, z, t, s) -> t < 1 ? PI * PI / 4 * Math.sin(PI * t) : 0));
    Motion tip = after(3, strip(6).ends(clamp, "free").creeping(BENDING));
    assertThat(tip.position().minus(new Vec3(0, LENGTH, 0.3)).norm()).isLessThan(1e-4);
  }

  @Test
  void aDrivenFarEndPullsWithTheStiffnessOfABar() {
    Map<String, ?> pin = Map.of("type", "pinned", "velocity", Vec3.X.times(1e-5));
    List<RodInVacuum.Node> nodes = strip(4).ends("clamped", pin).settled();
    double strainAndDamping = 1e-5 * (4 + 0.1) / LENGTH;
    assertThat(nodes.getFirst().force().x())
        .isCloseTo(YOUNG * WIDTH * THICKNESS * strainAndDamping, withinPercentage(0.01));
  }

  /** Without mass, a load creeps in as 1 − exp(−t/τ). */
  @Test
  void aMasslessRodCreeps() {
    RodInVacuum rod =
        strip(20)
            .with("density", 0)
            .with("damping-time", 0.5)
            .with("tip-force", Vec3.Y.times(0.01));
    double exact = 0.01 * Math.pow(LENGTH, 3) / (3 * BENDING) * (1 - Math.exp(-2));
    assertThat(after(1, rod).position().y()).isCloseTo(exact, withinPercentage(0.2));
  }

  private static Motion after(double time, RodInVacuum rod) {
    try (Simulation simulation = rod.start(Vec3.ZERO, 0.05)) {
      simulation.runUntil(time);
      return simulation.structure("rod").motion();
    }
  }
}
