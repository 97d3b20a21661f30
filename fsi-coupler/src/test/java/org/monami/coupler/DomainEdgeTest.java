package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.box;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.stream;
import static org.monami.coupler.Scenes.with;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Motion;

/** Structures at periodic sides, outlets and walls. */
class DomainEdgeTest {
  @ParameterizedTest
  @EnumSource(names = {"DIRECT", "INCREMENTAL"})
  void aSphereOnAPeriodicCornerMovesAsOneInTheMiddle(Scheme scheme) {
    Vec3 middle = new Vec3(0.5, 0.5, 0.5);
    Motion centred = launch(scheme, middle);
    Motion shifted = launch(scheme, middle.times(2));
    assertThat(centred.position().minus(middle).norm()).isGreaterThan(0.02);
    assertThat(shifted.position().minus(middle).minus(centred.position()).norm()).isLessThan(1e-10);
    assertThat(shifted.velocity().minus(centred.velocity()).norm()).isLessThan(1e-10);
    assertThat(shifted.angularVelocity().minus(centred.angularVelocity()).norm()).isLessThan(1e-10);
  }

  private static Motion launch(Scheme scheme, Vec3 from) {
    Map<String, Object> ball =
        with(freeBody(sphere(0.3), from, 2), "velocity", new Vec3(0.7, -0.4, 0.2));
    Scenario scenario =
        scenario(scheme)
            .flow(Flow.of(box(3, 32), 1, 0.01))
            .timeStep(0.01)
            .structure("ball", "rigid", with(ball, "angular-velocity", new Vec3(1, 2, -1)));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.15);
      return simulation.structure("ball").motion();
    }
  }

  @ParameterizedTest
  @CsvSource({"DIRECT, 2", "DIRECT, 0", "INCREMENTAL, 2", "INCREMENTAL, 0"})
  void aSphereThatLeavesIsRetiredByName(Scheme scheme, double density) {
    Scenario scenario =
        scenario(scheme)
            .flow(stream(0.01, 16, 1.5, 1, 1))
            .timeStep(0.02)
            .structure(
                "ball",
                "rigid",
                freeBody(sphere(0.4), new Vec3(1.5 - 3.0 / 16 - 0.2, 0.5, 0.5), density));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(2.5);
      assertThat(simulation.structure("ball").retired()).isTrue();
      assertThat(simulation.structure("ball").force()).isEqualTo(Vec3.ZERO);
      assertThat(simulation.warnings()).singleElement().asString().contains("'ball'", "retired");
      assertThat(simulation.flow().energy()).isBetween(0.499, 0.501);
    }
  }

  @Test
  void aBodyThatSinksThroughTheFloorIsWarnedOf() {
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(stream(0.01, 16, 3, 1))
            .gravity(Vec3.Y.times(-10))
            .timeStep(0.01)
            .withoutContact()
            .structure("stone", "rigid", freeBody(circle(0.4), new Vec3(0.5, 0.25, 0), 20));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.2);
      assertThat(simulation.warnings())
          .anyMatch(line -> line.contains("'stone' is passing through a wall"));
    }
  }

  @Test
  void aStructureOutsideTheDomainIsRefused() {
    Scenario scenario =
        scenario(Scheme.DIRECT)
            .flow(stream(0.01, 16, 2, 1))
            .timeStep(0.01)
            .structure("lost", "rigid", body(circle(0.4), new Vec3(50, 50, 0), "fixed"));
    assertThatThrownBy(() -> Preview.of(scenario))
        .isInstanceOf(InputException.class)
        .hasMessage("structures.lost: lies wholly outside the domain");
  }
}
