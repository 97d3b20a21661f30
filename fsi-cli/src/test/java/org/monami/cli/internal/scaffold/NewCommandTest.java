package org.monami.cli.internal.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.cli.Monami;

class NewCommandTest {
  @TempDir Path folder;

  /** Does by hand what Maven would, so that no test needs a registry. */
  @ParameterizedTest
  @CsvSource({
    "kernel, delta, coupling.kernel=delta",
    "integrator, class, coupling.integrator=class",
    "scheme, scheme, coupling.scheme={name: scheme}",
    "fluid, my-2nd-fluid, fluid.solver=my-2nd-fluid",
    "structure, structure, structures.plate.model=structure"
  })
  void writesAPluginThatCompilesAndRunsItsCase(String kind, String name, String choice)
      throws IOException {
    assertThat(create(kind, name).status()).isZero();
    Path project = folder.resolve(name);
    assertThat(project.resolve("lib/javadoc/org/monami/api/structure/Placement.html"))
        .content()
        .contains("Name the same pairs of element and velocity");
    try (FileSystem sources =
        FileSystems.newFileSystem(project.resolve("lib/monami-sources.jar"))) {
      assertThat(sources.getPath("org/monami/numerics/StepMethod.java")).exists();
    }
    String classes = project.resolve("classes").toString();
    String jar = project.resolve("plugin.jar").toString();
    List<String> compile =
        new ArrayList<>(
            List.of("-d", classes, "-cp", project.resolve("lib/monami.jar").toString()));
    try (Stream<Path> files = Files.walk(project)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(compile::add);
    }
    tool("javac", compile.toArray(String[]::new));
    tool("jar", "cf", jar, "-C", classes, ".", "-C", project + "/src/main/resources", ".");

    Monami.Result run =
        Monami.execute(
            "run",
            project + "/case.yaml",
            "--plugins",
            jar,
            "--out",
            project + "/out",
            "--set",
            choice,
            "--set",
            "time.end=0.04",
            "--threads",
            "1");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(project.resolve("out/summary.json")).content().contains('"' + name + '"');
  }

  @Test
  void refusesNamesThatWouldNotWork() throws IOException {
    Files.createDirectory(folder.resolve("used"));
    assertRefused(create("kernel", "My Kernel"), "lower-case");
    assertRefused(create("kernel", "../up"), "lower-case");
    assertRefused(create("kernel", "roma3"), "taken");
    assertRefused(create("kernel", "used"), "exists already");
    assertRefused(create("solver", "mine"), "KIND");
    assertThat(folder.toFile().list()).containsExactly("used");
  }

  @Test
  void usesTheVersionsThatMonamiIsTestedWith() throws IOException {
    String ours = Files.readString(Path.of("../pom.xml"));
    String template =
        Files.readString(
            Path.of("src/main/resources/org/monami/cli/internal/scaffold/project.xml"));
    assertThat(Pattern.compile("<version>[1-9].*?</version>").matcher(template).results())
        .isNotEmpty()
        .allSatisfy(version -> assertThat(ours).contains(version.group()));
  }

  private Monami.Result create(String kind, String name) {
    return Monami.execute("new", kind, name, "--in", folder.toString());
  }

  private static void assertRefused(Monami.Result result, String reason) {
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(reason);
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .as(name)
        .isZero();
  }
}
