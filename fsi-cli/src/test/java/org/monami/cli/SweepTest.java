package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.runtime.internal.io.JsonValue;

class SweepTest {
  @TempDir Path folder;

  @Test
  void observesSecondOrderInSpaceAndExtrapolatesToTheExactEnergy() throws IOException {
    Path out = folder.resolve("out");
    Monami.Result result = Cases.execute("sweep", "vortex", out, "--vary", "parameters.n=16,24,48");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).contains("fluid.energy.final", "observed order");
    JsonValue energy =
        JsonValue.ofFile(out.resolve("sweep.json"))
            .at("orders", "0", "results", "fluid.energy.final");
    assertThat(energy.number("order")).isCloseTo(2, within(0.02));
    assertThat(energy.number("limit")).isCloseTo(Math.exp(-0.2) / 4, within(1e-6));
    // At second order the errors are as 1/256, 1/576 and 1/2304: less the last, as 8 to 3.
    assertThat(lastCell(result, "1 less 3") / lastCell(result, "2 less 3"))
        .isCloseTo(8 / 3.0, within(0.2));
  }

  private static double lastCell(Monami.Result result, String row) {
    String line =
        result.out().lines().filter(text -> text.startsWith(row)).findFirst().orElseThrow();
    return Double.parseDouble(line.substring(line.lastIndexOf(' ')));
  }

  /** Runge-Kutta's three stages are stable up to √3. The stream crosses 8 Δt / π cells a step. */
  @Test
  void takesNoOrderFromARunBeyondTheCourantLimit() throws IOException {
    Path out = folder.resolve("out");
    Monami.Result result =
        Cases.execute(
            "sweep",
            "vortex",
            out,
            "--set=parameters.n=16",
            "--set=fluid.initial-velocity=[1, 0]",
            "--set=time.end=2",
            "--vary=time.step=1,0.5,0.25");
    assertThat(result.out()).as(result.err()).contains("No order is taken");
    JsonValue cfl = JsonValue.ofFile(out.resolve("001-1/summary.json")).at("cfl");
    assertThat(cfl.number("largest")).isCloseTo(8 / Math.PI, within(1e-9));
    assertThat(cfl.number("limit")).isCloseTo(Math.sqrt(3), within(1e-9));
    JsonValue index = JsonValue.ofFile(out.resolve("sweep.json"));
    assertThat(index.items("runs"))
        .extracting(run -> run.text("unstable"))
        .containsExactly("true", "false", "false");
    assertThat(index.items("orders")).isEmpty();
  }

  @Test
  void aKeyWithinAVariedOneIsKept() throws IOException {
    Path out = folder.resolve("out");
    Cases.execute(
        "sweep",
        "spring",
        out,
        "--set=time.end=0.01",
        "--set=coupling.integrator.steps=7",
        "--vary=coupling.integrator.tolerance=0.0123",
        "--vary=coupling.integrator=midpoint");
    assertThat(out.resolve("001-0.0123_midpoint/case.yaml"))
        .content()
        .contains("name: midpoint", "steps: 7", "tolerance: 0.0123");
  }

  @Test
  void goesOnAfterFailuresAndKeepsItsResults() throws IOException {
    Path out = folder.resolve("out");
    String[] vary = {"--vary", "time={end: 100, step: 0.1},{end: -1},{end: 0.02, step: 0.005}"};
    Monami.Result result = Cases.execute("sweep", "flap", out, vary);
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(Files.readString(out.resolve("sweep.csv")))
        .hasLineCount(4)
        .containsSubsequence("flap.y.amplitude", ",failed,", ",refused,", ",done,4,");
    assertThat(Cases.execute("sweep", "flap", out, vary).err()).contains("earlier results");
    Cases.execute("sweep", "spring", out, "--vary", "time.end=0.1", "--overwrite");
    assertThat(out.toFile().list((_, name) -> name.startsWith("00"))).containsExactly("001-0.1");
  }

  @Test
  void aMistakeInEveryCombinationStopsItBeforeAnyWork() throws IOException {
    Path out = folder.resolve("out");
    Monami.Result result = Cases.execute("sweep", "flap", out, "--vary", "time.stp=1,2");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("did you mean 'step'");
    assertThat(out).doesNotExist();
  }
}
