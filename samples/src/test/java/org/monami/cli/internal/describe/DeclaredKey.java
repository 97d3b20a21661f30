package org.monami.cli.internal.describe;

import java.util.List;
import java.util.stream.Stream;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.yaml.YamlWriter;

/** A parameter with its dotted path, in which a variant stands in brackets: shape(box).size. */
public record DeclaredKey(String path, Parameter<?> parameter) {
  /** The parameters, each followed by those within it. */
  public static List<DeclaredKey> all(List<Parameter<?>> parameters) {
    return under("", parameters).toList();
  }

  public String type() {
    return TypeText.of(parameter.type());
  }

  public String unit() {
    return TypeText.unit(parameter.type());
  }

  /** The default, or else "required" or "optional". */
  public String need() {
    return parameter
        .defaultValue()
        .map(value -> YamlWriter.flow(TypeText.plain(value)))
        .orElse(parameter.required() ? "required" : "optional");
  }

  /** The words that it can be. */
  public Stream<String> words() {
    return forms(parameter.type())
        .flatMap(form ->
            switch (form) {
              case ValueType.Choice choice -> choice.words().stream();
              case ValueType.Variants all -> all.variants().stream().map(ValueType.Variant::name);
              default -> Stream.empty();
            });
  }

  private static Stream<DeclaredKey> under(String prefix, List<Parameter<?>> parameters) {
    return parameters.stream()
        .map(parameter -> new DeclaredKey(prefix + parameter.name(), parameter))
        .flatMap(
            key -> Stream.concat(Stream.of(key), forms(key.parameter.type()).flatMap(key::within)));
  }

  private Stream<DeclaredKey> within(ValueType<?> form) {
    return switch (form) {
      case ValueType.Group group -> under(path + ".", group.parameters());
      case ValueType.Variants all ->
          all.variants().stream()
              .flatMap(one -> under(path + "(" + one.name() + ").", one.parameters()));
      default -> Stream.empty();
    };
  }

  /** The type without its lists, alternatives and conversions. */
  private static Stream<ValueType<?>> forms(ValueType<?> type) {
    return switch (type) {
      case ValueType.ListOf<?> list -> forms(list.item());
      case ValueType.MapOf<?> map -> forms(map.item());
      case ValueType.Mapped<?, ?> mapped -> forms(mapped.source());
      case ValueType.Either<?> either -> either.options().stream().flatMap(DeclaredKey::forms);
      default -> Stream.of(type);
    };
  }
}
