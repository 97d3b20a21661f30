package org.monami.runtime.internal.results;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.monami.api.Plugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.coupler.Work;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.PluginKind;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.verdict.VerdictRecorder;

/** Writes summary.json. Its figures come from the CSV files, so it follows {@link CsvWriter}. */
public final class SummaryWriter implements OutputWriter {
  private static final Outcome RUNNING = new Outcome(Outcome.Status.RUNNING, "");

  private final RunContext run;
  private final CaseDefinition spec;
  private final Simulation simulation;
  private final Supplier<Optional<Map<String, Object>>> statistics;
  private final VerdictRecorder verdict;
  private final Set<String> withQuantities;

  private final StartPositions starts;

  /** The {@code statistics} give their figures so far, if they have any. */
  public SummaryWriter(
      RunContext run, Supplier<Optional<Map<String, Object>>> statistics, VerdictRecorder verdict) {
    this.verdict = verdict;
    this.statistics = statistics;
    this.run = run;
    this.spec = run.spec();
    this.simulation = run.simulation();
    withQuantities =
        spec.structuresWithFile("-quantities").stream()
            .map(CaseDefinition.StructureEntry::name)
            .collect(Collectors.toSet());
    starts = new StartPositions(run);
  }

  /** Monami's own version. */
  public static String ownVersion() {
    return Objects.requireNonNullElse(
        SummaryWriter.class.getPackage().getImplementationVersion(), "unknown");
  }

  /** Enough to find a plug-in and to cite it. */
  public static Map<String, Object> identity(Plugin plugin) {
    Map<String, Object> facts =
        Json.object("kind", PluginKind.of(plugin).word(), "name", plugin.name());
    facts.putAll(Json.object("version", Plugins.version(plugin), "citation", plugin.citation()));
    return facts;
  }

  @Override
  public void start() throws IOException {
    write(RUNNING);
  }

  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    starts.restore(marks);
    start();
  }

  @Override
  public void checkpoint(Map<String, Long> marks) throws IOException {
    starts.store(marks);
    write(RUNNING);
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    write(outcome);
  }

  private void write(Outcome outcome) throws IOException {
    if (!run.ranks().first()) {
      return;
    }
    boolean ended = !outcome.equals(RUNNING);
    Map<String, Object> results = ended ? results() : Json.object();
    Map<String, Object> structures = new LinkedHashMap<>();
    for (CaseDefinition.StructureEntry member : spec.structures()) {
      structures.put(member.name(), structure(member, ended));
    }
    Map<String, Object> json = Json.object("status", outcome.status().word());
    json.put("message", outcome.message());
    json.put("case", spec.name());
    json.put("version", ownVersion());
    json.put("steps", simulation.steps());
    json.put("time", simulation.time());
    json.put("cells", spec.cells());
    json.put("threads", run.threads());
    json.put("ranks", run.ranks().all().size());
    json.put(
        "ns_per_cell_step",
        spec.cells() == 0 ? 0 : run.timer().medianStep() / (double) spec.cells());
    json.put("seconds", run.timer().seconds());
    json.put("scheme", spec.scheme().name());
    json.put("plugins", spec.plugins().stream().map(SummaryWriter::identity).toList());
    json.put("warnings", run.warnings());
    json.putAll(verdict.verdict().toJson(outcome.failed()));
    json.put("structures", structures);
    if (!spec.joints().isEmpty()) {
      json.put(
          "joints",
          figures(
              spec.joints().stream().map(CaseDefinition.JointEntry::name).toList(),
              ResultFiles::joint,
              ended));
    }
    if (!spec.output().groups().isEmpty()) {
      json.put("groups", figures(spec.output().groups().keySet(), ResultFiles::group, ended));
    }
    json.putAll(results);
    statistics.get().ifPresent(figures -> json.put("statistics", figures));
    AtomicFile.write(run.folder().resolve(ResultFiles.SUMMARY), Json.write(json));
  }

  private Map<String, Object> results() throws IOException {
    Map<String, Object> probes = figures(spec.output().probes().keySet(), ResultFiles::probe, true);
    if (spec.solver().isEmpty()) {
      return Json.object("fluid", Map.of(), "probes", probes);
    }
    Map<String, History> flow = CsvReader.histories(run.folder(), ResultFiles.FLUID, false);
    Map<String, Object> cfl =
        Json.object(
            "largest",
            flow.getOrDefault("cfl", new History()).highest(),
            "limit",
            spec.solver().get().plugin().courantLimit());
    Map<String, Object> fluid = new ColumnFigures(flow).toJson(spec.time().end());
    return Json.object("cfl", cfl, "fluid", fluid, "probes", probes);
  }

  /** Of the file of each name; empty until the run has ended. */
  private Map<String, Object> figures(
      Collection<String> names, UnaryOperator<String> files, boolean ended) throws IOException {
    Map<String, Object> all = new LinkedHashMap<>();
    for (String name : names) {
      all.put(name, ended ? quantities(files.apply(name)).toJson(spec.time().end()) : Map.of());
    }
    return all;
  }

  private Map<String, Object> structure(CaseDefinition.StructureEntry member, boolean ended)
      throws IOException {
    List<StructureState> copies = member.among(simulation.structures());
    Map<String, Object> json = Json.object("model", member.model().name());
    member.kernel().ifPresent(kernel -> json.put("kernel", kernel.name()));
    json.put("integrator", member.integrator().name());
    json.put("form", copies.getFirst().form().name().toLowerCase(Locale.ROOT));
    member.array().ifPresent(lattice -> json.put("copies", lattice.size()));
    starts.of(member.name()).ifPresent(start -> json.put("start", start));
    json.put("retired", copies.stream().anyMatch(StructureState::retired));
    List<Work> work = copies.stream().map(StructureState::work).toList();
    json.put("evaluations", work.stream().mapToLong(Work::evaluations).sum());
    json.put("jacobians", work.stream().mapToLong(Work::jacobians).sum());
    json.put("factorisations", work.stream().mapToLong(Work::factorizations).sum());
    json.put("steps", work.stream().mapToLong(Work::steps).sum());
    json.put("rejections", work.stream().mapToLong(Work::rejections).sum());
    if (ended) {
      ColumnFigures quantities = quantities(ResultFiles.structure(member.name()));
      // A body at its terminal velocity has settled, though its position never does.
      boolean motion =
          quantities.haveSettled(ColumnFigures.POSITION)
              || quantities.haveSettled(ColumnFigures.VELOCITY);
      json.put("settled", motion && quantities.haveSettled(ColumnFigures.FORCE));
      json.putAll(quantities.toJson(spec.time().end()));
    }
    if (withQuantities.contains(member.name())) {
      Map<String, Object> units = Json.object();
      copies
          .getFirst()
          .quantities()
          .forEach(quantity -> units.put(quantity.name(), quantity.unit()));
      json.put("units", units);
      if (ended) {
        json.putAll(quantities(ResultFiles.quantities(member.name())).toJson(spec.time().end()));
      }
    }
    return json;
  }

  private ColumnFigures quantities(String file) throws IOException {
    return new ColumnFigures(CsvReader.histories(run.folder(), file, false));
  }
}
