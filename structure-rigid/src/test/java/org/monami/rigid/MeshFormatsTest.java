package org.monami.rigid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.mesh.TriangleMesh;

/** One prism of height 1 in every format. Its base is an L of three unit squares. */
class MeshFormatsTest {
  private static final Surroundings COARSE = new Surroundings(3, 1, Vec3.ZERO, 1, 0.5);

  /** It starts at a corner from which a fan of triangles would leave the base. */
  private static final List<String> VERTICES =
      Stream.of(0, 1)
          .flatMap(z -> Stream.of("2 0", "2 1", "1 1", "1 2", "0 2", "0 0").map(xy -> xy + " " + z))
          .toList();

  private static final List<int[]> FACES =
      Stream.concat(
              Stream.of(new int[] {0, 5, 4, 3, 2, 1}, new int[] {6, 7, 8, 9, 10, 11}),
              IntStream.range(0, 6)
                  .mapToObj(k -> new int[] {k, (k + 1) % 6, (k + 1) % 6 + 6, k + 6}))
          .toList();

  /** The same solid as two hexahedra, in Gmsh's numbers from 1. */
  private static final List<String> HEXAHEDRA = List.of("1 2 3 6 7 8 9 12", "6 3 4 5 12 9 10 11");

  private static final String PLY_HEADER =
      """
      ply
      format %s 1.0
      comment any text
      element vertex 12
      property float x
      property double y
      property short z
      property uchar red
      element face 8
      property list uchar int vertex_indices
      end_header
      """;

  @TempDir private Path folder;

  static Stream<Arguments> files() throws IOException {
    String obj = vertices("v %s") + "vn 0 0 1\ng all\n" + faces("f", k -> " " + (k + 1) + "//1");
    String off = "COFF\n# counts\n12 8 0\n" + vertices("%s 255 0 0") + faces("%d", k -> " " + k);
    String ply = PLY_HEADER.formatted("ascii") + vertices("%s 9") + faces("%d", k -> " " + k);
    String gmsh2 =
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n12\n"
            + IntStream.range(0, 12)
                .mapToObj(n -> n + 1 + " " + VERTICES.get(n) + "\n")
                .collect(Collectors.joining())
            + "$EndNodes\n$Elements\n4\n1 15 2 0 1 1\n2 5 2 1 1 %1$s\n3 5 2 2 1 %1$s\n4 5 2 1 1 %2$s\n$EndElements\n"
                .formatted(HEXAHEDRA.get(0), HEXAHEDRA.get(1));
    String gmsh4 =
        "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n1 12 1 12\n3 1 0 12\n"
            + IntStream.rangeClosed(1, 12).mapToObj(n -> n + "\n").collect(Collectors.joining())
            + vertices("%s")
            + "$EndNodes\n$Elements\n1 2 1 2\n3 1 5 2\n1 %s\n2 %s\n$EndElements\n"
                .formatted(HEXAHEDRA.get(0), HEXAHEDRA.get(1));
    return Stream.of(
        arguments("a.obj", bytes(obj)),
        arguments(
            "backward.OBJ",
            (vertices("v %s") + faces("f", k -> " " + (k - 12)))
                .replace("\n", "\r\n")
                .getBytes(UTF_16)),
        arguments("a.obj.gz", packed(bytes(obj))),
        arguments("a.off", bytes(off)),
        arguments("a.ply", bytes(ply)),
        arguments("little.ply", binaryPly(ByteOrder.LITTLE_ENDIAN)),
        arguments("big.ply.gz", packed(binaryPly(ByteOrder.BIG_ENDIAN))),
        arguments("two.msh", bytes(gmsh2)),
        arguments("four.msh", bytes(gmsh4)),
        arguments("a.stl.gz", packed(bytes(stl()))));
  }

  /** By the parallel-axis theorem over the three cubes, whose common centre is (5/6, 5/6, 1/2). */
  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void eachGivesTheSameBody(String name, byte[] bytes) throws IOException {
    Given body = Given.file(Files.write(folder.resolve(name), bytes)).with("density", 1);
    assertThat(body.element(COARSE).volume()).isCloseTo(3, within(1e-12));
    assertThat(Given.area(body.element(COARSE))).isCloseTo(14, within(1e-12));
    assertThat(body.centre(COARSE).minus(new Vec3(5.0 / 6, 5.0 / 6, 0.5)).norm()).isLessThan(1e-12);
    double[][] mass = body.mass(COARSE);
    assertThat(new double[] {mass[3][3], mass[4][4], mass[5][5], mass[3][4]})
        .containsExactly(new double[] {7.0 / 6, 7.0 / 6, 11.0 / 6, 1.0 / 3}, within(1e-12));
  }

