package org.monami.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** What {@code check} reads, tells and draws. */
class CheckTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\"%s\"", "'%s'", "\u201c%s\u201d", "%s"})
  void aFileIsFoundAsItWasTypedAndDescribed(String quoting) throws IOException {
    Monami.Result result = Monami.execute("check", write(quoting));
    assertThat(result.out())
        .as(result.err())
        .contains(
            "16 x 16",
            "<b> \u2013 \u201cx\u201d: rigid",
            "wing \u2013 v2.csv: a list of points; 3 points",
            "closed, 2 x 1.5 m, area 1.5 m^2, centroid (2, 1.5) m");
  }

  @Test
  void aMessageGivesTheValueOfAParameter() throws IOException {
    assertThat(Monami.execute("check", write("%s"), "--set", "parameters.n=-0o10").err())
        .contains("not '$n', which is -8");
  }

  @Test
  void thePictureHasTheGridTheMarkersAndTheName() throws Exception {
    Path svg = folder.resolve("set-up.svg");
    assertThat(Monami.execute("check", write("%s"), "--picture", svg.toString()).status()).isZero();
    Document picture =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(picture.getDocumentElement().getTextContent()).contains("<b> \u2013");
    // The line x = 2 m, and the marker on the apex (2, 2.5), on a square of 370 pixels from (70,
    // 30).
    assertThat(svg)
        .content(UTF_8)
        .contains("M255.00 30.00L255.00 400.00", "M255.00 168.75L255.00 168.75");

    Path png = folder.resolve("set-up.png");
    assertThat(Monami.execute("check", write("%s"), "--picture", png.toString()).status()).isZero();
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(image.getRGB(510, 337) & 0xffffff).isEqualTo(0x0072b2);
    assertThat(Monami.execute("check", write("%s"), "--picture", "a.pdf").err())
        .contains(".png or .svg");
  }

  private String write(String quoting) throws IOException {
    String name = "wing \u2013 v2.csv";
    Files.writeString(folder.resolve(name), "1,1\n3,1\n2,2.5\n");
    return Files.writeString(
            folder.resolve("a.yaml"),
            """
            parameters: {n: 0x10} # it's "hexadecimal
            domain: {size: [4, 4], cells: [$n, $n]}
            fluid: {density: 1, kinematic-viscosity: 0.01}
            time: {end: 0.002, step: "0.002 \u2212 0.001"}
            structures:
              - name: "<b> \u2013 \u201cx\u201d"
                model: rigid
                shape:
                  type: file
                  path: %s
            """
                .formatted(quoting.formatted(name)))
        .toString();
  }
}
