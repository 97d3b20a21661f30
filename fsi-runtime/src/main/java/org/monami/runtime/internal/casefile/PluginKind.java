package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.monami.api.Plugin;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.Plugins;

/** The five extension points. */
public enum PluginKind {
  FLUID(FluidPlugin.class),
  STRUCTURE(StructurePlugin.class),
  INTEGRATOR(IntegratorPlugin.class),
  KERNEL(KernelPlugin.class),
  SCHEME(SchemePlugin.class);

  private final Class<? extends Plugin> type;

  PluginKind(Class<? extends Plugin> type) {
    this.type = type;
  }

  public static PluginKind of(Plugin plugin) {
    return Arrays.stream(values())
        .filter(kind -> kind.type.isInstance(plugin))
        .findFirst()
        .orElseThrow();
  }

  /** By kind, and then by name. */
  public static List<Plugin> everyPlugin(Plugins plugins) {
    List<Plugin> all = new ArrayList<>();
    for (PluginKind kind : values()) {
      all.addAll(plugins.all(kind.type));
    }
    return all;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
