package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.parameter.Arguments;
import org.monami.runtime.internal.notation.CaseNotation;
import org.monami.runtime.internal.notation.NamedValues;
import org.monami.runtime.internal.notation.Tables;
import org.monami.runtime.internal.yaml.YamlNode;
import org.monami.runtime.internal.yaml.YamlReader;

/** The values of a case, with the command line's settings and the parameters put in. */
public final class CaseTree {
  private final CaseSource source;
  private final List<Problem> repeats = new ArrayList<>();
  private final Map<String, YamlNode> parameters;
  private final NamedValues quantities;
  private final Set<String> inserted = new HashSet<>();
  private YamlNode root;
  private final boolean derived;
  private long values;

  CaseTree(CaseSource source, List<Setting> settings, VariantSelectors selectors) {
    this.source = source;
    YamlNode tree = YamlReader.file(source.label(), source.text(), repeats);
    if (!(tree.value() instanceof Map)) {
      throw new InputException(
          tree.origin()
              + ": a case is made of keys with values, such as 'time: {end: 1, step: 0.1}'");
    }
    for (Setting setting : settings) {
      tree = setting.applyTo(tree, selectors);
    }
    for (Setting removal : displacedTimeKeys(settings, tree)) {
      tree = removal.applyTo(tree, selectors);
    }
    derived = settings.stream().anyMatch(s -> s.value().origin().equals(Setting.DERIVED));
    parameters = tree.child("parameters").map(YamlNode::entries).orElse(Map.of());
    Map<String, String> texts = new LinkedHashMap<>();
    parameters.forEach((name, node) -> node.text().ifPresent(text -> texts.put(name, text)));
    quantities = new NamedValues(texts);
    root = tree;
    readInputs(tree);
    if (tree.child(Tables.TABLES.name()).isPresent()) {
      readTables(tree);
    }
    root = withWordsInserted(tree);
  }

  private void readInputs(YamlNode tree) {
    List<Problem> problems = new ArrayList<>();
    tree.child(CaseKeys.INPUTS.name())
        .map(YamlNode::entries)
        .orElse(Map.of())
        .forEach((name, node) -> {
          try {
            if (parameters.containsKey(name)) {
              throw new InputException("a parameter has this name too");
            }
            if (name.matches("(?s)t|.*[,\"\r\n].*")) {
              throw new InputException(
                  "names a column of inputs.csv, so it cannot be t, or hold a comma, a quotation mark or a line break");
            }
            String text =
                node.text().orElseThrow(() -> new InputException("an input is one number"));
            quantities.addInput(name, notation().anyQuantity(text));
          } catch (InputException e) {
            problems.addAll(e.under(CaseKeys.INPUTS.name(), name).problems());
          }
        });
    if (!problems.isEmpty()) {
      throw located(problems);
    }
  }

  public CaseSource source() {
    return source;
  }

  YamlNode root() {
    return root;
  }

  /** Keys that the file has twice, with their places. */
  List<Problem> repeats() {
    return repeats;
  }

  public CaseNotation notation() {
    int entries = find(List.of("domain", "size")).map(size -> size.items().size()).orElse(0);
    boolean vacuum = root.child("domain").isEmpty() && isVacuum();
    OptionalInt dimensions =
        entries == 2 || entries == 3
            ? OptionalInt.of(entries)
            : vacuum ? OptionalInt.of(3) : OptionalInt.empty();
    return new CaseNotation(dimensions, quantities, source.folder());
  }

  boolean isVacuum() {
    return find(List.of("fluid", "solver"))
        .or(() -> root.child("fluid"))
        .flatMap(YamlNode::text)
        .filter(FluidKeys.VACUUM::equalsIgnoreCase)
        .isPresent();
  }

  Optional<YamlNode> find(List<String> path) {
    Optional<YamlNode> node = Optional.of(root);
    for (String step : path) {
      node = node.flatMap(parent -> parent.child(step));
    }
    return node;
  }

  /** The parameters that nothing has asked for, by name; none once sections were rewritten. */
  Map<String, YamlNode> unusedParameters() {
    Map<String, YamlNode> unused = new LinkedHashMap<>(parameters);
    unused
        .keySet()
        .removeIf(name -> derived || inserted.contains(name) || quantities.wasUsed(name));
    return unused;
  }

  /** The same mistakes, each with the place in the file or the option that it comes from. */
  public InputException located(List<Problem> problems) {
    List<Problem> located = new ArrayList<>(repeats);
    problems.stream()
        .map(problem -> root.located(problem, source.label()))
        .distinct()
        .forEach(located::add);
    return new InputException(located);
  }

  /** They come first, since any other value may call them. */
  private void readTables(YamlNode tree) {
    Map<String, @Nullable Object> section = new HashMap<>();
    section.put(
        Tables.TABLES.name(), expanded(tree.child(Tables.TABLES.name()).orElseThrow(), 1).plain());
    try {
      Map<String, Tables.Table> tables =
          Arguments.bind(List.of(Tables.TABLES), section, notation()).get(Tables.TABLES);
      quantities.setTables(new Tables(tables, endTime()));
    } catch (InputException e) {
      throw located(e.problems());
    }
  }

  /** A mistake in it is reported later, with the rest of its section. */
  private double endTime() {
    try {
      return notation()
          .quantity(find(List.of("time", "end")).flatMap(YamlNode::text).orElse("0"), "s");
    } catch (InputException _) {
      return 0;
    }
  }

  /** Formulas look numbers up themselves, and so case.yaml keeps them by name. */
  private YamlNode withWordsInserted(YamlNode tree) {
    Map<String, YamlNode> sections = tree.entries();
    String own = tree.keyLike("parameters").orElse("");
    sections.replaceAll((key, section) -> key.equals(own) ? section : expanded(section, 1));
    return new YamlNode(sections, tree.origin());
  }

  private YamlNode expanded(YamlNode node, int depth) {
    if (depth > 2 * YamlReader.DEEPEST_NESTING || ++values > YamlReader.MOST_VALUES) {
      throw new InputException(node.origin() + ": parameters repeat one another without end");
    }
    String name = node.text().filter(text -> text.startsWith("$")).orElse("$").substring(1);
    YamlNode parameter = parameters.get(name);
    if (parameter != null && !quantities.isNumeric(name)) {
      inserted.add(name);
      return expanded(parameter, depth + 1);
    }
    if (node.value() instanceof List) {
      return new YamlNode(
          node.items().stream().map(item -> expanded(item, depth + 1)).toList(), node.origin());
    }
    Map<String, YamlNode> entries = node.entries();
    entries.replaceAll((_, entry) -> expanded(entry, depth + 1));
    return entries.isEmpty() ? node : new YamlNode(entries, node.origin());
  }

  /** A case has a fixed step or a Courant number, so a setting of one removes the file's other. */
  private static List<Setting> displacedTimeKeys(List<Setting> settings, YamlNode tree) {
    Set<String> given =
        settings.stream()
            .filter(s -> s.value().value() != null)
            .map(Setting::key)
            .collect(Collectors.toSet());
    List<String> displaced =
        given.contains("time.cfl")
            ? List.of("step")
            : given.contains("time.step") ? List.of("cfl", "max-step") : List.of();
    return displaced.stream()
        .filter(key -> !given.contains("time") && !given.contains("time." + key))
        .filter(key -> tree.child("time").flatMap(time -> time.child(key)).isPresent())
        .map(key -> Setting.parse("time." + key + "=null"))
        .toList();
  }
}
