package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;
import org.monami.runtime.internal.yaml.YamlNode;
import org.monami.runtime.internal.yaml.YamlReader;

/** A value that takes the place of one in the case; null removes the key. */
public record Setting(List<String> path, YamlNode value) {

  /** The origin of a section that Monami has rewritten, with numbers in place of parameters. */
  public static final String DERIVED = "the coarsened case";

  /** The sections whose keys are the user's own names, in which letter case counts. */
  private static final Set<String> NAMED_BY_USER =
      Set.of("parameters", "inputs", "tables", "probes", "groups", "tracers");

  /** From a dotted key, and a value as YAML. Messages name the {@code origin}. */
  public static Setting of(String key, String value, String origin) {
    return new Setting(path(origin, key, value), YamlReader.value(origin, value));
  }

  /** Reads the argument of {@code --set}. */
  public static Setting parse(String assignment) {
    return of(keyText(assignment), valueText(assignment), "--set " + assignment);
  }

  /** Reads the argument of {@code --vary}: one setting for each of its values. */
  public static List<Setting> parseList(String assignment) {
    String origin = "--vary " + assignment;
    List<String> path = path(origin, keyText(assignment), valueText(assignment));
    YamlNode values = YamlReader.value(origin, "[" + valueText(assignment) + "]");
    return values.items().stream().map(value -> new Setting(path, value)).toList();
  }

  /** The dotted path. */
  public String key() {
    return String.join(".", path);
  }

  /** Whether this changes a part of the value that {@code other} sets. */
  public boolean liesWithin(Setting other) {
    return key().startsWith(other.key() + ".");
  }

  YamlNode applyTo(YamlNode root, VariantSelectors selectors) {
    return replaced(root, 0, selectors);
  }

  private static List<String> path(String origin, String key, String value) {
    List<String> path = List.of(key.strip().replaceAll("\\[(\\w+)]", ".$1").split("\\.", -1));
    if (path.contains("") || path.size() > YamlReader.DEEPEST_NESTING || value.isBlank()) {
      throw new InputException(origin + ": expected PATH=VALUE, like time.end=2");
    }
    return path;
  }

  private static String keyText(String assignment) {
    return assignment.substring(0, Math.max(0, assignment.indexOf('=')));
  }

  private static String valueText(String assignment) {
    return assignment.substring(assignment.indexOf('=') + 1);
  }

  private YamlNode replaced(YamlNode node, int depth, VariantSelectors selectors) {
    if (depth == path.size()) {
      return value;
    }
    String step = path.get(depth);
    boolean removal = value.value() == null && depth == path.size() - 1;
    if (node.value() instanceof List) {
      List<YamlNode> items = new ArrayList<>(node.items());
      int index = node.indexOf(step);
      if (index < 0) {
        throw noItem(node, depth);
      }
      items.set(index, replaced(items.get(index), depth + 1, selectors));
      if (removal) {
        items.remove(index);
      }
      return new YamlNode(items, node.origin());
    }
    Map<String, YamlNode> entries =
        node.text().isPresent() ? opened(node, path.get(depth - 1), selectors) : node.entries();
    boolean freeName = depth > 0 && NAMED_BY_USER.contains(path.get(depth - 1));
    String key = freeName ? step : node.keyLike(step).orElse(step);
    YamlNode missing = new YamlNode(null, value.origin());
    if (!removal) {
      entries.put(key, replaced(entries.getOrDefault(key, missing), depth + 1, selectors));
    } else if (entries.remove(key) == null) {
      throw new InputException(value.origin() + ": the case has no such key to remove");
    }
    return new YamlNode(entries, node.origin());
  }

  /** A word that gains keys stays if it picks their variant. Any other, like "none", gives way. */
  private Map<String, YamlNode> opened(YamlNode word, String key, VariantSelectors selectors) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    selectors.of(key).ifPresent(selector -> entries.put(selector, word));
    if (entries.isEmpty() && word.text().filter(text -> text.startsWith("$")).isPresent()) {
      throw new InputException(
          value.origin() + ": " + key + " is given by a parameter; set that under parameters");
    }
    return entries;
  }

  private InputException noItem(YamlNode list, int depth) {
    List<String> names = list.items().stream().flatMap(item -> item.name().stream()).toList();
    String step = path.get(depth);
    String counted = "; its " + list.items().size() + " entries count from 0";
    String hint = names.isEmpty() ? counted : Spelling.hint(step, names);
    String parent = String.join(".", path.subList(0, depth));
    return new InputException(
        "%s: %s has no entry '%s'%s".formatted(value.origin(), parent, step, hint));
  }
}
