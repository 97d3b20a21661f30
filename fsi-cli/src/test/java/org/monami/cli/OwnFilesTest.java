package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.runtime.testing.CaseFiles;

/** No command removes or replaces a file that Monami did not write. */
class OwnFilesTest {
  private static final String SHORT = "--set=time.end=0.05";
  private static final Path RELEASED =
      Path.of("../samples/src/test/releases/0.1.0/results/defaults/stopped");
  private static final String MINE = "t,measured\n1,2\n";

  /** Most are named nearly as results are. */
  private static final List<String> OWN =
      List.of(
          "notes.txt",
          "statistics.csv",
          "probes/measured.csv",
          "structures/mine.csv",
          "structures/block-shape.csv",
          "structures/old/flap.csv",
          "vtk/mine.vtp",
          "vtk/fields-000003.vtp",
          "vtk/fields-20240101.vtr",
          "vtk/fields-000004/slice.png",
          "vtk/structures-000002/0000.vtr",
          "film/mine.png",
          "film/99.json",
          "film/1700000000000.json",
          "checkpoints/keep.ckpt",
          "checkpoints/step-best.ckpt",
          "checkpoints/step-000000000010.ckpt.bak");

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheResultFolder() {
    out = folder.resolve("out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"one rank", "two ranks", "release 0.1.0", "edited case", "no summary"})
  void overwritingWithAnotherCaseRemovesAllOfTheOldRunAndNothingElse(String earlier)
      throws IOException {
    if (earlier.startsWith("release")) {
      Cases.copy(RELEASED, out);
    } else {
      Cases.runOn(earlier.startsWith("two") ? 2 : 1, "flap", out, SHORT);
    }
    if (earlier.startsWith("edited")) {
      Files.writeString(
          out.resolve("case.yaml"),
          Files.readAllLines(out.resolve("case.yaml")).getFirst() + "\n[");
    } else if (earlier.startsWith("no")) {
      Files.delete(out.resolve("summary.json"));
    }
    addOwnFiles(out);
    Files.copy(out.resolve("probes/wake.csv"), out.resolve("probes/wake-old.csv"));
    Cases.run("vortex", out, "--overwrite", SHORT);

    Path fresh = folder.resolve("fresh");
    Cases.run("vortex", fresh, SHORT);
    addOwnFiles(fresh);
    Files.createFile(fresh.resolve("probes/wake-old.csv"));
    assertThat(names(out)).isEqualTo(names(fresh));
    assertOwnFilesAreWhole(out);
  }

  /** This cuts the series back, thins the film and prunes the checkpoints. */
  @Test
  void resumingLeavesThemAlone() throws IOException {
    Cases.copy(RELEASED, out);
    addOwnFiles(out);
    Monami.Result result =
        Monami.execute(
            "run",
            out.resolve("case.yaml").toString(),
            "--resume",
            "--set=time.end=0.2",
            "--set=output.checkpoint-every=0.05");
    assertThat(result.out()).as(result.err()).contains("resuming at", "done");
    assertThat(out.resolve("checkpoints/step-000000000010.ckpt")).doesNotExist();
    assertOwnFilesAreWhole(out);
  }

  @Test
  void resumingWithoutACheckpointLeavesThemAlone() throws IOException {
    Cases.run("flap", out, "--set=time.end=0.01");
    addOwnFiles(out);
    assertThat(Cases.run("flap", out, "--resume", SHORT).out()).contains("no checkpoint yet");
    assertOwnFilesAreWhole(out);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--overwrite output.probes.measured=[0.1,0.01] probes/measured.csv",
        "--overwrite structures.block.name=mine structures/mine.csv",
        "--overwrite output.statistics.from=0 statistics.csv",
        "--resume output.statistics.from=9 statistics.csv"
      })
  void aRunThatWouldReplaceOneIsRefusedBeforeAnyChange(String line) throws IOException {
    String[] words = line.split(" ", -1);
    Cases.run("flap", out, SHORT);
    addOwnFiles(out);
    Map<String, String> before = Cases.tables(out);
    Monami.Result result = Cases.execute("run", "flap", out, words[0], "--set", words[1]);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(words[2], "no run wrote");
    assertThat(Cases.tables(out)).isEqualTo(before);
  }

  @Test
  void aLinkToAnotherDiskStays() throws IOException {
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    Files.createSymbolicLink(Files.createDirectory(out).resolve("vtk"), scratch);
    Cases.run("flap", out, SHORT);
    Cases.run("vortex", out, "--overwrite", SHORT);
    assertThat(names(scratch)).containsExactly("fields-000000.vtr");
  }

  @Test
  void aSweepRemovesOnlyTheRunsThatItListed() throws IOException {
    Cases.execute("sweep", "flap", out, "--vary=time.end=0.01,0.02");
    Cases.copy(out.resolve("001-0.01"), out.resolve("001-kept"));
    List<String> kept = names(out.resolve("001-kept"));
    addOwnFiles(out.resolve("002-0.02"));
    String[] again = {"--vary=time.end=0.03,0.02", "--overwrite"};
    assertThat(Cases.execute("sweep", "flap", out, again).status()).isZero();
    assertThat(out.resolve("001-0.01")).doesNotExist();
    assertThat(names(out.resolve("001-kept"))).isEqualTo(kept);
    assertOwnFilesAreWhole(out.resolve("002-0.02"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "sweep.csv", "sweep.json"})
  void aSweepReplacesNoFileOfTheUsers(String name) throws IOException {
    Path own = Files.writeString(Files.createDirectory(out).resolve(name), MINE);
    assertThat(Cases.execute("sweep", "flap", out, "--vary=time.end=0.01", "--overwrite").err())
        .contains(name, "no run wrote");
    assertThat(own).hasContent(MINE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "mine/verdicts.json", "mine/run/probes/measured.csv"})
  void aValidationReplacesNoFileOfTheUsers(String name) throws IOException {
    Files.writeString(folder.resolve("vortex.yaml"), CaseFiles.text("vortex"));
    Path benchmark =
        Files.writeString(
            folder.resolve("mine.yaml"),
            "{title: a, source: b, case: vortex.yaml, expect: [{name: c, value: $time, reference: 1}]}");
    String[] line = {"validate", benchmark.toString(), "--out=" + out, "--overwrite", SHORT};
    assertThat(Monami.execute(line).status()).isZero();
    Path own = Files.writeString(out.resolve(name), MINE);
    assertThat(Monami.execute(line).status()).isEqualTo(name.endsWith(".csv") ? 0 : 2);
    assertThat(own).hasContent(MINE);
  }

  private static void addOwnFiles(Path results) throws IOException {
    for (String name : OWN) {
      Files.createDirectories(results.resolve(name).getParent());
      Files.writeString(results.resolve(name), MINE);
    }
  }

  private static void assertOwnFilesAreWhole(Path results) {
    OWN.forEach(name -> assertThat(results.resolve(name)).hasContent(MINE));
  }

  private static List<String> names(Path results) throws IOException {
    try (Stream<Path> files = Files.walk(results)) {
      return files.skip(1).map(file -> results.relativize(file).toString()).sorted().toList();
    }
  }
}
