package org.monami.cli;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.runtime.testing.VtkReader.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.testing.VtkReader;

/** VTK's own readers recover the values and the coordinates. */
class ParaViewTest {
  private static VtkReader vtk;
  private Path out;

  @BeforeAll
  static void findVtk() throws InterruptedException {
    vtk = new VtkReader();
  }

  @BeforeEach
  void nameTheResultFolder(@TempDir Path folder) {
    out = folder.resolve("out");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anAwkwardGridKeepsItsValuesAndCoordinates(int ranks) throws Exception {
    Cases.runOn(ranks, "waves", out);
    List<JsonValue> frames = read("fields.pvd");
    assertThat(frames.stream().mapToDouble(ParaViewTest::time).toArray())
        .containsExactly(new double[] {0, 0.02, 0.04, 0.05}, within(1e-15));
    JsonValue start = frames.getFirst();
    List<Vec3> centres = vectors(start, "centres");
    assertThat(centres).hasSize(5 * 7 * 3);
    assertThat(centres.getFirst().minus(new Vec3(-0.9, 2.1, 3.1)).norm()).isLessThan(1e-14);
    assertThat(centres.getLast().minus(new Vec3(-0.1, 3.3, 3.5)).norm()).isLessThan(1e-14);
    Vec3 k = new Vec3(2 * PI, 2 * PI / 1.4, 2 * PI / 0.6);
    assertValues(
        start,
        "velocity",
        "centres",
        1e-6,
        p -> new double[] {sin(k.y() * p.y()), 2 * sin(k.z() * p.z()), 3 * sin(k.x() * p.x())});
    assertValues(
        start,
        "vorticity",
        "centres",
        1e-5,
        p ->
            new double[] {
              -2 * slope(k.z(), p.z()), -3 * slope(k.x(), p.x()), -slope(k.y(), p.y())
            });
  }

  /** Here each array fills its last compressed block exactly. */
  @Test
  void theFinalStateIsWrittenByDefaultWithPressureInPascal() throws Exception {
    Cases.run(
        "vortex", out, "--set", "parameters.n=128", "--set", "time={end: 0.004, step: 0.002}");
    List<JsonValue> frames = read("fields.pvd");
    assertThat(frames).singleElement().extracting(ParaViewTest::time).isEqualTo(0.004);
    assertValues(
        frames.getFirst(),
        "pressure",
        "centres",
        0.01,
        p -> new double[] {3 * (cos(2 * p.x()) + cos(2 * p.y())) / 4});
    assertValues(
        frames.getFirst(),
        "vorticity",
        "centres",
        0.01,
        p -> new double[] {2 * sin(p.x()) * sin(p.y())});
  }

  @Test
  void vorticityIsRightInCellsAtWallsInletsAndCorners() throws Exception {
    String sides =
        "{x-min: {type: inflow, velocity: [y, 0]}, x-max: outflow, y-min: no-slip, y-max: {type: no-slip, velocity: [2*pi, 0]}}";
    Cases.run(
        "vortex",
        out,
        "--set",
        "parameters.n=6",
        "--set",
        "time.end=0.03",
        "--set",
        "fluid.initial-velocity=[y, 0]",
        "--set",
        "domain.boundaries=" + sides);
    assertValues(
        read("fields.pvd").getLast(), "vorticity", "centres", 1e-5, _ -> new double[] {-1});
  }

  @Test
  void aRodCarriesItsInternalForcesAndItsName() throws Exception {
    Cases.run("beam", out);
    JsonValue rod = read("structures.pvd").getLast();
    assertThat(rod.texts("names")).containsExactly("<img src=x onerror=\"alert(1)\"></script>&ü");
    assertThat(numbers(rod, "corners")).containsOnly(4);
    assertValues(rod, "shape_s", "points", 1e-5, p -> new double[] {p.x()});
    assertValues(rod, "internal_force", "points", 1e-4, _ -> new double[] {0, 0.5, 0});
    assertValues(
        rod, "internal_moment", "points", 1e-4, p -> new double[] {0, 0, 0.5 * (1 - p.x())});
  }

  @Test
  void aBodyCarriesItsVelocityAndItsLoad() throws Exception {
    Cases.run("crossing", out, "--set", "time.end=0.05");
    JsonValue ball = read("structures.pvd").getLast();
    assertThat(vectors(ball, "points"))
        .isNotEmpty()
        .allSatisfy(point ->
            assertThat(point.minus(new Vec3(0.6, 0.25, 0.23)).norm())
                .isCloseTo(0.125, within(1e-9)));
    assertValues(ball, "velocity", "points", 1e-9, _ -> new double[] {2, 0, 0});
    String[] row = Files.readAllLines(out.resolve("structures/ball.csv")).getLast().split(",", -1);
    double[] force = IntStream.range(10, 13).mapToDouble(i -> Double.parseDouble(row[i])).toArray();
    assertThat(force[0]).isNegative();
    Vec3 sum = vectors(ball, "fluid_load").stream().reduce(Vec3.ZERO, Vec3::plus);
    assertThat(sum.minus(Vec3.read(force, 0)).norm()).isLessThan(1e-12);
  }

  @Test
  void polygonsAndLinesKeepToTheirOwnStructures() throws Exception {
    Cases.run("flap", out, "--set", "time.end=0.01", "--set", "output.fields-every=1");
    JsonValue start = read("structures.pvd").getFirst();
    assertThat(numbers(start, "corners")).containsExactly(2, 2, 2, 2, 2, 4);
    assertThat(vectors(start, "centres").stream().mapToDouble(Vec3::x).toArray())
        .containsExactly(new double[] {0.0525, 0.06, 0.07, 0.08, 0.0875, 0.04}, within(1e-12));
    assertThat(numbers(start, "structure")).containsExactly(0, 0, 0, 0, 1, 1, 1, 1, 1, 1);
  }

  /** In 2D and on a stretched grid the slabs lie along y. The vorticity of u = y² is -2 y. */
  @Test
  void thePiecesOfAStretchedGridJoinUp() throws Exception {
    Cases.runOn(
        3,
        "channel",
        out,
        "--set=domain.stretch={direction: y, tanh: 1.5}",
        "--set=fluid.initial-velocity=[y^2, 0]",
        "--set=time.end=0.02",
        "--set=output={fields-every: 1}");
    JsonValue start = read("fields.pvd").getFirst();
    assertValues(start, "velocity", "centres", 1e-6, p -> new double[] {p.y() * p.y(), 0, 0});
    double[] exact = vectors(start, "centres").stream().mapToDouble(p -> -2 * p.y()).toArray();
    assertThat(Arrays.copyOfRange(numbers(start, "vorticity"), 4, 60))
        .containsExactly(Arrays.copyOfRange(exact, 4, 60), within(1e-6));
  }

  /** Differences through three cells are exact for parabolas, on any grid. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theVorticityHeedsCellsThatGrowInEveryDirection(int ranks) throws Exception {
    Cases.runOn(ranks, "graded", out);
    JsonValue start = read("fields.pvd").getFirst();
    List<Vec3> centres = vectors(start, "centres");
    List<Vec3> vorticity = vectors(start, "vorticity");
    int[] inner =
        IntStream.range(0, centres.size())
            .filter(n ->
                IntStream.range(0, 3).allMatch(a -> Math.abs(centres.get(n).get(a) - 0.85) < 0.55))
            .toArray();
    assertThat(inner).hasSizeGreaterThan(300);
    for (int n : inner) {
      Vec3 p = centres.get(n);
      assertThat(vorticity.get(n).plus(new Vec3(p.z(), p.x(), p.y()).times(2)).norm())
          .isLessThan(1e-5);
    }
  }

  /**
   * The vortices decay like exp(-2 ν t), and the grid's central differences shift them a little.
   */
  @Test
  void aTravellingGridGivesFieldsAndProbesInTheLaboratory() throws Exception {
    Cases.runOn(2, "travelling", out);
    JsonValue end = read("fields.pvd").getLast();
    assertThat(vectors(end, "centres").getFirst().x()).isCloseTo(2 + PI / 64, within(1e-12));
    double left = Math.exp(-0.2);
    assertValues(
        end,
        "velocity",
        "centres",
        0.005,
        p -> new double[] {left * sin(p.x()) * cos(p.y()), -left * cos(p.x()) * sin(p.y()), 0});
    double[] probe = Cases.column(out.resolve("probes/left.csv"), "u");
    assertThat(probe[probe.length - 1]).isCloseTo(left * sin(1) * cos(1), within(0.005));
  }

  /** What central differences on cells of 0.2 m make of the derivative of sin(k x). */
  private static double slope(double k, double x) {
    return cos(k * x) * sin(0.2 * k) / 0.2;
  }

  private static void assertValues(
      JsonValue frame,
      String name,
      String places,
      double tolerance,
      Function<Vec3, double[]> exact) {
    double[] expected =
        vectors(frame, places).stream().map(exact).flatMapToDouble(Arrays::stream).toArray();
    assertThat(numbers(frame, name))
        .as(name)
        .isNotEmpty()
        .containsExactly(expected, within(tolerance));
  }

  private static double time(JsonValue frame) {
    return frame.number("time");
  }

  private static List<Vec3> vectors(JsonValue frame, String name) {
    double[] all = numbers(frame, name);
    return IntStream.range(0, all.length / 3).mapToObj(i -> Vec3.read(all, 3 * i)).toList();
  }

  private List<JsonValue> read(String series) throws IOException, InterruptedException {
    return vtk.read(out.resolve(series));
  }
}
