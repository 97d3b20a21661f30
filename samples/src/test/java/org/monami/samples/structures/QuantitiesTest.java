package org.monami.samples.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.structure.Quantity;
import org.monami.cli.Monami;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.runtime.Case;
import org.monami.runtime.Results;
import org.monami.runtime.Run;

/** Orientation, contact force, power, energy and a model's own quantities. */
class QuantitiesTest extends CaseInFolder {
  private static final String BALL =
      "name: ball, model: rigid, shape: {type: sphere, diameter: 0.2}, mass: 2";

  private static final String ROD =
      """
      name: rod, model: cosserat-rod, start: [0, 0, 0], direction: [1, 0, 0], length: 1, \
      elements: 8, section: {type: circle, diameter: 0.02}, density: 1000, young-modulus: 1e8, \
      poisson-ratio: 0.3\
      """;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.005})
  void aSwimmersPowerGoesToTheFluidAndItsDamping(double dampingTime) {
    Case eel =
        Case.load("swimmer")
            .set("parameters.n", 0.5)
            .set("structures.eel.damping-time", dampingTime);
    try (Simulation simulation = Simulation.start(eel.scenario(), 1)) {
      simulation.runUntil(3);
      Map<String, Double> work = work(simulation, "eel", 5);
      assertThat(work.get("power_fluid")).isNegative();
      assertThat(work.get("power_damping") - work.get("power_fluid"))
          .isCloseTo(work.get("power_in"), withinPercentage(2));
    }
  }

  /** The head's drive does all the work, and the joint passes some of it to the fin. */
  @Test
  void aDrivenHeadPaysForItsFin() throws IOException {
    Case fish =
        Case.load("finned-swimmer")
            .set("parameters.n", 24)
            .set("time", "{end: 5, step: 0.004}")
            .set("structures.fin.damping-time", 0.01)
            .set("output", "{groups: {fish: [head, fin]}, report: false}");
    try (Run run = Run.builder(fish, folder.resolve("out")).threads(1).start()) {
      run.stepToEnd();
    }
    Results results = Results.read(folder.resolve("out"));
    Map<String, double[]> group = results.table("groups/fish.csv");
    ToDoubleFunction<String> overTwoBeats = name -> Arrays.stream(group.get(name), 750, 1250).sum();
    assertThat(
            overTwoBeats.applyAsDouble("power_damping") - overTwoBeats.applyAsDouble("power_fluid"))
        .isCloseTo(overTwoBeats.applyAsDouble("power_in"), withinPercentage(2));
    assertThat(group.get("fx")[99])
        .isEqualTo(
            results.structure("head").get("fx")[99] + results.structure("fin").get("fx")[99]);
    assertThat(results.quantities("fin").get("power_in")).containsOnly(0);
    assertThat(results.figure("groups", "fish", "power_in", "mean")).isPositive();
  }

  /** With x = sin t the drive's force is (k − m) sin t + c cos t. */
  @Test
  void aDrivesPowerIsItsForceTimesItsVelocity() {
    String keys = "motion: {free: [y], displacement: [sin(t), 0, 0]}, spring: 5, damper: 0.5";
    try (Simulation simulation = start(vacuum(0.01, "{" + BALL + ", " + keys + "}"))) {
      simulation.runUntil(1);
      double t = 0.995;
      assertThat(simulation.structure("ball").quantity("power_in"))
          .isCloseTo((3 * Math.sin(t) + 0.5 * Math.cos(t)) * Math.cos(t), within(1e-4));
      assertThat(simulation.structure("ball").quantity("kinetic"))
          .isCloseTo(Math.pow(Math.cos(1), 2), within(1e-9));
    }
  }

  @Test
  void aRodsEnergyChangesByTheWorkOfItsLoadsAndItsDamping() {
    String loads =
        "damping-time: 0.01, tip-force: [0, 0, 0.3*sin(5*t)], rest-curvature: [sin(3*t)*s, 0.5*t, t]";
    try (Simulation simulation =
        start("gravity: [0, -1, 0]\n" + vacuum(0.002, "{" + ROD + ", " + loads + "}"))) {
      Map<String, Double> work = work(simulation, "rod", 1);
      StructureState rod = simulation.structure("rod");
      assertThat(work.get("power_damping")).isGreaterThan(0.05 * work.get("power_in"));
      assertThat(rod.quantity("kinetic") + rod.quantity("potential") + work.get("power_damping"))
          .isCloseTo(work.get("power_in"), withinPercentage(0.1));
    }
  }

  @Test
  void theContactForceCarriesTheWeightAndStopsTheFall() {
    String floor =
        "{name: floor, model: rigid, shape: {type: box, size: [1, 0.2, 1]}, position: [0, -0.25, 0]}";
    try (Simulation simulation =
        start("gravity: [0, -10, 0]\n" + vacuum(0.01, "{" + BALL + "}, " + floor))) {
      // It starts and ends at rest, so the contact has taken all the impulse of its weight.
      assertThat(work(simulation, "ball", 1).get("contact_y")).isCloseTo(20, withinPercentage(0.1));
      assertThat(simulation.structure("ball").quantity("contact_y"))
          .isCloseTo(20, withinPercentage(0.1));
      assertThat(simulation.structure("floor").quantity("contact_y"))
          .isCloseTo(-20, withinPercentage(0.1));
    }
  }

  @Test
  void anAngleCountsWholeTurnsAndAQuaternionIsOfTheWholeRotation() {
    String disc =
        """
        domain: {size: [1, 1], cells: [16, 16]}
        fluid: {density: 1, kinematic-viscosity: 0.01}
        time: {end: 2, step: 0.02}
        structures: [{name: disc, model: rigid, shape: {type: circle, diameter: 0.4}, position: [0.5, 0.5],
          rotation: 4, motion: {angular-velocity: 5}}]
        """;
    try (Simulation simulation = start(disc)) {
      simulation.runUntil(2);
      assertThat(simulation.structure("disc").quantity("angle")).isCloseTo(14, within(1e-9));
    }
    try (Simulation simulation =
        start(vacuum(0.1, "{" + BALL + ", angular-velocity: [0, 1, 0]}"))) {
      simulation.runUntil(1);
      assertThat(simulation.structure("ball").quantity("qy"))
          .isCloseTo(Math.sin(0.5), within(1e-6));
    }
  }

  /** The plate's model has no method for its energy. */
  @Test
  void aPlugInGetsItsOwnColumnsAndTheFluidsLoad() throws IOException {
    String plate =
        """
        domain: {origin: [-2, -2], size: [6, 4], cells: [48, 32],
          boundaries: {x-min: {type: inflow, velocity: [1, 0]}, x-max: outflow, y: slip}}
        fluid: {density: 1, kinematic-viscosity: 0.1, initial-velocity: [1, 0]}
        time: {end: 20, step: 0.05}
        structures: [{name: p, model: hinged-plate, hinge: [0, 0], length: 1, angle: 90 deg, inertia: 0.3, spring: 0.5}]
        """;
    try (Run run = Run.builder(load(plate), folder.resolve("out")).threads(1).start()) {
      run.stepToEnd();
    }
    Results results = Results.read(folder.resolve("out"));
    double deflection = results.figure("structures", "p", "deflection", "final");
    assertThat(deflection).isLessThan(-0.3);
    assertThat(results.figure("structures", "p", "hinge_moment", "final"))
        .isCloseTo(0.5 * deflection, withinPercentage(0.5));
    assertThat(results.figure("structures", "p", "angle", "final"))
        .isCloseTo(Math.PI / 2 + deflection, within(1e-9));
    double spin = results.structure("p").get("wz")[9];
    assertThat(results.quantities("p").get("kinetic")[9])
        .isCloseTo(0.15 * spin * spin, within(1e-12));
    assertThat(Monami.execute("report", folder.resolve("out").toString()).status()).isZero();
    assertThat(folder.resolve("out/report.html")).content().contains("hinge_moment");
  }

  @Test
  void anInputIsRefusedWhereItCannotChange() {
    String inputs = "inputs: {a: 1}\n";
    assertThat(refusal(inputs + vacuum(0.1, "{" + BALL + ", spring: $a}")))
        .contains("structures.ball.spring", "$a may change during the run");
    assertThat(
            refusal(inputs + vacuum(0.1, "{" + BALL + ", motion: {displacement: [$a*t, 0, 0]}}")))
        .contains("displacement", "would jump");
    String joint =
        "joints: [{name: j, type: hinge, between: [world, ball], at: [0, 0, 0], axis: [0, 0, 1], angle: $a*t}]\n";
    assertThat(refusal(inputs + joint + vacuum(0.1, "{" + BALL + "}")))
        .contains("case.yaml:2", "joints.j.angle", "would jump");
    assertThat(refusal(inputs + "parameters: {a: 2}\n" + vacuum(0.1, "{" + BALL + "}")))
        .contains("inputs.a", "a parameter has this name");
  }

  /** The muscle pulls at once, with the rod still straight: that stores ½ EI κ² L. */
  @Test
  void aMuscleThatJumpsHasDoneWork() throws IOException {
    String text = "inputs: {k: 0}\n" + vacuum(1e-4, "{" + ROD + ", rest-curvature: [$k, 0, 0]}");
    try (Run run = Run.builder(load(text), folder.resolve("out")).threads(1).start()) {
      run.step();
      run.setInput("k", 0.5);
      run.step();
      double bending = 1e8 * Math.PI * Math.pow(0.02, 4) / 64;
      // The last half element has no joint beyond it to bend.
      assertThat(run.simulation().structure("rod").quantity("power_in") * 1e-4)
          .isCloseTo(bending * 0.25 / 2 * 15 / 16, withinPercentage(1e-6));
    }
  }

  private static String vacuum(double step, String structures) {
    return "fluid: none\ntime: {end: 10, step: %s}\nstructures: [%s]\n".formatted(step, structures);
  }

  /** The integral of each quantity from now to the time {@code end}. */
  private static Map<String, Double> work(Simulation simulation, String name, double end) {
    Map<String, Double> sums = new HashMap<>();
    while (!simulation.reached(end)) {
      simulation.step();
      for (Quantity quantity : simulation.structure(name).quantities()) {
        sums.merge(quantity.name(), quantity.value() * simulation.stepSize(), Double::sum);
      }
    }
    return sums;
  }
}
