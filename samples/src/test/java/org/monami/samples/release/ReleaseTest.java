package org.monami.samples.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.monami.api.structure.Motion;
import org.monami.cli.Monami;
import org.monami.runtime.Case;
import org.monami.runtime.Results;
import org.monami.runtime.Run;

/**
 * Result folders, plug-ins and programs of every release still work, and give what that release
 * gave. The script {@code src/test/releases/make} wrote them. Nothing is recompiled.
 */
class ReleaseTest {
  private static final Path RELEASES = Path.of("src/test/releases");

  /** Poses and pictures are stored in a frame as long strings of Base64. */
  private static final Pattern PACKED_DATA = Pattern.compile("[A-Za-z0-9+/]{60,}");

  @TempDir Path out;

  static List<Path> releases() throws IOException {
    return list(RELEASES).stream().filter(path -> name(path).matches("\\d.*")).toList();
  }

  static List<Path> resultFolders() throws IOException {
    return inEveryRelease("results");
  }

  static List<Path> plugins() throws IOException {
    return inEveryRelease("plugins");
  }

  @ParameterizedTest
  @MethodSource("resultFolders")
  void aResultFolderResumesToTheResultsOfItsRelease(Path kept) throws IOException {
    copy(kept.resolve("stopped"), out);
    Path resumed = kept.resolve("resumed");
    String printed =
        monami("run", resumed.resolve("case.yaml"), "--out", out, "--resume", "--threads=1");
    assertThat(printed).containsPattern("resuming at .* step 10");
    ResultComparison.assertSameFolder(out, resumed);
  }

  /** The case as its author wrote it names no scheme, and so meant another one then. */
  @Test
  void aRunBegunWithTheFirstDefaultsKeepsThem() throws IOException {
    Path kept = RELEASES.resolve("0.1.0/results/defaults");
    copy(kept.resolve("stopped"), out);
    Monami.Result result =
        Monami.execute(
            "run",
            RELEASES.resolve("inputs/defaults.yaml").toString(),
            "--out",
            out.toString(),
            "--resume",
            "--threads=1");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).contains("began with the scheme 'direct', and keeps it");
    ResultComparison.assertSameTable(out.resolve("fluid.csv"), kept.resolve("resumed/fluid.csv"));
  }

  @ParameterizedTest
  @MethodSource("resultFolders")
  void aRunStartsWithTheFlowAndStructuresOfAResultFolder(Path kept) throws IOException {
    Path stopped = kept.resolve("stopped").toAbsolutePath();
    Case spec = Case.load(stopped.resolve("case.yaml").toString());
    if (Files.readString(stopped.resolve("case.yaml")).contains("sin(20*t)")) {
      // The clock starts at zero, so this inflow must be set to its phase at the checkpoint.
      spec = spec.set("domain.boundaries.x-min.velocity", "[$speed*(1 + 0.1*sin(20*t + 1)), 0]");
    }
    String name = name(list(stopped.resolve("structures")).getLast()).replace(".csv", "");
    Map<String, double[]> rows = Results.read(stopped).structure(name);
    try (Run run = Run.builder(spec.set("start-from", stopped.toString()), out).start()) {
      Motion motion = run.simulation().structure(name).motion();
      // The checkpoint is of the tenth step.
      assertThat(motion.position().y()).isCloseTo(rows.get("y")[9], within(1e-12));
      assertThat(motion.velocity().y()).isCloseTo(rows.get("vy")[9], within(1e-12));
      assertThat(run.simulation().flow().energy())
          .isCloseTo(
              Results.read(stopped).table("fluid.csv").get("energy")[9], withinPercentage(1e-7));
      run.stepToEnd();
    }
  }

  @ParameterizedTest
  @MethodSource("resultFolders")
  void theReportOfAResultFolderIsRebuilt(Path kept) throws IOException {
    copy(kept.resolve("stopped"), out);
    monami("report", out);
    String page = Files.readString(out.resolve("report.html"));
    for (Path history : list(out.resolve("structures"))) {
      assertThat(page)
          .contains('"' + name(history).replaceFirst("(-shape|-quantities|-surface)?\\.csv", "\""));
    }
    List<String> frames = new ArrayList<>();
    for (Path frame : list(out.resolve("film"))) {
      PACKED_DATA.matcher(Files.readString(frame)).results().forEach(m -> frames.add(m.group()));
    }
    assertThat(frames).hasSizeGreaterThan(10).allMatch(page::contains, "is in the report");
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void aPluginGivesTheResultsOfItsRelease(Path kept) throws IOException {
    Path results = kept.resolve("results");
    Path jar = kept.resolve("plugin.jar");
    monami("run", results.resolve("case.yaml"), "--out", out, "--plugins", jar, "--threads=1");
    ResultComparison.assertSameFolder(out, results);
  }

  /** The kind {@code kernel} has the test {@code mykernel.MyKernelTest}. */
  @ParameterizedTest
  @MethodSource("plugins")
  void aPluginPassesItsContractTest(Path kept) throws Exception {
    String kind = name(kept);
    String test = "my%s.My%S%sTest".formatted(kind, kind.substring(0, 1), kind.substring(1));
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader jars = load(kept.resolve("plugin.jar"), kept.resolve("contract.jar"))) {
      Thread.currentThread().setContextClassLoader(jars);
      LauncherFactory.create()
          .execute(
              request()
                  .selectors(selectClass(jars.loadClass(test)))
                  .configurationParameter("jqwik.database", "")
                  .configurationParameter("jqwik.reporting.onlyfailures", "true")
                  .configurationParameter("jqwik.tries.default", "20")
                  .build(),
              listener);
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
    assertThat(listener.getSummary().getFailures()).extracting(f -> f.getException()).isEmpty();
    assertThat(listener.getSummary().getTestsSucceededCount()).isGreaterThan(5);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aProgramGivesTheResultsOfItsRelease(Path release) throws Exception {
    Path table = out.resolve("results.csv");
    try (URLClassLoader jar = load(release.resolve("program/program.jar"))) {
      Object arguments = new String[] {table.toString()};
      jar.loadClass("LibraryUser").getMethod("main", String[].class).invoke(null, arguments);
    }
    ResultComparison.assertSameTable(table, release.resolve("program/results.csv"));
  }

  private static String monami(Object... line) {
    Monami.Result result =
        Monami.execute(Stream.of(line).map(String::valueOf).toArray(String[]::new));
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  private static URLClassLoader load(Path... jars) throws IOException {
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = jars[i].toUri().toURL();
    }
    return new URLClassLoader(urls, ReleaseTest.class.getClassLoader());
  }

  private static List<Path> inEveryRelease(String folder) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path release : releases()) {
      all.addAll(list(release.resolve(folder)));
    }
    return all;
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path entry : list(from)) {
      if (Files.isDirectory(entry)) {
        copy(entry, to.resolve(name(entry)));
      } else {
        Files.copy(entry, to.resolve(name(entry)));
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  private static String name(Path path) {
    return path.getFileName().toString();
  }
}
