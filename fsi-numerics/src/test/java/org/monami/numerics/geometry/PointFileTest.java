package org.monami.numerics.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.InputException;
import org.monami.api.Vec3;

class PointFileTest {
  private static final List<Vec3> POINTS = List.of(new Vec3(0.5, -1, 0), new Vec3(20, 0.125, 0));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2  # points\n+5.0e-01 -1.0 # first\n2.0D+01 .125\n",
        "NACA 0012\n 0.5   -1\n\n 20  0.125",
        "% note\nx,y\n0.5, -1\n,\n20 ,0.125,\n",
        "sep=;\nId;Y (mm);X (mm)\n1;-1;0,5\n2;0,125;20\n",
        "x pos\ty pos\n0,5\t-1\n20\t0,125\n",
        "\"x\",\"y\"\n\"0,5\",\"-1\"\n\"20\",\"0,125\"\n",
        "\"p\",\"Points:0\",\"Points:1\",\"Points:2\"\n9,0.5,-1,3\n8,20,0.125,3\n",
        ",x,y\n7,0.5,-1\n3,20,0.125",
        "\"\",\"V1\",\"V2\"\n\"1\",0.5,-1\n\"2\",20,0.125",
        "\"x\" \"y\"\n\"1\" 0.5 -1\n\"2\" 20 0.125",
        "\tx\ty\n0\t0.5\t-1\n1\t20\t0.125",
        ",x,y,side\n0,0.5,-1,upper\n1,20,0.125,lower",
        "name,x,y\nnose,0.5,-1\ntail,20,0.125",
        ",0,1\n0,0.5,-1\n1,20,0.125",
        "x_velocity,y_velocity,x_mm,y_mm\n1,2,0.5,-1\n3,4,20,0.125",
        "x_old,y_old,X,Y\n1,2,0.5,-1\n3,4,20,0.125",
        "0.5\u00a0\u22121\n\uff12\uff10\u202f0.125\u200b\n\u001a"
      })
  void readsPointsAsPeopleSaveThem(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8), 2)).isEqualTo(POINTS);
  }

  @Property(seed = "1")
  void anyPointsComeBackInAnyEncodingAndLayout(@ForAll Random random) throws IOException {
    List<Vec3> points =
        Stream.generate(() -> Vec3.read(random.doubles(3, -1e8, 1e8).toArray(), 0))
            .limit(5)
            .toList();
    String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1");
    String separator = pick(random, " ", "\t", ";", "; ", "|", "\u00a0", ",", ", ");
    String ending = pick(random, "\n", "\r\n", "\r", "\n\n");
    boolean mark = encoding.contains("32") || (encoding.startsWith("UTF") && random.nextBoolean());
    char decimal = separator.contains(",") || random.nextBoolean() ? '.' : ',';
    StringBuilder text = new StringBuilder(mark ? "\ufeff" : "");
    text.append(pick(random, "", "5" + ending, "Flügel 3" + ending));
    for (Vec3 p : points) {
      text.append((p.x() + separator + p.y() + separator + p.z()).replace('.', decimal))
          .append(ending);
    }
    assertThat(read(text.toString().getBytes(Charset.forName(encoding)), 3)).isEqualTo(points);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("0 0\r\n\r\n1 O\r\n", "line 3: expected a number, not 'O'"),
        arguments("0.5 O.5\n1 1", "line 1: expected a number"),
        arguments("NaN 1\n1 1", "line 1: expected a number, not 'NaN'"),
        arguments("x,y\nabout 1,2\n3,4", "may be a spoilt point"),
        arguments("1,#N/A\n3,4", "line 1: expected a number, not '#N/A'"),
        arguments("0 0\n1 1 1", "line 2: expected 2 entries"),
        arguments("1 0 0\n2 0 1", "line 2: the third coordinate varies"),
        arguments("0,5,1,5\n", "line 1: expected 2 coordinates, not 4"),
        arguments("x,y\n0,5,1\n", "2 columns are named"),
        arguments("1,234;5\n6;7", "may mark decimals or thousands"),
        arguments("1,5;5\n6.5;7", "line 2: the numbers up to '6.5' mix"),
        arguments("3\n0 0\n1 1", "announces 3 points, but holds 2"),
        arguments("0 1e999", "too large"),
        arguments(",x,y\n0,0.5,\n1,2,", "3 columns are named"),
        arguments("x_velocity,y_velocity\n0,1", "is surely a coordinate"),
        arguments("x_upper,y_upper,x_lower,y_lower\n0,1,2,3", "may both be x"),
        arguments("x y\n0 0 5\n1 0 5\n5 1 5", "line 4: has one entry more"),
        arguments("0,1\n0.0,0.5\n0.5,0.5\n0.5,0.0", "numbers that pandas gives"),
        arguments("0 0\n1 0\n1 1\nflap\n2 2", "line 5: numbers go on after the text 'flap'"),
        arguments("0 0\n1 0\n1 1\n0 1 last corner", "line 4: expected 2 entries"),
        arguments("0 0\n1 0\n1 1\nabout 1", "line 4: expected a number"),
        arguments("0 0\n1 0\n1 1\nNaN NaN", "line 4: expected a number"),
        arguments("3 4\n0 0\n.5 .1\n1 0\n0 0\n.5 -.1\n1 0", "here 3 and 3 follow"),
        arguments("0 0\n1 0\n1 1\n999 999\n2 0\n3 0\n3 1", "holds 2 outlines"),
        arguments("x y\n", "holds no points"),
        arguments("1 ".repeat(6000), "longer than the limit"),
        arguments("0 0\n".repeat(1_000_001), "more points than the limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void aMistakeNamesFileAndLine(String text, String message) {
    assertThatThrownBy(() -> read(text.getBytes(UTF_8), 2))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("points", ".csv", message);
  }

  @Property(seed = "2", tries = 1000)
  void anyTextGivesFinitePointsOrACleanError(
      @ForAll
          @StringLength(max = 12)
          @Chars({'0', '1', '9', 'e', '-', '.', ',', ';', ' ', '\n', '"', '#', 'x', '('})
          String text)
      throws IOException {
    try {
      assertThat(read((text + "\n1 1").getBytes(UTF_8), 2))
          .allMatch(point -> Double.isFinite(point.norm()));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(".csv");
    }
  }

  private static String pick(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }

  private static List<Vec3> read(byte[] bytes, int dimensions) throws IOException {
    Path file = Files.write(Files.createTempFile("points", ".csv"), bytes);
    try {
      return PointFile.read(file, dimensions);
    } finally {
      Files.delete(file);
    }
  }
}
