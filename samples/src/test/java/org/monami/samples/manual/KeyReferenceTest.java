package org.monami.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.monami.api.Plugin;
import org.monami.cli.internal.describe.DeclaredKey;
import org.monami.coupler.Plugins;
import org.monami.runtime.internal.casefile.PluginKind;

/** The page of the plug-ins' keys is what their declarations say. */
class KeyReferenceTest {
  private static final Path PAGE = Checkout.ROOT.resolve("docs/plugin-keys.md");
  private static final String HEAD =
      """
      # The plug-ins' keys

      <!-- Written by KeyReferenceTest from the declarations. Do not edit. -->

      `monami plugins NAME` prints the same, also for your own plug-ins. A key like `shape(box).size` is
      `size` within a `shape` of the type `box`. Numbers without a unit are taken in the one given here.
      """;

  @Test
  void thePageIsUpToDate() throws IOException {
    // Plug-ins of one kind with the same keys share a table.
    Map<List<String>, List<Plugin>> groups =
        PluginKind.everyPlugin(Plugins.discover(List.of())).stream()
            .collect(
                Collectors.groupingBy(
                    plugin -> List.of(PluginKind.of(plugin).word(), table(plugin)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    StringBuilder page = new StringBuilder(HEAD);
    groups.forEach((group, plugins) -> {
      String names =
          plugins.stream().map(p -> "`" + p.name() + "`").collect(Collectors.joining(", "));
      page.append(
          plugins.size() == 1
              ? "\n## The %s %s\n\n%s.\n\n"
                  .formatted(group.getFirst(), names, plugins.getFirst().description())
              : "\n## The %ss `%s` and %d more\n\n%s.\n\n"
                  .formatted(
                      group.getFirst(), plugins.getFirst().name(), plugins.size() - 1, names));
      page.append(group.getLast());
    });
    if (Checkout.RECORDING) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE)
        .as("write it anew with: ./mvnw test -Dtest=KeyReferenceTest -Drecord")
        .hasContent(page.toString());
  }

  private static String table(Plugin plugin) {
    if (plugin.parameters().isEmpty()) {
      return "No keys.\n";
    }
    return "| Key | Value | Unit | Default | Meaning |\n|---|---|---|---|---|\n"
        + DeclaredKey.all(plugin.parameters()).stream()
            .map(KeyReferenceTest::row)
            .distinct()
            .collect(Collectors.joining());
  }

  private static String row(DeclaredKey key) {
    String type = key.type().replace(" | ", " or ");
    return Stream.of(
            "`" + key.path() + "`", type, key.unit(), key.need(), key.parameter().meaning())
        .map(cell -> cell.replaceAll("[|*]", "\\\\$0"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
