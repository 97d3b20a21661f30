package org.monami.coupler;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.api.internal.Spelling;
import org.monami.coupler.internal.setup.PluginLoader;

/** The plug-ins that a simulation can choose from, by kind and name. */
public final class Plugins {
  private final List<Plugin> plugins;

  private Plugins(List<Plugin> plugins) {
    this.plugins = plugins.stream().sorted(Comparator.comparing(Plugin::name)).toList();
  }

  /** Those on the class path. */
  public static Plugins discover() {
    return discover(List.of());
  }

  /**
   * Those on the class path and in further jars; a folder stands for the jars directly in it.
   *
   * @throws InputException naming a jar that is broken, or a name that is taken twice
   */
  public static Plugins discover(List<Path> jarsOrFolders) {
    return new Plugins(PluginLoader.load(jarsOrFolders));
  }

  /** All of one kind, such as {@code KernelPlugin.class}, in the order of their names. */
  public <P extends Plugin> List<P> all(Class<P> kind) {
    return plugins.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /**
   * The one of this kind and name.
   *
   * @throws InputException listing the known names, if there is none
   */
  public <P extends Plugin> P find(Class<P> kind, String name) {
    List<P> candidates = all(kind);
    for (P candidate : candidates) {
      if (candidate.name().equalsIgnoreCase(name)) {
        return candidate;
      }
    }
    List<String> names = candidates.stream().map(Plugin::name).toList();
    throw new InputException("no plug-in is called '" + name + "'" + Spelling.hint(name, names));
  }

  /** The one of this kind and name, with values as for {@link Configured#of(Plugin, Map)}. */
  public <P extends Plugin> Configured<P> configure(
      Class<P> kind, String name, Map<String, ?> values) {
    return Configured.of(find(kind, name), values);
  }

  /** The Implementation-Version of the jar that holds a plug-in, or "unknown". */
  public static String version(Plugin plugin) {
    return Objects.requireNonNullElse(
        plugin.getClass().getPackage().getImplementationVersion(), "unknown");
  }
}
