package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.monami.cli.internal.command.MonamiCommand;
import org.monami.numerics.internal.ThreadRanks;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.testing.CaseFiles;
import org.monami.studies.internal.console.Terminal;

/** Short ways to run the command on the tests' cases. */
final class Cases {
  private Cases() {}

  /** The command that starts Monami in a JVM of its own, which is set up for a short life. */
  static List<String> monami(List<String> jvmOptions, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Monami.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs {@code command} on a copy of a case, with results in {@code out}. */
  static Monami.Result execute(String command, String name, Path out, String... options)
      throws IOException {
    return Monami.execute(line(command, name, out, options));
  }

  /** The command line for that, with the copy made. */
  static String[] line(String command, String name, Path out, String... options)
      throws IOException {
    Path file = Files.writeString(out.resolveSibling(name + ".yaml"), CaseFiles.text(name));
    List<String> line =
        new ArrayList<>(
            List.of(command, file.toString(), "--out", out.toString(), "--threads", "1"));
    line.addAll(List.of(options));
    return line.toArray(String[]::new);
  }

  /**
   * Runs on threads that stand in for ranks, which must all end alike. Returns the first's words.
   */
  static Monami.Result onRanks(int count, IntFunction<String[]> lines) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal first = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    List<Integer> statuses =
        ThreadRanks.run(
            count,
            all ->
                MonamiCommand.execute(
                    all.rank() == 0 ? first : Terminal.silent(),
                    new Ranks(all),
                    lines.apply(all.rank())));
    assertThat(statuses).as(err.toString()).containsOnly(statuses.getFirst());
    return new Monami.Result(statuses.getFirst(), out.toString(), err.toString());
  }

  /** A run on such ranks that must succeed. */
  static Monami.Result runOn(int ranks, String name, Path out, String... options)
      throws IOException {
    String[] line = line("run", name, out, options);
    Monami.Result result = onRanks(ranks, _ -> line);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  /** Each number of each CSV file is the same to 1e-9 of the largest of its kind. */
  static void assertAgree(Path folder, Path reference) throws IOException {
    Set<String> tables = tables(reference).keySet();
    assertThat(tables(folder).keySet()).isEqualTo(tables);
    for (String table : tables) {
      Map<String, double[]> expected = columns(reference.resolve(table));
      Map<String, double[]> actual = columns(folder.resolve(table));
      Map<String, Double> sizes = new HashMap<>(Map.of("divergence", 1.0));
      expected.forEach((name, values) ->
          sizes.merge(kind(name), Arrays.stream(values).map(Math::abs).max().orElse(0), Math::max));
      expected.forEach((name, values) ->
          assertThat(actual.get(name))
              .as("%s of %s in %s", name, table, folder.getFileName())
              .containsExactly(values, within(1e-9 * sizes.get(kind(name)))));
    }
  }

  /** The same for all components of a vector or a stress. */
  private static String kind(String column) {
    return column
        .replaceFirst("^[uvw]{2}$|.*_[xyz]{2}$", "stress")
        .replaceFirst("^[uvw]$", "flow")
        .replaceFirst("(?<=^.?|_)[xyz]$", "");
  }

  /** A run that must succeed. */
  static Monami.Result run(String name, Path out, String... options) throws IOException {
    Monami.Result result = execute("run", name, out, options);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  /** Copies a folder with all in it. */
  static void copy(Path folder, Path copy) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(folder.relativize(file)));
      }
    }
  }

  /** One column of a CSV file. */
  static double[] column(Path file, String name) throws IOException {
    return columns(file).get(name);
  }

  private static Map<String, double[]> columns(Path file) throws IOException {
    List<String[]> rows =
        Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
    Map<String, double[]> columns = new HashMap<>();
    for (String name : rows.getFirst()) {
      int place = columns.size();
      columns.put(
          name, rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[place])).toArray());
    }
    return columns;
  }

  /** The text of every CSV file in a result folder, by its path there. */
  static Map<String, String> tables(Path folder) throws IOException {
    Map<String, String> tables = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
        tables.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    assertThat(tables).isNotEmpty();
    return tables;
  }
}
