package org.monami.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.samples.manual.Flags.matches;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.monami.cli.Monami;
import org.monami.studies.internal.validate.BenchmarkCatalogue;

/** Carries out a reader's command lines in this process, in a folder of their own. */
final class Shell {
  /** All that is not run, by how it starts, and why. */
  private static final Map<String, String> NOT_RUN =
      Map.of(
          "./mvnw ",
          "the build cannot run itself; ManualTest looks up what these name",
          "tar ",
          "only a release builds the archive, and distribution/try unpacks it",
          "module load ",
          "it needs a cluster",
          "conda ",
          ".ci/run makes the same environment",
          "pip ",
          "python/try does that",
          "monami report out/flag --export",
          "it needs a browser; ExportTest runs it",
          "monami bench",
          "it times large grids for a minute; BenchTest runs it");

  /** A test process cannot join an MPI job, so it runs what these would start. MpirunTest does. */
  private static final String LAUNCHER = "^(mpirun -n \\d+|srun( --\\S+)*) ";

  /** A run writes its first checkpoint at this step, from which a later command may resume. */
  private static final int STEPS_OF_A_RUN = 10;

  private static final int FEW_STEPS = 2;

  private Path here;

  Shell(Path folder) {
    here = folder;
  }

  void run(String line) throws IOException {
    for (String part : line.replaceFirst("(^|\\s)#.*", "").split("&&", -1)) {
      String command =
          part.strip()
              .replaceFirst(LAUNCHER, "")
              .replaceFirst("^source <\\((.*)\\)$", "$1")
              .replaceFirst(" > \\S+$", "")
              .replaceFirst("^\\S*/monami ", "monami ");
      if (!command.isEmpty() && NOT_RUN.keySet().stream().noneMatch(command::startsWith)) {
        execute(words(command));
      }
    }
  }

  private static List<String> words(String command) {
    return matches("((?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+)", command).stream()
        .map(word -> word.replaceAll("['\"]", ""))
        .toList();
  }

  private void execute(List<String> words) throws IOException {
    switch (words.getFirst()) {
      case "monami" -> monami(words.get(1), located(words.subList(2, words.size())));
      case "cd" -> here = here.resolve(words.get(1)).toRealPath();
      case "mvn" -> {
        assertThat(words).containsExactly("mvn", "package");
        build(here);
      }
      default -> throw new AssertionError("neither run nor listed in Shell.NOT_RUN: " + words);
    }
  }

  /** This process has another working folder, so files get their whole paths. */
  private List<String> located(List<String> arguments) throws IOException {
    List<String> located = new ArrayList<>();
    String before = "";
    for (String word : arguments) {
      if (word.equals("mine.jar")) {
        Path project = Files.createTempDirectory(here, "project");
        succeed(List.of("new", "integrator", "mine", "--in", project.toString()));
        Files.copy(build(project.resolve("mine")), here.resolve(word));
      }
      boolean path =
          word.matches("out/.*|[^=]*\\.yaml") || List.of("--out", "--plugins").contains(before);
      located.add(path ? here.resolve(word).toString() : word);
      before = word;
    }
    return located;
  }

  private void monami(String command, List<String> arguments) throws IOException {
    List<String> line = new ArrayList<>(List.of(command));
    line.addAll(arguments);
    switch (command) {
      case "run" -> {
        int steps = (arguments.contains("--resume") ? FEW_STEPS : 0) + STEPS_OF_A_RUN;
        line.addAll(Shrinking.of(arguments.getFirst(), arguments, steps));
        boolean inPlace = arguments.getFirst().startsWith(here.resolve("out").toString());
        succeed(inPlace ? line : writingTo(caseName(arguments), line));
      }
      case "sweep", "converge" -> {
        line.addAll(Shrinking.of(arguments.getFirst(), arguments, FEW_STEPS));
        succeed(writingTo(caseName(arguments) + "-" + command, line));
      }
      case "validate" -> validate(arguments);
      case "new" -> {
        line.add("--in=" + here);
        succeed(line);
      }
      default -> succeed(line);
    }
  }

  /** One cheap benchmark stands in for the bundled ones, each of which would need its own grid. */
  private void validate(List<String> arguments) throws IOException {
    List<String> names = arguments.stream().takeWhile(word -> !word.startsWith("-")).toList();
    List<String> options = arguments.subList(names.size(), arguments.size());
    new BenchmarkCatalogue().select(names);
    boolean own = !names.isEmpty() && names.getFirst().endsWith(".yaml");
    String benchmark = own ? names.getFirst() : "cantilever";
    String sample =
        own
            ? matches("(?m)^case: (\\S+)", Checkout.read(Path.of(benchmark))).getFirst()
            : benchmark;
    List<String> line = new ArrayList<>(List.of("validate", benchmark, "--overwrite"));
    line.addAll(options);
    line.addAll(Shrinking.of(sample, options, FEW_STEPS));
    Monami.Result result = Monami.execute(writingTo("validation", line).toArray(String[]::new));
    // So short a run may miss its figures, but must find and judge them.
    assertThat(result.err()).doesNotContain("error");
    assertThat(result.out()).contains(options.contains("--list") ? benchmark : " passed");
  }

  private static String caseName(List<String> arguments) {
    return arguments.getFirst().replaceFirst(".*/(.*)\\.yaml", "$1");
  }

  /** The same line on one thread, with its default result folder spelled out. */
  private List<String> writingTo(String folder, List<String> line) {
    List<String> whole = new ArrayList<>(line);
    if (!line.contains("--out")) {
      whole.add("--out=" + here.resolve("out").resolve(folder));
    }
    whole.add("--threads=1");
    return whole;
  }

  private static void succeed(List<String> line) {
    Monami.Result result = Monami.execute(line.toArray(String[]::new));
    assertThat(result.status()).as("%s: %s", line, result.err()).isZero();
  }

  /** Compiles and packs a plug-in as Maven would. Its contract test runs here as a sample's. */
  private static Path build(Path project) {
    String classes = project.resolve("target/classes").toString();
    Path jar = project.resolve("target").resolve(project.getFileName() + ".jar");
    List<String> compile =
        new ArrayList<>(List.of("-proc:none", "-d", classes, "-cp", project + "/lib/monami.jar"));
    Checkout.under(project.resolve("src/main"), ".java").forEach(file -> compile.add("" + file));
    tool("javac", compile.toArray(String[]::new));
    tool("jar", "cf", "" + jar, "-C", classes, ".", "-C", project + "/src/main/resources", ".");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .as(name)
        .isZero();
  }
}