  static Stream<Arguments> mistakes() {
    String triangle = "0 0 0\n1 0 0\n0 1 0\n";
    return Stream.of(
        arguments("a.obj", "v 0 0 0\nf 1 2 3", "line 2"),
        arguments("a.obj", "v 0 0 0", "holds no faces"),
        arguments("a.off", "OFF\n3 1 0\n" + triangle + "3 0 1 3", "line 6: a face names vertex 3"),
        arguments("a.off", "OFF\n3 2 0\n" + triangle + "3 0 1 2", "may be cut short"),
        arguments("a.off", "OFF\n4 1 0\n0 0 0\n2 2 0\n2 0 0\n0 1 0\n4 0 1 2 3", "crosses itself"),
        arguments(
            "a.ply", PLY_HEADER.formatted("ascii") + "0 0 0 0", "ends before 'vertex' 2 of 12"),
        arguments("a.msh", "$MeshFormat\n4.1 1 8\n", "without -bin"),
        arguments("a.msh", "(0 \"Fluent\")", "Fluent cannot be read"),
        arguments("a.step", "ISO-10303-21;\nHEADER;", "'.step' is no mesh format"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("mistakes")
  void aMistakeIsNamed(String name, String text, String message) throws IOException {
    Given body = Given.file(Files.writeString(folder.resolve(name), text));
    assertThatThrownBy(() -> body.create(COARSE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("shape.path", name, message);
  }

  @Property(seed = "1", tries = 3000)
  void aSpoiltFileGivesFiniteFacetsOrACleanError(@ForAll Random random) throws IOException {
    List<Arguments> all = files().toList();
    Object[] chosen = all.get(random.nextInt(all.size())).get();
    StringBuilder text = new StringBuilder(new String((byte[]) chosen[1], ISO_8859_1));
    List<String> pieces =
        List.of(
            "", "", " ", "\n", "-", "0", "3", "999999999", "1e99", "nan", "\0", "\u00ff", "$", "/");
    for (int change = random.nextInt(3); change >= 0; change--) {
      int at = random.nextInt(text.length() + 1);
      int removed = random.nextInt(20) == 0 ? text.length() : random.nextInt(4);
      text.replace(at, at + removed, pieces.get(random.nextInt(pieces.size())));
    }
    Path file =
        Files.write(Files.createTempFile("spoilt", (String) chosen[0]), bytes(text.toString()));
    try {
      assertThat(TriangleMesh.read(file).build().vertices())
          .allMatch(v -> Double.isFinite(v.norm()));
    } catch (InputException e) {
      assertThat(e.getMessage()).containsAnyOf("spoilt", "no facet with three different corners");
    } finally {
      Files.delete(file);
    }
  }

  private static String vertices(String form) {
    return VERTICES.stream().map(v -> form.formatted(v) + "\n").collect(Collectors.joining());
  }

  /** Each line starts with {@code start}, in which %d is the number of corners. */
  private static String faces(String start, IntFunction<String> corner) {
    return FACES.stream()
        .map(face ->
            start.formatted(face.length)
                + Arrays.stream(face).mapToObj(corner).collect(Collectors.joining())
                + "\n")
        .collect(Collectors.joining());
  }

  /** Fans, which on the bases start at the inner corner of the L. */
  private static String stl() {
    StringBuilder text = new StringBuilder("solid\n");
    for (int[] face : FACES) {
      int first = face.length == 4 ? 0 : face[0] == 0 ? 4 : 2;
      for (int k = 2; k < face.length; k++) {
        text.append("facet normal 0 0 0\nouter loop\n");
        IntStream.of(0, k - 1, k)
            .forEach(
                c -> text.append("vertex " + VERTICES.get(face[(first + c) % face.length]) + "\n"));
        text.append("endloop\nendfacet\n");
      }
    }
    return text.toString();
  }

  private static byte[] binaryPly(ByteOrder order) {
    ByteBuffer data = ByteBuffer.allocate(1000).order(order);
    data.put(bytes(PLY_HEADER.formatted("binary_" + order.toString().toLowerCase(Locale.ROOT))));
    for (String vertex : VERTICES) {
      data.putFloat(vertex.charAt(0) - '0').putDouble(vertex.charAt(2) - '0');
      data.putShort((short) (vertex.charAt(4) - '0')).put((byte) -1);
    }
    for (int[] face : FACES) {
      data.put((byte) face.length);
      Arrays.stream(face).forEach(data::putInt);
    }
    return Arrays.copyOf(data.array(), data.position());
  }

  private static byte[] packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
