package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.monami.api.Vec3;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.parameter.ValueType.Variant;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.Scenario;
import org.monami.runtime.internal.notation.Tables;

/** Every key of a case file. Checks, defaults, case.yaml and the schema all follow from these. */
public final class CaseKeys {
  static final int MOST_STRUCTURES = 10_000;

  static final Parameter<Map<String, Object>> PARAMETERS =
      Parameter.of(
              "parameters",
              new ValueType.MapOf<>(new ValueType.Raw()),
              "named values, used elsewhere as $name")
          .optional();
  static final Parameter<Map<String, Object>> INPUTS =
      Parameter.of(
              "inputs",
              new ValueType.MapOf<>(new ValueType.Raw()),
              "named numbers for formulas in t, which a program may change between steps")
          .optional();

  static final Parameter<DomainKeys.Grid> DOMAIN =
      Parameter.of("domain", DomainKeys.TYPE, "the box and its grid").optional();
  static final Parameter<Vec3> GRAVITY =
      Parameter.vector("gravity", "m/s^2", "acts on structures, as weight less buoyancy")
          .withDefault(Vec3.ZERO);
  static final Parameter<TimeSettings> TIME =
      Parameter.of("time", TimeSettings.TYPE, "the end, and the step or the Courant number");
  public static final Parameter<String> START_FROM =
      Parameter.of(
              "start-from",
              new ValueType.Text(),
              "a result folder, whose last flow is the initial one")
          .optional();
  static final Parameter<OutputSettings> OUTPUT =
      Parameter.of("output", OutputSettings.TYPE, "what to record").withDefault(Map.of());
  static final Parameter<String> NAME =
      Parameter.of("name", new ValueType.Text(), "names the structure and its result files");
  static final Parameter<ArrayLayout> ARRAY =
      Parameter.of("array", ArrayLayout.TYPE, "makes copies NAME-0, NAME-1, ... on a lattice")
          .optional();
  static final Parameter<Double> MARKER_SPACING =
      Parameter.positive("marker-spacing", "", "the largest distance between markers, in cells");
  static final Parameter<String> FORM =
      Parameter.of(
              "form",
              ValueType.choice("auto", "secant", "accretion", "tangent"),
              "one form of the coupled equation for all integrators")
          .withDefault("auto");

  final Parameter<Arguments> fluid;
  final Parameter<Arguments> scheme;
  final Parameter<Arguments> kernel;
  final Parameter<Arguments> integrator;
  final Parameter<Arguments> coupling;
  final Parameter<List<Arguments>> structures;

  public CaseKeys(Plugins plugins) {
    this(plugins, DefaultScheme.CURRENT);
  }

  CaseKeys(Plugins plugins, DefaultScheme fallback) {
    fluid = Parameter.of("fluid", FluidKeys.type(plugins), "its properties, or none for vacuum");
    List<Variant> kernels = Keys.variants(plugins, KernelPlugin.class, List.of());
    List<Variant> schemes = Keys.variants(plugins, SchemePlugin.class, List.of());
    scheme = choice("scheme", schemes, fallback.plugin);
    kernel = choice("kernel", kernels, Scenario.DEFAULT_KERNEL);
    integrator =
        choice(
            "integrator",
            Keys.variants(plugins, IntegratorPlugin.class, List.of()),
            Scenario.DEFAULT_INTEGRATOR);
    // The section has a variant for each scheme, since its defaults come from that.
    List<Variant> methods = new ArrayList<>();
    for (Variant own : schemes) {
      SchemePlugin plugin = plugins.find(SchemePlugin.class, own.name());
      methods.add(
          Variant.of(
              own.name(),
              choice("scheme", List.of(own), own.name()),
              choice("kernel", kernels, plugin.kernel().orElse(Scenario.DEFAULT_KERNEL)),
              integrator,
              FORM,
              MARKER_SPACING.withDefault(plugin.markerSpacing())));
    }
    ValueType<Arguments> method = new ValueType.Variants("scheme", methods, fallback.plugin);
    coupling = Parameter.of("coupling", method, "the method").withDefault(Map.of());
    List<Parameter<?>> shared = List.of(NAME, kernel.optional(), integrator.optional(), ARRAY);
    ValueType<Arguments> structure =
        new ValueType.Variants("model", Keys.variants(plugins, StructurePlugin.class, shared));
    structures =
        Parameter.of(
                "structures",
                new ValueType.ListOf<>(structure, 0, MOST_STRUCTURES),
                "each with a name, a model and that model's keys")
            .withDefault(List.of());
  }

  public List<Parameter<?>> all() {
    return List.of(
        PARAMETERS,
        INPUTS,
        Tables.TABLES,
        DOMAIN,
        fluid,
        GRAVITY,
        TIME,
        START_FROM,
        coupling,
        ContactKeys.CONTACT,
        structures,
        JointKeys.JOINTS,
        OUTPUT);
  }

  private static Parameter<Arguments> choice(String key, List<Variant> plugins, String fallback) {
    ValueType<Arguments> type = new ValueType.Variants("name", plugins, fallback);
    return Parameter.of(key, type, "a name, or {name: ...} with that plug-in's keys")
        .withDefault(fallback);
  }
}
