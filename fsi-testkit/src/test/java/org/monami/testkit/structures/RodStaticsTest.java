package org.monami.testkit.structures;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.testkit.structures.RodInVacuum.BENDING;
import static org.monami.testkit.structures.RodInVacuum.LENGTH;
import static org.monami.testkit.structures.RodInVacuum.LINE_MASS;
import static org.monami.testkit.structures.RodInVacuum.THICKNESS;
import static org.monami.testkit.structures.RodInVacuum.WIDTH;
import static org.monami.testkit.structures.RodInVacuum.ramp;
import static org.monami.testkit.structures.RodInVacuum.strip;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.Quaternion;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.coupler.Simulation;
import org.monami.testkit.structures.RodInVacuum.Node;

class RodStaticsTest {
  @Test
  void aTipMomentRollsTheStripIntoAClosedCircle() {
    List<Node> nodes =
        strip(40)
            .creeping(BENDING)
            .with("tip-moment", ramp(Vec3.Z.times(2 * PI * BENDING / LENGTH)))
            .settled();
    double radius = LENGTH / (2 * PI);
    for (Node node : nodes) {
      double angle = node.s() / radius;
      Vec3 exact = new Vec3(Math.sin(angle), 1 - Math.cos(angle), 0).times(radius);
      assertThat(node.position().minus(exact).norm()).isLessThan(0.002 * LENGTH);
      assertThat(node.moment().z()).isCloseTo(BENDING / radius, withinPercentage(1e-3));
    }
  }

  /** The inextensible elastica of Mattiasson, IJNME 17 (1981) 145, solved by shooting. */
  @ParameterizedTest
  @CsvSource({"1, 0.0564332, 0.3017208", "5, 0.3876284, 0.7137915", "10, 0.5549956, 0.8106090"})
  void elastica(double load, double shortening, double deflection) {
    Vec3 tip = elasticaTip(load, 20);
    assertThat(1 - tip.x()).isCloseTo(shortening, withinPercentage(0.5));
    assertThat(tip.y()).isCloseTo(deflection, withinPercentage(0.5));
  }

  @Test
  void isOfSecondOrderInSpace() {
    Vec3 exact = new Vec3(1 - 0.3876284, 0.7137915, 0);
    double coarse = elasticaTip(5, 8).minus(exact).norm();
    double fine = elasticaTip(5, 16).minus(exact).norm();
    assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(2, within(0.1));
  }

  /**
   * The curved cantilever of Bathe and Bolourchi, IJNME 14 (1979) 961, solved by shooting, with the
   * polar moment and with Saint-Venant's torsion constant.
   */
  @ParameterizedTest
  @CsvSource({
    "300, true, -11.9318, -7.04464, 40.1924",
    "600, true, -23.5606, -13.6046, 53.4755",
    "450, false, -18.741, -10.92, 48.7051"
  })
  void bendOf45Degrees(double load, boolean polar, double dx, double dy, double dz) {
    List<Vec3> arc =
        IntStream.rangeClosed(0, 8)
            .mapToObj(i -> new Vec3(Math.sin(i * PI / 32), 1 - Math.cos(i * PI / 32), 0).times(100))
            .toList();
    RodInVacuum rod =
        strip(20)
            .through(arc)
            .without("poisson-ratio")
            .with("section", Map.of("type", "rectangle", "width", 1, "thickness", 1))
            .with("density", 1e-4)
            .creeping(1e7 / 12)
            .with("young-modulus", 1e7)
            .with("shear-modulus", 5e6)
            .with("tip-force", ramp(Vec3.Z.times(load)));
    Vec3 tip = (polar ? rod.with("torsion-factor", 1) : rod).settled().getLast().position();
    Vec3 moved = tip.minus(arc.getLast());
    assertThat(moved.x()).isCloseTo(dx, withinPercentage(0.5));
    assertThat(moved.y()).isCloseTo(dy, withinPercentage(0.5));
    assertThat(moved.z()).isCloseTo(dz, withinPercentage(0.5));
  }

  @Test
  void theRotatedCaseGivesTheRotatedAnswer() {
    Quaternion turn = Quaternion.about(new Vec3(1, -2, 3), 2.2);
    Node plain = bentAndTwisted(Quaternion.IDENTITY).get(5);
    Node turned = bentAndTwisted(turn).get(5);
    assertThat(Math.abs(plain.position().z())).isGreaterThan(1e-3);
    assertThat(turn.rotate(plain.position()).minus(turned.position()).norm()).isLessThan(1e-7);
    assertThat(turn.rotate(plain.moment()).minus(turned.moment()).norm()).isLessThan(1e-6);
  }

  @Test
  void theClampCarriesTheWholeWeight() {
    double gravity = 0.01;
    Node clamp = strip(10).settled(Vec3.Y.times(-gravity)).getFirst();
    double weight = LINE_MASS * LENGTH * gravity;
    assertThat(clamp.force().y()).isCloseTo(-weight, withinPercentage(0.01));
    assertThat(clamp.moment().z()).isCloseTo(-weight * LENGTH / 2, withinPercentage(0.01));
  }

