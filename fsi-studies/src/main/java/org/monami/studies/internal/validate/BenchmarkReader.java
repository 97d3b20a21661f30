package org.monami.studies.internal.validate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.Case;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.notation.CaseNotation;
import org.monami.runtime.internal.yaml.YamlNode;
import org.monami.runtime.internal.yaml.YamlReader;

/** Turns the text of a benchmark into its runs. What stands at the top goes for every run. */
final class BenchmarkReader {
  private static final ValueType<String> TEXT = new ValueType.Text();
  private static final ValueType<Map<String, Object>> CHANGES =
      new ValueType.MapOf<>(new ValueType.Raw());
  private static final Parameter<Map<String, Object>> SET =
      Parameter.of("set", CHANGES, "changes to the case, as by --set").optional();
  private static final Parameter<Map<String, Object>> HOLD =
      Parameter.of("hold", CHANGES, "changes that --set cannot undo").optional();
  private static final Parameter<Map<String, Plot>> PLOTS =
      Parameter.of("plots", new ValueType.MapOf<>(Plot.TYPE), "curves, by name").optional();
  private static final Parameter<List<ExpectedFigure>> EXPECT =
      Parameter.of("expect", new ValueType.ListOf<>(ExpectedFigure.TYPE, 1, 999), "the figures")
          .optional();
  private static final Parameter<String> NAME = Parameter.of("name", TEXT, "the run's name");
  private static final Parameter<List<Arguments>> RUNS =
      Parameter.of(
              "runs",
              new ValueType.ListOf<>(ValueType.group(NAME, SET, HOLD, PLOTS, EXPECT), 1, 999),
              "the runs, if there are several")
          .optional();
  private static final Parameter<String> TITLE = Parameter.of("title", TEXT, "what it is");
  private static final Parameter<String> SOURCE =
      Parameter.of("source", TEXT, "where the references come from");
  private static final Parameter<String> CASE =
      Parameter.of("case", TEXT, "a case file, relative to this one, or a sample's name");

  /** The top of the file or one of its runs, both checked and as it was written. */
  private record Scope(Arguments keys, YamlNode node) {}

  private BenchmarkReader() {}

  /**
   * Reads a benchmark.
   *
   * @param label how messages refer to it
   * @param folder that of its file, unless it is bundled
   */
  static Benchmark read(String name, String label, String text, Optional<Path> folder) {
    List<Problem> problems = new ArrayList<>();
    YamlNode root = YamlReader.file(label, text, problems);
    try {
      Arguments top =
          Arguments.bind(
              List.of(TITLE, SOURCE, CASE, SET, HOLD, PLOTS, EXPECT, RUNS),
              root.plainEntries(),
              CaseNotation.of(Map.of()));
      List<BenchmarkRun> trials = trials(new Scope(top, root));
      if (problems.isEmpty()) {
        return new Benchmark(name, top.get(TITLE), top.get(SOURCE), caseOf(top, folder), trials);
      }
    } catch (InputException e) {
      e.problems().forEach(problem -> problems.add(root.located(problem, label)));
    }
    throw new InputException(problems);
  }

  private static Case caseOf(Arguments top, Optional<Path> folder) {
    String given = top.get(CASE);
    try {
      return Case.load(
          folder
              .map(f -> f.resolve(given))
              .filter(Files::isRegularFile)
              .map(Path::toString)
              .orElse(given));
    } catch (InputException e) {
      throw e.under(CASE.name());
    }
  }

  private static List<BenchmarkRun> trials(Scope top) {
    List<BenchmarkRun> trials = new ArrayList<>();
    Set<String> folders = new HashSet<>();
    for (Arguments run : top.keys().find(RUNS).orElse(List.of())) {
      YamlNode node = top.node().child(RUNS.name()).orElseThrow().items().get(trials.size());
      trials.add(trial(run.get(NAME), List.of(top, new Scope(run, node))));
      if (!folders.add(trials.getLast().folder())) {
        throw run.reject(NAME, "is that of an earlier run");
      }
    }
    List<BenchmarkRun> all = trials.isEmpty() ? List.of(trial("", List.of(top))) : trials;
    if (all.stream().allMatch(trial -> trial.figures().isEmpty())) {
      throw top.keys().reject(EXPECT, "is missing");
    }
    return all;
  }

  private static BenchmarkRun trial(String name, List<Scope> parts) {
    Map<String, Plot> plots = new LinkedHashMap<>();
    List<ExpectedFigure> figures = new ArrayList<>();
    for (Scope part : parts) {
      part.keys().find(PLOTS).ifPresent(plots::putAll);
      part.keys().find(EXPECT).ifPresent(figures::addAll);
    }
    figures.forEach(figure -> figure.referenceIn(plots));
    return new BenchmarkRun(name, settings(parts, SET), settings(parts, HOLD), plots, figures);
  }

  /** From the tree itself, so that a mistake in the changed case is traced to its line here. */
  private static List<Setting> settings(List<Scope> parts, Parameter<?> key) {
    return parts.stream()
        .flatMap(part -> part.node().child(key.name()).stream())
        .flatMap(changes -> changes.entries().entrySet().stream())
        .map(change -> new Setting(List.of(change.getKey().split("\\.")), change.getValue()))
        .toList();
  }
}
