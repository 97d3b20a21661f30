package org.monami.runtime.internal.casefile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.monami.api.Communicator;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.Plugin;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Notation;
import org.monami.api.parameter.Parameter;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.Form;
import org.monami.coupler.Plugins;
import org.monami.coupler.Preview;
import org.monami.coupler.Scenario;
import org.monami.runtime.internal.yaml.YamlNode;

/** Turns the text of a case into a checked scenario. */
public final class CaseReader {
  private final CaseTree tree;
  private final Plugins plugins;
  private final Communicator ranks;
  private final DefaultScheme fallback;
  private final CaseKeys keys;
  private final Notation notation;
  private final Scenario scenario;
  private final List<Problem> problems = new ArrayList<>();
  private final List<CaseDefinition.StructureEntry> members = new ArrayList<>();
  private final List<CaseDefinition.JointEntry> joints = new ArrayList<>();

  /** By the number of a structure, the keys that its model has filled in. */
  private final Map<Integer, Map<String, Object>> askedByModels = new HashMap<>();

  private final Map<Arguments, Configured<?>> choices = new HashMap<>();

  private CaseReader(
      CaseSource source,
      List<Setting> settings,
      Plugins plugins,
      Communicator ranks,
      DefaultScheme fallback) {
    this.ranks = ranks;
    this.fallback = fallback;
    this.plugins = plugins;
    this.keys = new CaseKeys(plugins, fallback);
    this.tree = new CaseTree(source, settings, new VariantSelectors(keys.all()));
    this.notation = tree.notation();
    this.scenario = new Scenario(plugins);
  }

  /**
   * Reads and checks a case.
   *
   * @throws InputException with all mistakes, each with its file, line and key
   */
  public static CaseDefinition read(CaseSource source, List<Setting> settings, Plugins plugins) {
    return read(source, settings, plugins, Communicator.ALONE);
  }

  /** Reads and checks a case whose domain these ranks share. It sends them nothing. */
  public static CaseDefinition read(
      CaseSource source, List<Setting> settings, Plugins plugins, Communicator ranks) {
    return read(source, settings, plugins, ranks, DefaultScheme.CURRENT);
  }

  /** The same, with this scheme if the case names none. */
  public static CaseDefinition read(
      CaseSource source,
      List<Setting> settings,
      Plugins plugins,
      Communicator ranks,
      DefaultScheme fallback) {
    CaseReader reader = new CaseReader(source, settings, plugins, ranks, fallback);
    try {
      CaseDefinition result = reader.read();
      if (reader.problems.isEmpty() && reader.tree.repeats().isEmpty()) {
        return result;
      }
    } catch (InputException e) {
      reader.problems.addAll(e.problems());
    }
    throw reader.tree.located(reader.problems);
  }

