package org.monami.runtime.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException.Problem;
import org.monami.api.internal.Spelling;

/**
 * A YAML value and its origin. Scalars stay text, since only their declared type can say whether
 * "010" or "no" is a number, a word or a name.
 *
 * @param value a String, a list of nodes, a map from keys to nodes, or null if it was left empty
 * @param origin "file:line:column", or the option that gave it
 */
public record YamlNode(@Nullable Object value, String origin) {
  public Optional<String> text() {
    return value instanceof String text ? Optional.of(text) : Optional.empty();
  }

  /** The items of a list; none for anything else. */
  public List<YamlNode> items() {
    return value instanceof List<?> list
        ? list.stream().map(YamlNode.class::cast).toList()
        : List.of();
  }

  /** A copy of the entries of a map; none for anything else. */
  public Map<String, YamlNode> entries() {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, node) -> entries.put((String) key, (YamlNode) node));
    }
    return entries;
  }

  /** The key of this map that {@code key} means. */
  public Optional<String> keyLike(String key) {
    return value instanceof Map ? Spelling.sameKey(key, entries().keySet()) : Optional.empty();
  }

  /** The place in this list of the item with this {@code name} or index, or -1. */
  public int indexOf(String nameOrIndex) {
    List<YamlNode> items = items();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).name().filter(nameOrIndex::equals).isPresent()) {
        return i;
      }
    }
    int index = nameOrIndex.matches("\\d{1,9}") ? Integer.parseInt(nameOrIndex) : -1;
    return index < items.size() ? index : -1;
  }

  /** The text under the key "name". */
  public Optional<String> name() {
    return value instanceof Map ? child("name").flatMap(YamlNode::text) : Optional.empty();
  }

  /** The entry of a map, or the item of a list by name or index. */
  public Optional<YamlNode> child(String step) {
    int index = indexOf(step);
    return index >= 0 ? Optional.of(items().get(index)) : keyLike(step).map(entries()::get);
  }

  /** A mistake under this root, with its place in the file and with list items called by name. */
  public Problem located(Problem problem, String file) {
    Optional<YamlNode> node = Optional.of(this);
    String place = file;
    List<String> keys = new ArrayList<>();
    for (String step : problem.path()) {
      boolean item = node.filter(parent -> parent.value() instanceof List).isPresent();
      node = node.flatMap(parent -> parent.child(step));
      place = node.map(YamlNode::origin).orElse(place);
      keys.add(item ? node.flatMap(YamlNode::name).orElse(step) : step);
    }
    return new Problem(List.of(), place + ": " + new Problem(keys, problem.message()));
  }

  /** The tree without origins: maps, lists, text and nulls. */
  public @Nullable Object plain() {
    if (value instanceof List) {
      List<@Nullable Object> list = new ArrayList<>();
      items().forEach(item -> list.add(item.plain()));
      return list;
    }
    return value instanceof Map ? plainEntries() : value;
  }

  /** The entries of a map, without origins. */
  public Map<String, @Nullable Object> plainEntries() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    entries().forEach((key, node) -> map.put(key, node.plain()));
    return map;
  }
}
