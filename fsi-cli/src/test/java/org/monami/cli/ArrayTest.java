package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.testing.CaseFiles;

class ArrayTest {
  @TempDir Path folder;

  /** The other run has the same blades within the box, from a lattice that starts elsewhere. */
  @Test
  void copiesShareOneFileAndWrapAcrossAPeriodicSide() throws IOException {
    Path wrapped = folder.resolve("wrapped");
    Path inside = folder.resolve("inside");
    Cases.run("meadow", wrapped, "--set", "time.end=0.02");
    Cases.run("meadow", inside, "--set", "time.end=0.02", "--set", "structures.blade.start.0=5 mm");

    assertThat(wrapped.resolve("structures").toFile().list())
        .containsExactlyInAnyOrder("blade.csv", "blade-shape.csv", "blade-quantities.csv");
    Path file = wrapped.resolve("structures/blade.csv");
    assertThat(Cases.column(file, "index")).hasSize(5 * 6).startsWith(0, 1, 2, 3, 4, 5, 0);
    assertThat(Arrays.copyOf(Cases.column(file, "z"), 6))
        .containsExactly(new double[] {5e-3, 5e-3, 5e-3, 16e-3, 16e-3, 16e-3}, within(1e-4));
    assertThat(Cases.column(wrapped.resolve("structures/blade-shape.csv"), "index"))
        .hasSize(2 * 6 * 5)
        .startsWith(0, 0, 0, 0, 0, 1);

    double[] force = Cases.column(file, "fx");
    double[] same = Cases.column(inside.resolve("structures/blade.csv"), "fx");
    for (int row = 0; row < force.length; row++) {
      assertThat(force[row]).isCloseTo(same[row / 3 * 3 + (row + 1) % 3], withinPercentage(1e-3));
    }
    SummaryFile blade = SummaryFile.read(wrapped).at("structures", "blade");
    assertThat(blade.number("copies")).isEqualTo(6);
    assertThat(blade.number("fx", "final"))
        .isCloseTo(Arrays.stream(force, 24, 30).sum() / 6, withinPercentage(1e-9));
  }

  @Test
  void aRigidBodyIsCopiedInTwoDimensionsAndBackwards() throws IOException {
    Path out = folder.resolve("out");
    String array = "structures.block.array={count: [1, 2], spacing: [0, -25 mm]}";
    Cases.run("flap", out, "--set", array, "--set", "time.end=0.005");
    assertThat(Cases.column(out.resolve("structures/block.csv"), "y"))
        .containsExactly(new double[] {0.041, 0.016}, within(1e-15));
    assertThat(Cases.column(out.resolve("structures/flap.csv"), "x")[0])
        .isCloseTo(0.09, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direction=[0, 0, 0]              | structures.blade.direction:
          array.count=[2.5, 1, 1]          | array.count: must be whole
          array.count=[1, 1, 0]            | array.count: must be whole
          array.count=[1e9, 1e9, 1]        | array.count: makes more than 10000
          array.count=[4, 1, 1]            | array.spacing: puts the copies 0 and 3 in one place
          array.count=[3, 2, 1]            | array.spacing: puts the copies 0 and 3 in one place
          array={count: [1, 4, 1], spacing: [0, 1, 0]} | blade.array: the copy 'blade-1': lies wholly outside
          """)
  void aMistakeIsToldOnce(String setting, String message) throws IOException {
    Monami.Result result = check("structures.blade." + setting);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }

  @Test
  void theCheckTellsOfAnArrayOnce() throws IOException {
    assertThat(check("structures.blade.start.1=-5 mm").out())
        .containsOnlyOnce("blade: 6 copies of")
        .containsOnlyOnce("lie outside the domain")
        .containsOnlyOnce("cells across")
        .contains("6 copies alike", "core-hours");
  }

  private Monami.Result check(String setting) throws IOException {
    Path file = Files.writeString(folder.resolve("meadow.yaml"), CaseFiles.text("meadow"));
    return Monami.execute("check", file.toString(), "--set", setting);
  }
}
