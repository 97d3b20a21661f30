package org.monami.cli.internal.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.cli.internal.scaffold.PluginProject;
import org.monami.runtime.internal.casefile.PluginKind;
import org.monami.runtime.internal.io.FileErrors;
import org.monami.runtime.internal.process.Failures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Writes a Maven project with a working plug-in and its test.")
final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "KIND", description = "kernel, integrator, structure, fluid or scheme.")
  PluginKind kind = PluginKind.KERNEL;

  @Parameters(paramLabel = "NAME", description = "The name of the plug-in, and of its folder.")
  String name = "";

  @Option(
      names = "--in",
      paramLabel = "DIR",
      description = "Where to put that folder; default here.")
  Path parent = Path.of("");

  @Override
  protected int execute(MonamiCommand monami) {
    if (!name.matches("[a-z][a-z0-9]*([-_][a-z0-9]+)*")) {
      throw new InputException(
          "'%s' cannot name a plug-in: use lower-case letters, digits and hyphens, as in my-%s"
              .formatted(name, kind.word()));
    }
    for (Plugin plugin : PluginKind.everyPlugin(monami.plugins())) {
      if (PluginKind.of(plugin) == kind && plugin.name().equalsIgnoreCase(name)) {
        throw new InputException(
            "the name '%s' is taken by another %s; choose a new one".formatted(name, kind.word()));
      }
    }
    Path folder = parent.resolve(name);
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(folder + " exists already; choose another name, or move it away");
    }
    PluginProject project = new PluginProject(kind, name);
    try {
      project.writeTo(folder);
    } catch (IOException e) {
      monami.terminal().error("cannot write " + folder + ": " + FileErrors.reason(e));
      return Failures.RUN_FAILED;
    }
    PrintWriter out = monami.terminal().out();
    out.printf("Wrote %s. Edit %s there, and then:%n%n", folder, project.mainSource());
    out.printf("  cd %s%n  mvn package%n  %s%n", folder, project.sweep());
    return 0;
  }
}
