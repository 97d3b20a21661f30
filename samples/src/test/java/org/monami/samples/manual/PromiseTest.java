package org.monami.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.cli.Monami;
import org.monami.cli.internal.describe.DeclaredKey;
import org.monami.coupler.Plugins;
import org.monami.runtime.internal.casefile.CaseKeys;
import org.monami.runtime.internal.results.SummaryFile;

/** What is public keeps working: each type, member, case key, option, column and summary key. */
class PromiseTest {
  private static final Path PROMISED = Checkout.ROOT.resolve("promised.txt");

  /** It writes every kind of result. */
  private static final String CASE =
      """
      domain: {size: [1, 1, 1], cells: [12, 12, 12], boundaries: {y: no-slip}}
      fluid: {density: 1, kinematic-viscosity: 0.01, bulk-velocity: [1, 0, 0]}
      time: {end: 0.02, step: 0.01}
      structures:
        - {name: rod, model: cosserat-rod, start: [0.2, 0.3, 0.5], direction: [0, 1, 0], length: 0.3, elements: 2,
           section: {type: circle, diameter: 0.05}, density: 2, young-modulus: 1e4, poisson-ratio: 0.3}
        - {name: array, model: rigid, shape: {type: sphere, diameter: 0.2}, position: [0.6, 0.5, 0.25], motion: fixed,
           array: {count: [1, 1, 2], spacing: [0, 0, 0.5]}}
      output: {probes: {probe: [0.5, 0.5, 0.5]}, statistics: {from: 0, profile: y}}
      """;

  @Test
  void nothingPromisedIsGoneAndNothingNewIsUnrecorded(@TempDir Path folder) throws IOException {
    Set<String> present = new TreeSet<>();
    Stream.of(Signatures.lines(), keys(), flags(), results(folder))
        .forEach(s -> s.forEach(present::add));
    Set<String> promised = new TreeSet<>(Files.readAllLines(PROMISED));
    if (Checkout.RECORDING) {
      promised.addAll(present);
      Files.write(PROMISED, promised);
    }
    assertThat(
            promised.stream()
                .filter(line -> !present.contains(line) && !present.contains(relaxed(line))))
        .as("removed or changed, though users rely on it")
        .isEmpty();
    assertThat(present.stream().filter(line -> !promised.contains(line)))
        .as("new: make it internal, or promise it with ./mvnw test -Dtest=PromiseTest -Drecord")
        .isEmpty();
  }

  @Test
  void nothingPublicNamesAnInternalType() {
    assertThat(Signatures.lines()).noneMatch(line -> line.contains(".internal."));
  }

  /** A key that was required may become optional, as every old case gives it. */
  private static String relaxed(String line) {
    return line.replaceFirst(": required$", ": optional");
  }

  /** The plug-ins that a structure or a scheme can choose are listed once, under the first. */
  private static Stream<String> keys() {
    return DeclaredKey.all(new CaseKeys(Plugins.discover(List.of())).all()).stream()
        .flatMap(PromiseTest::lines)
        .filter(line ->
            line.contains("(direct)") || !line.matches(".*\\.(kernel|integrator)(\\(| can be).*"));
  }

  private static Stream<String> lines(DeclaredKey key) {
    String name = "key " + key.path();
    return Stream.concat(
        Stream.of(name + (key.unit().isEmpty() ? "" : " in " + key.unit()) + ": " + key.need()),
        key.words().map(word -> name + " can be " + word));
  }

  private static Stream<String> flags() {
    return Flags.BY_COMMAND.entrySet().stream()
        .flatMap(command ->
            command.getValue().stream().map(flag -> "option " + command.getKey() + " " + flag));
  }

  private static Stream<String> results(Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), CASE);
    Path out = folder.resolve("out");
    Monami.Result run = Monami.execute("run", file.toString(), "--threads=1", "--out=" + out);
    assertThat(run.status()).as(run.err()).isZero();
    Stream.Builder<String> lines = Stream.builder();
    for (Path table : Checkout.under(out, ".csv")) {
      List<String> columns = List.of(Files.readAllLines(table).getFirst().split(","));
      for (int i = 0; i < columns.size(); i++) {
        lines.add("column %s %02d %s".formatted(out.relativize(table), i + 1, columns.get(i)));
      }
    }
    return Stream.concat(lines.build(), paths("summary ", SummaryFile.read(out)));
  }

  /** The figures, which all columns share, are listed only for the fluid's energy. */
  private static Stream<String> paths(String prefix, SummaryFile part) {
    if (part.keys().contains("amplitude") && !prefix.endsWith("energy.")) {
      return Stream.empty();
    }
    return part.keys().stream()
        .flatMap(
            key -> Stream.concat(Stream.of(prefix + key), paths(prefix + key + ".", part.at(key))));
  }
}
