package org.monami.cli.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.monami.cli.internal.yaml.Node;
import org.monami.cli.internal.yaml.YamlReader;

/** A JSON file of the results, or a part of one, read back. What is missing reads as empty. */
public class JsonValue {
  private final Node node;

  public JsonValue(Node node) {
    this.node = node;
  }

  /** The {@code name} is for messages. */
  public static JsonValue parse(String name, String text) {
    return new JsonValue(YamlReader.json(name, text));
  }

  public static JsonValue ofFile(Path file) throws IOException {
    return parse(file.toString(), Files.readString(file));
  }

  public Node node() {
    return node;
  }

  /** The part under these keys. */
  public JsonValue at(String... keys) {
    Node part = node;
    for (String key : keys) {
      part = part.entries().getOrDefault(key, new Node(null, ""));
    }
    return new JsonValue(part);
  }

  public List<String> keys() {
    return List.copyOf(node.entries().keySet());
  }

  /** The values of an object. */
  public List<JsonValue> values() {
    return node.entries().values().stream().map(JsonValue::new).toList();
  }

  /** The items of a list. */
  public List<JsonValue> items(String... keys) {
    return at(keys).node.items().stream().map(JsonValue::new).toList();
  }

  public String text(String... keys) {
    return at(keys).node.text().orElse("");
  }

  /** The items of a list of texts. */
  public List<String> texts(String... keys) {
    return items(keys).stream().map(JsonValue::text).toList();
  }

  /** NaN if it is missing. */
  public double number(String... keys) {
    return at(keys).node.text().map(Double::parseDouble).orElse(Double.NaN);
  }

  /** Those entries of an object whose keys pass a test, to be written again. */
  public Map<String, @Nullable Object> entries(Predicate<String> wanted) {
    Map<String, Node> entries = node.entries();
    entries.keySet().removeIf(wanted.negate());
    return new Node(entries, "").plainEntries();
  }
}