  /** The deflection in the middle, in w L⁴/EI, and the last support's moment, in w L². */
  @ParameterizedTest
  @CsvSource({
    "pinned, pinned, 0.01302083, 0",
    "clamped, clamped, 0.00260417, 0.0833333",
    "pinned, clamped, 0.00520833, 0.125",
    "free, clamped, 0.04427083, 0.5"
  })
  void supportsAtBothEnds(String start, String end, double deflection, double moment) {
    double load = 0.01;
    List<Node> nodes = strip(40).ends(start, end).with("line-force", Vec3.Y.times(load)).settled();
    assertThat(nodes.get(20).position().y())
        .isCloseTo(deflection * load * Math.pow(LENGTH, 4) / BENDING, withinPercentage(1));
    assertThat(nodes.getLast().moment().z() / (load * LENGTH * LENGTH))
        .isCloseTo(moment, within(2e-4));
  }

  @Test
  void aLineForceMayVaryAlongTheRod() {
    Node tip =
        strip(20)
            .with("line-force", RodInVacuum.along(1, (x, y, z, t, s) -> 0.01 * s))
            .settled()
            .getLast();
    assertThat(tip.position().y())
        .isCloseTo(11 * 0.01 * Math.pow(LENGTH, 5) / (120 * BENDING), withinPercentage(0.5));
  }

  /** Timoshenko's deflection P L³/3EI + P L/kGA, along the width (z) and the thickness (y). */
  @ParameterizedTest
  @CsvSource({"2, 0.3, 0.4", "1, 0.2, 0.7"})
  void aStubbyRodShears(int axis, double depth, double factor) {
    double area = 0.3 * 0.2;
    Node tip =
        strip(40)
            .with("section", Map.of("type", "rectangle", "width", 0.3, "thickness", 0.2))
            .with("shear-factor", List.of(0.4, 0.7))
            .with("tip-force", Vec3.unit(axis).times(1e5))
            .settled()
            .getLast();
    double bending = Math.pow(LENGTH, 3) / (3 * RodInVacuum.YOUNG * area * depth * depth / 12);
    assertThat(tip.position().get(axis))
        .isCloseTo(
            1e5 * (bending + LENGTH / (factor * RodInVacuum.SHEAR * area)), withinPercentage(0.05));
  }

  /** With the width along z and the tangent along x, the thickness points along −y. */
  @Test
  void restCurvatureAndTwistMakeAHelix() {
    Vec3 darboux = new Vec3(4, -2, 6);
    Node tip =
        strip(40)
            .fibre(0.002)
            .creeping(0.16)
            .with("rest-curvature", ramp(new Vec3(6, 2, 4)))
            .settled()
            .getLast();
    Vec3 axis = darboux.normalized();
    Vec3 radius = Vec3.X.cross(axis).times(1 / darboux.norm());
    Vec3 exact =
        axis.times(axis.x() * LENGTH)
            .plus(Quaternion.about(axis, darboux.norm() * LENGTH).rotate(radius))
            .minus(radius);
    assertThat(tip.position().minus(exact).norm()).isLessThan(0.001 * LENGTH);
  }

  @Test
  @Timeout(60)
  void anOverloadedSoftRodStopsWithADiagnosis() {
    RodInVacuum rod =
        strip(100)
            .fibre(0.024)
            .with("length", 0.2)
            .with("young-modulus", 1e4)
            .with("density", 700)
            .with("tip-moment", Vec3.Z);
    try (Simulation simulation = rod.start(Vec3.ZERO, 1e-3)) {
      assertThatThrownBy(() -> simulation.runUntil(1))
          .isInstanceOf(SimulationException.class)
          .hasMessageContaining("kinked");
    }
  }

  private static Vec3 elasticaTip(double load, int elements) {
    Vec3 force = Vec3.Y.times(load * BENDING / (LENGTH * LENGTH));
    Node tip = strip(elements).creeping(BENDING).with("tip-force", ramp(force)).settled().getLast();
    return tip.position().times(1 / LENGTH);
  }

  private static List<Node> bentAndTwisted(Quaternion turn) {
    Vec3 across = turn.rotate(Vec3.Z);
    return strip(10)
        .creeping(BENDING)
        .with("start", turn.rotate(new Vec3(1, 2, 0)))
        .with("direction", turn.rotate(Vec3.X))
        .with(
            "section",
            Map.of(
                "type",
                "rectangle",
                "width",
                WIDTH,
                "thickness",
                THICKNESS,
                "width-direction",
                across))
        .with("tip-force", ramp(turn.rotate(new Vec3(0, 2, 1))))
        .with("tip-moment", ramp(turn.rotate(new Vec3(0.5, 0, 0.2))))
        .settled(turn.rotate(Vec3.Y.times(-10)));
  }
}
