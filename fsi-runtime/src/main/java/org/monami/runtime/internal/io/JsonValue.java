package org.monami.runtime.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;

/** A JSON file of the results, or a part of one, read back. What is missing reads as empty. */
public class JsonValue {
  private final JsonElement element;

  private JsonValue(JsonElement element) {
    this.element = element;
  }

  protected JsonValue(JsonValue original) {
    this(original.element);
  }

  /** The {@code name} is for messages. */
  public static JsonValue parse(String name, String text) {
    try {
      return new JsonValue(
          Objects.requireNonNullElse(
              Json.GSON.fromJson(text, JsonElement.class), JsonNull.INSTANCE));
    } catch (JsonParseException e) {
      String reason = String.valueOf(e.getMessage()).replaceAll("^[\\w.]+: |\n.*", "");
      throw new InputException(name + " is not valid JSON: " + reason);
    }
  }

  public static JsonValue ofFile(Path file) throws IOException {
    return parse(file.toString(), new String(Files.readAllBytes(file), UTF_8));
  }

  /** Empty unless the file is there and holds a whole object, as a killed run's may not. */
  public static Optional<JsonValue> ofFileIfWhole(Path file) throws IOException {
    try {
      return Optional.of(ofFile(file)).filter(value -> value.element.isJsonObject());
    } catch (NoSuchFileException | InputException _) {
      return Optional.empty();
    }
  }

  /** The entry of an object by its key, or the item of a list by its index. */
  public Optional<JsonValue> child(String key) {
    if (element instanceof JsonObject object) {
      return Optional.ofNullable(object.get(key)).map(JsonValue::new);
    }
    return key.matches("\\d{1,9}")
        ? items().stream().skip(Integer.parseInt(key)).findFirst()
        : Optional.empty();
  }

  /** The part under these keys. */
  public JsonValue at(String... keys) {
    JsonValue part = this;
    for (String key : keys) {
      part = part.child(key).orElseGet(() -> new JsonValue(JsonNull.INSTANCE));
    }
    return part;
  }

  public List<String> keys() {
    return element instanceof JsonObject object ? List.copyOf(object.keySet()) : List.of();
  }

  /** The values of an object. */
  public List<JsonValue> values() {
    return keys().stream().map(this::at).toList();
  }

  /** The items of a list. */
  public List<JsonValue> items(String... keys) {
    return at(keys).element instanceof JsonArray list
        ? list.asList().stream().map(JsonValue::new).toList()
        : List.of();
  }

  public String text(String... keys) {
    return at(keys).element instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  /** The items of a list of texts. */
  public List<String> texts(String... keys) {
    return items(keys).stream().map(JsonValue::text).toList();
  }

  /** Null counts, since it stands for a number that is not finite. */
  public boolean isNumber() {
    return element.isJsonNull() || (element instanceof JsonPrimitive value && value.isNumber());
  }

  /** NaN if it is missing. */
  public double number(String... keys) {
    return at(keys).element instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : Double.NaN;
  }

  /** As a record whose components are named like the keys, or as an array of such. */
  public <T> T as(Class<T> type) {
    return Json.GSON.fromJson(element, type);
  }

  /** A copy of an object as maps, lists and plain values. */
  public Map<String, @Nullable Object> toMap() {
    return element.isJsonObject()
        ? Json.GSON.fromJson(element, new TypeToken<LinkedHashMap<String, @Nullable Object>>() {})
        : new LinkedHashMap<>();
  }

  /** As {@link #toMap()}, with only the keys that pass a test. */
  public Map<String, @Nullable Object> toMap(Predicate<String> wanted) {
    Map<String, @Nullable Object> entries = toMap();
    entries.keySet().removeIf(wanted.negate());
    return entries;
  }
}
