package org.monami.cli.internal.describe;

import static org.monami.runtime.internal.io.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.parameter.ValueType.Variant;
import org.monami.coupler.Plugins;
import org.monami.runtime.internal.casefile.CaseKeys;

/** The declared keys as a JSON Schema (draft 7). Units and formulas are text to it. */
public final class JsonSchema {
  private static final Map<String, Object> PARAMETER = object("type", "string", "pattern", "^\\$");

  private JsonSchema() {}

  public static Map<String, Object> of(Plugins plugins) {
    Map<String, Object> schema =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Monami case");
    schema.putAll(keys(new CaseKeys(plugins).all(), object()));
    return schema;
  }

  private static Map<String, Object> keys(
      List<Parameter<?>> parameters, Map<String, Object> properties) {
    for (Parameter<?> parameter : parameters) {
      String unit = TypeText.unit(parameter.type());
      Map<String, Object> property =
          object("description", parameter.meaning() + (unit.isEmpty() ? "" : " [" + unit + "]"));
      property.putAll(type(parameter.type()));
      parameter.defaultValue().ifPresent(value -> property.put("default", TypeText.plain(value)));
      properties.put(parameter.name(), property);
    }
    Map<String, Object> schema = object("type", "object", "properties", properties);
    schema.put(
        "required", parameters.stream().filter(Parameter::required).map(Parameter::name).toList());
    schema.put("additionalProperties", false);
    return schema;
  }

  private static Map<String, Object> type(ValueType<?> type) {
    return switch (type) {
      case ValueType.Quantity quantity ->
          range(
              "number",
              quantity.minAllowed() ? "minimum" : "exclusiveMinimum",
              quantity.min(),
              quantity.max());
      case ValueType.Whole whole -> range("integer", "minimum", whole.min(), whole.max());
      case ValueType.Varying _ -> numberOrText("number");
      case ValueType.Flag _ -> orParameter(object("type", "boolean"));
      case ValueType.Text _, ValueType.File _ -> numberOrText("number");
      case ValueType.Choice choice -> orParameter(object("enum", choice.words()));
      case ValueType.Vector vector -> vector(vector.angular());
      case ValueType.VaryingVector vector -> vector(vector.angular());
      case ValueType.ListOf<?> list ->
          orParameter(array(type(list.item()), list.min(), list.max()));
      case ValueType.MapOf<?> map ->
          orParameter(object("type", "object", "additionalProperties", type(map.item())));
      case ValueType.Group group -> orParameter(keys(group.parameters(), object()));
      case ValueType.Variants variants -> variants(variants);
      case ValueType.Either<?> either ->
          object("anyOf", either.options().stream().map(JsonSchema::type).toList());
      case ValueType.Mapped<?, ?> mapped -> type(mapped.source());
      case ValueType.Raw _ -> object();
    };
  }

  /** Conditions, not alternatives, so that an editor reports on the chosen variant alone. */
  private static Map<String, Object> variants(ValueType.Variants type) {
    List<Object> conditions = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    boolean nests = false;
    for (Variant variant : type.variants()) {
      Map<String, Object> name = object("const", variant.name());
      // A variant may declare its picking key again, to take {name: ...} with further keys there.
      if (variant.parameters().stream().anyMatch(key -> key.name().equals(type.key()))) {
        nests = true;
        Map<String, Object> nested = object("type", "object", "properties", object("name", name));
        nested.put(
            "required", variant.name().equals(type.fallback()) ? List.of() : List.of("name"));
        name = object("anyOf", List.of(name, nested));
      }
      Map<String, Object> chosen = object("properties", object(type.key(), name));
      if (!variant.name().equals(type.fallback())) {
        chosen.put("required", List.of(type.key()));
      }
      conditions.add(
          object("if", chosen, "then", keys(variant.parameters(), object(type.key(), true))));
      if (variant.parameters().stream().noneMatch(Parameter::required)) {
        bare.add(variant.name());
      }
    }
    Map<String, Object> names =
        object("enum", type.variants().stream().map(Variant::name).toList());
    if (nests) {
      names =
          object(
              "anyOf",
              List.of(names, object("type", "object", "properties", object("name", names))));
    }
    Map<String, Object> full =
        object("type", "object", "properties", object(type.key(), orParameter(names)));
    full.put("required", type.fallback().isEmpty() ? List.of(type.key()) : List.of());
    full.put("allOf", conditions);
    return bare.isEmpty()
        ? orParameter(full)
        : object("anyOf", List.of(full, object("enum", bare), PARAMETER));
  }

  private static Map<String, Object> vector(boolean angular) {
    Map<String, Object> entry = numberOrText("number");
    return object("anyOf", List.of(array(entry, angular ? 1 : 2, 3), angular ? entry : PARAMETER));
  }

  private static Map<String, Object> array(Map<String, Object> item, int min, int max) {
    return object("type", "array", "items", item, "minItems", min, "maxItems", max);
  }

  private static Map<String, Object> range(String kind, String lowerBound, double min, double max) {
    Map<String, Object> schema = numberOrText(kind);
    if (Double.isFinite(min)) {
      schema.put(lowerBound, min);
    }
    if (Double.isFinite(max)) {
      schema.put("maximum", max);
    }
    return schema;
  }

  private static Map<String, Object> numberOrText(String kind) {
    return object("type", List.of(kind, "string"));
  }

  private static Map<String, Object> orParameter(Map<String, Object> schema) {
    return object("anyOf", List.of(schema, PARAMETER));
  }
}