  private CaseDefinition read() {
    problems.addAll(CrossChecks.ofSections(tree));
    Arguments top = Arguments.bind(keys.all(), tree.root().plainEntries(), notation);
    if (!problems.isEmpty()) {
      throw new InputException(List.of());
    }
    Arguments fluid = top.get(keys.fluid);
    Optional<DomainKeys.Grid> grid = top.find(CaseKeys.DOMAIN);
    Optional<Flow> flow = grid.map(box -> FluidKeys.flow(box.domain().sharedAmong(ranks), fluid));
    Set<Integer> travelling = grid.map(DomainKeys.Grid::travelling).orElse(Set.of());
    grid.flatMap(DomainKeys.Grid::followed).ifPresent(name -> scenario.follow(name, travelling));
    Optional<Configured<FluidPlugin>> solver = flow.map(present -> addFlow(present, fluid));
    Arguments coupling = top.get(keys.coupling);
    scenario.gravity(top.get(CaseKeys.GRAVITY));
    Configured<SchemePlugin> scheme =
        Keys.configured(plugins, SchemePlugin.class, coupling.get(keys.scheme), notation);
    scenario.scheme(scheme);
    scenario.markerSpacing(coupling.get(CaseKeys.MARKER_SPACING));
    if (!coupling.get(CaseKeys.FORM).equals("auto")) {
      scenario.form(Form.valueOf(coupling.get(CaseKeys.FORM).toUpperCase(Locale.ROOT)));
    }
    top.get(ContactKeys.CONTACT).accept(scenario);
    top.get(CaseKeys.TIME).applyTo(scenario);
    List<Arguments> jointKeys = top.find(JointKeys.JOINTS).orElse(List.of());
    for (Arguments structure : top.get(keys.structures)) {
      addStructure(structure, coupling, flow.map(Flow::domain), !jointKeys.isEmpty());
    }
    addJoints(jointKeys);
    problems.addAll(CrossChecks.ofProbes(top.get(CaseKeys.OUTPUT).probes(), flow, travelling));
    problems.addAll(CrossChecks.ofStatistics(top.get(CaseKeys.OUTPUT), flow, travelling));
    OutputSettings output = top.get(CaseKeys.OUTPUT);
    problems.addAll(CrossChecks.ofOutputs(output, flow, members, top.get(CaseKeys.TIME).end()));
    if (output.surface() || !output.probes().isEmpty()) {
      scenario.withSurfaceLoads();
    }
    Optional<Path> startFrom = top.find(CaseKeys.START_FROM).map(name -> sourceFolder(top, name));
    ArrayMessages copies = new ArrayMessages(members, joints);
    Preview preview = preview(copies);
    List<String> warnings = new ArrayList<>(remarks());
    if (top.get(CaseKeys.OUTPUT).statisticsStartAfter(top.get(CaseKeys.TIME).end())) {
      warnings.add("output.statistics.from lies after time.end, so there will be no statistics");
    }
    if (output.meanFieldsFrom().filter(from -> from > top.get(CaseKeys.TIME).end()).isPresent()) {
      warnings.add("output.mean-fields.from lies after time.end, so there will be no mean fields");
    }
    warnings.addAll(CrossChecks.ofSharedFiles(members, output));
    if (flow.isEmpty() && ranks.size() > 1) {
      warnings.add("a case in vacuum is not shared among ranks, so it runs no faster than on one");
    }
    if (fallback != DefaultScheme.CURRENT
        && !members.isEmpty()
        && flow.isPresent()
        && tree.find(List.of("coupling", "scheme")).isEmpty()) {
      warnings.add(
          "this run began with the scheme '%s', and keeps it; a new run would use '%s'"
              .formatted(fallback.plugin, DefaultScheme.CURRENT.plugin));
    }
    warnings.addAll(copies.warnings(preview.warnings()));
    return new CaseDefinition(
        tree,
        scenario,
        preview,
        flow,
        solver,
        grid.flatMap(DomainKeys.Grid::followed),
        top.get(CaseKeys.GRAVITY),
        scheme.plugin(),
        members,
        joints,
        top.get(CaseKeys.TIME),
        top.get(CaseKeys.OUTPUT),
        startFrom,
        written(top, startFrom),
        warnings);
  }

