package org.monami.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.monami.api.Plugin;
import org.monami.runtime.internal.casefile.PluginKind;

/**
 * The files of a new plug-in: an {@link PluginTemplate} under another name, with its build around
 * it.
 */
public final class PluginProject {
  private static final Pattern WORD_START = Pattern.compile("(?:^|[-_])(.)");

  private final PluginKind kind;
  private final String name;
  private final PluginTemplate example;
  private final String type;
  private final String packageName;

  public PluginProject(PluginKind kind, String name) {
    this.kind = kind;
    this.name = name;
    example = PluginTemplate.of(kind);
    String words = name.endsWith(kind.word()) ? name : name + "-" + kind.word();
    String camel = WORD_START.matcher(words).replaceAll(at -> at.group(1).toUpperCase(Locale.ROOT));
    // The API has types called DeltaKernel, Integrator and Structure.
    type = camel.equals("DeltaKernel") || words.equals(kind.word()) ? "My" + camel : camel;
    packageName = type.toLowerCase(Locale.ROOT);
  }

  /** The file that its author edits, within the project. */
  public String mainSource() {
    return source("main", type);
  }

  /** A first command that compares it with others. */
  public String sweep() {
    return "monami sweep case.yaml --plugins target --vary " + example.comparison().formatted(name);
  }

  public void writeTo(Path folder) throws IOException {
    write(folder.resolve(mainSource()), renamed(example.type()));
    write(folder.resolve(source("test", type + "Test")), renamed(example.type() + "Test"));
    for (String helper : example.classes().subList(1, example.classes().size())) {
      write(folder.resolve(source("main", helper)), renamed(helper));
    }
    write(
        folder.resolve("src/main/resources/META-INF/services/" + Plugin.class.getName()),
        packageName + "." + type + "\n");
    write(folder.resolve("pom.xml"), filled("project.xml"));
    write(folder.resolve("README.md"), filled("readme.md"));
    write(
        folder.resolve("case.yaml"),
        filled(kind == PluginKind.STRUCTURE ? "plate.yaml" : "flap.yaml"));
    write(folder.resolve(".gitignore"), "target/\nout/\n");
    Path library = Files.createDirectories(folder.resolve("lib")).resolve("monami.jar");
    LibraryJar.write(library);
    ApiDocuments.writeBeside(library);
  }

  private String source(String tree, String className) {
    return "src/%s/java/%s/%s.java".formatted(tree, packageName, className);
  }

  private String renamed(String className) throws IOException {
    return resource(className + ".java")
        .replace("package org.monami.samples;", "package " + packageName + ";")
        .replace(example.type(), type)
        .replace("return \"" + example.name() + "\";", "return \"" + name + "\";");
  }

  private String filled(String template) throws IOException {
    return resource(template)
        .replace("@name@", name)
        .replace("@kind@", kind.word())
        .replace("@source@", mainSource())
        .replace("@sweep@", sweep());
  }

  private static String resource(String file) throws IOException {
    return Resources.toString(Resources.getResource(PluginProject.class, file), UTF_8);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Files.writeString(file, text);
  }
}
