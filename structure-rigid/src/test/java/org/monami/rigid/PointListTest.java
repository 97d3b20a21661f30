package org.monami.rigid;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.monami.rigid.Given.DEPTH;
import static org.monami.rigid.Given.PLANE;
import static org.monami.rigid.Given.SPACE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.numerics.geometry.PointFile;

class PointListTest {
  private static final Path FILES = Path.of("src/test/resources/org/monami/rigid");

  @TempDir private Path folder;

  /** A triangle of base 2 and height 3: either way round, and with the first point repeated. */
  @ParameterizedTest
  @ValueSource(strings = {"4 1/6 1/5 4", "5 4/6 1/4 1", "6 1/5 4/4 1/4.1 1/6 1"})
  void aClosedOutlineIsASolid(String points) throws IOException {
    Given triangle = Given.file(write(points));
    Element element = triangle.element(PLANE);
    assertThat(element.volume()).isCloseTo(3 * DEPTH, within(1e-12));
    assertThat(Given.area(element)).isCloseTo((2 + 2 * Math.sqrt(10)) * DEPTH, within(1e-12));
    assertThat(Given.distance(element, new Vec3(0.1, -0.93, 0))).isCloseTo(-0.07, within(1e-12));
    assertThat(Given.distance(element, new Vec3(0.1, -1.12, 0))).isCloseTo(0.12, within(1e-12));
    Given.assertMirrored(element, 0);
    Given.assertEven(element, 0.25, 1);
    assertThat(triangle.centre(PLANE).minus(new Vec3(5, 2, 0)).norm()).isLessThan(1e-12);
    // The sum of the sides' squares over 36.
    assertThat(triangle.with("mass", 1).mass(PLANE)[2][2]).isCloseTo(24.0 / 36, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0 0/1 0, 1", "0 0/0.1 0/2 0, 2", "0 0/1 0/2 0/3 0/3 1, 4"})
  void anOpenOutlineIsAThinCurve(String points, double length) throws IOException {
    Element curve = Given.file(write(points)).element(PLANE);
    assertThat(curve.solid()).isEmpty();
    assertThat(Given.area(curve)).isCloseTo(length * DEPTH, within(1e-12));
    assertThat(curve.markers()).hasSize((int) (10 * length));
  }

  @Test
  void aDoubtfulOutlineIsForTheUserToDecide() throws IOException {
    Path file = write("0 0/0 1/1 1/2 1/2 0");
    assertThatThrownBy(() -> Given.file(file).create(PLANE)).hasMessageContaining("closed or open");
    assertThat(Given.shape("file", "path", file, "treat-as", "closed").element(PLANE).volume())
        .isCloseTo(2 * DEPTH, within(1e-12));
    assertThat(Given.area(Given.shape("file", "path", file, "treat-as", "open").element(PLANE)))
        .isCloseTo(4 * DEPTH, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0/1 1/1 0/0 1, crosses itself",
    "1 1/1 1, which is no body",
    "0 0/1 0/0 0, encloses no area",
    "0 0/4 0/0 4/999 999/1 1/2 1/1 2, one lies inside the other",
    "0 0/1 0/0 1/999 999/3 3/4 3, some open"
  })
  void aDefectIsNamed(String points, String message) throws IOException {
    Given body = Given.file(write(points));
    assertThatThrownBy(() -> body.create(PLANE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("shape.path", "points.dat", message);
  }

  @Test
  void aCloudIsUsedAsGivenAndCannotBeFree() throws IOException {
    String sphere =
        IntStream.range(0, 300)
            .mapToObj(PointListTest::onSpiral)
            .map(p -> p.x() + " " + p.y() + " " + p.z())
            .collect(Collectors.joining("/"));
    Given cloud = Given.file(write(sphere));
    Element element = cloud.element(SPACE);
    assertThat(element.markers()).hasSize(300);
    assertThat(
            element.markers().get(7).offset().plus(cloud.centre(SPACE)).minus(onSpiral(7)).norm())
        .isLessThan(1e-14);
    assertThat(Given.area(element)).isCloseTo(4 * PI, withinPercentage(2));
    assertThatThrownBy(() -> cloud.with("mass", 1).create(SPACE))
        .hasMessageContaining("fixed or driven");
  }

  /** Fibonacci's points on the unit sphere. */
  private static Vec3 onSpiral(int i) {
    double z = (i + 0.5) / 150 - 1;
    double angle = PI * (1 + Math.sqrt(5)) * i;
    return new Vec3(Math.cos(angle), Math.sin(angle), 0)
        .times(Math.sqrt(1 - z * z))
        .plus(Vec3.Z.times(z));
  }

  /** The areas and centres are from the line integrals of y dx and x² dy round each polygon. */
  @ParameterizedTest
  @CsvSource({
    "airfoil-footnote.dat, 0.0817, 0.421",
    "airfoil-mses.dat, 0.0817, 0.421",
    "airfoil-two-elements.dat, 0.0891, 0.480",
    "lednicer.dat, 0.0409, 0.421",
    "flatback.dat, 0.2753, 0.483",
    "velocity-columns.csv, 0.7765, 0",
    "pandas-index.csv, 0.7765, 0"
  })
  void filesAsPeopleHaveThemAreSolids(String name, double area, double centre) {
    Given body = Given.file(FILES.resolve(name));
    assertThat(body.element(PLANE).volume() / DEPTH).isCloseTo(area, within(1e-4));
    assertThat(body.centre(PLANE).x()).isCloseTo(centre, within(1e-3));
  }

  /** Two unit squares that run opposite ways, with either sign of where one ends. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0/1 0/1 1/0 1/999.0 999.0/3 0/3 1/4 1/4 0",
        "0 0/1 0/1 1/0 1/0 0/3 0/3 1/4 1/4 0/3 0"
      })
  void severalOutlinesAreOneBody(String points) throws IOException {
    Path file = write(points);
    Element pair = Given.file(file).element(PLANE);
    assertThat(pair.volume()).isCloseTo(2 * DEPTH, within(1e-12));
    assertThat(Given.area(pair)).isCloseTo(8 * DEPTH, within(1e-12));
    assertThat(Given.distance(pair, new Vec3(0.9, 0, 0))).isCloseTo(0.1, within(1e-9));
    assertThat(Given.distance(pair, new Vec3(-1.1, 0, 0))).isCloseTo(-0.1, within(1e-9));
    // Each square's own 1/6, and 1.5² from the common centre.
    assertThat(Given.file(file).with("mass", 1).mass(PLANE)[2][2])
        .isCloseTo(1.0 / 6 + 2.25, within(1e-12));
    assertThat(Given.shape("file", "path", file, "extrude", 0.5).element(SPACE).volume())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void twoSurfacesFromTheNoseAreOneOutlineWithoutTheirCounts() throws IOException {
    Given diamond = Given.file(write("0 0/0.5 0.2/1 0/0 0/0.5 -0.1/1 0"));
    assertThat(diamond.element(PLANE).volume()).isCloseTo(0.15 * DEPTH, within(1e-12));
  }

  @Test
  void aBluntSectionOfAnotherChordIsForTheUserToDecide() throws IOException {
    String doubled =
        PointFile.read(FILES.resolve("flatback.dat"), 2).stream()
            .map(p -> 2 * p.x() + " " + 2 * p.y())
            .collect(Collectors.joining("/"));
    Given body = Given.file(write(doubled));
    assertThatThrownBy(() -> body.create(PLANE)).hasMessageContaining("blunt edge");
  }

  @Test
  void pointsThatFillAnAreaAreACloudOnlyWhenAsked() {
    Path file = FILES.resolve("filled-cloud.vertex");
    assertThatThrownBy(() -> Given.file(file).create(PLANE)).hasMessageContaining("fill an area");
    assertThat(Given.shape("file", "path", file, "treat-as", "cloud").element(PLANE).markers())
        .hasSize(105);
  }

  private Path write(String points) throws IOException {
    return Files.writeString(folder.resolve("points.dat"), points.replace('/', '\n'));
  }
}
