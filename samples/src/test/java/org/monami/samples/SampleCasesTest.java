package org.monami.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.monami.cli.Monami;

class SampleCasesTest {
  static Stream<String> samples() {
    String[] files = new File("src/main/resources/org/monami/samples/cases").list();
    return Stream.of(files)
        .filter(file -> file.endsWith(".yaml"))
        .map(file -> file.replace(".yaml", ""))
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void passesTheCheckWithNoWarning(String sample) {
    // The full canopy is too large for one machine, of which the check rightly warns.
    Monami.Result result =
        sample.equals("canopy")
            ? Monami.execute("check", sample, "--set", "parameters.coarser=16")
            : Monami.execute("check", sample);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out() + result.err()).doesNotContainIgnoringCase("warning");
  }

  /** The sample's fin has 20, and a weld at its start. */
  @Test
  void aJointAddsNothingToTheElementsOfItsRod() {
    assertThat(Monami.execute("check", "finned-swimmer").out())
        .contains("cosserat-rod, 20 elements");
  }
}
