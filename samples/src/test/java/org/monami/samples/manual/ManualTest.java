package org.monami.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.samples.manual.Checkout.ROOT;
import static org.monami.samples.manual.Flags.matches;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.monami.cli.Monami;
import org.monami.runtime.internal.yaml.YamlNode;
import org.monami.runtime.internal.yaml.YamlReader;
import org.monami.runtime.internal.yaml.YamlWriter;
import org.monami.studies.internal.validate.BenchmarkCatalogue;

/** Every listing, command and link in the README and the manual holds. */
class ManualTest {
  private static final String SOURCES =
      Stream.of(
              Checkout.under(ROOT.resolve("samples/src"), ".java"),
              Checkout.under(ROOT.resolve("samples/library"), "pom.xml"),
              Checkout.under(ROOT.resolve("python/examples"), ".py"))
          .flatMap(List::stream)
          .map(Checkout::read)
          .collect(Collectors.joining());

  /** Where in which sample a fragment of a case is tried; it must fit one of these. */
  private static final List<String> PLACES =
      List.of(
          "canopy-patch ",
          "wall-ramm ",
          "cylinder-core ",
          "canopy structures.blade.",
          "wall-ramm domain.boundaries.x-min.");

  private static final Pattern MONAMI = Pattern.compile("(?:^|[ (/])monami ");

  /** With a placeholder such as CASE or [NAME], or the bare name of one that needs arguments. */
  private static final Pattern INCOMPLETE =
      Pattern.compile("[ \\[][A-Z]{3,}\\b|monami (run|check|sweep|converge|report|new)$");

  @TempDir Path folder;

  static Stream<Page> pages() {
    return Page.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void listingsAreQuotedFromCodeThatIsBuilt(Page page) {
    assertThat(page.languages())
        .as("what is checked here")
        .isSubsetOf("java", "xml", "python", "yaml", "sh");
    assertThat(page.listings("(?:java|xml|python)"))
        .allMatch(SOURCES::contains, "part of a source file");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Page page) {
    for (String link : matches("]\\((?!https?:)([^)\\s]+)\\)", page.prose())) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(matches("(?m)^#+ (.*)", new Page(target).prose()))
            .map(title ->
                title.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
            .as(link)
            .contains(parts[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void casesPassTheCheck(Page page) throws IOException {
    page.saveFilesIn(folder);
    for (String block : page.listings("yaml")) {
      String text = block.replace("path: ", "path: " + folder + "/");
      Path file = Files.writeString(folder.resolve("listing.yaml"), text);
      YamlNode tree = YamlReader.file(page.toString(), text, new ArrayList<>());
      if (tree.child("title").isPresent()) {
        assertThat(new BenchmarkCatalogue().select(List.of(file.toString()))).hasSize(1);
      } else if (tree.child("time").isPresent() && tree.child("fluid").isPresent()) {
        assertThat(mistakes("check", file.toString())).as(block).isEmpty();
      } else if (tree.value() != null) {
        assertThat(PLACES.stream().anyMatch(place -> fits(tree, place.split(" ", -1))))
            .as(block)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRunInTheirOrder(Page page) throws IOException {
    page.saveFilesIn(folder);
    Shell shell = new Shell(folder);
    for (String block : page.listings("sh")) {
      for (String line : block.replace("\\\n", "").lines().toList()) {
        lookUpNames(line);
        shell.run(line);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsWithinSentencesRunUnlessTheyAreOnlyNamed(Page page) throws IOException {
    for (String span : new LinkedHashSet<>(matches("`([^`\n]+)`", page.prose()))) {
      lookUpNames(span);
      if (MONAMI.matcher(span).find() && !INCOMPLETE.matcher(span).find()) {
        Path empty = Files.createTempDirectory(folder, "reader");
        page.saveFilesIn(empty);
        new Shell(empty).run(span);
      }
    }
  }

  /** Commands, options, tests, modules and profiles must exist, also where nothing is run. */
  private static void lookUpNames(String line) {
    for (String call : matches(MONAMI.pattern() + "([a-z]+\\b.*)", line)) {
      String command = matches("([a-z]+)", call).getFirst();
      assertThat(Flags.BY_COMMAND).containsKey(command);
      assertThat(matches("[ \\[](--[a-z-]+)", call))
          .as(line)
          .isSubsetOf(Flags.BY_COMMAND.get(command));
    }
    if (line.contains("mvnw ")) {
      List<String> files =
          Checkout.inModules("src/test", ".java").stream()
              .map(f -> f.getFileName().toString())
              .toList();
      assertThat(matches("-Dtest=(\\w+)", line)).allMatch(test -> files.contains(test + ".java"));
      assertThat(matches("-(?:pl|f) (\\S+)", line))
          .allMatch(name -> Files.exists(ROOT.resolve(name)));
      String poms =
          Checkout.read(ROOT.resolve("pom.xml"))
              + Checkout.inModules("pom.xml", "").stream().map(Checkout::read).toList();
      assertThat(matches(" -P(\\w+)", line)).allMatch(id -> poms.contains("<id>" + id + "</id>"));
    }
  }

  /** A list takes the place of the sample's structures, and a section adds to its own. */
  private static boolean fits(YamlNode fragment, String[] place) {
    Map<String, YamlNode> changes = new LinkedHashMap<>();
    if (!fragment.items().isEmpty()) {
      changes.put("structures", fragment);
    }
    fragment
        .entries()
        .forEach((key, section) -> {
          if (section.entries().isEmpty()) {
            changes.put(key, section);
          }
          section.entries().forEach((inner, value) -> changes.put(key + "." + inner, value));
        });
    List<String> check = new ArrayList<>(List.of("check", place[0]));
    changes.forEach((key, value) -> {
      String text = YamlWriter.flow(value.plain()).replace("$speed", "0.5");
      check.add("--set=" + place[1] + key + "=" + text);
    });
    return mistakes(check.toArray(String[]::new)).isEmpty();
  }

  private static String mistakes(String... command) {
    Monami.Result result = Monami.execute(command);
    return result.status() == 0 ? "" : "exit " + result.status() + ": " + result.err();
  }
}
