package org.monami.samples.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.monami.runtime.Results;

/** Compares results with those of a release, up to round-off. */
final class ResultComparison {
  /**
   * Relative to the largest value of a quantity. The order of sums depends on the vector width, and
   * contact uses a finite-difference stiffness, whose round-off is about 1e-8. Release 0.1.0
   * differs from itself by 4e-9 between AVX2 and AVX-512. With -DsameBits no bit may differ.
   */
  private static final double ROUND_OFF = System.getProperty("sameBits") == null ? 1e-7 : 0;

  /** The divergence is round-off itself. It is measured against a velocity gradient, in 1/s. */
  private static final double VELOCITY_GRADIENT = 10;

  /** Figures of a summary that follow from the state or from sums in the checkpoint. */
  private static final Pattern COMPARED_FIGURES =
      Pattern.compile("steps|time|cells|.*\\.(copies|final)|statistics\\..*");

  private static final Pattern COMPARED_WORDS =
      Pattern.compile("status|scheme|.*\\.(model|kernel|integrator|form|retired)");

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

  private ResultComparison() {}

  /** Every table, series and summary in {@code expected} must have its equal in {@code actual}. */
  static void assertSameFolder(Path actual, Path expected) throws IOException {
    try (Stream<Path> files = Files.walk(expected)) {
      for (Path file : files.toList()) {
        Path twin = actual.resolve(expected.relativize(file));
        if (file.toString().endsWith(".csv")) {
          assertSameTable(twin, file);
        } else if (file.toString().endsWith(".pvd")) {
          assertThat(framesOf(twin)).isNotEmpty().isEqualTo(framesOf(file));
          framesOf(twin).forEach(frame -> assertThat(actual.resolve(frame)).isNotEmptyFile());
        }
      }
    }
    assertSameSummary(summaryOf(actual), summaryOf(expected));
  }

  static void assertSameTable(Path actualFile, Path expectedFile) throws IOException {
    List<String[]> actual = rowsOf(actualFile);
    List<String[]> expected = rowsOf(expectedFile);
    String[] header = expected.getFirst();
    assertThat(actual).as("rows of %s", expectedFile).hasSameSizeAs(expected);
    Map<String, Double> scales = new HashMap<>();
    for (String[] row : expected) {
      for (int c = 0; c < header.length; c++) {
        widen(scales, header[c], row[c]);
      }
    }
    for (int r = 0; r < expected.size(); r++) {
      assertThat(actual.get(r)).hasSameSizeAs(header);
      for (int c = 0; c < header.length; c++) {
        String place = expectedFile + ", line " + (r + 1);
        assertSame(actual.get(r)[c], expected.get(r)[c], header[c], scales, place);
      }
    }
  }

  private static void assertSameSummary(Map<String, String> actual, Map<String, String> expected) {
    assertThat(actual).containsKey("steps");
    assertThat(actual.keySet()).containsAll(expected.keySet());
    Map<String, Double> scales = new HashMap<>();
    expected.forEach((key, value) -> widen(scales, key, value));
    expected.forEach((key, value) -> {
      if (COMPARED_FIGURES.matcher(key).matches() || COMPARED_WORDS.matcher(key).matches()) {
        assertSame(actual.get(key), value, key, scales, "summary.json");
      }
    });
  }

  private static void assertSame(
      String actual, String expected, String name, Map<String, Double> scales, String place) {
    if (NUMBER.matcher(expected).matches()) {
      double scale = name.contains("divergence") ? VELOCITY_GRADIENT : scales.get(quantity(name));
      assertThat(Double.parseDouble(actual))
          .as("%s in %s", name, place)
          .isCloseTo(Double.parseDouble(expected), within(ROUND_OFF * scale));
    } else {
      assertThat(actual).as("%s in %s", name, place).isEqualTo(expected);
    }
  }

  private static void widen(Map<String, Double> scales, String name, String value) {
    if (NUMBER.matcher(value).matches()) {
      scales.merge(quantity(name), Math.abs(Double.parseDouble(value)), Math::max);
    }
  }

  /**
   * The components of a vector or tensor share one scale, since some vanish by symmetry. So do the
   * forces of the statistics' momentum balance.
   */
  private static String quantity(String name) {
    return name.replaceFirst("^statistics\\.\\w+\\.\\d$", "statistics.force")
        .replaceFirst("[xyz]+(\\.final)?$", "x")
        .replaceFirst("\\b[uvw]{2}$", "uu")
        .replaceFirst("\\b[uvw](\\.final)?$", "u");
  }

  private static List<String[]> rowsOf(Path table) throws IOException {
    return Files.readAllLines(table).stream().map(line -> line.split(",", -1)).toList();
  }

  private static List<String> framesOf(Path series) throws IOException {
    Pattern frame = Pattern.compile("vtk/[^\"]+");
    return frame.matcher(Files.readString(series)).results().map(MatchResult::group).toList();
  }

  /** The values by their dotted keys. */
  private static Map<String, String> summaryOf(Path folder) throws IOException {
    Map<String, String> values = new HashMap<>();
    flatten("", Results.read(folder).summary(), values);
    values.keySet().removeIf(key -> key.startsWith("plugins.") || key.startsWith("warnings."));
    return values;
  }

  private static void flatten(String prefix, Object node, Map<String, String> values) {
    switch (node) {
      case Map<?, ?> map -> map.forEach((key, value) -> flatten(prefix + key + ".", value, values));
      case List<?> list -> {
        for (int i = 0; i < list.size(); i++) {
          flatten(prefix + i + ".", list.get(i), values);
        }
      }
      case null, default -> values.put(prefix.replaceFirst("\\.$", ""), String.valueOf(node));
    }
  }
}
