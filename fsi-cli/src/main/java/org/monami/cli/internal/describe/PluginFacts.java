package org.monami.cli.internal.describe;

import java.util.Locale;
import java.util.Map;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.parameter.Parameter;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.results.SummaryWriter;

/** What there is to say about a plug-in, as trees for JSON. */
public final class PluginFacts {
  private PluginFacts() {}

  public static Map<String, Object> all(Plugin plugin) {
    Map<String, Object> facts = SummaryWriter.identity(plugin);
    facts.put("description", plugin.description());
    facts.putAll(properties(plugin));
    facts.put("parameters", plugin.parameters().stream().map(PluginFacts::parameter).toList());
    return facts;
  }

  /** An integrator's declared properties, or a kernel's measured ones at its defaults. */
  public static Map<String, Object> properties(Plugin plugin) {
    if (plugin instanceof IntegratorPlugin integrator) {
      Map<String, Object> facts = Json.object("order", integrator.order());
      facts.put("stability", integrator.stability().name().toLowerCase(Locale.ROOT));
      facts.put("mass_matrix", integrator.takesMassMatrix());
      return facts;
    }
    if (plugin instanceof KernelPlugin provider
        && plugin.parameters().stream().noneMatch(Parameter::required)) {
      DeltaKernel kernel = provider.create(Configured.of(provider).arguments());
      if (kernel == null) {
        throw new InputException("the plug-in '" + plugin.name() + "' made no kernel, but null");
      }
      Map<String, Object> facts = Json.object("support", kernel.support());
      facts.put("thickness", Math.round(1e4 * kernel.thickness()) / 1e4);
      facts.put("moments", KernelMoments.of(kernel));
      return facts;
    }
    return Map.of();
  }

  private static Map<String, Object> parameter(Parameter<?> parameter) {
    Map<String, Object> facts = Json.object("name", parameter.name());
    facts.put("type", TypeText.of(parameter.type()));
    facts.put("unit", TypeText.unit(parameter.type()));
    facts.put("required", parameter.required());
    parameter.defaultValue().ifPresent(value -> facts.put("default", TypeText.plain(value)));
    facts.put("meaning", parameter.meaning());
    return facts;
  }
}