  /** The folder is not opened here, since a resumed run does without it. */
  private Path sourceFolder(Arguments top, String name) {
    if (tree.isVacuum()) {
      throw top.reject(CaseKeys.START_FROM, "needs a fluid, and this case is in vacuum");
    }
    try {
      return notation.path(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw top.reject(CaseKeys.START_FROM, "is no folder's name: " + e.getReason());
    }
  }

  private Preview preview(ArrayMessages copies) {
    try {
      return Preview.of(scenario);
    } catch (InputException e) {
      throw new InputException(copies.mistakes(e.problems()));
    }
  }

  private Configured<FluidPlugin> addFlow(Flow flow, Arguments fluid) {
    Configured<FluidPlugin> solver = Keys.configured(plugins, FluidPlugin.class, fluid, notation);
    scenario.flow(flow, solver);
    return solver;
  }

  private void addStructure(
      Arguments structure, Arguments coupling, Optional<Domain> domain, boolean jointed) {
    String name = structure.get(CaseKeys.NAME);
    Configured<StructurePlugin> model =
        Keys.configured(plugins, StructurePlugin.class, structure, notation);
    Configured<KernelPlugin> kernel = chosen(KernelPlugin.class, keys.kernel, structure, coupling);
    Optional<Arguments> suited =
        domain.isPresent() && !jointed
            ? integratorOfModel(model.plugin(), structure, coupling)
            : Optional.empty();
    suited.ifPresent(choice -> askedByModels.put(members.size(), choice.written()));
    Configured<IntegratorPlugin> integrator =
        chosen(IntegratorPlugin.class, keys.integrator, suited.orElse(structure), coupling);
    CaseDefinition.StructureEntry member =
        new CaseDefinition.StructureEntry(
            name,
            model.plugin(),
            domain.map(_ -> kernel.plugin()),
            integrator.plugin(),
            structure.find(CaseKeys.ARRAY),
            members.isEmpty() ? 0 : members.getLast().first() + members.getLast().count());
    CrossChecks.requireRoom(member, members, domain);
    members.add(member);
    List<String> names = member.names();
    for (int copy = 0; copy < names.size(); copy++) {
      Vec3 shift = member.array().isEmpty() ? Vec3.ZERO : member.array().get().shift(copy);
      scenario.structure(names.get(copy), model, kernel, integrator, shift);
    }
  }

  /**
   * The integrator that a model asks for, unless the case names one. {@link Scenario} would make
   * the same choice, but case.yaml and the summary must name it.
   */
  private Optional<Arguments> integratorOfModel(
      StructurePlugin model, Arguments structure, Arguments coupling) {
    String key = keys.integrator.name();
    if (structure.given().containsKey(key) || coupling.given().containsKey(key)) {
      return Optional.empty();
    }
    return model
        .integrator()
        .map(name -> Arguments.bind(List.of(keys.integrator), Map.of(key, name), notation));
  }

  private void addJoints(List<Arguments> all) {
    Map<String, CaseDefinition.StructureEntry> byName = new HashMap<>();
    for (CaseDefinition.StructureEntry member : members) {
      byName.put(member.name(), member);
    }
    for (Arguments joint : all) {
      joints.add(
          JointKeys.add(
              joint,
              byName,
              joints.isEmpty() ? 0 : joints.getLast().first() + joints.getLast().count(),
              scenario));
    }
  }

  /** A structure's own choice, or else the shared one, which all get as the same object. */
  @SuppressWarnings("unchecked") // The cache is keyed by a choice of this kind.
  private <P extends Plugin> Configured<P> chosen(
      Class<P> kind, Parameter<Arguments> key, Arguments structure, Arguments coupling) {
    Arguments choice = structure.find(key).orElseGet(() -> coupling.get(key));
    return (Configured<P>)
        choices.computeIfAbsent(choice, _ -> Keys.configured(plugins, kind, choice, notation));
  }

  /** Words and lists among the parameters have been put in, so only the numbers remain. */
  private Map<String, Object> written(Arguments top, Optional<Path> startFrom) {
    Map<String, Object> written = new LinkedHashMap<>(top.written());
    startFrom.ifPresent(folder -> written.put(CaseKeys.START_FROM.name(), folder.toString()));
    top.find(CaseKeys.PARAMETERS)
        .map(LinkedHashMap::new)
        .ifPresent(parameters -> {
          parameters.keySet().removeIf(name -> !tree.notation().parameters().isNumeric(name));
          written.put(CaseKeys.PARAMETERS.name(), parameters);
        });
    if (written.get("structures") instanceof List<?> structures) {
      written.put("structures", asRun(structures));
    }
    return written;
  }

  /**
   * A joint may change what a default means, as for a rod's ends. So joined structures get none.
   */
  private List<Object> asRun(List<?> structures) {
    Predicate<CaseDefinition.StructureEntry> joined = CaseDefinition.JointEntry.anyHolds(joints);
    List<YamlNode> given = tree.find(List.of("structures")).map(YamlNode::items).orElse(List.of());
    List<Object> kept = new ArrayList<>(structures);
    for (int n = 0; n < kept.size(); n++) {
      if (joined.test(members.get(n))) {
        kept.set(n, asGiven(kept.get(n), given.get(n)));
      } else if (askedByModels.containsKey(n) && kept.get(n) instanceof Map<?, ?> own) {
        Map<Object, Object> completed = new LinkedHashMap<>(own);
        completed.putAll(askedByModels.get(n));
        kept.set(n, completed);
      }
    }
    return kept;
  }

  private static Object asGiven(Object written, YamlNode given) {
    if (!(written instanceof Map<?, ?> map && given.value() instanceof Map)) {
      return written;
    }
    Map<Object, Object> kept = new LinkedHashMap<>();
    map.forEach((key, value) ->
        given.child(key.toString()).ifPresent(child -> kept.put(key, asGiven(value, child))));
    return kept;
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    tree.unusedParameters()
        .forEach((name, node) -> {
          if (node.origin().startsWith("--")) {
            problems.add(
                new Problem(
                    List.of("parameters", name), "would change nothing: the case has no $" + name));
          }
          remarks.add(node.origin() + ": the parameter '" + name + "' is not used");
        });
    for (String name : tree.notation().parameters().inputs().keySet()) {
      if (!tree.notation().parameters().wasUsed(name)) {
        remarks.add("the input '" + name + "' is not used");
      }
    }
    return remarks;
  }
}
