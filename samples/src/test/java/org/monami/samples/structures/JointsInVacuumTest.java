package org.monami.samples.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.coupler.JointState;
import org.monami.coupler.Simulation;
import org.monami.runtime.Case;
import org.monami.runtime.Results;
import org.monami.runtime.Run;

class JointsInVacuumTest extends CaseInFolder {
  private static final String BAR = "model: rigid, shape: {type: box, size: [1, 0.1, 0.1]}";
  private static final String FIBRE =
      "model: cosserat-rod, section: {type: circle, diameter: 0.01}, density: 1000, young-modulus: 1e8, poisson-ratio: 0.3";
  private static final String TWO_BARS =
      """
      fluid: none
      gravity: [0, -9.81, 0]
      time: {end: 2, step: 0.005}
      structures:
        - {name: a, %1$s, position: [0.5, 0, 0], mass: 1}
        - {name: b, %1$s, position: [1.5, 0, 0], mass: 2}
      joints:
        - {name: shoulder, type: hinge, between: [world, a], at: [0, 0, 0]}
      """
          .formatted(BAR);
  private static final String PENDULUM =
      TWO_BARS + "  - {name: elbow, type: hinge, between: [a, b], at: [1, 0, 0]}\n";

  /** Lagrange's equations for the two angles against the horizontal. */
  private static double[] pendulumRate(double[] y) {
    double first = 1.01 / 12 + 0.25 + 2;
    double second = 2 * 1.01 / 12 + 0.5;
    double shared = Math.cos(y[0] - y[1]);
    double onFirst = -y[3] * y[3] * Math.sin(y[0] - y[1]) - 9.81 * 2.5 * Math.cos(y[0]);
    double onSecond = y[2] * y[2] * Math.sin(y[0] - y[1]) - 9.81 * Math.cos(y[1]);
    double determinant = first * second - shared * shared;
    return new double[] {
      y[2],
      y[3],
      (second * onFirst - shared * onSecond) / determinant,
      (first * onSecond - shared * onFirst) / determinant
    };
  }

  @ParameterizedTest
  @CsvSource({"radau5, 1e-4", "sdirk3, 1e-3", "bdf2, 1e-2", "midpoint, 1e-2", "tr-bdf2, 1e-2"})
  void aDoublePendulumFollowsLagrangesEquations(String integrator, double error) {
    try (Simulation simulation = start(PENDULUM + "coupling: {integrator: " + integrator + "}")) {
      simulation.runUntil(2);
      double[] y = rungeKutta(JointsInVacuumTest::pendulumRate, new double[4], 2, 20_000);
      JointState shoulder = simulation.joints().getFirst();
      assertThat(shoulder.angle()).isCloseTo(y[0], within(error));
      assertThat(simulation.joints().getLast().angle()).isCloseTo(y[1] - y[0], within(error));
      double[] rate = pendulumRate(y);
      double lift =
          3 * 9.81
              + 2.5 * (rate[2] * Math.cos(y[0]) - y[2] * y[2] * Math.sin(y[0]))
              + rate[3] * Math.cos(y[1])
              - y[3] * y[3] * Math.sin(y[1]);
      if (integrator.equals("radau5")) {
        assertThat(shoulder.force().y()).isCloseTo(lift, withinPercentage(0.1));
      }
    }
  }

  @Test
  void aRodThatIsCutAndWeldedSwingsAsTheWholeOne() {
    String text =
        """
        fluid: none
        gravity: [0, -9.81, 3]
        time: {end: 1, step: 0.005}
        structures:
          - {name: whole, %1$s, start: [0, 0, 0], direction: [1, 0, 0], length: 1, elements: 20}
          - {name: a, %1$s, start: [0, 5, 0], direction: [1, 0, 0], length: 0.5, elements: 10}
          - {name: b, %1$s, start: [0.5, 5, 0], direction: [1, 0, 0], length: 0.5, elements: 10}
        joints:
          - {name: root, type: weld, between: [world, a.start]}
          - {name: cut, type: weld, between: [a.end, b.start]}
        """
            .formatted(FIBRE);
    try (Simulation simulation = start(text)) {
      simulation.runUntil(1);
      Vec3 whole = simulation.structure("whole").motion().position();
      assertThat(whole.y()).isLessThan(-0.5);
      assertThat(
              simulation
                  .structure("b")
                  .motion()
                  .position()
                  .minus(whole)
                  .minus(new Vec3(0, 5, 0))
                  .norm())
          .isLessThan(1e-4);
    }
  }

