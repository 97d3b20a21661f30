package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.ellipsoid;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.stream;
import static org.monami.coupler.Scenes.strip;
import static org.monami.coupler.Scenes.with;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;

/**
 * Fibres and particles thinner than a cell of 1 m settle in a periodic box at rest, with μ = 1 Pa
 * s. The box lowers every mobility by 2.837/(6π μ L) (Hasimoto 1959).
 */
class SlipLawTest {
  private static final double GRAVITY = 1e-3;
  private static final double LENGTH = 6;
  private static final int BOX = 24;
  private static final Vec3 PLACE = new Vec3(8.2, 12.1, 8.3);

  @ParameterizedTest
  @CsvSource({"0.1, 300", "0.5, 300", "1, 300", "0.5, 1"})
  void aSphereObeysStokesLaw(double diameter, double step) {
    double weight = GRAVITY * Math.PI / 6 * Math.pow(diameter, 3);
    Scenario scenario =
        settling(3, 12, step).structure("s", "rigid", freeBody(sphere(diameter), PLACE, 2));
    double mobility = 1 / (3 * Math.PI * diameter) - 2.837 / (6 * Math.PI * 12);
    assertThat(speed(scenario, Math.max(3 * step, 60)))
        .isCloseTo(weight * mobility, withinPercentage(5));
  }

  /** On the middle of a cell's edge, symmetry leaves the iteration only three directions. */
  @Test
  void aSphereInASymmetricPlaceObeysStokesLawToo() {
    Scenario scenario =
        settling(3, 16, 300).structure("s", "rigid", freeBody(sphere(1), new Vec3(8.5, 8, 8), 2));
    double mobility = 1 / (3 * Math.PI) - 2.837 / (6 * Math.PI * 16);
    assertThat(speed(scenario, 900))
        .isCloseTo(GRAVITY * Math.PI / 6 * mobility, withinPercentage(6));
  }

  /** The drag of a cylinder is that of Tirado and García de la Torre (1979). */
  @ParameterizedTest
  @CsvSource({
    "circle, 0.2, 1, 0",
    "circle, 0.2, 0, 1",
    "circle, 0.05, 0, 1",
    "circle, 0.8, 1, 0",
    "circle, 0.8, 0, 1",
    "rigid, 0.2, 1, 0",
    "rectangle, 0.2, 0, 1"
  })
  void aFibreObeysSlenderBodyTheory(String kind, double diameter, double along, double across) {
    double area = Math.PI / 4 * diameter * diameter;
    Vec3 direction = new Vec3(along, 0.6 * across, 0.8 * across);
    Scenario scenario = settling(3, BOX, 1000);
    if (kind.equals("rigid")) {
      Map<String, Object> shape =
          Map.of("type", "cylinder", "diameter", diameter, "length", LENGTH);
      scenario.structure("s", "rigid", freeBody(with(shape, "axis", "x"), PLACE, 2));
    } else {
      // A flat ribbon has the drag of a circle of half its width.
      boolean flat = kind.equals("rectangle");
      area = flat ? 2 * diameter * 1e-3 : area;
      Map<String, Object> section =
          flat
              ? Map.of("type", kind, "width", 2 * diameter, "thickness", 1e-3)
              : Map.of("type", kind, "diameter", diameter);
      Map<String, Object> rod =
          with(with(strip(PLACE, 4, 2, 1e6), "section", section), "length", LENGTH);
      scenario.structure(
          "s",
          "cosserat-rod",
          with(with(rod, "direction", direction), "ends", Map.of("start", "free")));
    }
    double p = LENGTH / diameter;
    double mobility =
        along * (Math.log(p) - 0.207 + 0.980 / p - 0.133 / p / p) / (2 * Math.PI * LENGTH)
            + across * (Math.log(p) + 0.839 + 0.185 / p + 0.233 / p / p) / (4 * Math.PI * LENGTH)
            - 2.837 / (6 * Math.PI * BOX);
    assertThat(speed(scenario, 3000))
        .isCloseTo(GRAVITY * area * LENGTH * mobility, withinPercentage(10));
  }

  /** A dilute square array has F = 4π μ U/(−½ ln φ − 0.738) (Hasimoto 1959). */
  @Test
  void aThinCylinderInTwoDimensionsHasItsOwnDrag() {
    double area = Math.PI / 4 * 0.1 * 0.1;
    Scenario scenario =
        settling(2, BOX, 1000)
            .structure("s", "rigid", freeBody(circle(0.1), new Vec3(8.2, 12.1, 0), 2));
    double mobility = (-Math.log(area / BOX / BOX) / 2 - 0.738) / (4 * Math.PI);
    assertThat(speed(scenario, 3000)).isCloseTo(GRAVITY * area * mobility, withinPercentage(5));
  }

  @Test
  void whatTheLawDoesNotCoverIsWarnedOf() {
    Flow fast = stream(1e-3, 8, 2, 1, 1);
    Map<String, Object> speck = body(sphere(0.03), new Vec3(1, 0.5, 0.5), "fixed");
    Scenario sharp = scenario("sharp").flow(fast).timeStep(0.05).structure("s", "rigid", speck);
    try (Simulation simulation = Simulation.start(sharp, 1)) {
      simulation.runUntil(1);
      assertThat(simulation.warnings()).singleElement().asString().contains("'s'", "Stokes flow");
    }
    Scenario direct = scenario("direct").flow(fast).timeStep(0.05).structure("s", "rigid", speck);
    assertThat(Preview.of(direct).warnings()).singleElement().asString().contains("'sharp'");
    Map<String, Object> needle = with(speck, "shape", ellipsoid(new Vec3(0.1, 0.02, 0.02)));
    assertThat(
            Preview.of(scenario("sharp").flow(fast).timeStep(0.05).structure("s", "rigid", needle))
                .warnings())
        .singleElement()
        .asString()
        .contains("not round");
  }

  private static Scenario settling(int dimensions, int cells, double step) {
    Axis axis = Axis.of(cells, cells);
    Domain domain = dimensions == 2 ? Domain.planar(axis, axis, 1) : Domain.of(axis, axis, axis);
    return scenario("sharp")
        .flow(Flow.of(domain, 1, 1), SlowFlowTest.held(0))
        .gravity(Vec3.X.times(GRAVITY))
        .timeStep(step);
  }

  private static double speed(Scenario scenario, double end) {
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(end);
      double speed = simulation.structure("s").motion().velocity().x();
      assertThat(simulation.warnings()).isEmpty();
      assertThat(simulation.structure("s").slip()).isLessThan(0.02 * speed);
      return speed;
    }
  }
}
