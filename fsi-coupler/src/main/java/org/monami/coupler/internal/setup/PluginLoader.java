package org.monami.coupler.internal.setup;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;

/** Finds plug-ins with {@link ServiceLoader}, and refuses broken jars and ambiguous names. */
public final class PluginLoader {
  private static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();
  private static final List<Class<? extends Plugin>> KINDS =
      List.of(
          FluidPlugin.class,
          StructurePlugin.class,
          IntegratorPlugin.class,
          KernelPlugin.class,
          SchemePlugin.class);

  private PluginLoader() {}

  public static List<Plugin> load(List<Path> jarsOrFolders) {
    List<URL> jars = new ArrayList<>();
    jarsOrFolders.forEach(path -> jars.addAll(jarsAt(path)));
    ClassLoader own = PluginLoader.class.getClassLoader();
    // The loader stays open for as long as its classes are in use.
    ClassLoader loader = jars.isEmpty() ? own : new URLClassLoader(jars.toArray(URL[]::new), own);
    List<Plugin> plugins = new ArrayList<>();
    try {
      ServiceLoader.load(Plugin.class, loader).forEach(plugins::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      String where = jars.isEmpty() ? "the class path" : jarsOrFolders.toString();
      String cause = e.getCause() == null ? "" : ": " + e.getCause();
      throw new InputException(
          "a plug-in in " + where + " cannot be loaded: " + e.getMessage() + cause);
    }
    refuseDuplicates(plugins);
    return plugins;
  }

  /** Jars without plug-ins may be a plug-in's libraries, but one at least must have some. */
  private static List<URL> jarsAt(Path path) {
    List<URL> urls = new ArrayList<>();
    boolean anyPlugin = false;
    for (Path jar : filesAt(path)) {
      try (JarFile file = new JarFile(jar.toFile())) {
        anyPlugin |= file.getEntry(SERVICE_FILE) != null;
        urls.add(jar.toUri().toURL());
      } catch (IOException e) {
        throw new InputException(jar + " is not a readable jar: " + e.getMessage());
      }
    }
    if (!anyPlugin) {
      throw new InputException(path + " holds no plug-in: no jar there has " + SERVICE_FILE);
    }
    return urls;
  }

  private static List<Path> filesAt(Path path) {
    if (!Files.exists(path)) {
      throw new InputException("there is no jar or folder " + path);
    }
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw new InputException("the folder " + path + " cannot be read: " + e.getMessage());
    }
  }

  private static void refuseDuplicates(List<Plugin> plugins) {
    Map<List<Object>, Plugin> seen = new HashMap<>();
    for (Plugin plugin : plugins) {
      Class<?> kind =
          KINDS.stream()
              .filter(candidate -> candidate.isInstance(plugin))
              .findFirst()
              .orElseThrow(() ->
                  new InputException(origin(plugin) + " is none of the five kinds of plug-in"));
      Plugin earlier = seen.put(List.of(kind, nameOf(plugin)), plugin);
      if (earlier != null) {
        throw new InputException(
            "two plug-ins are called '%s': %s and %s. Rename one"
                .formatted(plugin.name(), origin(earlier), origin(plugin)));
      }
    }
  }

  private static String nameOf(Plugin plugin) {
    try {
      return plugin.name().toLowerCase(Locale.ROOT);
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(origin(plugin) + " gives no name: " + e);
    }
  }

  private static String origin(Plugin plugin) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    return plugin.getClass().getName()
        + (source == null ? "" : " in " + source.getLocation().getPath());
  }
}