  /** A moment M at a turns the beam beyond by M a/(E I), wherever a lies between the nodes. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5, 0.537})
  void aJointInTheMiddleOfARodTurnsWithThatPlace(double place) {
    String text =
        """
        fluid: none
        time: {end: 30, step: 0.05}
        structures:
          - {name: r, %s, start: [0, 0, 0], direction: [1, 0, 0], length: 1, damping-time: 0.5, ends: {start: clamped}}
          - {name: b, model: rigid, shape: {type: sphere, diameter: 0.02}, position: [%2$s, 0, 0], mass: 1e-6, moment: [0, 0, 1e-5]}
        joints: [{name: j, type: weld, between: [r, b], at: [%2$s, 0, 0]}]
        """
            .formatted(FIBRE, place);
    double bending = 1e8 * Math.PI * 1e-8 / 64;
    assertThat(placeAt(30, "r", text).y())
        .isCloseTo(1e-5 * place * (1 - place / 2) / bending, withinPercentage(0.6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"hinge, axis: z; 0.334166667", "ball; 0.334166667", "slider, axis: [0, 1, 0]; 1"})
  void aSpringGivesItsExactFrequency(String type, double inertia) {
    String text =
        """
        fluid: none
        time: {end: 3, step: 0.002}
        structures: [{name: a, %s, position: [0.5, 0, 0], mass: 1, velocity: [0, 0.5, 0], angular-velocity: [0, 0, 1]}]
        joints: [{name: j, type: %s, between: [world, a], at: [0, 0, 0], spring: 50}]
        """
            .formatted(BAR, type);
    try (Simulation simulation = start(text)) {
      assertThat(frequency(simulation, 3, () -> simulation.structure("a").motion().position().y()))
          .isCloseTo(Math.sqrt(50 / inertia) / (2 * Math.PI), withinPercentage(0.01));
    }
  }

  /** A drive against a spring and a damper needs the power (I θ̈ + c θ̇ + k θ) θ̇. */
  @Test
  void aDrivenHingeCountsWholeTurnsAndReportsItsPower() {
    String text =
        """
        fluid: none
        time: {end: 3, step: 0.01}
        structures: [{name: a, %s, position: [0.5, 0, 0], mass: 1}]
        joints: [{name: j, type: hinge, between: [world, a], at: [0, 0, 0], spring: 2, damper: 0.5, angle: t^2}]
        """
            .formatted(BAR);
    try (Simulation simulation = start(text)) {
      simulation.runUntil(3);
      JointState joint = simulation.joints().getFirst();
      assertThat(joint.angle()).isCloseTo(9, within(1e-7));
      assertThat(simulation.structure("a").motion().position().y())
          .isCloseTo(0.5 * Math.sin(9), within(1e-7));
      assertThat(joint.moment().z()).isCloseTo(2 * 0.334166667, withinPercentage(0.1));
      assertThat(joint.power())
          .isCloseTo((2 * 0.334166667 + 0.5 * 6 + 2 * 9) * 6, withinPercentage(0.01));
    }
  }

  /** In a parallelogram the middle bar does not turn. In 3D four hinges hold it more than once. */
  @Test
  void aLoopOfHingesFollowsItsCrank() {
    String text =
        """
        fluid: none
        time: {end: 1, step: 0.01}
        structures:
          - {name: crank, %1$s, rotation: {axis: [0, 0, 1], angle: pi/2}, position: [0, 0.5, 0], mass: 1}
          - {name: middle, %1$s, position: [0.5, 1, 0], mass: 1}
          - {name: rocker, %1$s, rotation: {axis: [0, 0, 1], angle: pi/2}, position: [1, 0.5, 0], mass: 1}
        joints:
          - {name: a, type: hinge, between: [world, crank], at: [0, 0, 0], angle: t^2}
          - {name: b, type: hinge, between: [crank, middle], at: [0, 1, 0]}
          - {name: c, type: hinge, between: [middle, rocker], at: [1, 1, 0]}
          - {name: d, type: hinge, between: [rocker, world], at: [1, 0, 0]}
        """
            .formatted(BAR);
    assertThat(placeAt(1, "middle", text).minus(new Vec3(0.5 - Math.sin(1), Math.cos(1), 0)).norm())
        .isLessThan(1e-7);
  }

  /** The bar comes to rest on a ball, and the hinge bears the rest of its weight. */
  @Test
  void contactActsThroughAJoint() {
    String text =
        """
        fluid: none
        gravity: [0, -10, 0]
        time: {end: 2, step: 0.002}
        contact: {friction: 0}
        structures:
          - {name: a, %1$s, position: [0.5, 0, 0], mass: 1}
          - {name: b, %1$s, position: [1.5, 0, 0], mass: 1}
          - {name: stop, model: rigid, shape: {type: sphere, diameter: 0.2}, position: [1.6, -0.16, 0]}
        joints:
          - {name: shoulder, type: hinge, between: [world, a], at: [0, 0, 0]}
          - {name: seam, type: weld, between: [a, b], at: [1, 0, 0]}
        """
            .formatted(BAR);
    try (Simulation simulation = start(text)) {
      simulation.runUntil(2);
      assertThat(simulation.joints().getFirst().angle())
          .isCloseTo(-0.01 / 1.6, withinPercentage(1));
      assertThat(simulation.joints().getFirst().force().y())
          .isCloseTo(20 - 20 / 1.6, withinPercentage(0.5));
      assertThat(simulation.warnings()).isEmpty();
    }
  }

