package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.testing.CaseFiles;

/** Output, resuming and failure on several ranks, for which threads stand in. */
@Timeout(120)
class SharedRunTest {
  @TempDir Path folder;
  private Path one;
  private Path many;

  @BeforeEach
  void nameTheResultFolders() {
    one = folder.resolve("one");
    many = folder.resolve("many");
  }

  /** The run is broken after 13 of its 17 steps, and goes on with another number of ranks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flap   | 0.005 | 3 | 2 | output.probes.edge=[3 cm, 4 cm]
          meadow | 0.004 | 2 | 3 | output.probes.corner=[0, 32 mm, 24 mm]
          meadow | 0.004 | 3 | 1 | output.statistics.profile=z
          meadow | 0.004 | 1 | 3 | domain.stretch={direction: y, uniform: [0, 20 mm], cell: 2 mm}
          """)
  void resultsAndCheckpointsDoNotDependOnTheRanks(
      String name, double step, int before, int after, String setting) throws IOException {
    String end = "--set=time.end=" + 17 * step;
    Cases.run(name, one, "--set", setting, end);
    Cases.runOn(before, name, many, "--set", setting, "--set=time.end=" + 13 * step);
    assertThat(Cases.runOn(after, name, many, "--set", setting, end, "--resume").out())
        .contains("resuming at", "step 10");
    Cases.assertAgree(many, one);
    assertThat(SummaryFile.read(many).number("ranks")).isEqualTo(after);
    assertThat(lastPictures(many)).containsExactly(lastPictures(one), within(1e-4));
    assertThat(many.resolve("report.html")).exists();
    assertThat(many.resolve("vtk").toFile().list()).hasSize(after == 1 ? 2 : 3);
  }

  @Test
  void aDamagedCheckpointIsSkippedByAll() throws IOException {
    Cases.runOn(3, "flap", many, "--set=output.checkpoint-every=0.05", "--set=time.end=0.1");
    Map<String, String> unbroken = Cases.tables(many);
    Path file = many.resolve("checkpoints/step-000000000020.ckpt");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 100] ^= 1;
    Files.write(file, bytes);
    assertThat(Cases.runOn(3, "flap", many, "--set=time.end=0.1", "--resume").err())
        .contains("checksum is wrong");
    assertThat(Cases.tables(many)).isEqualTo(unbroken);
  }

  @Test
  void whatOnlyOneRankFindsEndsThemAll() throws IOException {
    String[] line = Cases.line("run", "vortex", many);
    String[] elsewhere = Cases.line("run", "vortex", one);
    Monami.Result apart = Cases.onRanks(3, rank -> rank == 2 ? elsewhere : line);
    assertThat(apart.status()).isEqualTo(2);
    assertThat(apart.err()).hasLineCount(1).contains("shared file system");

    Monami.Result taken = Cases.onRanks(3, _ -> line);
    assertThat(taken.status()).isEqualTo(2);
    assertThat(taken.err()).hasLineCount(1).contains("holds earlier results");

    String[] resumed = Cases.line("run", "vortex", one, "--set", "time.end=0.1");
    Cases.onRanks(2, _ -> resumed);
    Files.move(one.resolve("vtk"), folder.resolve("moved"));
    Files.writeString(one.resolve("vtk"), "in the way");
    String[] blocked = Cases.line("run", "vortex", one, "--resume");
    Monami.Result failed = Cases.onRanks(2, _ -> blocked);
    assertThat(failed.status()).isEqualTo(3);
    assertThat(failed.err()).containsOnlyOnce("cannot write the results");
    assertThat(SummaryFile.read(one).text("status")).isEqualTo("failed");
  }

  @Test
  void aSweepGoesOnAfterARunThatDiverges() throws IOException {
    String[] line =
        Cases.line(
            "sweep", "flap", many, "--vary", "time={end: 20, step: 0.5},{end: 0.02, step: 0.005}");
    assertThat(Cases.onRanks(2, _ -> line).status()).isEqualTo(3);
    assertThat(Files.readString(many.resolve("sweep.csv"))).contains(",failed,", ",done,");
  }

  @Test
  void aCaseInVacuumRunsAndSaysThatItGainsNothing() throws IOException {
    Cases.run("spring", one, "--set=time.end=1");
    assertThat(Cases.runOn(2, "spring", many, "--set=time.end=1").err())
        .containsOnlyOnce("no faster");
    assertThat(Cases.tables(many)).isEqualTo(Cases.tables(one));
  }

  @Test
  void theCheckTellsTheMemoryOfARank() throws IOException {
    Path file = Files.writeString(folder.resolve("mode.yaml"), CaseFiles.text("mode"));
    IntFunction<Monami.Result> check =
        ranks ->
            Monami.execute(
                "check", file.toString(), "--set=domain.cells=[200, 200, 200]", "--ranks=" + ranks);
    assertThat(check.apply(4).out()).contains("MB on each of 4 ranks");
    assertThat(megabytes(check.apply(4)) / megabytes(check.apply(1))).isBetween(0.25, 0.4);
    assertThat(check.apply(201).err()).contains("domain.cells", "201 ranks cannot share");
    assertThat(check.apply(0).status()).isEqualTo(2);
  }

  private static double megabytes(Monami.Result check) {
    Matcher memory = Pattern.compile("memory +(\\S+) MB").matcher(check.out());
    assertThat(memory.find()).as(check.out()).isTrue();
    return Double.parseDouble(memory.group(1));
  }

  /** The range and the mean of each picture in the film's last frame, and its vortices' level. */
  private static double[] lastPictures(Path results) throws IOException {
    JsonValue frame = JsonValue.ofFile(ResultFiles.filmFrames(results).getLast());
    DoubleStream pictures =
        frame.at("pictures").values().stream()
            .flatMapToDouble(
                picture -> Stream.of("low", "centre", "high").mapToDouble(picture::number));
    DoubleStream level =
        frame.child("vortices").stream()
            .mapToDouble(vortices -> Math.log(vortices.number("level")));
    return DoubleStream.concat(pictures, level).toArray();
  }
}
