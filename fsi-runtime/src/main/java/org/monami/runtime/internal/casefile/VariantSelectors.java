package org.monami.runtime.internal.casefile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.internal.Spelling;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/**
 * What a bare word is short for, as the keys declare it: {@code kernel: hat} for {@code kernel:
 * {name: hat}}, and {@code turbulence: vreman} for {@code turbulence: {model: vreman}}.
 */
final class VariantSelectors {
  private final Map<String, String> byKey = new HashMap<>();

  VariantSelectors(List<Parameter<?>> parameters) {
    collect(parameters);
  }

  /** The inner key that a bare word under {@code key} belongs to, if it picks a variant. */
  Optional<String> of(String key) {
    return Spelling.sameKey(key, byKey.keySet()).map(byKey::get);
  }

  private void collect(List<Parameter<?>> parameters) {
    parameters.forEach(parameter -> collect(parameter.name(), parameter.type()));
  }

  private void collect(String key, ValueType<?> type) {
    switch (type) {
      case ValueType.Variants variants -> {
        byKey.putIfAbsent(key, variants.key());
        variants.variants().forEach(variant -> collect(variant.parameters()));
      }
      case ValueType.Group group -> collect(group.parameters());
      case ValueType.ListOf<?> list -> collect(key, list.item());
      case ValueType.MapOf<?> map -> collect(key, map.item());
      case ValueType.Mapped<?, ?> mapped -> collect(key, mapped.source());
      case ValueType.Either<?> either -> either.options().forEach(option -> collect(key, option));
      default -> {}
    }
  }
}
