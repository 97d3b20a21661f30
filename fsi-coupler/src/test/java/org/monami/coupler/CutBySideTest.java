package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.coupler.Collisions.fibre;
import static org.monami.coupler.Collisions.flat;
import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.circle;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.plate;
import static org.monami.coupler.Scenes.sphere;
import static org.monami.coupler.Scenes.with;
import static org.monami.coupler.Volumes.accelerated;
import static org.monami.coupler.Volumes.block;
import static org.monami.coupler.Volumes.looseRod;
import static org.monami.coupler.Volumes.periodic;
import static org.monami.coupler.Volumes.run;
import static org.monami.coupler.Volumes.slip;
import static org.monami.coupler.Volumes.tank;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Flow;
import org.monami.coupler.Volumes.Outcome;

/** Structures that a side cuts, against the same in the whole domain. */
class CutBySideTest {
  private static final Axis WHOLE = slip(-1.5, 1.5);
  private static final Axis UPPER = slip(0, 1.5);
  private static final Axis LOWER = slip(-1.5, 0);
  private static final Map<String, Object> SLIDING = Map.of("free", List.of("x"));

  @ParameterizedTest
  @ValueSource(strings = {"direct", "sharp"})
  void halfOfABodyMovesAsTheWhole(String scheme) {
    Map<String, Object> sprung =
        with(with(freeBody(block(1, 0.75), Vec3.ZERO, 1), "spring", 20), "force", Vec3.X);
    for (Map<String, Object> body :
        List.of(
            freeBody(circle(1), Vec3.ZERO, 2),
            freeBody(circle(1), Vec3.ZERO, 0),
            sprung,
            with(body(plate(Vec3.Y), Vec3.ZERO, "free"), "mass", 1),
            accelerated(circle(1), Vec3.ZERO))) {
      Outcome whole = run(tank(scheme, WHOLE, WHOLE).structure("body", "rigid", body));
      for (Axis half : List.of(UPPER, LOWER)) {
        assertPart(run(tank(scheme, WHOLE, half).structure("body", "rigid", body)), whole, 0.5);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "direct, 0.03, 0",
    "sharp, 0.03, 0",
    "sharp, 0.25, 0",
    "sharp, 0.03, 1",
    "sharp, 0.25, 1"
  })
  void halfOfARodMovesAsTheWholeAlongThePlaneOrAcrossIt(String scheme, double thickness, int axis) {
    Vec3 along = Vec3.unit(axis);
    Map<String, Object> rod =
        looseRod(along.times(-0.625), along, Map.of("type", "rectangle", "thickness", thickness));
    assertPart(
        run(tank(scheme, WHOLE, UPPER).structure("rod", "cosserat-rod", rod)),
        run(tank(scheme, WHOLE, WHOLE).structure("rod", "cosserat-rod", rod)),
        0.5);
  }

  @ParameterizedTest
  @CsvSource({"direct, rigid", "sharp, rigid", "sharp, cosserat-rod"})
  void aQuarterOfASphereOrAFibreMovesAsTheWhole(String scheme, String model) {
    Map<String, Object> part =
        model.equals("rigid")
            ? freeBody(sphere(1), Vec3.ZERO, 2)
            : looseRod(Vec3.X.times(-0.6), Vec3.X, fibre(0.1));
    Axis whole = slip(-1.25, 1.25);
    assertPart(
        run(tank(scheme, whole, slip(0, 1.25), slip(-1.25, 0)).structure("part", model, part)),
        run(tank(scheme, whole, whole, whole).structure("part", model, part)),
        0.25);
  }

  /** A marker in a plane stands for half its piece of the fibre, and one in two for a quarter. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aFibreFarThinnerThanACellHasItsDragOnSymmetryPlanes(int axis) {
    Vec3 along = Vec3.unit(axis);
    Map<String, Object> fibre = looseRod(along.times(-0.625), along, fibre(0.01));
    Axis whole = slip(-1.25, 1.25);
    assertPart(
        run(
            tank("sharp", whole, slip(0, 1.25), slip(-1.25, 0))
                .structure("fibre", "cosserat-rod", fibre)),
        run(tank("sharp", whole, whole, whole).structure("fibre", "cosserat-rod", fibre)),
        0.25);
  }

  @Test
  void halfOfAFibreHasHalfItsSurface() {
    Scenario scenario =
        tank("sharp", WHOLE, UPPER, WHOLE)
            .withSurfaceLoads()
            .structure("fibre", "cosserat-rod", looseRod(Vec3.X.times(-0.6), Vec3.X, fibre(0.01)));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.step();
      assertThat(simulation.surfaceLoads(0).stream().mapToDouble(SurfaceLoad::area).sum())
          .isCloseTo(Math.PI * 0.01 * 1.25 / 2, withinPercentage(1e-6));
    }
  }

  @Test
  void halfOfAContainerIsStillWettedFromInside() {
    Map<String, Object> drum = accelerated(with(circle(2), "fluid", "inside"), Vec3.ZERO);
    Scenario scenario =
        tank("sharp", WHOLE, UPPER).withSurfaceLoads().structure("drum", "rigid", drum);
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.step();
      Vec3 centre = simulation.structure("drum").motion().position();
      assertThat(simulation.surfaceLoads(0))
          .isNotEmpty()
          .allMatch(load -> load.normal().dot(centre.minus(load.position())) > 0.99);
      assertThat(simulation.surfaceLoadBeside(Vec3.Y.times(0.85), 0.2)).isPresent();
    }
  }

  /** The cylinder's own axes are oblique to the plane, so no one of its velocities is that spin. */
  @ParameterizedTest
  @ValueSource(strings = {"direct", "sharp"})
  void halfOfABodyTurnsAboutThePlanesNormal(String scheme) {
    Map<String, Object> cylinder = Map.of("type", "cylinder", "diameter", 0.75, "length", 1);
    Map<String, Object> tumbling =
        with(
            with(freeBody(cylinder, Vec3.ZERO, 2), "moment", Vec3.Z.times(0.2)),
            "rotation",
            Map.of("axis", new Vec3(-1, 1, 0), "angle", Math.PI / 2));
    Axis axis = slip(-1.25, 1.25);
    Outcome whole = run(tank(scheme, axis, axis, axis).structure("body", "rigid", tumbling));
    Outcome half =
        run(tank(scheme, axis, axis, slip(0, 1.25)).structure("body", "rigid", tumbling));
    assertThat(half.warnings()).isEmpty();
    // Its markers are not symmetric about this plane, which leaves a little of the grid's error.
    assertThat(half.velocity().x()).isCloseTo(whole.velocity().x(), withinPercentage(1));
    assertThat(half.spin().minus(whole.spin()).norm()).isLessThan(0.01 * whole.spin().z());
  }

  @Test
  void aBodyThatSlidesAlongASideCountsAsItsPartInside() {
    Map<String, Object> sunk = with(body(block(1, 1), Vec3.Y.times(0.25), SLIDING), "density", 2);
    assertPart(
        run(tank("sharp", WHOLE, UPPER).structure("body", "rigid", sunk)),
        run(
            tank("sharp", WHOLE, WHOLE)
                .structure("body", "rigid", freeBody(block(1, 1.5), Vec3.ZERO, 2))),
        0.5);
  }

  @Test
  void aFixedBodyFeelsTheSameHoweverDeepItSitsInAWall() {
    Axis floor = periodic(0, 1.5).between(Boundary.NO_SLIP, Boundary.SLIP);
    Flow flow =
        Volumes.still(periodic(-1.5, 1.5), floor).withAcceleration(VectorFormula.constant(Vec3.X));
    Outcome[] outcomes = new Outcome[2];
    for (int n = 0; n < 2; n++) {
      double height = n == 0 ? 0.75 : 8;
      Map<String, Object> bump = body(block(1, height), Vec3.Y.times(0.5 - height / 2), "fixed");
      outcomes[n] =
          run(Scenes.scenario("sharp").flow(flow).timeStep(0.02).structure("bump", "rigid", bump));
      assertThat(outcomes[n].warnings()).isEmpty();
    }
    assertThat(outcomes[1].force().x()).isCloseTo(outcomes[0].force().x(), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({"direct, true, 0.8", "direct, false, 0.8", "sharp, true, 1.6", "sharp, false, 0.8"})
  void aCylinderLongerThanTheBoxMovesAsADisc(String scheme, boolean wraps, double length) {
    Map<String, Object> disc = with(freeBody(circle(1.5), Vec3.ZERO, 2), "angular-velocity", 1);
    Outcome plane = run(tank(scheme, WHOLE, WHOLE).structure("body", "rigid", disc));
    Map<String, Object> shape = Map.of("type", "cylinder", "diameter", 1.5, "length", length);
    Map<String, Object> cylinder =
        with(freeBody(shape, Vec3.Z.times(0.25), 2), "angular-velocity", Vec3.Z);
    Axis span = wraps ? periodic(0, 0.5) : slip(0, 0.5);
    Outcome solid = run(tank(scheme, WHOLE, WHOLE, span).structure("body", "rigid", cylinder));
    assertThat(solid.warnings()).isEmpty();
    assertThat(solid.force().x()).isCloseTo(0.5 * plane.force().x(), withinPercentage(1));
    assertThat(solid.spin().z()).isCloseTo(plane.spin().z(), withinPercentage(1));
    // Under sharp the markers are lighter in 3D, so the first steps differ from those in 2D.
    if (scheme.equals("direct")) {
      assertThat(solid.velocity().x()).isCloseTo(plane.velocity().x(), withinPercentage(1));
    }
  }

  @Test
  void aStripWiderThanAPeriodicBoxMovesAsOneThatFitsIt() {
    Outcome[] outcomes = new Outcome[2];
    for (int n = 0; n < 2; n++) {
      Map<String, Object> strip =
          looseRod(new Vec3(0, -0.6, 0.25), Vec3.Y, flat(n == 0 ? 0.5 : 0.8, 0.1, Vec3.Z));
      outcomes[n] =
          run(
              tank("direct", WHOLE, WHOLE, periodic(0, 0.5))
                  .structure("strip", "cosserat-rod", strip));
    }
    assertThat(outcomes[1].warnings()).isEmpty();
    assertThat(outcomes[1].velocity().x())
        .isCloseTo(outcomes[0].velocity().x(), withinPercentage(1));
  }

  @Test
  void whatCannotBeCountedIsWarnedOf() {
    Map<String, Object> disc = freeBody(circle(1), Vec3.ZERO, 2);
    Axis rough = periodic(0, 1.5).between(Boundary.NO_SLIP, Boundary.SLIP);
    assertWarned(UPPER, with(disc, "position", Vec3.Y.times(0.2)), "whole mass and weight");
    assertWarned(UPPER, with(disc, "force", Vec3.Y), "whole mass and weight");
    assertWarned(UPPER, with(disc, "angular-velocity", 1), "whole mass and weight");
    assertWarned(
        UPPER,
        with(freeBody(block(1, 0.5), Vec3.ZERO, 2), "rotation", 0.4),
        "whole mass and weight");
    assertWarned(rough, with(disc, "motion", SLIDING), "false drag");
    assertWarned(rough, accelerated(circle(1), Vec3.ZERO), "false drag");
    assertWarned(UPPER, body(circle(1), Vec3.ZERO, Map.of("velocity", Vec3.Y)), "driven through");
    Map<String, Object> ring =
        looseRod(Vec3.Y, Vec3.X, Map.of("type", "rectangle", "thickness", 0.03));
    assertThat(
            Preview.of(tank("sharp", periodic(0, 1), WHOLE).structure("rod", "cosserat-rod", ring))
                .warnings())
        .anyMatch(line -> line.contains("its own periodic image"));
    Map<String, Object> cap =
        with(body(sphere(1), Vec3.Z.times(-0.25), Map.of("free", List.of("rz"))), "density", 2);
    assertThat(
            Preview.of(tank("sharp", WHOLE, WHOLE, UPPER).structure("cap", "rigid", cap))
                .warnings())
        .anyMatch(line -> line.contains("turn wrongly"));
  }

  private static void assertWarned(Axis y, Map<String, Object> body, String words) {
    assertThat(Preview.of(tank("sharp", WHOLE, y).structure("body", "rigid", body)).warnings())
        .singleElement()
        .asString()
        .contains("'body'", "y-min", words);
  }

  /** The discrete problems are the same, but for the quadrature of the volume. */
  private static void assertPart(Outcome part, Outcome whole, double share) {
    assertThat(part.warnings()).isEmpty();
    assertThat(part.velocity().minus(whole.velocity()).norm())
        .isLessThan(2e-3 * whole.velocity().norm());
    assertThat(part.force().x()).isCloseTo(share * whole.force().x(), withinPercentage(0.2));
  }
}
