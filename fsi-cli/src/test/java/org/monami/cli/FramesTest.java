package org.monami.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.JsonValue;

/** The frames for ParaView and for the report, through restarts and at their limits. */
class FramesTest {
  private static final String SERIES = "vtk/.*|.*\\.pvd";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"output={}", "output.fields-every=0.035", "output.fields-every=0.005"})
  void anExtendedSeriesHasTheBytesOfAnUnbrokenOne(String setting) throws IOException {
    Path split = folder.resolve("split");
    Cases.run("flap", folder.resolve("whole"), "--set", setting);
    Cases.run("flap", split, "--set", setting, "--set", "time.end=0.115");
    Cases.run("flap", split, "--set", setting, "--resume");
    assertThat(files(split, SERIES)).isEqualTo(files(folder.resolve("whole"), SERIES));
  }

  @Test
  void goingBackToACheckpointLeavesEveryFrameOnce() throws IOException {
    Path out = folder.resolve("out");
    String[] options = {
      "--set", "output={fields-every: 0.015, checkpoint-every: 0.05}", "--resume"
    };
    Cases.run("flap", out, options);
    Map<String, String> unbroken = files(out, SERIES + "|film/.*");
    Files.delete(out.resolve("checkpoints/step-000000000040.ckpt"));
    Files.writeString(out.resolve("vtk/fields-000015.vtr"), "cut short by a kill");
    Files.writeString(out.resolve("film/0000000000041.json"), "{");
    assertThat(Cases.run("flap", out, options).out()).contains("step 30");
    assertThat(files(out, SERIES + "|film/.*")).isEqualTo(unbroken);
  }

  @Test
  void aListThatHasLostFramesIsRefused() throws IOException {
    Path out = folder.resolve("out");
    Cases.run("waves", out, "--set", "time.end=0.1");
    Files.delete(out.resolve("fields.pvd"));
    assertThat(Cases.execute("run", "waves", out, "--resume", "--set", "time.end=0.2").err())
        .contains("fields.pvd has lost frames");
  }

  @Test
  void extendingARunDoesNotGrowItsFilm() throws IOException {
    Path out = folder.resolve("out");
    for (int end : List.of(16, 20, 50)) {
      Cases.run("spring", out, "--set", "time.end=" + end, "--resume");
      assertThat(ResultFiles.filmFrames(out)).hasSizeBetween(60, 308);
    }
  }

  @Test
  void aCanopyKeepsItsNameThroughAResume() throws IOException {
    Path out = folder.resolve("out");
    String name = "--set=structures.blade.name=Seegräser";
    Cases.run("meadow", out, name, "--set=time.end=0.04");
    Cases.run("meadow", out, name, "--set=time.end=0.044", "--resume");
    assertThat(JsonValue.ofFile(ResultFiles.filmFrames(out).getLast()).at("pictures").keys())
        .contains("tips");
    assertThat(Files.readString(out.resolve("report.html"))).doesNotContainPattern("Seegr(?!äser)");
  }

  /** Noise does not compress. */
  @Test
  void aFrameOfNoiseStaysWithinItsBudget() throws IOException {
    Path out = folder.resolve("out");
    Cases.run(
        "vortex",
        out,
        "--set",
        "parameters.n=320",
        "--set",
        "time={end: 1e-4, step: 1e-4}",
        "--set",
        "fluid.initial-velocity=[sin(1e4*x*y), sin(3e4*x*y)]");
    assertThat(ResultFiles.filmFrames(out))
        .hasSize(2)
        .allSatisfy(frame -> assertThat(Files.size(frame)).isBetween(20_000L, 57_500L));
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 60})
  void aFilmThatIsTooLargeForThePageIsThinned(int megabytes) throws IOException {
    Path out = folder.resolve("out");
    Cases.run("spring", out);
    List<Path> frames = ResultFiles.filmFrames(out);
    for (Path frame : frames) {
      Files.writeString(
          frame,
          Files.readString(frame)
              .replace(
                  "\"data\":\"",
                  "\"data\":\"" + "A".repeat(megabytes * 1_000_000 / frames.size())));
    }
    assertThat(Monami.execute("report", out.toString()).status()).isZero();
    assertThat(Files.size(out.resolve("report.html"))).isBetween(14_000_000L, 20_000_000L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          crossing | slices: [{normal: y, at: 0.6}] | output.film.slices.0.at: lies outside the domain
          vortex   | slices: [z]                    | only a fluid in 3D has slices
          vortex   | every: 1e-4                    | would take 5000 frames; a film has at most 2000
          """)
  void aFilmThatCannotBeMadeIsRefused(String name, String keys, String message) throws IOException {
    assertThat(
            Cases.execute("run", name, folder.resolve("out"), "--set=output.film={" + keys + "}")
                .err())
        .contains(message);
  }

  @Test
  void aFilmIn3DHasTheSameBytesOnAnyThreadsAndAcrossAResume() throws IOException {
    String[] options = {
      "--set=output={checkpoint-every: 0.25, fields-every: 1, tracers: {dye: {points: [[0.7, 0.2, 0.2]], every: 0.1}}}",
      "--resume"
    };
    Cases.run("crossing", folder.resolve("one"), options);
    Path out = folder.resolve("three");
    String[] line = Cases.line("run", "crossing", out, options);
    line[List.of(line).indexOf("--threads") + 1] = "3";
    Monami.execute(line);
    Files.delete(out.resolve("checkpoints/step-000000000060.ckpt"));
    assertThat(Monami.execute(line).out()).contains("step 40");
    assertThat(files(out, SERIES + "|film/.*"))
        .isEqualTo(files(folder.resolve("one"), SERIES + "|film/.*"));
  }

  @Test
  void aFolderWithoutResultsHasNoReport() {
    Monami.Result result = Monami.execute("report", folder.toString());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("holds no results");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.12,1,2", "0.12,one"})
  void aTableThatHasBeenChangedIsNamed(String row) throws IOException {
    Path out = folder.resolve("out");
    Cases.run("spring", out, "--set=time.end=0.1");
    Files.writeString(out.resolve("structures/mass.csv"), row + "\n", StandardOpenOption.APPEND);
    Monami.Result result = Monami.execute("report", out.toString());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("mass.csv has been changed");
  }

  private static Map<String, String> files(Path out, String pattern) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(out)) {
      for (Path file :
          all.filter(path -> out.relativize(path).toString().matches(pattern)).toList()) {
        contents.put(out.relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    }
    assertThat(contents)
        .containsKeys("fields.pvd", "vtk/fields-000000.vtr", "vtk/structures-000000.vtp");
    return contents;
  }
}
