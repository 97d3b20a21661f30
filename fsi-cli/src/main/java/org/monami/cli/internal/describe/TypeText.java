package org.monami.cli.internal.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.io.NumberText;
import org.monami.runtime.internal.yaml.YamlWriter;

/** Declared parameters in words. */
public final class TypeText {
  private TypeText() {}

  /** Two lines for each parameter, followed by those nested in it. */
  public static List<String> help(List<Parameter<?>> parameters) {
    List<String> lines = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      String unit = unit(parameter.type());
      String need =
          parameter
              .defaultValue()
              .map(value -> "default " + YamlWriter.flow(plain(value)))
              .orElse(parameter.required() ? "required" : "optional");
      lines.add(
          "%s: %s%s; %s"
              .formatted(
                  parameter.name(),
                  of(parameter.type()),
                  unit.isEmpty() ? "" : " [" + unit + "]",
                  need));
      lines.add("    " + parameter.meaning());
      nested(parameter.type()).forEach(line -> lines.add("    " + line));
    }
    return lines;
  }

  /** A default as a case file would have it. */
  public static Object plain(Object value) {
    return switch (value) {
      case Vec3 v -> List.of(v.x(), v.y(), v.z());
      case VectorFormula v -> List.of(plain(v.x()), plain(v.y()), plain(v.z()));
      case Formula formula -> formula.at(0, 0, 0, 0, 0);
      case List<?> list -> list.stream().map(TypeText::plain).toList();
      case Map<?, ?> map -> {
        Map<Object, Object> plain = new LinkedHashMap<>();
        map.forEach((key, entry) -> plain.put(key, plain(entry)));
        yield plain;
      }
      case Number _, Boolean _ -> value;
      default -> value.toString();
    };
  }

  /** The SI unit, or "". */
  public static String unit(ValueType<?> type) {
    return switch (type) {
      case ValueType.Quantity quantity -> quantity.unit();
      case ValueType.Vector vector -> vector.unit();
      case ValueType.Varying varying -> varying.unit();
      case ValueType.VaryingVector vector -> vector.unit();
      case ValueType.ListOf<?> list -> unit(list.item());
      case ValueType.MapOf<?> map -> unit(map.item());
      case ValueType.Mapped<?, ?> mapped -> unit(mapped.source());
      case ValueType.Either<?> either ->
          either.options().stream()
              .map(TypeText::unit)
              .filter(u -> !u.isEmpty())
              .findFirst()
              .orElse("");
      default -> "";
    };
  }

  static String of(ValueType<?> type) {
    return switch (type) {
      case ValueType.Quantity quantity -> "number" + bounds(quantity);
      case ValueType.Whole whole -> "whole number from " + whole.min() + " to " + whole.max();
      case ValueType.Flag _ -> "true | false";
      case ValueType.Text _ -> "text";
      case ValueType.Choice choice -> String.join(" | ", choice.words());
      case ValueType.File _ -> "file";
      case ValueType.Vector vector -> vector.angular() ? "vector (a number in 2D)" : "vector";
      case ValueType.Varying varying -> "number or formula in " + spaced(varying.variables());
      case ValueType.VaryingVector vector ->
          "vector of numbers or formulas in " + spaced(vector.variables());
      case ValueType.ListOf<?> list -> "list of (" + of(list.item()) + ")";
      case ValueType.MapOf<?> map -> "names, each with a " + of(map.item());
      case ValueType.Group group ->
          group.parameters().stream()
              .map(Parameter::name)
              .collect(Collectors.joining(", ", "{", "}"));
      case ValueType.Variants variants ->
          variants.variants().stream()
              .map(ValueType.Variant::name)
              .collect(Collectors.joining(" | "));
      case ValueType.Either<?> either ->
          either.options().stream().map(TypeText::of).collect(Collectors.joining(" | "));
      case ValueType.Mapped<?, ?> mapped -> of(mapped.source());
      case ValueType.Raw _ -> "any value";
    };
  }

  private static String bounds(ValueType.Quantity quantity) {
    List<String> bounds = new ArrayList<>();
    if (Double.isFinite(quantity.min())) {
      bounds.add((quantity.minAllowed() ? " ≥ " : " > ") + NumberText.rounded(quantity.min(), 12));
    }
    if (Double.isFinite(quantity.max())) {
      bounds.add(" ≤ " + NumberText.rounded(quantity.max(), 12));
    }
    return String.join(" and", bounds);
  }

  private static String spaced(String letters) {
    return String.join(" ", letters.split(""));
  }

  private static List<String> nested(ValueType<?> type) {
    return switch (type) {
      case ValueType.Group group -> help(group.parameters());
      case ValueType.ListOf<?> list -> nested(list.item());
      case ValueType.Mapped<?, ?> mapped -> nested(mapped.source());
      case ValueType.Either<?> either ->
          either.options().stream().flatMap(option -> nested(option).stream()).toList();
      case ValueType.Variants variants -> {
        List<String> lines = new ArrayList<>();
        for (ValueType.Variant variant : variants.variants()) {
          if (!variant.parameters().isEmpty()) {
            lines.add("with " + variants.key() + ": " + variant.name());
            help(variant.parameters()).forEach(line -> lines.add("    " + line));
          }
        }
        yield lines;
      }
      default -> List.of();
    };
  }
}
