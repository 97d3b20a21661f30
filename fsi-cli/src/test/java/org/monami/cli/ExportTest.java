package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code monami report --export}. */
class ExportTest {
  @TempDir Path folder;

  @Test
  void chartsAndTheAnimationAreSavedAsAsked() throws Exception {
    Path out = folder.resolve("out");
    Cases.run(
        "vortex",
        out,
        "--set=time.end=0.1",
        "--set=output.film.every=0.02",
        "--set=output.probes={a b: [1, 1], a-b: [2, 2]}");
    Monami.Result result = export("--field=speed", "--colours=2,3", "--frame-rate=8", "--scale=1");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).contains("6 frames");
    Path saved = folder.resolve("saved");
    assertThat(saved.toFile().list())
        .contains(
            "probes-a-b-Pressure.png", "probes-a-b-Pressure-2.png", "health-Wall-time-by-phase.csv")
        .doesNotContain("report.html");

    // The energy is exp(-4 ν t) / 4.
    String[] last =
        Files.readAllLines(saved.resolve("flow-Mean-kinetic-energy-per-mass.csv"))
            .getLast()
            .split(",", -1);
    assertThat(Double.parseDouble(last[2])).isCloseTo(Math.exp(-0.04) / 4, withinPercentage(0.1));

    // No speed reaches 2 m/s, so the whole flow has the lightest colour.
    BufferedImage png = ImageIO.read(saved.resolve("film/0006.png").toFile());
    assertThat(png.getRGB(png.getWidth() / 2, png.getHeight() / 3)).isEqualTo(0xfffbfaf0);
    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(saved.resolve("film.gif").toFile())) {
      gif.setInput(in);
      int hundredths = 0;
      for (int i = 0; i < gif.getNumImages(true); i++) {
        IIOMetadataNode tree =
            (IIOMetadataNode) gif.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
        hundredths +=
            Integer.parseInt(
                ((IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension").item(0))
                    .getAttribute("delayTime"));
      }
      assertThat(hundredths).isEqualTo(100 * 6 / 8);
      assertThat(largestDifference(gif.read(5), png)).isLessThan(24);
    }
    assertThat(export().err()).contains("is not empty");
  }

  /** Of the frames at 0, 0.02, … 0.1 s, the range includes both its ends. */
  @Test
  void aRangeOfTimeIsSavedAlone() throws Exception {
    Cases.run(
        "vortex", folder.resolve("out"), "--set=time.end=0.1", "--set=output.film.every=0.02");
    Monami.Result result = export("--times=0.02,0.06", "--scale=0.5");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(folder.resolve("saved/film").toFile().list()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --view=3d         | --view 3d: this run offers only domain
          --camera=0,0,1    | --camera needs the 3D view
          --colours=1,-1    | two rising numbers
          --times=1,2       | no frame lies in that range
          --times=2,1       | a first and a last time
          --frame-rate=0    | from 1 to 50
          --browser=missing | 'missing' has ended without an answer
          """)
  void whatCannotBeDoneIsRefused(String option, String message) throws Exception {
    Cases.run("vortex", folder.resolve("out"), "--set=time.end=0.02");
    Monami.Result result = export(option);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(folder.resolve("saved").toFile().list()).isNullOrEmpty();
  }

  private Monami.Result export(String... options) throws InterruptedException {
    Browser.program();
    List<String> line =
        new ArrayList<>(
            List.of(
                "report",
                folder.resolve("out").toString(),
                "--export",
                folder.resolve("saved").toString()));
    line.addAll(List.of(options));
    return Monami.execute(line.toArray(String[]::new));
  }

  /** In any channel of any pixel. */
  private static int largestDifference(BufferedImage a, BufferedImage b) {
    int most = 0;
    for (int i = 0; i < a.getWidth() * a.getHeight(); i++) {
      int x = i % a.getWidth();
      int y = i / a.getWidth();
      for (int shift = 0; shift < 24; shift += 8) {
        most =
            Math.max(
                most,
                Math.abs(((a.getRGB(x, y) >> shift) & 0xff) - ((b.getRGB(x, y) >> shift) & 0xff)));
      }
    }
    return most;
  }
}
