package org.monami.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.cli.Monami;
import org.monami.runtime.internal.io.JsonValue;

/**
 * Runs the quickest benchmarks, and compares with the page that publishes their errors, so that it
 * cannot drift from the code. The references themselves are in the benchmarks' files.
 */
class ValidationPageTest {
  private static final List<String> PAGE =
      Checkout.read(Checkout.ROOT.resolve("docs/validation.md")).lines().toList();

  @TempDir Path folder;

  /** The benchmark's rows of the table are its first figures, in their order. */
  @ParameterizedTest
  @CsvSource({"taylor-couette, 1", "cylinder, 2", "spring-cylinder, 2"})
  void theErrorsOnTheCoarsestGridAreThoseOnThePage(String benchmark, int rows) throws IOException {
    List<JsonValue> series = validate(benchmark).items("series");
    for (int row = 0; row < rows; row++) {
      assertRoundsTo(
          100 * series.get(row).items("grids").getFirst().number("error"), cell(benchmark, row, 5));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"elastica", "bend-45"})
  void theLargestErrorIsThatOnThePage(String benchmark) throws IOException {
    double largest =
        validate(benchmark).items("runs").stream()
            .flatMap(run -> run.items("figures").stream())
            .mapToDouble(figure -> Math.abs(figure.number("error")))
            .max()
            .orElseThrow();
    assertRoundsTo(100 * largest, cell(benchmark, 0, 5));
  }

  private JsonValue validate(String benchmark) throws IOException {
    Monami.Result result =
        Monami.execute(
            "validate", benchmark, "--coarsest", "--set=output.report=false", "--out=" + folder);
    assertThat(result.status()).as(result.out() + result.err()).isZero();
    return JsonValue.ofFile(folder.resolve(benchmark).resolve("verdicts.json"));
  }

  /** Columns count from 1. */
  private static String cell(String benchmark, int row, int column) {
    String line =
        PAGE.stream()
            .dropWhile(one -> !one.startsWith("| `" + benchmark + "`"))
            .skip(row)
            .findFirst()
            .orElseThrow();
    return line.split("\\|", -1)[column];
  }

  /** To the first number in the cell, with as many decimals as that has. */
  private static void assertRoundsTo(double value, String cell) {
    Matcher number = Pattern.compile("-?\\d+\\.(\\d+)").matcher(cell.replace('−', '-'));
    assertThat(number.find()).as(cell).isTrue();
    assertThat(value)
        .as(cell)
        .isCloseTo(
            Double.parseDouble(number.group()),
            within(0.5 * Math.pow(10, -number.group(1).length())));
  }
}
