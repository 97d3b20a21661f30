package org.monami.cli.internal.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.api.internal.Spelling;
import org.monami.cli.internal.describe.KernelMoments;
import org.monami.cli.internal.describe.PluginFacts;
import org.monami.cli.internal.describe.TypeText;
import org.monami.coupler.Plugins;
import org.monami.runtime.internal.casefile.PluginKind;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "Lists the plug-ins, or describes one with its keys.")
final class PluginsCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A plug-in's name, or a kind.")
  String name = "";

  @Option(names = "--json", description = "Prints a list of {kind, name, ...}.")
  boolean json;

  @Override
  protected int execute(MonamiCommand monami) {
    List<Plugin> all = PluginKind.everyPlugin(monami.plugins());
    List<Plugin> named = all.stream().filter(p -> p.name().equalsIgnoreCase(name)).toList();
    List<Plugin> shown =
        named.isEmpty()
            ? all.stream()
                .filter(p -> name.isEmpty() || PluginKind.of(p).word().equals(name))
                .toList()
            : named;
    if (shown.isEmpty() && !name.isEmpty()) {
      List<String> names = all.stream().map(Plugin::name).toList();
      throw new InputException("no plug-in is called '" + name + "'" + Spelling.hint(name, names));
    }
    PrintWriter out = monami.terminal().out();
    if (json) {
      out.print(Json.write(shown.stream().map(PluginFacts::all).toList()));
    } else if (named.isEmpty()) {
      int width = shown.stream().mapToInt(plugin -> plugin.name().length()).max().orElse(0);
      for (Plugin plugin : shown) {
        String padded = plugin.name() + " ".repeat(width - plugin.name().length());
        out.printf("%-10s  %s  %s%n", PluginKind.of(plugin).word(), padded, plugin.description());
      }
    } else {
      named.forEach(plugin -> describe(plugin, out));
    }
    return 0;
  }

  private static void describe(Plugin plugin, PrintWriter out) {
    out.printf(
        "%s (%s, version %s)%n",
        plugin.name(), PluginKind.of(plugin).word(), Plugins.version(plugin));
    out.println(plugin.description());
    if (!plugin.citation().isEmpty()) {
      out.println("cite: " + plugin.citation());
    }
    PluginFacts.properties(plugin)
        .forEach((key, value) -> {
          if (value instanceof Map<?, ?> moments) {
            out.println("moments, measured " + KernelMoments.LEGEND);
            moments.forEach((moment, sum) ->
                out.printf("  %-14s %s%n", moment, NumberText.rounded((Double) sum, 9)));
          } else {
            out.println(key.replace('_', ' ') + ": " + value);
          }
        });
    out.println(plugin.parameters().isEmpty() ? "It has no keys." : "Keys:");
    TypeText.help(plugin.parameters()).forEach(line -> out.println("  " + line));
  }
}
