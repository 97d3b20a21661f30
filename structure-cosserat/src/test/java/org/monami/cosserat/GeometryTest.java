package org.monami.cosserat;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.monami.cosserat.Rods.LENGTH;
import static org.monami.cosserat.Rods.VACUUM;
import static org.monami.cosserat.Rods.WIDTH;
import static org.monami.cosserat.Rods.strip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Surroundings;
import org.monami.cosserat.Rods.Node;

class GeometryTest {
  private static final Surroundings WATER = new Surroundings(3, 1, Vec3.ZERO, 1000, 0.004);
  private static final Surroundings PLANE = new Surroundings(2, 3, Vec3.ZERO, 1000, 0.004);

  @Test
  void aStripIsOneSheetOfMarkers() {
    assertThat(markers(strip(10).create(WATER)))
        .hasSize(125 * 5)
        .allMatch(marker -> marker.offset().y() == 0);
    assertThat(area(strip(10).create(WATER))).isCloseTo(LENGTH * WIDTH, within(1e-15));
    assertThat(markers(strip(10).planar().create(PLANE))).hasSize(125);
    assertThat(area(strip(10).planar().create(PLANE))).isCloseTo(LENGTH * 3, within(1e-13));
  }

  @Test
  void aThinFibreIsALineAndAThickOneAClosedTube() {
    Structure thin = strip(10).fibre(0.002).create(WATER);
    assertThat(markers(thin).mapToDouble(Marker::length).sum()).isCloseTo(LENGTH, within(1e-14));
    assertThat(thin.elements()).allMatch(element -> element.solid().isEmpty());

    Structure thick = strip(10).fibre(0.04).create(WATER);
    assertThat(area(thick)).isCloseTo(PI * 0.04 * (LENGTH + 0.02), within(1e-14));
    assertThat(thick.elements().stream().mapToDouble(Element::volume).sum())
        .isCloseTo(PI * 0.02 * 0.02 * LENGTH, within(1e-16));
    assertThat(thick.elements().get(3).solid().orElseThrow().signedDistance(0, 0.015, 0))
        .isCloseTo(-0.005, within(1e-15));
  }

  @Test
  void unevenPointsOnAHelixGiveEqualElementsAndATwistFreeFrame() {
    List<Vec3> points =
        IntStream.rangeClosed(0, 60).mapToObj(i -> helix(2 * PI * i * (i + 60) / 7200)).toList();
    Rods rod = strip(50).through(points);
    double speed = Math.hypot(1, 0.5);
    for (Node node : rod.atRest(VACUUM)) {
      assertThat(node.position().minus(helix(node.s() / speed)).norm()).isLessThan(2e-5);
      assertThat(node.force().norm() + node.moment().norm()).isLessThan(1e-7);
    }
    Structure made = rod.create(VACUUM);
    Snapshot poses = new Snapshot(made, 0, made.initialPositions(), made.initialVelocities());
    for (int e = 1; e < 50; e++) {
      assertThat(poses.turns[e - 1].conjugate().times(poses.turns[e]).x())
          .isCloseTo(0, within(1e-14));
    }
  }

  @Test
  void aCentrelineMayComeFromAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("line.csv"), "x;y\n10;0\n13;4\n13;4\n16;8\n");
    Node tip =
        strip(4).planar().through(Map.of("path", file, "scale", 0.1)).atRest(PLANE).getLast();
    assertThat(tip.s()).isCloseTo(1, within(1e-14));
    assertThat(tip.position().minus(new Vec3(1.6, 0.8, 0)).norm()).isLessThan(1e-14);
    assertThatThrownBy(() -> strip(4).through(file).create(VACUUM))
        .hasMessageContainingAll("centreline", "line.csv, line 2", "3 coordinates");
  }

  @Test
  void picturesAndScalesCoverTheWholeRod() {
    Structure rod = strip(4).create(WATER);
    Mesh mesh = rod.mesh().orElseThrow();
    assertThat(mesh.vertices().getLast())
        .isEqualTo(new Mesh.Vertex(3, new Vec3(LENGTH / 8, 0, WIDTH / 2)));
    assertThat(mesh.cells().getLast()).containsExactly(8, 9, 11, 10);
    assertThat(rod.scales().orElseThrow().stiffness())
        .isCloseTo(Rods.BENDING / (WIDTH * Math.pow(LENGTH, 3)), withinPercentage(1e-10));
  }

  static Stream<Arguments> mistakes() {
    Map<String, ?> lengthwise = Map.of("type", "circle", "diameter", 1, "width-direction", Vec3.X);
    List<Vec3> square = List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y, Vec3.ZERO);
    return Stream.of(
        arguments("direction: must not be zero", strip(4).with("direction", Vec3.ZERO), WATER),
        arguments("length: is missing", strip(4).without("length"), WATER),
        arguments(
            "start: is one too many", strip(4).with("centreline", List.of(Vec3.X, Vec3.Y)), WATER),
        arguments(
            "centreline: needs at least two", strip(4).through(List.of(Vec3.X, Vec3.X)), WATER),
        arguments(
            "centreline: turns by more",
            strip(2).through(List.of(Vec3.X, Vec3.Y.times(9), Vec3.ZERO)),
            WATER),
        arguments(
            "section.width-direction: must point across",
            strip(4).with("section", lengthwise),
            WATER),
        arguments("section.width: is missing", strip(4).planar(), WATER),
        arguments("section.width: leave it out", strip(4), PLANE),
        arguments("section: a rod in 2D is a strip", strip(4).fibre(1), PLANE),
        arguments("poisson-ratio: give exactly one", strip(4).with("shear-modulus", 1), WATER),
        arguments(
            "damping: give either",
            strip(4).with("damping", Map.of()).with("damping-time", 1),
            WATER),
        arguments(
            "tip-force: would act",
            strip(4).ends("free", "pinned").with("tip-force", Vec3.X),
            WATER),
        arguments(
            "tip-force: would act on a support; set ends.start to free",
            strip(20).through(square).with("tip-force", Vec3.X),
            WATER),
        arguments("would need about", strip(4).with("length", 1e4), WATER));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeNamesItsKey(String message, Rods rod, Surroundings surroundings) {
    assertThatThrownBy(() -> rod.create(surroundings))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  private static Vec3 helix(double angle) {
    return new Vec3(Math.cos(angle), Math.sin(angle), angle / 2);
  }

  private static Stream<Marker> markers(Structure rod) {
    return rod.elements().stream().flatMap(element -> element.markers().stream());
  }

  private static double area(Structure rod) {
    return markers(rod).mapToDouble(Marker::area).sum();
  }
}
