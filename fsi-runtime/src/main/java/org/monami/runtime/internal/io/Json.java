package org.monami.runtime.internal.io;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes records, maps, lists, text, numbers and flags as JSON. A number that is not finite becomes
 * null.
 */
public final class Json {
  private static final JsonSerializer<Number> FINITE_OR_NULL =
      (number, _, _) ->
          Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;

  static final Gson GSON =
      new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .serializeNulls()
          .disableHtmlEscaping()
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
          .registerTypeAdapter(Double.class, FINITE_OR_NULL)
          .registerTypeAdapter(double.class, FINITE_OR_NULL)
          .registerTypeAdapter(Float.class, FINITE_OR_NULL)
          .create();

  private static final Gson INDENTING = GSON.newBuilder().setPrettyPrinting().create();

  private Json() {}

  /** A map that keeps its order, from keys and values in turn. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** The components of a record, by name. */
  public static Map<String, ?> entries(Record value) {
    return GSON.toJsonTree(value).getAsJsonObject().asMap();
  }

  /** Indented, for people to read. */
  public static String write(Object tree) {
    return INDENTING.toJson(tree) + "\n";
  }

  /** On one line, for programs. */
  public static String compact(Object tree) {
    return GSON.toJson(tree) + "\n";
  }
}