  @Test
  void anArrayHasAJointForEachCopyAndRunsAgainFromItsFolder() throws IOException {
    String text =
        """
        fluid: none
        gravity: [0, -9.81, 0]
        time: {end: 0.3, step: 0.01}
        structures:
          - {name: arm, %s, position: [0.5, 0, 0], mass: 1, array: &row {count: [1, 1, 3], spacing: [0, 0, 1]}}
          - {name: tail, %s, start: [1, 0, 0], direction: [1, 0, 0], length: 0.3, elements: 4, array: *row}
        joints:
          - {name: pin, type: hinge, between: [world, arm], at: [0, 0, 0]}
          - {name: root, type: weld, between: [arm, tail.start]}
        """
            .formatted(BAR, FIBRE);
    Results first = run(load(text), "first");
    double[] angles = first.joint("pin").get("angle");
    assertThat(angles).hasSize(90);
    assertThat(angles[89]).isLessThan(-0.5).isCloseTo(angles[87], within(1e-6));
    assertThat(first.figure("joints", "pin", "angle", "final")).isCloseTo(angles[89], within(1e-6));
    Results again = run(Case.load(folder.resolve("first/case.yaml").toString()), "again");
    assertThat(again.joint("pin").get("angle")).isEqualTo(angles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "type: weld, between: [a, bb], at: [1, 0, 0] | joints.j.between: no part is called 'bb'; did you mean 'b'?",
        "type: weld, between: [a, b.end] | joints.j.between: 'b' has no ends",
        "type: weld, between: [a, b] | joints.j.at: is missing",
        "type: weld, between: [a, a], at: [1, 0, 0] | joints.j.between: names the same part twice",
        "type: weld, between: [a, b], at: [1, 3, 0] | joints.j.at: the parts do not meet",
        "type: slider, between: [a, b], at: [1, 0, 0] | joints.j.axis: is missing",
        "type: hinge, between: [a, b], at: [1, 0, 0], angle: cos(t) | joints.j.angle: counts from the set-up",
        "type: hinge, between: [a, world], at: [1, 0, 0] | joints.j.between: can never move",
        "type: hinge, between: [a, world], at: [1, 0, 0], angle: t^2 | joints.j.angle: cannot be driven",
      })
  void aMistakeIsNamedWithItsLine(String keys, String message) {
    assertThat(refusal(TWO_BARS + "  - {name: j, " + keys + "}\n"))
        .contains("case.yaml:9:", message);
  }

  @Test
  void endsThatDoNotMeetAndExplicitIntegratorsAreRefused() {
    String rod =
        "  - {name: r, "
            + FIBRE
            + ", start: [2.3, 0, 0], direction: [1, 0, 0], length: 1}\njoints:";
    assertThat(
            refusal(
                PENDULUM.replace("joints:", rod)
                    + "  - {name: j, type: weld, between: [b, r.start]}"))
        .contains("joints.j.between: the parts do not meet", "0.3000 m from 'b'");
    assertThat(refusal(PENDULUM + "coupling: {integrator: rk4}"))
        .contains("joints need an implicit integrator");
  }

  private Results run(Case spec, String name) throws IOException {
    try (Run run = Run.builder(spec, folder.resolve(name)).threads(1).start()) {
      run.stepToEnd();
    }
    return Results.read(folder.resolve(name));
  }

  /** Both drives start at speed. The chain keeps its centre of mass, and bends as they say. */
  @Test
  void aFreeChainFollowsDrivesThatStartWithARate() {
    String text =
        """
        fluid: none
        time: {end: 0.25, step: 0.005}
        structures:
          - {name: a, %1$s, position: [-1, 0, 0], mass: 1}
          - {name: b, %1$s, position: [0, 0, 0], mass: 1}
          - {name: c, %1$s, position: [1, 0, 0], mass: 1}
        joints:
          - {name: j, type: hinge, between: [a, b], at: [-0.5, 0, 0], angle: 0.5*sin(2*pi*t)}
          - {name: k, type: hinge, between: [b, c], at: [0.5, 0, 0], angle: 0.5*sin(2*pi*t)}
        """
            .formatted(BAR);
    assertThat(placeAt(0.25, "b", text).minus(new Vec3(0, -Math.sin(0.5) / 3, 0)).norm())
        .isLessThan(1e-4);
  }
}
